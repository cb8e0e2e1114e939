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
  /** MostReturn, if set, replaces the objective by the negated return, and caps the variance. */
  most_return?: MostReturn;
  /** Offset is the constant that turns the objective into the quantity that people
   * care about, such as an RSS or a tracking variance. The gap is a share of that
   * sum; the objective and the bound are reported without it. */
  offset?: number | null;
  /** Observations are the data of a least-squares problem. They are optional, and
   * settle the subsets that Σ is too coarse to tell apart. */
  observations?: Observations;
  /** Regression leads from the weights of a saved regression back to its table. The solver ignores it. */
  regression?: SavedRegression;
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
  /** ConflictFields are the same limits by their places in the problem file, such as "k"
   * or "constraints[2]". Unlike a name, a place cannot be taken for another limit. */
  conflict_fields?: string[];
  /** LeastRisk is set if the status is Infeasible only because of the cap on the variance. */
  least_risk?: LeastRisk;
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

/** Options are a person's corrections to how a file is read. The zero value
 * detects everything. An option that cannot affect the file is an error, except
 * for Estimator, Encoding, Decimal and DateOrder, which are then ignored. */
export interface ReadOptions {
  /** Sheet is one of [Summary.Sheets]. The default is the first that holds a table. */
  sheet?: string;
  /** Section counts [Summary.Sections] from 1. The default is the first. */
  section?: number;
  /** Content is what the numbers are: "prices", "returns" (0.01 is 1%),
   * "percent" (returns where 1 is 1%) or "covariance". */
  content?: string;
  /** DateOrder is "dmy", "mdy" or "ymd". It settles dates such as 01/02/03. */
  date_order?: string;
  /** Decimal is the decimal mark: "point" or "comma". */
  decimal?: string;
  /** Header is "yes" if the table's first row names its columns, or "no". */
  header?: string;
  /** ValueColumn is one of [Summary.ValueColumns]. */
  value_column?: string;
  /** DateColumn and AssetColumn name a history's column of dates, and the one that says whose figures
   * a row holds. IgnoreColumns get no role. KeepColumns are each an asset, whatever they look like.
   * All take a name from [Summary.Roles], or a place such as "column 3". */
  date_column?: string;
  asset_column?: string;
  ignore_columns?: string[];
  keep_columns?: string[];
  /** FileRoles are the roles in some of several files, by [File.Name], in place of the ones above. */
  file_roles?: Record<string, FileRoles>;
  /** TextColumns are predictors to read as levels, although they look like numbers or dates. */
  text_columns?: string[];
  /** Encoding is the WHATWG label, such as "gbk", of text that is not Unicode. See [Decoder]. */
  encoding?: string;
  /** MinCoverage leaves out every asset or predictor with values in less than this
   * share of the rows, before rows with gaps are dropped. */
  min_coverage?: number;
  /** GapLevel makes a gap in a predictor of text a level of its own. */
  gap_level?: boolean;
  /** Drop lists the [Summary.Columns] to leave out. */
  drop?: string[];
  /** From and To are the first and last dates to use, both included, as
   * YYYY-MM-DD, YYYY-MM or YYYY. */
  from?: string;
  to?: string;
  /** PeriodsPerYear overrides the frequency that the dates show: 252 is daily. */
  periods_per_year?: number;
  /** Benchmark is the one of a history's [Summary.Columns] that the rest should track. */
  benchmark?: string;
  /** Target is the column to predict. It makes any table a regression. */
  target?: string;
  /** FoldColumn holds each row's fold for cross-validation, and is no predictor. */
  fold_column?: string;
  /** Estimator estimates a history's covariance: "ledoit-wolf" (the default), "sample" or "factor". */
  estimator?: string;
  /** ReturnWeight is W in the objective variance − W·return. It needs a file with mean returns. 0 asks for
   * the default, which is the least variance, but W = 1 for a typed matrix with μ. A limit can set that to 0. */
  return_weight?: number;
  /** Nearest replaces a matrix that is not semidefinite by the nearest one that is, with a warning.
   * A matrix of correlations keeps its diagonal. */
  nearest?: boolean;
}

