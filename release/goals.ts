// A program on the most return at a given risk. It must compile and run, unchanged, against every later release.
import type * as dashqp from "dashqp";

export async function program({ readTable, solve, solveTable }: typeof dashqp): Promise<string> {
  const table = await readTable("Sigma = [1 0; 0 1]\nmu = [1 3]");
  const capped = await solveTable(table, { goal: "most-return", max_volatility: Math.sqrt(0.625), return_weight: 0 });
  const goal: dashqp.MostReturn = { max_variance: 0.25 };
  const { least_risk } = await solve({
    sigma: [
      [1, 0],
      [0, 1],
    ],
    mu: [1, 3],
    k: 2,
    budget: 1,
    most_return: goal,
  });
  return [
    capped.measure.name,
    ...capped.selected.map(({ value }) => value.toFixed(2)),
    least_risk?.variance.toFixed(2),
  ].join(" ");
}

/** 0.25² + 0.75² = 0.625, and equal weights have the least variance. */
export const released = "return 0.25 0.75 0.50";
