// Prints the time to a proof: native against browser, and one thread against two. Only the outcomes are asserted.
import { geometricMean, nameOf, prepare, printTable, type Recipe, type Solve, warmUp } from "./benchmark";
import { expect, test } from "./fixtures";

/** Each takes the command a few seconds on one thread. */
const recipes: Recipe[] = [
  { p: 120, k: 6, kappa: 1e6, seed: 1 },
  { p: 150, k: 5, kappa: 1e6, seed: 1 },
  { p: 150, k: 15, kappa: 1e6, seed: 1 },
  { p: 150, k: 15, kappa: 1e6, seed: 2 },
  { p: 400, k: 40, kappa: 1e3, seed: 3 },
];

async function prove(solve: Solve) {
  const [one, two] = [await solve(1, 120), await solve(2, 120)];
  expect([one.status, two.status]).toEqual(["optimal", "optimal"]);
  return { ...one, objectives: [one.objective, two.objective], speedUp: one.seconds / two.seconds };
}

test("proofs", async ({ library }) => {
  test.setTimeout(900_000);
  await warmUp(library);
  const runs = [];
  for (const recipe of recipes) {
    const solvers = await prepare(library, recipe);
    const [native, browser] = [await prove(solvers.native), await prove(solvers.browser)];
    const objectives = [...native.objectives, ...browser.objectives].map(Number);
    expect(Math.max(...objectives) - Math.min(...objectives)).toBeLessThan(1e-6 * Math.abs(Number(native.objective)));
    const ratios = [browser.seconds / native.seconds, native.speedUp, browser.speedUp];
    runs.push({ name: nameOf(recipe), native, browser, ratios });
  }

  const ratios = runs.map((run) => run.ratios);
  const means = [0, 1, 2].map((column) => geometricMean(ratios.map((row) => Number(row[column]))));
  printTable(
    "Seconds to a proof on one thread, and the speed-up from a second thread",
    ["problem", "native", "browser", "browser ÷ native", "native speed-up", "browser speed-up"],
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
