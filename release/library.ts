// A program against the first release of dashqp.js. It must compile and run, unchanged, against every later one.
import type * as dashqp from "dashqp";

const problem: dashqp.Problem = {
  version: 1,
  names: ["Calm", "Wild", "Middling"],
  factors: { loadings: [[0], [0], Float64Array.of(1)], specific: [1, 9, 3] },
  mu: [0, 0, 0],
  k: 2,
  lower: null,
  upper: [1, 1, null],
  budget: 1,
  min_buy: 0.1,
  constraints: [{ name: "calm", weights: [1, 0, 0], min: 0.1, max: 0.9 }],
  hold: ["Calm"],
  exclude: [1],
};

export async function program({ solve, evaluate }: typeof dashqp): Promise<string[]> {
  const digits = (values: (number | null | undefined)[]) => values.map((value) => value?.toFixed(3)).join(" ");
  const kinds = new Set<dashqp.SolveEvent["kind"]>();
  const result: dashqp.Result = await solve(problem, {
    method: "auto",
    timeLimit: 30,
    threads: 1,
    seed: 1,
    start: [1, 0, 0],
    filter: { alpha: 0.1, envelope: true },
    trace: true,
    onProgress: (event) => kinds.add(event.kind),
    signal: new AbortController().signal,
  });
  const { value, gradient } = await evaluate(problem, { t: [1, 0, 1], delta: 0.5 });
  const relaxed = await evaluate(problem, { t: [1, 0, 1], relaxation: "big-m" });
  const stopped = await solve(problem, { signal: AbortSignal.abort() });
  const refusal = await solve({ ...problem, k: 0 }).then(
    () => "solved",
    (error: dashqp.InputError) => `${error.name} ${error.field}`,
  );
  return [
    `${result.status} ${result.names[0]} ${digits([...(result.weights ?? []), result.objective, result.bound])}`,
    `incumbent ${kinds.has("incumbent")}`,
    digits([value, gradient[0]]),
    digits([relaxed.value]),
    stopped.status,
    refusal,
  ];
}

export const released = [
  "optimal Calm 0.800 0.000 0.200 0.800 0.800",
  "incumbent true",
  "0.800 -0.640",
  "0.800",
  "stopped",
  "InputError k",
];
