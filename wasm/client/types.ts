/** An array or a typed array. */
export type Numbers = ArrayLike<number>;

/** Minimise x'Σx − mu'x with at most k non-zero entries of x. The same as a problem file. */
export interface Problem {
  version?: 1;
  names?: readonly string[];
  /** Symmetric and positive semidefinite. Give this or `factors`. */
  sigma?: readonly Numbers[];
  /** Σ = LL' + diag(specific), where L is `loadings`, with a row for each item. */
  factors?: { loadings: readonly Numbers[]; specific: Numbers };
  mu: Numbers;
  k: number;
  /** At most 0, for all items or for each. Null or absent is unbounded. */
  lower?: number | ArrayLike<number | null> | null;
  /** At least 0, for all items or for each. Null or absent is unbounded. */
  upper?: number | ArrayLike<number | null> | null;
  /** What the weights sum to. Null or absent leaves the sum free. */
  budget?: number | null;
  /** Each weight is 0 or at least this large in size: for all items or for each. */
  min_buy?: number | Numbers | null;
  constraints?: readonly Constraint[];
  /** Names, or indices from 0, of items that are always selected. They count in k. */
  hold?: readonly (string | number)[];
  /** Names, or indices from 0, of items that are never selected. */
  exclude?: readonly (string | number)[];
  /** Makes the objective an RSS or a tracking variance, which is never negative. The gap is a share of that sum. */
  offset?: number | null;
  /** The Z and y of a least-squares problem: Σ = ZZ', mu = 2Zy and offset = y'y. Z has a row for each item. */
  observations?: { predictors: readonly Numbers[]; response: Numbers };
}

/** Requires min ≤ weights·x ≤ max. Either side may be absent. */
export interface Constraint {
  name?: string;
  weights: Numbers;
  min?: number | null;
  max?: number | null;
}

export type Method = "auto" | "dash" | "exact";

export interface SolveOptions {
  /** `auto` unless given. */
  method?: Method;
  /** Seconds from the call, loading and set-up included: 10 unless given. */
  timeLimit?: number;
  /** The most workers that the solve may use; unless given, as many as suit the device. A short solve uses one. */
  threads?: number;
  /** Varies the random choices of `auto`. */
  seed?: number;
  /** Weights to begin from, one for each item. They need not be feasible. */
  start?: Numbers;
  filter?: {
    /** The step size, between 0 and 1: 0.05 unless given. */
    alpha?: number;
    /** Takes the gradient from the QP with its box, and not from the faster closed form. */
    envelope?: boolean;
  };
  /** Adds every item's attention, the nodes of the tree and each answer's weights to the events. */
  trace?: boolean;
  onProgress?: (event: SolveEvent) => void;
  signal?: AbortSignal;
}

export type Status =
  "optimal" | "reduced_optimal" | "time_limit" | "memory_limit" | "stopped" | "infeasible" | "unbounded" | "inaccurate";

export interface Result {
  /** `optimal` means a gap of at most 1e-6 on the whole problem. */
  status: Status;
  /** In the input's order, exactly 0 off the selection. Null if nothing feasible is known. */
  weights: number[] | null;
  objective: number | null;
  /** A true lower bound for the whole problem. */
  bound: number | null;
  /** (objective − bound) / |objective + offset|. */
  gap: number | null;
  names: string[];
  seconds: number;
  nodes: number;
  warnings: string[];
  /** The warnings, in their order, as codes and arguments. */
  messages?: Message[];
  method: Method;
  /** How many workers took part. */
  threads: number;
  /** The items left after each finished round of the filter. */
  kept?: number[][];
  /** How many items were proven to be in no better answer, before any branching. */
  ruled_out: number;
  /** The next best selections that the search came across, best first. Better ones may exist. */
  runners_up?: RunnerUp[];
  /** If `infeasible`, limits that cannot all be met: fields of the problem, or names of its constraints. */
  conflict?: string[];
}

/** A warning, a conflict or a fault. Later releases may add codes, so fall back on `text`. */
export interface Message {
  code: string;
  args: Record<string, string>;
  text: string;
}

export interface RunnerUp {
  /** Indices from 0. `weights` follow their order. */
  items: number[];
  weights: number[];
  objective: number;
}

export type Phase = "setup" | "filter" | "kept" | "whole";

/** One entry of a solve's progress. Each carries the whole state so far. */
export interface SolveEvent {
  kind: "phase" | "filter" | "incumbent" | "bound" | "nodes";
  seconds: number;
  phase: Phase;
  objective: number | null;
  /** Holds for the whole problem, and `gap` goes with it. */
  bound: number | null;
  gap: number | null;
  /** Holds only among the items that the filter kept. */
  kept_bound: number | null;
  nodes: number;
  /** What found the answer of an `incumbent` event. */
  source?: string;
  /** That answer's items, from 0, and their weights. They need `trace`. */
  items?: number[];
  weights?: number[];
  filter?: FilterStep;
  tree?: Tree;
}

/** The filter after `step` of its `steps` moves. The arrays need `trace`. */
export interface FilterStep {
  round: number;
  step: number;
  steps: number;
  /** The attention at or below which an item is dropped. */
  threshold: number;
  items?: number[];
  attention?: number[];
  gradient?: number[];
}

export type Fate = "branched" | "pruned" | "infeasible" | "solved" | "enumerated" | "unresolved";

/** The branch-and-bound tree that is being searched. */
export interface Tree {
  /** Rises when the search starts a new tree. */
  serial: number;
  open: number;
  fates: Partial<Record<Fate, number>>;
  /** Visited nodes by depth. */
  depths: number[];
  /** Those visited since the last event, up to a tree's first 2,000. Needs `trace`. */
  nodes?: TreeNode[];
}

export interface TreeNode {
  id: number;
  /** −1 at the root, as is `item`. */
  parent: number;
  /** The item that the parent branched on; `in` is true on the side that selects it. */
  item: number;
  in: boolean;
  fate: Fate;
  bound: number | null;
}

export interface EvaluateOptions {
  /** Each item's attention, from 0 to 1. */
  t: Numbers;
  /** The penalty δ, in the units of Σ. */
  delta: number;
}

export interface Evaluation {
  value: number;
  gradient: number[];
}

/** What bad input rejects with. Its message is `field: reason`. */
export interface InputError extends Error {
  name: "InputError";
  /** Such as `k` or `sigma[2][0]`. */
  field: string;
  reason: string;
}
