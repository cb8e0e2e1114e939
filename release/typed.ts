// A program on a typed matrix and its rules. It must compile and run, unchanged, against every later release.
import type * as dashqp from "dashqp";

export async function program({ readTable, readList, solveTable }: typeof dashqp): Promise<string> {
  const table = await readTable("Sigma = [1 0 0; 0 1 0; 0 0 1]\nmu = [1 0 0]", { nearest: true });
  const { scores = [], column = "" } = await readList(table, "scores", "Item,ESG\n1,20\n2,80\n3,50");
  const floor: dashqp.ScoreLimit = { name: column, values: scores, min: 32.5, max: 100 };
  const options = { filter: { alpha: 0.1, delta: 0.02, rounds: 3, envelope: false } };
  const ruled = await solveTable(table, { budget: 0.5, linear: ["2C <= 0"], scores: [floor] }, options);
  const free = await solveTable(table, { no_budget: true, lift: ["lower"] });
  const fault: dashqp.InputError = await solveTable(table, { linear: ["A + Zz <= 1"] }).catch((error) => error);
  const { start, end } = fault.detail?.args ?? {};
  const weights = [...ruled.selected, ...free.selected].map(({ value }) => value.toFixed(3));
  return [...weights, fault.field, start, end].join(" ");
}

/** The floor binds, as 20 × 0.125 + 80 × 0.375 = 32.5. With no budget, x² − x is least at 0.5. */
export const released = "0.125 0.375 0.500 linear[0] 4 6";
