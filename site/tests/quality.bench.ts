// Prints how good the answers are by each time limit, on problems too hard to prove. Only the outcomes are asserted.
import { nameOf, prepare, printTable, type Recipe, warmUp } from "./benchmark";
import { expect, test } from "./fixtures";

const recipes: Recipe[] = [
  { p: 500, k: 50, kappa: 1e6, seed: 1 },
  { p: 1000, k: 100, kappa: 1e3, seed: 1 },
  { p: 3000, k: 300, kappa: 1e6, seed: 1 },
];
const timeLimits = [0.1, 0.3, 1, 3];

const percent = (share: number | null) => (share === null ? "none" : `${(100 * share).toFixed(2)}%`);

test("quality", async ({ library }) => {
  test.setTimeout(300_000);
  await warmUp(library);
  const rows = [];
  for (const recipe of recipes) {
    const runs = [];
    for (const [place, solve] of Object.entries(await prepare(library, recipe))) {
      const results = [];
      for (const timeLimit of timeLimits) results.push(await solve(1, timeLimit));
      runs.push({ place, results });
    }
    const all = runs.flatMap(({ results }) => results);
    const best = Math.min(...all.map(({ objective }) => objective ?? Infinity));
    expect(best).toBeLessThan(Infinity);
    expect(Math.max(...all.map(({ bound }) => bound ?? -Infinity))).toBeLessThanOrEqual(best);
    for (const { place, results } of runs) {
      const losses = results.map(({ objective }) => (objective === null ? null : (objective - best) / Math.abs(best)));
      rows.push([nameOf(recipe), place, ...losses.map(percent), percent(results.at(-1)?.gap ?? null)]);
    }
  }
  printTable(
    "Loss against the best answer of this table, by time limit, on one thread",
    ["problem", "where", ...timeLimits.map((limit) => `${limit} s`), "last proven gap"],
    rows,
  );
});
