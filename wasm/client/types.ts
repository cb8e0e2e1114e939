import type {
  BacktestPlan,
  BacktestReport,
  CertifiedSearch,
  CertifyProgress,
  Figures,
  ItemValue,
  Measure,
  Message,
  Method,
  Numbers,
  Result,
  SizeRange,
  SolvedPoint,
  SolveEvent,
  Summary,
  Targets,
} from "./generated/public";

export type * from "./generated/public";

/** The time limit is for each solve. */
export interface ExplainOptions extends Pick<SolveOptions, "method" | "timeLimit" | "seed" | "signal"> {
  /** The items to explain, counted from 0: all of them unless given. */
  items?: readonly number[];
  /** Called as each solve after the first ends. */
  onProgress?(progress: { done: number; total: number }): void;
}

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
  /** The filter of `dash`. With `auto` it only steers the first answers, and `exact` ignores it. */
  filter?: {
    /** The step size α, from 0.001 to below 1: 0.05 unless given. */
    alpha?: number;
    /** The penalty δ as a share of its scale, min(λmin, min diag Σ), above 0 and at most 1000: 0.01 unless given. */
    delta?: number;
    /** How often the filter is applied, from 1 to 20: 2 unless given. */
    rounds?: number;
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
  /** The penalty δ, in the units of Σ. Only `big-m` needs none. */
  delta?: number;
  /** The paper's f*, which is the default, or one of two convex relaxations. */
  relaxation?: "dash" | "big-m" | "perspective";
}

export interface BasinsOptions {
  /** The items of a good answer. Past 200,000 choices, the tree then covers them and the most promising others. */
  around?: readonly number[];
  /** Hears how many choices have been tried. */
  onProgress?: (progress: { done: number; total: number }) => void;
  signal?: AbortSignal;
}

export interface CertifyOptions {
  /** Seconds for the search: 10 unless given. */
  timeLimit?: number;
  /** The answer to prove, such as the weights of a solve. Without a feasible one, an ordinary solve comes first. */
  start?: Numbers | null;
  onProgress?: (progress: CertifyProgress) => void;
  /** Aborting resolves with a certificate of the bound so far. */
  signal?: AbortSignal;
}

/** A certificate, and the search's own account of it. Only `verify` says what it proves. */
export interface Certified extends CertifiedSearch {
  /** The text of the certificate's file. */
  certificate: string;
}

export interface CertifiedTable extends Certified {
  /** The text of the problem file that the table became, which the certificate is about. */
  problem: string;
}

export interface VerifyOptions {
  /** Seconds after which the check gives up with an error: 600 unless given. */
  timeLimit?: number;
  /** Hears how much of the certificate has been read, from 0 to 1. */
  onProgress?: (progress: { share: number }) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** What bad input rejects with. Its message is `field: reason`. */
export interface InputError extends Error {
  name: "InputError";
  /** Such as `k` or `sigma[2][0]`. */
  field: string;
  reason: string;
  /** The reason with a code. */
  detail?: Message;
}

/** A file's text or its bytes. */
export type Content = string | Uint8Array | ArrayBuffer | Blob;

/** The fields of `Limits` that `readList` can read from a file. */
export type ListKind = "current" | "expected_returns" | "sectors" | "scores";

/** A file as it was understood. Only `readTable` makes one, and it may be used any number of times. */
export interface Table {
  /** The items: assets, or predictors with their dummies. */
  readonly names: readonly string[];
  readonly summary: Summary;
}

/** How a result was made. */
export interface Provenance {
  /** The release of DASH Solver. */
  version: string;
  /** Those that were given. The rest had that release's defaults. */
  options: Pick<SolveOptions, "method" | "timeLimit" | "threads" | "seed" | "nBest" | "filter">;
}

/** A result, restated in the table's terms. */
export interface Answer extends Result, Provenance {
  /** The chosen items in the table's order, each with its weight or, in a regression, its coefficient. */
  selected: ItemValue[];
  /** Empty if there is no answer. */
  figures: Figures;
  /** Restates `objective` and `bound`. */
  measure: Measure;
}

/** The options of a series of solves, which run on one thread. */
export interface SeriesOptions {
  /** `auto` unless given. */
  method?: Method;
  /** Seconds for each solve: 10 unless given. */
  timeLimit?: number;
  /** Aborting resolves with what is finished. */
  signal?: AbortSignal;
}

export interface SweepOptions extends SeriesOptions, SizeRange {
  onProgress?: (point: SolvedPoint) => void;
}

export interface FrontierOptions extends SeriesOptions, Targets {
  onProgress?: (point: SolvedPoint) => void;
}

export interface BacktestOptions extends SeriesOptions, BacktestPlan {
  /** Hears of the whole test so far, a few times a second and at the end. */
  onProgress?: (report: BacktestReport) => void;
}

/** The outcome of a sweep or a frontier. */
export interface Series {
  points: SolvedPoint[];
  /** A regression's size with the least BIC, or a frontier's k-asset point with the highest Sharpe ratio. */
  best: SolvedPoint | null;
  /** Present if a size that was not tried may be better than `best`. */
  messages?: Message[];
}
