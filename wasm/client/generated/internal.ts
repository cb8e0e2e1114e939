// Generated from the Go types by ./build.sh generate. Do not edit.
import type { Status, Message, RunnerUp, Ranking } from "./public";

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

/** Options are a person's corrections to how a file is read. The zero value
 * detects everything. An option that cannot affect the file is an error, except
 * for Estimator, Encoding, Decimal and DateOrder, which are then ignored. */
export interface Options {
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
  /** ReturnWeight is W in the objective variance − W·return; 0 asks for the
   * least variance. It needs a file with mean returns. */
  return_weight?: number;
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
  /** Prices are the assets' last prices in a history of prices. */
  prices?: number[];
  /** OwnMeans says that some of Means are a person's expected returns. */
  own_means?: boolean;
  /** RiskFree, TradeCost, Horizon and Money are as in [Limits], and [Limits.Pose] sets them. */
  risk_free?: number;
  trade_cost?: number;
  horizon?: number;
  money?: number;
}

/** Limits are what a person asks for, by name and in their own units: a
 * regression's bounds are on its coefficients. What is nil stays as the file has it.
 * In a list of items, the name of a text column stands for all its dummies. */
export interface Limits {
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
  /** TargetReturn is a floor on the mean return: per year if the frequency is
   * known, or else per period. */
  target_return?: number;
  /** ReturnWeight is W in the objective variance − W·return. */
  return_weight?: number;
  /** Goal is "least-risk", or "sharpe" for the best Sharpe ratio. */
  goal?: "least-risk" | "sharpe";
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

/** List is a pasted or opened list as it was understood. One of its first three fields
 * is set, and goes in the field of [Limits] that has its name. */
export interface List {
  current?: Holdings;
  expected_returns?: ItemValue[];
  sectors?: Sector[];
  /** Unknown are the names that are not among the problem's items. They were left out. */
  unknown?: string[];
  /** Messages are warnings for the person, that of Unknown included. */
  messages?: Message[];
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
export interface Range {
  /** From is 1 by default. To is twice the problem's k and at least 20 by default,
   * and never counts as more than the number of items. */
  from?: number;
  to?: number;
  /** Step keeps From, To and its own multiples. By default that leaves about 30 sizes at most. */
  step?: number;
}

/** Targets are the returns at which to solve a frontier. The zero value is 20 points. */
export interface Targets {
  /** Points are spread evenly from the least risk to the most return that k assets reach. */
  points?: number;
  /** Returns, if given, are the targets instead, in the unit of [data.Limits.TargetReturn]. */
  returns?: number[];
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
}

/** These are the client's Estimate and Progress. */
export interface Progress {
  done: number;
  /** Trial begins now. The last report has none. */
  trial?: Trial;
  /** Seconds is the sum of the budgets that are left. */
  seconds: number;
  statistics?: Statistic[];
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

/** Plan says what to compare. The zero value suits the table. */
export interface ValidationPlan {
  /** Folds is 10 by default, or one for each row if there are fewer. It must be 0 if
   * the table has a fold column. */
  folds?: number;
  /** Seed shuffles the rows before they are dealt to the folds. */
  seed?: number;
  sizes?: Range;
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
}

/** Residuals set a model's values beside the target's, row by row. */
export interface Residuals {
  actual: number[];
  fitted: number[];
  /** Errors are Actual less Fitted. */
  errors: number[];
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

/** Coverage is a value for [Options.MinCoverage], with what it costs and regains. */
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
  /** Folds number each row's fold from 0, if the table has a fold column. */
  folds?: number[];
  /** Ridge is as in [Limits], and [Limits.Pose] sets it. */
  ridge?: number;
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
  /** Name is "volatility", "tracking error", "RSS", "Sharpe ratio", "objective plus offset" or
   * "objective". With trading costs it may be "variance plus costs", "tracking variance
   * plus costs" or "Sharpe ratio after costs", and with a ridge it is "RSS plus penalty". */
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

/** TextColumn is a predictor of text. Each of its Levels but the first is an item, named Name=level. */
export interface TextColumn {
  name: string;
  levels: string[];
  /** GapLevel says that a gap was read as a level. */
  gap_level?: boolean;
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

/** Path follows a sum of 1 from the first rebalance, and so has a number more than there are returns. */
export interface Path {
  growth: number[];
  /** Drawdown is the fall from the highest growth so far, as a share of that. */
  drawdown: number[];
}

/** Frequency says in how many folds an item was chosen. */
export interface Frequency {
  item: number;
  folds: number;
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
  /** Price is the last in the history. */
  price: number;
  /** Shares to buy are whole, as are those to sell unless all of a holding is sold. */
  shares: number;
  /** Held counts the shares after the order. */
  held: number;
}
