// Prints how long a caller waits. Times depend on the machine, so only the outcomes are asserted.
import type { Problem } from "../../wasm/client";
import { expect, test } from "./fixtures";

for (const [form, p, columns] of [
  ["factors", 500, 50],
  ["factors", 3000, 300],
  ["sigma", 3000, 3000],
] as const) {
  test(`packing and Stop, ${form} ${p}×${columns}`, async ({ library }) => {
    const runs = await library.evaluate(
      async ({ solve }, { form, p, columns }) => {
        const list = <T>(length: number, entry: (i: number) => T) => Array.from({ length }, (_, i) => entry(i));
        const matrix = (entry: (i: number, j: number) => number) => list(p, (i) => list(columns, (j) => entry(i, j)));
        const covariance =
          form === "sigma"
            ? { sigma: matrix((i, j) => 0.99 ** Math.abs(i - j)) }
            : { factors: { loadings: matrix((i, j) => Math.sin((i + 1) * (j + 1))), specific: list(p, () => 1e-4) } };
        const problem: Problem = { ...covariance, mu: list(p, Math.cos), k: p / 20, lower: -0.3, upper: 1, budget: 1 };
        await solve({ sigma: [[1]], mu: [0], k: 1 });

        const runs = [];
        for (const wait of [50, 200, 500, 1000, 2000, 4000]) {
          const stopper = new AbortController();
          const calledAt = performance.now();
          const solving = solve(problem, { timeLimit: 60, signal: stopper.signal });
          const packing = performance.now() - calledAt;
          await new Promise((resolve) => setTimeout(resolve, wait));
          const stoppedAt = performance.now();
          stopper.abort();
          const { status } = await solving;
          runs.push({ wait, packing: Math.round(packing), stop: Math.round(performance.now() - stoppedAt), status });
        }
        return runs;
      },
      { form, p, columns },
    );
    console.log("Milliseconds:");
    console.table(runs);
    expect(runs[0]?.status).toBe("stopped");
  });
}
