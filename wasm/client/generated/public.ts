// Generated from the Go types by ./build.sh generate. Do not edit.

/** An array or a typed array. */
export type Numbers = ArrayLike<number>;

export type Fate = "branched" | "pruned" | "infeasible" | "solved" | "enumerated" | "unresolved";

/** Problem is a convex quadratic programme with a cardinality constraint, a limit on
 * its non-zero weights, which makes it a mixed-integer one (MIQP).
 * The solver reads it and never changes it. */
export interface Problem {
  version?: 1;
  /** Names label the items; nil numbers them from 1. */
  names?: readonly string[];
  /** Sigma is the symmetric, positive semidefinite p×p matrix. Set it or Factors. */
  sigma?: readonly Numbers[];
  /** Factors gives Σ without forming it. */
  factors?: Factors;
  /** Mu is the linear term. Its length is p. */
  mu: Numbers;
  /** K is the cardinality limit: the most non-zero weights allowed. K ≥ p is no limit. */
  k: number;
  /** Lower bounds each weight, and is at most 0. It is absent for no bound, one
   * number for every item, or p numbers, which may be infinite. */
  lower?: number | ArrayLike<number | null> | null;
  /** Upper is at least 0, and has the same forms as Lower. */
  upper?: number | ArrayLike<number | null> | null;
  /** Budget is what the weights sum to; nil leaves the sum free. */
  budget?: number | null;
  /** MinBuy is the least size of a non-zero weight: nil, one number or p numbers.
   * It makes the weights semicontinuous. */
  min_buy?: number | Numbers | null;
  /** Constraints are further linear limits on the weights. */
  constraints?: readonly Constraint[];
  /** Hold lists items that always count towards K, and so meet their
   * MinBuy. Indices count from 0. */
  hold?: readonly (string | number)[];
  /** Exclude lists items whose weight is 0. */
  exclude?: readonly (string | number)[];
  /** Counts limit the number of non-zero weights among sets of items, which may overlap. */
  counts?: readonly Count[];
  /** MaxGross caps Σ|xᵢ|: 1.6 is a 130/30 portfolio. */
  max_gross?: number | null;
  /** Current holds the p weights that are held now; nil is none. */
  current?: Numbers;
  /** TradeCost takes Σ costᵢ·|xᵢ − currentᵢ| off μ'x. It is nil, one number or p numbers. */
  trade_cost?: number | Numbers | null;
  /** MaxTurnover caps Σ|xᵢ − currentᵢ|: buys plus sells. */
  max_turnover?: number | null;
  /** Sharpe, if set, replaces the objective by the negated Sharpe ratio. */
  sharpe?: Sharpe;
  /** Offset is the constant that turns the objective into the quantity that people
   * care about, such as an RSS or a tracking variance. The gap is a share of that
   * sum; the objective and the bound are reported without it. */
  offset?: number | null;
  /** Observations are the data of a least-squares problem. They are optional, and
   * settle the subsets that Σ is too coarse to tell apart. */
  observations?: Observations;
}

/** Result is the outcome of a solve. It marshals to the result file's JSON. */
export interface Result {
  status: Status;
  /** Weights follow the input's order and are exactly 0 off the selection.
   * They are nil if nothing feasible is known. */
  weights: number[] | null;
  /** Objective is recomputed from Weights on the problem as given. */
  objective: number | null;
  /** Bound is a true lower bound for the whole problem, or nil. */
  bound: number | null;
  /** Gap is (Objective − Bound) / |Objective + [Problem.Offset]|, or nil. Where
   * that sum is 0 the divisor is scaled to the data. */
  gap: number | null;
  names: string[];
  seconds: number;
  nodes: number;
  /** Warnings are whole sentences for the person who asked. Never nil. */
  warnings: string[];
  /** Messages are the Warnings, in their order, as codes and arguments. */
  messages?: Message[];
  method: Method;
  /** Threads counts those that took part. */
  threads: number;
  /** Kept lists the items left after each finished round of the filter. */
  kept?: number[][];
  /** RuledOut counts the items that are proven to be in no better answer,
   * before any branching on items. */
  ruled_out: number;
  /** RunnersUp are the next best selections that the search came across, best
   * first. Better ones than these may exist, unless Ranking says otherwise. */
  runners_up?: RunnerUp[];
  /** Ranking is set if more than one best answer was asked for. */
  ranking?: Ranking;
  /** Conflict names limits that cannot all be met, if the status is Infeasible:
   * fields of the problem file, or the names of its constraints. It is an
   * infeasible subsystem, but not always an irreducible one (IIS). */
  conflict?: string[];
}

/** Event is one entry of a solve's progress. Each carries the solve's whole
 * state so far; what is not known yet is nil. */
export interface SolveEvent {
  kind: EventKind;
  seconds: number;
  phase: Phase;
  objective: number | null;
  /** Bound holds for the whole problem, and Gap goes with it. */
  bound: number | null;
  gap: number | null;
  /** KeptBound holds only among the items that the filter kept. */
  kept_bound: number | null;
  nodes: number;
  /** Source names what found the answer of an EventIncumbent. */
  source?: string;
  /** Items and Weights are the non-zero part of that answer. They need [Options.Trace]. */
  items?: number[];
  weights?: number[];
  /** Filter is set on an EventFilter. */
  filter?: FilterStep;
  /** Tree is set on an EventNodes. */
  tree?: Tree;
}