/** Summary tells a person what was read, and what else they could choose. A field
 * that shares its name with one of [Options] holds the value in force, whether
 * given or detected. Fields that do not apply to the file are zero. */
export interface Summary {
  /** Format is "problem", "orlib-port", "history", "covariance" or "regression".
   * Beside an error it may be "table", which is not yet any of them, or empty. */
  format: string;
  /** Layout is a history's: "wide" (a column for each asset), "long" (a row for each
   * date and asset), "quotes" (Open, Close and so on for each asset) or "orlib-indtrack". */
  layout?: "wide" | "long" | "quotes" | "orlib-indtrack";
  /** Assets counts the problem's items: assets, or predictors with their dummies. */
  assets: number;
  /** Rows counts a history's returns, or a regression's complete rows. */
  rows: number;
  /** FirstDate and LastDate span the rows that were used, as YYYY-MM-DD. */
  first_date?: string;
  last_date?: string;
  /** Frequency is "intraday", "daily", "weekly", "monthly", "quarterly", "yearly"
   * or "irregular", as the dates show it. PeriodsPerYear is 0 if it is not known. */
  frequency?: string;
  periods_per_year?: number;
  content?: string;
  /** ContentReason says why Content was chosen, as a clause that can follow "because". */
  content_reason?: string;
  /** DateOrder is empty where the dates can be read in only one way, as 2024-01-31 can. */
  date_order?: string;
  decimal?: string;
  header?: string;
  benchmark?: string;
  target?: string;
  estimator?: string;
  /** Shrinkage is Ledoit-Wolf's weight on the scaled identity, from 0 to 1. */
  shrinkage?: number;
  /** Factors counts those that the factor estimator kept. */
  factors?: number;
  /** Encoding is empty for Unicode. */
  encoding?: string;
  /** Files counts the files, if several were joined. The preview, the roles and the
   * spellings are then those of the first, or of the one at fault. */
  files?: number;
  /** Parts describe each of those files, up to any that is at fault. */
  parts?: Part[];
  sheet?: string;
  sheets?: string[];
  /** Sections are the titles of a file's tables, if it has more than one. */
  section?: number;
  sections?: string[];
  /** ValueColumns are a long or quotes layout's figures, such as Close and Adj Close. */
  value_column?: string;
  value_columns?: string[];
  /** Columns are the names that Drop, Benchmark and Target take, dropped ones
   * included: a history's or a matrix's assets, or another table's columns. */
  columns?: string[];
  /** Dropped lists the columns that were left out. */
  dropped?: Dropped[];
  /** RowsLost counts the dates or rows left out because a value was missing. */
  rows_lost?: number;
  /** Gaps are the few columns that miss the most, worst first. */
  gaps?: Gap[];
  /** SuggestDrop is a column to offer dropping, because that regains many rows. */
  suggest_drop?: string;
  /** SuggestCoverage is a MinCoverage to offer, because it keeps the most values. */
  suggest_coverage?: Coverage;
  /** SuggestGapLevel counts the complete rows with GapLevel, if that regains many. */
  suggest_gap_level?: number;
  /** Roles describe the first 60 columns of a table that was tried as a history. */
  roles?: ColumnRole[];
  /** Preview is the table's top left corner as the file spells it, at most 6 rows
   * by 8 columns. Its first row is the columns' names. */
  preview?: string[][];
  /** Warnings are whole sentences. Never nil. */
  warnings: string[];
  /** Messages are the Warnings, in their order, as codes and arguments. */
  messages?: Message[];
}

/** Limits are what a person asks for, by name and in their own units: a
 * regression's bounds are on its coefficients. What is nil stays as the file has it.
 * In a list of items, the name of a text column stands for all its dummies.
 * The rows of the posed problem are its own that were not lifted, then Groups, Linear, Scores and TargetReturn. */
