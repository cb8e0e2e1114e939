import { expect, test } from "vitest";
import type { BarrierTree, Minimum } from "../../../wasm/client";
import { ridgeBetween, valleysOf } from "../../figures/basins/layout";

/** The merge tree of a row of valleys, in which the ridge between any two is plain to see. */
function rowOfValleys(count: number, seed: number) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const floors = Array.from({ length: count }, (_, place) => ({ place, objective: random() }));
  const peaks = floors.map(() => (random() < 0.05 ? Infinity : 1 + Math.floor(20 * random())));
  floors.sort((a, b) => a.objective - b.objective);
  const ridge = (a: number, b: number) => {
    const places = [floors[a]?.place ?? 0, floors[b]?.place ?? 0];
    return Math.max(...peaks.slice(Math.min(...places), Math.max(...places)));
  };
  const minima = floors.map(({ objective }, index): Minimum => {
    const ridges = floors.slice(0, index).map((_, earlier) => ridge(earlier, index));
    const least = Math.min(...ridges);
    const joins = least < Infinity ? { minimum: ridges.indexOf(least), objective: least } : null;
    return { items: [], idle: [], objective, size: 1 + Math.floor(50 * random()), barrier: null, joins, kept: false };
  });
  const forward = { items: [], objective: 2, minimum: count - 1, arrived: false };
  const tree: BarrierTree = { choices: 0, infeasible: 0, minima, median: null, forward, kept: [] };
  return { tree, ridge };
}

test.each([1, 2, 7, 40, 400])("of %i minima, the highest ridge drawn between any two is their true one", (count) => {
  const { tree, ridge } = rowOfValleys(count, 1000 + count);
  const valleys = valleysOf(tree, 10, 330);
  expect(valleys.map(({ index }) => index)).toEqual(expect.arrayContaining([0, count - 1]));
  expect(valleys.at(-1)?.right).toBeCloseTo(330);
  for (const [from, a] of valleys.entries()) {
    expect(a.right - a.left).toBeGreaterThanOrEqual(4);
    for (const [steps, b] of valleys.slice(from + 1).entries()) {
      const drawn = Math.max(...valleys.slice(from, from + steps + 1).map((valley) => valley.ridge));
      expect([drawn, ridgeBetween(tree.minima, a.index, b.index)]).toEqual(Array(2).fill(ridge(a.index, b.index)));
    }
  }
});
