// Generated from the Go types by ./build.sh generate. Do not edit.
import type { SolveEvent, SolvedPoint, SizeRange, Status, Message } from "./public";

export type * from "./public";

/** Generator describes one of the paper's synthetic portfolio problems. The same
 * values give the same problem, bit for bit, on every platform and in every release. */
export interface Generator {
  /** P is the number of items, from 2 to 10,000. */
  p: number;
  /** K is the most non-zero weights allowed, from 1 up. */
  k: number;
  /** Factors is the number of factors, less than P; 0 means P/10, and at least 1. */
  factors?: number;
  /** Kappa is the condition number of Σ, from 1 to 1e12. */
  kappa: number;
  seed: number;
  /** Lower and Upper bound every weight. Nil means the paper's −0.3 and 1, and
   * an infinity means no bound. */
  lower?: number;
  upper?: number;
  /** PrintedMu draws μ by the formula that the paper prints, βΣᵢᵢ + N(0, 0.05Σᵢᵢ),
   * and not by the one that fits its tables. */
  printed_mu?: boolean;
  /** Beta is the β of PrintedMu; nil means 1. */
  beta?: number;
}

/** Meaning says what a problem's weights stand for. Its JSON holds no matrix, so it
 * can travel with a problem cheaply. The zero value is a problem with no story. */
export interface Meaning {
  /** Means are the assets' mean returns per period, or nil if the file has none. */
  means?: number[];
  /** PeriodsPerYear is 0 where the frequency is not known. */
  periods_per_year?: number;
  benchmark?: Benchmark;
  regression?: Regression;
  /** Estimator is where the covariance came from: "ledoit-wolf", "sample", "factor" or,
   * for a file that holds the matrix, "given". It is empty where that is not known. */
  estimator?: string;
  /** Plain says that the matrix was typed as plain numbers, which need be no risks and returns. */
  plain?: boolean;
  /** Prices are each asset's own last close in a history of prices, unadjusted if the file has that. */
  prices?: number[];
  /** PriceDates are their dates as YYYY-MM-DD, if the history has dates. */
  price_dates?: string[];
  /** Goal is that of the problem as it was read or posed. An older link has none. */
  goal?: Goal;
  /** OwnMeans says that some of Means are a person's expected returns. */
  own_means?: boolean;
  /** RiskFree, TradeCost, Horizon and Money are as in [Limits], and [Limits.Pose] sets them. */
  risk_free?: number;
  trade_cost?: number;
  horizon?: number;
  money?: number;
  /** Withdrawal is what the current holdings are worth beyond Money, if they are. */
  withdrawal?: number;
}

/** Settings choose an experiment. Each field that is set replaces the preset's. */
export interface Settings {
  name: string;
  /** Full starts from the paper's grid, and not from the one that takes a minute. */
  full?: boolean;
  p?: number[];
  /** K and Factors are counts. The presets' are shares of each p. */
  k?: number[];
  factors?: number[];
  kappa?: number[];
  /** Seeds is the number of problems in each cell, drawn from seeds 1, 2 and so on. */
  seeds?: number;
  /** Methods are any of "dash", "exact" and "auto". */
  methods?: string[];
  /** Budgets are in seconds. Only Comparison takes several, which it reads from one solve. */
  budgets?: number[];
}

/** These are the client's Estimate and Progress. */
export interface Estimate {
  plan: Plan;
  trials: number;
  /** Seconds is the sum of the budgets. */
  seconds: number;
  /** Kept is how far the rows of earlier runs take the plan. */
  kept: Progress;
}

/** These are the client's Estimate and Progress. */
export interface Progress {
  done: number;
  /** Row is the trial that has just ended, as a line of the command's rows file. */
  row?: string;
  /** Trial begins now. The last report has none. */
  trial?: Trial;
  /** Seconds is the sum of the budgets that are left. */
  seconds: number;
  statistics?: Statistic[];
}

/** Plan says what to compare. The zero value suits the table. */
export interface ValidationPlan {
  /** Folds is 10 by default, or one for each row if there are fewer. It must be 0 if
   * the table has a fold column. */
  folds?: number;
  /** Seed shuffles the rows before they are dealt to the folds. */
  seed?: number;
  sizes?: SizeRange;
  /** ChooseRidge compares ridges of 0, 0.001, 0.01, 0.1, 1 and 10, in place of the limits' own. */
  choose_ridge?: boolean;
}

/** Task is a sweep of the sizes, with one fold held out and one ridge. */
export interface ValidationTask {
  fold: number;
  ridge: number;
}

/** Report compares the sizes and ridges on the folds that are finished. */
export interface ValidationReport {
  /** Folds counts those that are finished for every ridge, and Rows the rows that they
   * held out. The study is complete when Folds is Planned. */
  folds: number;
  planned: number;
  rows: number;
  /** Scores are by ridge and then by size. They need two folds, and leave out a size
   * at which some fold had no answer. */
  scores: Score[];
  /** Least has the least error. Simplest is the smallest size, at the same ridge, whose
   * error is within one standard error of that. */
  least: Score | null;
  one_standard_error: Score | null;
  /** Unproven counts the answers behind the Scores that were not proven best. */
  unproven: number;
  /** Skipped is set if every fold is finished, and their step passed over sizes below the
   * next one after Least. It has all sizes up to there, and the same tasks should try them. */
  skipped?: SizeRange;
  /** Messages warn if the sizes that were tried leave Least in doubt. */
  messages?: Message[];
}

