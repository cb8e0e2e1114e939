// The public interface: dist/dashqp.js.
import { backtest as runBacktest } from "./backtest";
import { connection } from "./connection";
import { InputError } from "./errors";
import { tryList } from "./lists";
import { packProblem, rejectUnknown } from "./pack";
import { provenanceOf } from "./provenance";
import { readFiles } from "./read";
import { solveInMeasure } from "./solve";
import { describe, measureOf } from "./sources";
import { bytesOf, datasetOf, posed, seriesSettings, solveSeries, tableOf, withOpenBounds } from "./tables";
import type {
  Answer,
  BacktestOptions,
  BacktestReport,
  Content,
  EvaluateOptions,
  Evaluation,
  FrontierOptions,
  Holdings,
  Limits,
  List,
  ListKind,
  Problem,
  Provenance,
  ReadOptions,
  Result,
  Series,
  SolveOptions,
  SweepOptions,
  Table,
} from "./types";

export { basins } from "./basins";
export { explain } from "./explain";
export { certify, certifyTable, verify } from "./proofs";
export type * from "./types";

/**
 * Picks the best k items in a worker. Bad input rejects with an {@link InputError}.
 * An aborted solve resolves with the best answer so far, as `stopped`.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result & Provenance> {
  return { ...(await solveInMeasure(problem, options)), ...provenanceOf(options) };
}

/** Computes a relaxation of the objective at an attention t, box included, and its gradient. */
export async function evaluate(problem: Problem, options: EvaluateOptions): Promise<Evaluation> {
  const { t, delta, relaxation, ...unknown } = { ...options };
  rejectUnknown(unknown);
  const { value, gradient }: Evaluation = await connection.ask(
    "evaluate",
    packProblem(problem, { t, delta, relaxation }),
  );
  // JSON has no infinity.
  return { value, gradient: gradient.map((slope) => slope ?? -Infinity) };
}

/**
 * Reads prices, returns, a covariance matrix, a table with a column to predict, or a problem file.
 * Several histories are joined on their dates, and a `File`'s name then names its asset.
 */
export async function readTable(content: Content | readonly Content[], options: ReadOptions = {}): Promise<Table> {
  const files = [content].flat().map(async (file) => ({
    name: typeof File === "function" && file instanceof File ? file.name : "",
    content: await bytesOf(file),
  }));
  if (files.length === 0) throw new InputError("content", "is an empty array", "missing");
  return tableOf(await readFiles(await Promise.all(files), options));
}

/**
 * Reads holdings, expected returns, sectors or scores for a table's items. `unit` settles what holdings are counted in, and
 * `column` which of the list's columns is read.
 */
export async function readList(
  table: Table,
  kind: ListKind,
  content: Content,
  unit?: Holdings["unit"],
  column?: string,
): Promise<List> {
  const dataset = datasetOf(table);
  const options = { kind, unit, column, encoding: dataset.summary.encoding };
  const { list, error } = await tryList(dataset, await bytesOf(content), options);
  if (error) throw error;
  return list;
}

/** Picks the best k of a table's items within the limits, and works out the answer's figures. */
export async function solveTable(table: Table, limits: Limits = {}, options: SolveOptions = {}): Promise<Answer> {
  const dataset = await posed(table, limits);
  const measure = await measureOf(dataset.problem, dataset.meaning);
  const result = await solve(dataset.problem, options);
  const { weights, objective, names } = result;
  if (weights === null || objective === null) return { ...result, selected: [], figures: {}, measure };
  const figures = await describe(dataset, weights, objective);
  const values = figures.coefficients ?? weights;
  const selected = names.map((item, i) => ({ item, value: values[i] ?? 0 })).filter((_, i) => weights[i] !== 0);
  return { ...result, selected, figures, measure };
}

/** Solves for each k in a range. */
export async function sweep(table: Table, limits: Limits = {}, options: SweepOptions = {}): Promise<Series> {
  const { from, to, step, ...rest } = options;
  return solveSeries(table, limits, { sizes: { from, to, step } }, rest);
}

/** Traces the least risk at each target return, with k assets and with no limit on their number. */
export async function frontier(table: Table, limits: Limits = {}, options: FrontierOptions = {}): Promise<Series> {
  const { points, returns, ...rest } = options;
  return solveSeries(table, limits, { targets: { points, returns } }, rest);
}

/** Runs a walk-forward test: solves on a window of a history, holds the answer, and moves on. */
export async function backtest(table: Table, limits: Limits, options: BacktestOptions): Promise<BacktestReport> {
  const { window, every, onProgress, ...rest } = { ...options };
  const { signal, ...settings } = seriesSettings(rest);
  const { problem, meaning, returns, limits: finite } = withOpenBounds(table, limits);
  const request = { problem, meaning, returns, limits: finite, window, every, ...settings };
  return runBacktest(request, { onReport: onProgress, signal });
}
