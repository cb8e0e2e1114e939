/** The whole numbers from `least` to `most`, thinned evenly to at most `count`. */
export function evenSteps(least: number, most: number, count = 60): number[] {
  const gaps = Math.min(most - least, count - 1);
  return Array.from({ length: gaps + 1 }, (_, i) => least + Math.round((i * (most - least)) / (gaps || 1)));
}
