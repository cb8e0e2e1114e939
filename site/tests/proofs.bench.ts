// Prints the time to a proof: native against browser, and one thread against two. Only the outcomes are asserted.
import type { Result } from "../../wasm/client";
import { geometricMean, nameOf, prepare, printTable, type Recipe, type Solve, warmUp } from "./benchmark";
import { expect, test } from "./fixtures";

/** Each takes the command over a second on one thread. */
const recipes: Recipe[] = [
  { p: 180, k: 5, kappa: 1e6, seed: 1 },
  { p: 150, k: 6, kappa: 1e6, seed: 1 },
  { p: 150, k: 7, kappa: 1e6, seed: 1 },
  { p: 150, k: 15, kappa: 1e6, seed: 3 },
  { p: 180, k: 18, kappa: 1e6, seed: 2 },
  { p: 450, k: 45, kappa: 1e3, seed: 2 },
];

/** The median of three runs. */
async function prove(solve: Solve, threads: number) {
  const results = [await solve(threads, 120), await solve(threads, 120), await solve(threads, 120)];
  for (const { status } of results) expect(status).toBe("optimal");
  return results.toSorted((a, b) => a.seconds - b.seconds)[1] as Result;
}

async function compare(solve: Solve) {
  const [one, two] = [await prove(solve, 1), await prove(solve, 2)];
  return { ...one, objectives: [one.objective, two.objective], speedUp: one.seconds / two.seconds };
}

/** Two solves at once share caches and perhaps a core, which limits any speed-up. */
const sideBySide =
  (solve: Solve): Solve =>
  async (...args) =>
    (await Promise.all([solve(...args), solve(...args)]))[0];

test("proofs", async ({ library }) => {
  test.setTimeout(900_000);
  await warmUp(library);
  const runs = [];
  for (const recipe of recipes) {
    const solvers = await prepare(library, recipe);
    const [native, browser] = [await compare(solvers.native), await compare(solvers.browser)];
    const ceiling = (2 * native.seconds) / (await prove(sideBySide(solvers.native), 1)).seconds;
    const objectives = [...native.objectives, ...browser.objectives].map(Number);
    expect(Math.max(...objectives) - Math.min(...objectives)).toBeLessThan(1e-6 * Math.abs(Number(native.objective)));
    const ratios = [browser.seconds / native.seconds, native.speedUp, browser.speedUp, ceiling];
    runs.push({ name: nameOf(recipe), native, browser, ratios });
  }

  const ratios = runs.map((run) => run.ratios);
  const means = [0, 1, 2, 3].map((column) => geometricMean(ratios.map((row) => Number(row[column]))));
  printTable(
    "Seconds to a proof on one thread, and the speed-up from a second thread",
    ["problem", "native", "browser", "browser ÷ native", "native speed-up", "browser speed-up", "two solves at once"],
    [
      ...runs.map(({ name, native, browser, ratios }) => [name, native.seconds, browser.seconds, ...ratios]),
      ["geometric mean", "", "", ...means],
    ],
  );
  printTable(
    "Nodes of those proofs on one thread. A node may enumerate millions of selections",
    ["problem", "native nodes", "a second", "browser nodes", "a second"],
    runs.map(({ name, native, browser }) => [
      name,
      ...[native, browser].flatMap(({ nodes, seconds }) => [nodes, nodes / seconds]),
    ]),
  );
});
