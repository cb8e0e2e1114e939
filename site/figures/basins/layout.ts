// Lays the minima of a barrier tree out in a row, in which the ridge between any two is the highest one between them.
import type { BarrierTree, Minimum } from "../../../wasm/client";

/** In pixels: the least room for a minimum, and the mean room at which no more are drawn. */
const [leastWidth, leastMeanWidth] = [4, 6.5];
/** The share of the row that is split evenly. The rest goes by the sizes of the basins. */
const evenShare = 0.3;

export interface Valley {
  /** Its place in the tree's minima. */
  index: number;
  minimum: Minimum;
  left: number;
  middle: number;
  right: number;
  /** The objective at which it meets the next valley on the right: infinite if no chain joins them. */
  ridge: number;
}

/** A minimum, the one that it joins, and so on. */
export function lineage(minima: Minimum[], index: number | undefined): number[] {
  const line: number[] = [];
  for (let at = index; at !== undefined; at = minima[at]?.joins?.minimum) line.push(at);
  return line;
}

const ridgeOf = (minimum?: Minimum) => minimum?.joins?.objective ?? Infinity;

/** The lowest objective that some chain of swaps between two minima never exceeds. */
export function ridgeBetween(minima: Minimum[], a: number, b: number): number {
  const [fromA, fromB] = [lineage(minima, a), lineage(minima, b)];
  const apart = [...fromA.filter((at) => !fromB.includes(at)), ...fromB.filter((at) => !fromA.includes(at))];
  return Math.max(...apart.map((at) => ridgeOf(minima[at])));
}

/** The best minima that fit, and the one that forward selection leads to. */
export function valleysOf({ minima, forward }: BarrierTree, from: number, to: number): Valley[] {
  const best = minima.slice(0, Math.max(1, Math.floor((to - from) / leastMeanWidth))).keys();
  const shown = [...new Set([...best, ...lineage(minima, forward?.minimum)])];
  const branches = new Map<number | undefined, number[]>();
  for (const index of shown) {
    const trunk = minima[index]?.joins?.minimum;
    branches.set(trunk, [...(branches.get(trunk) ?? []), index]);
  }
  const sizeOf = (indices: number[]) => indices.reduce((sum, index) => sum + (minima[index]?.size ?? 0), 0);
  const even = Math.min(Math.max(leastWidth, (evenShare * (to - from)) / shown.length), (to - from) / shown.length);
  const perChoice = (to - from - even * shown.length) / sizeOf(shown);
  const widthOf = (indices: number[]) => even * indices.length + perChoice * sizeOf(indices);

  /** The lowest branches lie nearest, each on the narrower side. */
  function rowOf(index: number): number[] {
    const sides: [number[], number[]] = [[], []];
    const own = branches.get(index)?.sort((a, b) => ridgeOf(minima[a]) - ridgeOf(minima[b])) ?? [];
    for (const branch of own) sides[widthOf(sides[0]) < widthOf(sides[1]) ? 0 : 1].push(...rowOf(branch));
    return [...sides[0].reverse(), index, ...sides[1]];
  }

  const row = branches.get(undefined)?.flatMap(rowOf) ?? [];
  let right = from;
  return row.map((index, at) => {
    const [left, next] = [right, row[at + 1]];
    right += widthOf([index]);
    const ridge = next === undefined ? Infinity : ridgeBetween(minima, index, next);
    return { index, minimum: minima[index] as Minimum, left, middle: (left + right) / 2, right, ridge };
  });
}
