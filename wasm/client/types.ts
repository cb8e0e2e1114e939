import type { Method, Numbers, SolveEvent } from "./generated/public";

export type * from "./generated/public";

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
  /** How many of the best answers to prove, in order: see the result's `ranking`. 1 unless given. */
  nBest?: number;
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

export interface EvaluateOptions {
  /** Each item's attention, from 0 to 1. */
  t: Numbers;
  /** The penalty δ, in the units of Σ. */
  delta: number;
}

/** What bad input rejects with. Its message is `field: reason`. */
export interface InputError extends Error {
  name: "InputError";
  /** Such as `k` or `sigma[2][0]`. */
  field: string;
  reason: string;
}