export interface Limits {
  /** Lift lists rules of the problem's own to remove before any is added, by their places
   * in its file, such as "constraints[2]", "counts[0]", "min_buy" or "hold". */
  lift?: string[];
  k?: number;
  /** Lower and Upper apply to every item. An infinite one is no bound. */
  lower?: number;
  upper?: number;
  min_buy?: number;
  /** Bounds override those three for single items. */
  bounds?: ItemBounds[];
  hold?: string[];
  exclude?: string[];
  groups?: Group[];
  /** Budget is what a portfolio's weights sum to: 0 is market neutral. NoBudget leaves the sum free. */
  budget?: number;
  no_budget?: boolean;
  /** Linear are rules such as "2A + C + 3D <= 1", on the names of items and Sectors. An error has
   * the field linear[i], and the start and end of the word at fault in its arguments, as offsets in UTF-16. */
  linear?: string[];
  scores?: ScoreLimit[];
  /** TargetReturn is a floor on the mean return: per year if the frequency is
   * known, or else per period. */
  target_return?: number;
  /** ReturnWeight is W in the objective variance − W·return. */
  return_weight?: number;
  /** Goal is "least-risk", "sharpe" for the best Sharpe ratio, or "most-return" for the most within MaxVolatility. */
  goal?: "least-risk" | "sharpe" | "most-return";
  /** MaxVolatility caps the volatility, or the tracking error if there is a benchmark, in the
   * unit of TargetReturn. It implies the goal "most-return". */
  max_volatility?: number;
  /** RiskFree is the rate in every Sharpe ratio, in the unit of TargetReturn. */
  risk_free?: number;
  /** ExpectedReturns replace these items' mean returns, in the unit of TargetReturn. */
  expected_returns?: ItemValue[];
  /** Sectors name sets of items. The items of a group or a count may include those names. */
  sectors?: Sector[];
  counts?: CountLimit[];
  /** MinPerSector and MaxPerSector limit the number of holdings in each of the Sectors. */
  min_per_sector?: number;
  max_per_sector?: number;
  /** MaxGross caps the sum of the weights' sizes. */
  max_gross?: number;
  /** Current is what is held now. Without it, all is bought from cash. */
  current?: Holdings;
  /** MaxTurnover caps buys plus sells, as a share of the portfolio. */
  max_turnover?: number;
  /** TradeCost is paid once, as a share of each amount that is bought or sold. */
  trade_cost?: number;
  /** Horizon is the time over which the objective spreads that cost: in years if the
   * frequency is known, or else in periods. The default is 1. */
  horizon?: number;
  /** Money is the sum to invest, Current included. The default is what Current is worth, if that is known. */
  money?: number;
  /** Ridge adds Ridge·Σβⱼ² to a regression's RSS, for the coefficients of the predictors
   * as centred and scaled to length 1. */
  ridge?: number;
}

/** List is a pasted or opened list as it was understood. One of its first four fields
 * is set, and goes in the field of [Limits] that has its name. Scores go there as the values of one limit. */
export interface List {
  current?: Holdings;
  expected_returns?: ItemValue[];
  sectors?: Sector[];
  scores?: ItemValue[];
  /** Unknown are the names that are not among the problem's items. They were left out. */
  unknown?: string[];
  /** Messages are warnings for the person, that of Unknown included. */
  messages?: Message[];
  /** Column is the one that was read, and Columns are those that could be. */
  column?: string;
  columns?: string[];
  /** Worths are what each of Current's items is worth, and Total is their sum with the cash.
   * Both are money, or weights if that is the unit. */
  worths?: number[];
  total?: number;
}