/** Evaluation is the paper's value function at one attention. */
export interface Evaluation {
  value: number;
  gradient: number[];
}

/** Factors is the factor form Σ = LL' + diag(Specific). */
export interface Factors {
  /** Loadings is L, with a row for each item. */
  loadings: readonly Numbers[];
  /** Specific holds each item's own variance, which may be 0. */
  specific: Numbers;
}

/** Constraint requires Min ≤ Weights·x ≤ Max. A nil side is open. */
export interface Constraint {
  name?: string;
  weights: Numbers;
  min?: number | null;
  max?: number | null;
}

/** Count requires from Min to Max of its Items to have a non-zero weight. A nil side
 * is open, and nil Items are all items. A Min needs a MinBuy for each of the Items. */
export interface Count {
  name?: string;
  items?: readonly (string | number)[];
  min?: number | null;
  max?: number | null;
}

/** Sharpe asks to minimise −(μ'x − RiskFree)/√(x'Σx). */
export interface Sharpe {
  risk_free?: number;
}

/** Observations are the Z and y for which Σ = ZZ', Mu = 2Zy and Offset = y'y, so
 * that the objective plus Offset is the residual sum of squares |Z'x − y|². */
export interface Observations {
  /** Predictors is Z, with a row for each item and a column for each observation. */
  predictors: readonly Numbers[];
  /** Response is y. */
  response: Numbers;
}

/** Status says how a solve ended. */
export type Status = "optimal" | "reduced_optimal" | "time_limit" | "memory_limit" | "stopped" | "infeasible" | "unbounded" | "inaccurate";

/** Message is a warning, a conflict or a fault, in a form that a program can act on
 * or word for itself. Later releases may add codes, so fall back on Text. */
export interface Message {
  /** Code names the kind of message, such as "rank_below_k". */
  code: string;
  /** Args holds the values in Text by name: numbers as printed there, and names unquoted. */
  args: Record<string, string>;
  /** Text is the message in English. */
  text: string;
}

/** Method names a way to solve a problem. */
export type Method = "auto" | "dash" | "exact";

/** RunnerUp is a feasible answer with another selection than the best one. */
export interface RunnerUp {
  /** Items count from 0, and Weights follow their order. */
  items: number[];
  weights: number[];
  objective: number;
}

/** Ranking says how much is proven of the n best answers: the result's own, and then its
 * runners-up. Each is the best answer that leaves out an item of every one before it, so
 * adding items to an answer makes no new one. With free weights, as in a regression, taking
 * items away makes none either: the list is that of the best subsets of k items. */
export interface Ranking {
  /** Asked is n. */
  asked: number;
  /** Proven counts the answers, from the best on, whose places are proven to a gap of
   * 1e-6. Any runners-up after them are only the best that the search met. */
  proven: number;
  /** Complete says that all n are proven, or that no more than Proven exist. */
  complete: boolean;
}

/** EventKind says what an [Event] announces. */
export type EventKind = "phase" | "filter" | "incumbent" | "bound" | "nodes";

/** Phase is a stage of a solve. */
export type Phase = "setup" | "filter" | "kept" | "whole";

/** FilterStep is the state of the filter after Step of its Steps moves. */
export interface FilterStep {
  /** Round is 1 or 2. */
  round: number;
  step: number;
  steps: number;
  /** Threshold is the attention at or below which an item is dropped. */
  threshold: number;
  /** Items are the items of this round. Attention and Gradient follow their
   * order. All three need [Options.Trace]. */
  items?: number[];
  attention?: number[];
  gradient?: number[];
}

/** Tree describes the branch-and-bound tree that is being searched. */
export interface Tree {
  /** Serial rises when the search starts a new tree, as after the kept items or
   * with a tighter bound. The other fields describe that tree alone. */
  serial: number;
  /** Open counts the nodes that wait. */
  open: number;
  /** Fates counts the visited nodes by fate: "branched", "pruned", "infeasible",
   * "solved" (its relaxation was an answer), "enumerated" or "unresolved". */
  fates: Partial<Record<Fate, number>>;
  /** Depths counts the visited nodes by depth. */
  depths: number[];
  /** Nodes are those visited since the last event. They need [Options.Trace],
   * and end after a tree's first 2,000. */
  nodes?: TreeNode[];
}

/** TreeNode is one visited node of a [Tree]. */
export interface TreeNode {
  /** ID counts visits from 0. The root's Parent and Item are −1. */
  id: number;
  parent: number;
  /** Item is the item that the parent branched on, and In is true on the side
   * that selects it. */
  item: number;
  in: boolean;
  fate: Fate;
  bound: number | null;
  /** Count is set, and Item is −1, if the parent branched on the number of long items. */
  count?: TreeCount;
}

/** TreeCount is the limit that a node puts on the number of long or of short items. */
export interface TreeCount {
  of: "longs" | "shorts";
  min?: number;
  max?: number;
}