/** Residuals set a model's values beside the target's, row by row. */
export interface Residuals {
  actual: number[];
  fitted: number[];
  /** Errors are Actual less Fitted. */
  errors: number[];
}

/** Verdict is the meaning of one result. */
export interface Verdict {
  code: Status | Code;
  /** Standing is nil if there is no answer, or no best one. */
  standing?: Standing;
  /** LeastRisk is the least volatility or tracking error that the other limits allow, where the cap is below it.
   * It has a bound only if it is not proven. */
  least_risk?: Standing;
  /** Size is the most items that a choice may have. */
  size: number;
  /** Kept counts the items that the filter left. */
  kept: number;
  /** Next is empty if there is nothing to suggest. Ridge and Cap are the ones to try with their steps. */
  next?: Step;
  ridge?: number;
  cap?: number;
}

/** Code is a result's status, or the code of the message that tells it more exactly. */
export type Code = "no_excess_return" | "sharpe_unbounded" | "sharpe_not_attained" | "cap_below_least_risk" | "solver_fault";

export interface JudgedEvent extends SolveEvent {
  standing?: Standing;
}

export interface JudgedPoint extends SolvedPoint {
  standing?: Standing;
}

/** Benchmark is an index to track. The objective plus Variance is the variance of
 * the portfolio's return less the index's. */
export interface Benchmark {
  name: string;
  variance: number;
  /** Covariances are those of each asset with the index. */
  covariances: number[];
}

/** Regression describes a best-subset problem. Its items are the predictors less their
 * Centres and over their Scales, and its objective is RSS + the ridge's penalty − TotalSquares. */
export interface Regression {
  target: string;
  rows: number;
  centres: number[];
  scales: number[];
  target_centre: number;
  total_squares: number;
  /** ErrorVariance is the RSS of the fit on every predictor, over its degrees of freedom. It is 0 where it is not known. */
  error_variance?: number;
  text_columns?: TextColumn[];
  /** Units hold, by name, the unit that a predictor's cells were written with, such as "mm". */
  units?: Record<string, string>;
  /** Decimal and Encoding are the table's, as in [Options], where it showed them. [Meaning.Predict] follows them. */
  decimal?: string;
  encoding?: string;
  /** Folds number each row's fold from 0, if the table has a fold column. */
  folds?: number[];
  /** Ridge is as in [Limits], and [Limits.Pose] sets it. */
  ridge?: number;
}

/** Goal is what a problem optimises, in a person's terms. */
export interface Goal {
  kind: "least-risk" | "mean-variance" | "sharpe" | "most-return" | "least-squares";
  /** ReturnWeight is W in variance − W·return. Risk and variance are against the benchmark, if there is one. */
  return_weight?: number;
}

/** Plan is an experiment with nothing left to choose. */
export interface Plan {
  name: "comparison" | "difficulty" | "sensitivity" | "filter";
  cells: Cell[];
  seeds: number;
  methods: string[];
  /** Budgets are in rising order. */
  budgets: number[];
}

/** Trial is one method on one problem. */
export interface Trial extends Cell {
  seed: number;
  method: string;
  /** Budget is the time limit in seconds. A filter has none, and runs to its end. */
  budget: number;
}

/** Statistic is one figure about one method in one cell. */
export interface Statistic extends Cell {
  method: string;
  /** Seconds is the budget, or the moment at which the traces were read. */
  seconds: number;
  /** Seeds counts the problems behind Value: those that every method has finished. */
  seeds: number;
  /** Measure names the figure. docs/experiments.md defines each. */
  measure: string;
  value: number;
}

/** Score is the held-out error of one size and ridge. */
export interface Score {
  k: number;
  ridge: number;
  /** RMSE is the root of the mean squared error over all rows held out. */
  cv_rmse: number;
  /** StandardError is that of the mean of the folds' mean squared errors, weighted by their rows, over 2·RMSE. */
  cv_se: number;
  /** Unproven counts the folds whose answer was not proven best. */
  unproven: number;
  /** Chosen lists each item that any fold chose, in the items' order. */
  chosen: Frequency[];
}

/** Standing sets an answer beside its bound, in the person's own quantity. Short of a
 * proof they are rounded away from each other, so that no gap is understated. */
export interface Standing {
  value: number;
  /** Bound and Gap are nil where the bound says nothing. The gap of a proof is 0. */
  bound?: number;
  gap?: number;
}

/** Step is something to try next. */
export type Step = "least_risk" | "raise_cap" | "ridge" | "factor_model";

/** TextColumn is a predictor of text. Each of its Levels but the first is an item, named Name=level. */
export interface TextColumn {
  name: string;
  levels: string[];
  /** GapLevel says that a gap was read as a level. */
  gap_level?: boolean;
}

/** Cell is a family of generated problems, one for each seed. */
export interface Cell {
  /** Case is "base", "box", "kappa" or "size" in [Sensitivity], and otherwise empty. */
  case?: "base" | "box" | "kappa" | "size";
  p: number;
  k: number;
  factors: number;
  kappa: number;
  lower: number;
  upper: number;
}

/** Frequency says in how many folds an item was chosen. */
export interface Frequency {
  item: number;
  folds: number;
}