/** Point is the outcome of one solve of a sweep. */
export interface SolvedPoint {
  k: number;
  /** TargetReturn is a frontier point's floor on return, in the unit of
   * [data.Limits.TargetReturn]. The point of least risk has none. */
  target_return?: number;
  /** Unconstrained marks the frontier that has no limit on k, no counts and no minimum buy. */
  unconstrained?: boolean;
  /** Status, Objective, Bound, Gap, Warnings and Messages are as in [core.Result], but an
   * unbounded point has no answer. */
  status: Status;
  objective: number | null;
  bound: number | null;
  gap: number | null;
  warnings?: string[];
  messages?: Message[];
  /** Items count from 0, and Weights follow their order. */
  items: number[] | null;
  weights: number[] | null;
  figures: Figures;
  /** Measure restates Objective and Bound in a person's terms. */
  measure: Measure;
  /** RunnersUp and Ranking are as in [core.Result], if more than one best answer was asked for. */
  runners_up?: RunnerUp[];
  ranking?: Ranking;
}

/** Range is the sizes to solve. The zero value suits the problem. */
export interface SizeRange {
  /** From is 1 by default. To is twice the problem's k and at least 20 by default,
   * and never counts as more than the number of items. */
  from?: number;
  to?: number;
  /** Step keeps From, To and its own multiples. By default that leaves about 30 sizes, and
   * a regression then also gets every size up to a step past its least BIC. */
  step?: number;
}

/** Targets are the returns at which to solve a frontier. The zero value is 20 points. */
export interface Targets {
  /** Points are spread evenly from the least risk to the most return that k assets reach. */
  points?: number;
  /** Returns, if given, are the targets instead, in the unit of [data.Limits.TargetReturn]. */
  returns?: number[];
}

/** Plan is the test's calendar, counted in returns. */
export interface BacktestPlan {
  /** Window is how many returns each solve sees: those just before its rebalance. */
  window: number;
  /** Every is how many returns pass between rebalances. */
  every: number;
}

/** Report is a test as far as it has come. */
export interface BacktestReport {
  rebalances: Rebalance[];
  /** Planned counts the rebalances of the whole test. */
  planned: number;
  /** Returns has one for each period from the first rebalance on, net of costs. */
  returns: number[];
  /** Yearly says that returns and risks are per year, and not per period. */
  yearly?: boolean;
  /** Figures describe Returns. EqualWeight is for the same weight on every asset, restored
   * at each rebalance at the same cost rates. Index is for the benchmark. Each needs two periods. */
  figures?: Performance;
  equal_weight?: Performance;
  index?: Performance;
  /** Promised is the root of the mean square of the rebalances' promises, weighted by
   * their periods. Realised is the same risk over the whole test, before costs. */
  promised?: number;
  realised?: number;
  /** Turnover is the mean over the rebalances after the first. */
  turnover?: number;
  paths: Paths;
  /** Warnings are whole sentences. Never nil. */
  warnings: string[];
}

/** BarrierTree is the local minima among a problem's choices, and how they join. */
export interface BarrierTree {
  /** Choices counts the sets of exactly k items, and Infeasible those that cannot meet the rules. */
  choices: number;
  infeasible: number;
  /** Minima are the choices with no better neighbour, best first. Neighbours that tie count as one. */
  minima: Minimum[];
  /** Median is the objective of the middle one of the choices that meet the rules. */
  median: number | null;
  /** Forward is where forward selection ends, unless that choice cannot meet the rules. */
  forward: ForwardChoice | null;
  /** Kept lists the items that the DASH filter keeps, with its default settings. */
  kept: number[];
  /** Covered lists the only items that were considered, if some were left out to stay within the limit. */
  covered?: number[];
}

/** Report is a result, with what each rule and each item costs. */
export interface Explanation {
  result: Result;
  rules: ExplainedRule[];
  items: ExplainedItem[];
}

/** Result is the outcome of a certified search. */
export interface CertifiedSearch extends CertifyProgress {
  /** Status is what the search expects a check to find: [core.Optimal] or [core.Infeasible].
   * Any other says why it expects only a bound, where [core.MemoryLimit] is the limit on a certificate's size. */
  status: Status;
  /** Improved says that the search found a clearly better answer than it began with, which the certificate has. */
  improved: boolean;
}

/** Report is what a check has established. Each figure is exact, and then rounded to a
 * float64 in the direction that keeps the claim true. */
