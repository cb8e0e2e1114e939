import type { Problem, SolveEvent } from "../../wasm/client";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test("exports only its documented functions", async ({ library, request }) => {
  const documented = [
    "backtest",
    "basins",
    "certify",
    "certifyTable",
    "evaluate",
    "explain",
    "frontier",
    "readList",
    "readTable",
    "solve",
    "solveTable",
    "sweep",
    "verify",
  ];
  expect(await library.evaluate((dashqp) => Object.keys(dashqp))).toEqual(documented);
  const declarations = await (await request.get("dashqp.d.ts")).text();
  expect(declarations).toContain("function solve(problem: Problem, options?: SolveOptions): Promise<Result");
  for (const name of documented) expect(declarations).toContain(`export declare function ${name}(`);
  expect(declarations).toContain("function evaluate(problem: Problem, options: EvaluateOptions): Promise<Evaluation>;");
});

test("proves a small problem and reports progress", async ({ library }) => {
  const { result, events } = await library.evaluate(async ({ solve }, problem) => {
    const events: SolveEvent[] = [];
    return { result: await solve(problem, { onProgress: (event) => events.push(event) }), events };
  }, smallProblem);
  expect(result).toMatchObject({ status: "optimal", names: smallProblem.names, weights: near([0.8, 0, 0.2]) });
  expect(result.objective).toBeCloseTo(0.8, 9);
  expect(events.findLast((event) => event.kind === "incumbent")?.objective).toBeCloseTo(0.8, 9);
});

test("takes the factor form, typed arrays and infinite bounds", async ({ library }) => {
  const result = await library.evaluate(({ solve }) =>
    solve({
      factors: { loadings: [Float32Array.of(0), [0], Float64Array.of(1)], specific: Float64Array.of(1, 9, 3) },
      mu: new Float64Array(3),
      k: 2,
      lower: -Infinity,
      upper: [Infinity, 1, 1],
      budget: 1,
    }),
  );
  expect(result.weights).toEqual(near([0.8, 0, 0.2]));
});

test("a matrix of several megabytes arrives whole", async ({ library }) => {
  const result = await library.evaluate(({ solve }) => {
    const size = 700;
    const sigma = Array.from({ length: size }, (_, i) => new Float64Array(size).fill(size - i, i, i + 1));
    return solve({ sigma, mu: new Float64Array(size), k: 1, lower: 0, upper: 1, budget: 1 });
  });
  expect(result).toMatchObject({ status: "optimal", objective: expect.closeTo(1, 9) });
  expect(result.weights?.at(-1)).toBeCloseTo(1, 9);
});

test("evaluates the value function at a corner", async ({ library }) => {
  const evaluation = await library.evaluate(
    ({ evaluate }, problem) => evaluate(problem, { t: [1, 0, 1], delta: 0.5 }),
    smallProblem,
  );
  // The gradient is −2δz²/t³.
  expect(evaluation).toEqual({ value: expect.closeTo(0.8, 9), gradient: near([-0.64, 0, -0.04]) });
});

test("evaluates the two convex relaxations", async ({ library }) => {
  const values = await library.evaluate(async ({ evaluate }, problem) => {
    const t = [0.5, 1, 0.5];
    return [
      (await evaluate(problem, { t, relaxation: "big-m" })).value,
      (await evaluate(problem, { t, delta: 1, relaxation: "perspective" })).value,
      (await evaluate({ ...problem, upper: Infinity }, { t: [1, 0, 1], relaxation: "big-m" })).gradient[1],
      await evaluate(problem, { t, delta: 1, relaxation: "lasso" as "dash" }).catch(({ field }) => field),
    ];
  }, smallProblem);
  // The first weight stops at 0.5, and variances a and b share the other half, at a cost of ab/(a + b)/4.
  const [bigM, perspective] = [0.25 + 36 / 13 / 4, 2 * 0.25 + 45 / 14 / 4];
  expect(values).toEqual([expect.closeTo(bigM, 9), expect.closeTo(perspective, 9), -Infinity, "relaxation"]);
});

test("answers a quick call during a solve, then stops with the best so far", async ({ library }) => {
  const { value, result } = await library.evaluate(
    async ({ solve, evaluate }, { hard, small }) => {
      const stopper = new AbortController();
      let solving!: ReturnType<typeof solve>;
      await new Promise<void>((found) => {
        const onProgress = (event: SolveEvent) => event.kind === "incumbent" && found();
        solving = solve(hard, { timeLimit: Infinity, signal: stopper.signal, onProgress });
      });
      const { value } = await evaluate(small, { t: [1, 0, 1], delta: 0.5 });
      stopper.abort();
      return { value, result: await solving };
    },
    { hard: hardProblem(), small: smallProblem },
  );
  expect(value).toBeCloseTo(0.8, 9);
  expect(result.status).toBe("stopped");
  expect(result.weights?.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 8);
});

test("ends at its time limit, or at once if already aborted", async ({ library }) => {
  const statuses = await library.evaluate(async ({ solve }, problem) => {
    const results = [await solve(problem, { timeLimit: 0.2 }), await solve(problem, { signal: AbortSignal.abort() })];
    return results.map((result) => result.status);
  }, hardProblem());
  expect(statuses).toEqual(["time_limit", "stopped"]);
});

test("rejects bad input with the name of its field", async ({ library }) => {
  const withMiddleRow = (row: unknown) => ({ sigma: [[1, 0, 0], row, [0, 0, 4]] });
  const cases: [field: string, changes: object, options?: object][] = [
    ["sigma[1]", withMiddleRow([0, 9])],
    ["sigma[1]", withMiddleRow(null)],
    ["sigma[1][2]", withMiddleRow([0, 9, NaN])],
    ["sigma[1][1]", withMiddleRow([0, "9", 0])],
    ["sigma", withMiddleRow([0, -9, 0])],
    ["sigma", withMiddleRow([0.5, 9, 0])],
    ["sigma", { sigma: [] }],
    ["mu[1]", { mu: [0, NaN, 0] }],
    ["budget", { budget: NaN }],
    ["lower", { lower: Infinity }],
    ["k", { k: 0 }],
    ["colour", { colour: "red" }],
    ["method", {}, { method: "guess" }],
    ["timeLimit", {}, { timeLimit: -1 }],
    ["timeLimit", {}, { timeLimit: "10" }],
    ["timelimit", {}, { timelimit: 1 }],
  ];
  for (const [field, changes, options] of cases) {
    const error = await library.evaluate(
      ({ solve }, { problem, options }) => solve(problem, options).catch(({ name, field }) => ({ name, field })),
      { problem: { ...smallProblem, ...changes } as Problem, options },
    );
    expect.soft(error, JSON.stringify([changes, options])).toEqual({
      name: "InputError",
      field: expect.stringContaining(field),
    });
  }
});
