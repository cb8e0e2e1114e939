// A program on the barrier tree. It must compile and run, unchanged, against every later release.
import type * as dashqp from "dashqp";

/** A and B hedge each other, and C and D do less well. Any other pair has the variance 1/2. */
const problem: dashqp.Problem = {
  sigma: [
    [1, -0.8, 0, 0],
    [-0.8, 1, 0, 0],
    [0, 0, 1, -0.6],
    [0, 0, -0.6, 1],
  ],
  mu: [0, 0, 0, 0],
  k: 2,
  budget: 1,
};

export async function program({ basins }: typeof dashqp): Promise<string[]> {
  let progress = "";
  const options: dashqp.BasinsOptions = {
    around: [0, 1],
    onProgress: ({ done, total }) => {
      progress = `${done} of ${total}`;
    },
    signal: new AbortController().signal,
  };
  const tree: dashqp.BarrierTree = await basins(problem, options);
  const { choices, infeasible, median, forward, kept, covered } = tree;
  const line = ({ items, idle, objective, size, barrier, joins, kept }: dashqp.Minimum) =>
    [
      items,
      idle.length,
      objective.toFixed(2),
      size,
      barrier?.toFixed(2),
      joins?.minimum,
      joins?.objective.toFixed(2),
      typeof kept,
    ].join(" ");
  return [
    [choices, infeasible, median?.toFixed(2), Array.isArray(kept), covered === undefined, progress].join(" "),
    ...tree.minima.map(line),
    [forward?.items, forward?.objective.toFixed(2), forward?.minimum, forward?.arrived].join(" "),
    await basins(problem, { signal: AbortSignal.abort() }).then(String, (error: Error) => error.name),
  ];
}

export const released = [
  "6 0 0.50 true true 6 of 6",
  "0,1 0 0.10 5    boolean",
  "2,3 0 0.20 1 0.50 0 0.50 boolean",
  "0,1 0.10 0 true",
  "AbortError",
];

/** The keys of a link to the tree. */
export const linkedTree = { condition: "100", promising: "1" };