export interface Verification {
  status: VerifiedStatus;
  /** Weights are the certificate's answer, or nil if it has none. */
  weights: number[] | null;
  /** Objective is the answer's, without the offset. */
  objective: number | null;
  /** Bound is at most the objective of all weights that meet the limits, without the offset. It is nil if it is infinite. */
  bound: number | null;
  /** Gap is (Objective − Bound) / |Objective + offset|, with a floor under the divisor. */
  gap: number | null;
  /** RowTolerance is the most by which the answer misses the budget or a constraint.
   * Bound also holds for all weights that miss no row by more than the answer does. */
  row_tolerance: number;
  /** Leaves counts the cases that the proof ends in. */
  leaves: number;
  /** Messages say all of this in sentences. The first is the verdict. */
  messages: Message[];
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

/** MostReturn asks to minimise −μ'x, with costs, while the variance x'Σx is at most MaxVariance.
 * 
 * With a benchmark, the cap is on the variance of the return less the benchmark's, which is
 * x'Σx − 2·BenchmarkCovariances'x + BenchmarkVariance. Those and Σ must be parts of one covariance matrix. */
export interface MostReturn {
  /** MaxVariance is above 0. */
  max_variance: number;
  benchmark_variance?: number;
  benchmark_covariances?: Numbers;
}

/** Observations are the Z and y for which Σ = ZZ', Mu = 2Zy and Offset = y'y, so
 * that the objective plus Offset is the residual sum of squares |Z'x − y|². */
export interface Observations {
  /** Predictors is Z, with a row for each item and a column for each observation. */
  predictors: readonly Numbers[];
  /** Response is y. */
  response: Numbers;
}

/** SavedRegression says that the items are a table's predictors, less their Centres and over
 * their Scales, and that the objective is the RSS plus the ridge's penalty, less TotalSquares. */
export interface SavedRegression {
  target: string;
  rows: number;
  target_centre: number;
  total_squares: number;
  ridge?: number;
  centres: Numbers;
  scales: Numbers;
  /** Levels has, for each text column, its name and then its levels. Each level but the first is an item. */
  levels?: string[][];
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
  /** Parts are set if Text mentions fields, so that a program can call them by its own
   * names. They are Text in pieces: words, a field, words, and so on. */
  parts?: string[];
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

/** LeastRisk is the least that the capped variance can be under the other limits. */
export interface LeastRisk {
  /** Variance is the least that was found, and Bound is a true lower bound. */
  variance: number;
  bound: number;
  /** Proven says that their gap is at most 1e-6. */
  proven: boolean;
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

/** FileRoles are the fields of [Options] that name one file's columns. An empty ValueColumn leaves that of the Options in force. */
export interface FileRoles {
  value_column?: string;
  date_column?: string;
  asset_column?: string;
  ignore_columns?: string[];
  keep_columns?: string[];
}

/** Part is one of several files that were joined. */
export interface Part {
  name: string;
  /** Layout and Roles are as in [Summary]. */
  layout?: "wide" | "long" | "quotes";
  roles?: ColumnRole[];
  /** Assets are the [Summary.Columns] that it gives. */
  assets?: string[];
}

/** Dropped is a column that was left out. */
export interface Dropped {
  name: string;
  /** Reason is a clause that can follow "because", such as "it is empty". */
  reason: string;
}

/** Gap is a column with missing values. */
export interface Gap {
  name: string;
  missing: number;
  /** Regained counts the rows that dropping this column alone would bring back. */
  regained: number;
}

/** Coverage is a value for the option MinCoverage, with what it costs and regains. */
export interface Coverage {
  least: number;
  /** Dropped and Kept count columns, and Rows the complete rows that they then have. */
  dropped: number;
  kept: number;
  rows: number;
}

/** ColumnRole is what one of a table's columns was taken for. */
export interface ColumnRole {
  name: string;
  /** Role is "date", "asset" (it says whose figures a row holds), "value" or "ignored". */
  role: "date" | "asset" | "value" | "ignored";
  /** Cells are its first few, as the file spells them. */
  cells: string[];
}

/** ItemBounds are one item's own limits. */
export interface ItemBounds {
  item: string;
  lower?: number;
  upper?: number;
  min_buy?: number;
}

/** Group limits the summed weight of some items, such as a sector. Groups may overlap. */
export interface Group {
  name: string;
  items: string[];
  min?: number;
  max?: number;
}

/** Score limits the sum of each weight times its item's score, such as an ESG rating.
 * With a budget of 1 that is the portfolio's mean score. */
export interface ScoreLimit {
  name: string;
  /** Values must cover every item that is not excluded. */
  values: ItemValue[];
  min?: number;
  max?: number;
}

/** ItemValue is a number for one item. */
export interface ItemValue {
  item: string;
  value: number;
}

/** Sector is a named set of items. Sectors may overlap. */
export interface Sector {
  name: string;
  items: string[];
}

/** Count limits the number of holdings among some items, or among all if Items is nil.
 * A Min needs a minimum buy. */
export interface CountLimit {
  name: string;
  items?: string[];
  min?: number;
  max?: number;
}

/** Holdings are what a person owns now. */
export interface Holdings {
  /** Unit is "weights" (0.1 is a tenth of the portfolio), "amounts" of money, or "shares",
   * which are valued at [Meaning.Prices]. */
  unit: "weights" | "amounts" | "shares";
  /** Items may repeat, and then add up. */
  items: ItemValue[];
  /** Cash is money held beside amounts or shares. Beside weights, cash is what they leave of 1. */
  cash?: number;
}

/** Figures restate an answer in a person's terms. Those that do not apply are nil. */
export interface Figures extends Trading {
  /** Yearly says that returns and risks are per year, and not per period. */
  yearly?: boolean;
  /** Realised is measured on the history's own returns. */
  realised?: Performance;
  /** EqualWeight is Realised for the same weight on every asset of the history. */
  equal_weight?: Performance;
  /** RiskShares are each item's share of the variance, or of the tracking variance if there
   * is a benchmark. They sum to 1, and a hedge's is negative. They are measured on the
   * history's returns, and follow from the problem's covariance if there are none. */
  risk_shares?: number[];
  /** The next four follow from the problem's covariance, and so are its estimator's. */
  return?: number;
  volatility?: number;
  /** Sharpe is net of RiskFree. Like every return and risk here, it is before trading costs. */
  sharpe?: number;
  tracking_error?: number;
  /** RiskFree is the rate in each Sharpe ratio. */
  risk_free?: number;
  /** Coefficients are in the table's units, one for each item. */
  coefficients?: number[];
  intercept?: number;
  rss?: number;
  r2?: number;
  adjusted_r2?: number;
  /** Rank counts the independent predictors among those chosen. It needs the
   * problem's observations, without which all count as independent. */
  rank?: number;
  /** BIC is n·ln(RSS/n) + ln(n) for each independent predictor and the intercept. */
  bic?: number;
  /** AIC is BIC with 2 in place of ln(n). */
  aic?: number;
  /** Cp is Mallows's: RSS/[Regression.ErrorVariance] − n, + 2 for each independent predictor and the intercept. */
  cp?: number;
  /** Penalty is the ridge's, which RSS leaves out. A count of predictors overstates the
   * freedom of such a fit, so it has no AdjustedR2, BIC, AIC or Cp. */
  penalty?: number;
  /** CVRMSE and CVStandardError are the held-out error of this size, which only a cross-validation sets. */
  cv_rmse?: number;
  cv_se?: number;
}

/** Measure turns an objective, or a bound on it, into the quantity that a person
 * knows: (Factor·(objective + Offset))^Power. It never falls as the objective
 * rises, so a lower bound stays one, unless it is Maximised. */
export interface Measure {
  /** Name is "volatility", "tracking error", "RSS", "Sharpe ratio", "return", "objective plus offset" or
   * "objective". With trading costs it may be "variance plus costs", "tracking variance plus costs",
   * "Sharpe ratio after costs" or "return after costs", and with a ridge it is "RSS plus penalty". */
  name: string;
  offset: number;
  factor: number;
  power: number;
  /** NonNegative says that the quantity is never below 0, so a bound of 0 says nothing. */
  non_negative?: boolean;
  /** Maximised says that the quantity is −Factor·objective instead, so that more is
   * better and the bound is an upper one. */
  maximised?: boolean;
  /** Share says that it is written as a percentage. */
  share?: boolean;
  /** Shrunk says that it is a shrinking estimator's figure, and not the data's own. */
  shrunk?: boolean;
}

/** Rebalance is one solve, and what came of its answer. */
export interface Rebalance {
  /** At is the index, from 0, of the first return that Weights are held for, and Periods counts those returns. */
  at: number;
  periods: number;
  weights: number[];
  /** Status, Gap, Warnings and Messages are as in [core.Result]. */
  status: Status;
  gap?: number;
  warnings?: string[];
  messages?: Message[];
  /** Unchanged says that the solve had no answer, so Weights are the drifted holdings. */
  unchanged?: boolean;
  /** Turnover is buys plus sells, and Cost what they cost, as shares of the portfolio's worth. */
  turnover: number;
  cost: number;
  /** Promised is the estimator's volatility, or tracking error if there is an index.
   * Realised is what followed, before costs. It needs two periods. */
  promised?: number;
  realised?: number;
  /** SoFar lets tests that have come unequally far be compared over the same period. */
  so_far?: Scores;
}

/** Performance describes a series of returns, with no estimator in between. All but
 * the drawdown are per year if the frequency is known, and per period otherwise. */
export interface Performance {
  /** Return is the arithmetic mean. */
  return: number;
  /** Volatility is the sample standard deviation, with divisor n − 1. */
  volatility: number;
  /** Sharpe is net of the risk-free rate. It is nil where there is no volatility. */
  sharpe?: number;
  /** MaxDrawdown is the largest fall of compounded wealth, as a share of its earlier peak. */
  max_drawdown: number;
  /** TrackingError is the volatility of the return less the benchmark's. */
  tracking_error?: number;
}

/** Paths are those of the portfolio and of what it is compared with. */
export interface Paths {
  portfolio: Path;
  equal_weight: Path;
  index?: Path;
}

/** Minimum is a choice that no swap improves, or a plateau of such choices. */
export interface Minimum {
  /** Items count from 0, in rising order. Idle are those among them whose weight is 0. */
  items: number[];
  idle: number[];
  /** Objective is as a result would state it. */
  objective: number;
  /** Size counts the choices that lead here by always taking the best swap, this one included. */
  size: number;
  /** Barrier is the lowest objective that some chain of swaps to a better minimum never exceeds, if there is such a chain. */
  barrier: number | null;
  /** Joins is this minimum's edge in the tree, unless no chain leads to an earlier one. */
  joins: Ridge | null;
  /** Kept says that the filter keeps all its items, or all those of another choice on its plateau. */
  kept: boolean;
}

/** ForwardChoice comes of adding the best item, one at a time. */
export interface ForwardChoice {
  items: number[];
  objective: number;
  /** Minimum is the index of the minimum that it leads to. Arrived says that it is that one, or on its plateau. */
  minimum: number;
  arrived: boolean;
}

/** Rule is a rule, or one row of it, with the solve that lacks it. */
export interface ExplainedRule extends ExplainedSolve {
  /** Field is its field in the problem file, such as "constraints", and Place adds the row, as in "constraints[2]". */
  field: string;
  place: string;
  /** Name is a row's own, and Phrase is what a sentence calls the rule. */
  name?: string;
  phrase: string;
  /** Binding says that the explained answer is at the rule's limit. */
  binding: boolean;
  /** Total is the sum or the count that the rule limits, if there is one. */
  total?: number;
  /** AtLimit lists the items, from 0, that have a weight and are at a limit on single items. */
  at_limit?: number[];
}

/** Item is an item, with the solve that excludes it if it is selected, and holds it if not. */
export interface ExplainedItem extends ExplainedSolve {
  /** Item counts from 0. */
  item: number;
  name: string;
  selected: boolean;
  /** HeldAtZero says that the answer which holds it gives it a place, but no weight. */
  held_at_zero?: boolean;
}

/** Progress is the search's own account, in floating point. Objective and Bound leave out the offset. */
export interface CertifyProgress {
  nodes: number;
  /** Bytes is about the size of the certificate so far. */
  bytes: number;
  objective: number | null;
  bound: number | null;
}

/** Status says what a check has established. */
export type VerifiedStatus = "optimal" | "bounded" | "infeasible" | "rejected";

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

/** Trading is the way from the current holdings, or from cash, to an answer. It is empty
 * unless there are current holdings, a trading cost, a cap on turnover or a sum of money. */
export interface Trading {
  /** Trades has each item that is held before or after, in the input's order. */
  trades?: Trade[];
  /** Turnover is buys plus sells, and TradeCost what they cost once. Both are shares of
   * the portfolio, before any rounding. */
  turnover?: number;
  trade_cost?: number;
  money?: number;
  /** CashLeft is what remains of Money after the rounded orders and their costs. */
  cash_left?: number;
  /** CostPaid is what the rounded orders cost, in money. */
  cost_paid?: number;
  /** Withdrawal is what the holdings are worth beyond Money. It is taken out, and is no part of CashLeft. */
  withdrawal?: number;
  /** TradeMessages warn of stale prices. */
  trade_messages?: Message[];
}

/** Scores are what a [Report] would say if the test ended with a rebalance's last period. */
export interface Scores {
  /** Periods counts the returns from the first rebalance on. */
  periods: number;
  figures?: Performance;
  equal_weight?: Performance;
  index?: Performance;
  promised?: number;
  turnover?: number;
}

/** Path follows a sum of 1 from the first rebalance, and so has a number more than there are returns. */
export interface Path {
  growth: number[];
  /** Drawdown is the fall from the highest growth so far, as a share of that. */
  drawdown: number[];
}

/** Ridge is the lowest objective at which a minimum is connected to an earlier one. */
export interface Ridge {
  /** Minimum is the index of the first minimum that can be reached. */
  minimum: number;
  objective: number;
}

/** Outcome is the solve of a changed problem. */
export interface ExplainedSolve {
  /** Status, Objective and Bound are as in a result, but an unbounded solve has no answer.
   * One that was never begun is stopped, and has none either. */
  status: Status;
  objective: number | null;
  bound: number | null;
  /** Change is Objective less that of the explained answer. It is 0 if they are within the gap of a proof. */
  change?: number;
  /** Chosen are the items of its answer, from 0, and Weights follow their order. */
  chosen?: number[];
  weights?: number[];
  /** Drops and Takes are the items that lose and gain a weight. */
  drops?: number[];
  takes?: number[];
  /** Refusal says why the changed problem cannot be posed, if it cannot. */
  refusal?: string;
}

/** TreeCount is the limit that a node puts on the number of long or of short items. */
export interface TreeCount {
  of: "longs" | "shorts";
  min?: number;
  max?: number;
}

/** Trade takes one item from its current weight to the answer's. A sale is negative. */
export interface Trade {
  /** Item counts from 0. */
  item: number;
  name: string;
  from: number;
  to: number;
  change: number;
  /** Amount is Change in money, if there is a sum. */
  amount?: number;
  /** Rounded needs a sum of money and a history of prices. */
  rounded?: Order;
}

/** Order is a trade in whole shares. Rounding may break a limit slightly, and no proof covers it. */
export interface Order {
  /** Price is the item's own last close, and Date is its date as YYYY-MM-DD if the history has dates. */
  price: number;
  date?: string;
  /** Shares to buy are whole, as are those to sell unless all of a holding is sold. */
  shares: number;
  /** Held counts the shares after the order. */
  held: number;
  /** Cost is what the order costs, in money. */
  cost?: number;
}
