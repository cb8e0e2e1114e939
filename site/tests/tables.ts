/** A made-up table of correlated predictors x1, x2, …, in which y follows the first three and a region. */
export function regressionTable(rows: number, numbers: number): string {
  let state = 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const header = [...Array.from({ length: numbers }, (_, j) => `x${j + 1}`), "region", "y"];
  const lines = Array.from({ length: rows }, (_, row) => {
    const common = [2 * normal(), 2 * normal()];
    const x = Array.from({ length: numbers }, (_, j) => normal() + (common[j % 2] ?? 0));
    const signal = x.slice(0, 3).reduce((sum, value) => sum + value) + (row % 3 === 2 ? 3 : 0);
    return [...x.map((value) => value.toFixed(4)), ["east", "north", "west"][row % 3], (signal + normal()).toFixed(4)];
  });
  return [header, ...lines].join("\n");
}
