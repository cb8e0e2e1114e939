// Where the site gets its problems. Not part of the public interface.
import { connection } from "./connection";
import { packArguments, packProblem, type Returns, unpackProblem, withReturns } from "./pack";
import type { Numbers, Problem } from "./types";

/** Mirrors core.Generator. */
export interface Generator {
  p: number;
  k: number;
  factors?: number;
  kappa: number;
  seed: number;
  lower?: number;
  upper?: number;
  printed_mu?: boolean;
  beta?: number;
}

/** Mirrors data.Meaning: what a problem's weights stand for. */
export interface Meaning {
  means?: number[];
  periods_per_year?: number;
  estimator?: "ledoit-wolf" | "sample" | "given";
  benchmark?: { name: string; variance: number; covariances: number[] };
  regression?: {
    target: string;
    rows: number;
    centres: number[];
    scales: number[];
    target_centre: number;
    total_squares: number;
  };
}

/** Mirrors data.Measure: how an objective becomes the quantity that a person knows. */
export interface Measure {
  name: string;
  offset: number;
  factor: number;
  power: number;
  non_negative?: boolean;
  share?: boolean;
  shrunk?: boolean;
}

/** Mirrors data.Performance. */
export interface Performance {
  return: number;
  volatility: number;
  sharpe?: number;
  max_drawdown: number;
  tracking_error?: number;
}

/** Mirrors data.Figures. */
export interface Figures {
  yearly?: boolean;
  realised?: Performance;
  return?: number;
  volatility?: number;
  sharpe?: number;
  tracking_error?: number;
  coefficients?: number[];
  intercept?: number;
  rss?: number;
  r2?: number;
  adjusted_r2?: number;
  rank?: number;
  bic?: number;
}

/** Mirrors data.Limits. */
export interface Limits {
  k?: number;
  lower?: number;
  upper?: number;
  min_buy?: number;
  bounds?: { item: string; lower?: number; upper?: number; min_buy?: number }[];
  hold?: string[];
  exclude?: string[];
  groups?: { name: string; items: string[]; min?: number; max?: number }[];
  target_return?: number;
  return_weight?: number;
}

export async function generate(generator: Generator): Promise<Problem> {
  return unpackProblem(await connection.call("generate", packArguments(generator))).problem;
}

/** The same problem with only these items, in its most compact form. */
export async function subset(problem: Problem, items: number[]): Promise<Problem> {
  return unpackProblem(await connection.call("subset", packProblem(problem, { items }))).problem;
}

/** The problem with the limits added. It shares its matrices with the one given. */
export async function applyLimits(problem: Problem, meaning: Meaning, limits: Limits): Promise<Problem> {
  const { sigma, factors, observations } = problem;
  const reply = await connection.call("applyLimits", packProblem(withoutMatrices(problem), { meaning, limits }));
  return { ...JSON.parse(reply.json), sigma, factors, observations };
}

/** The quantity that the problem minimises. */
export async function measureOf(problem: Problem, meaning: Meaning): Promise<Measure> {
  return JSON.parse((await connection.call("measure", packProblem(withoutMatrices(problem), { meaning }))).json);
}

/** Restates an answer in a person's terms. Only the chosen items' data is sent. */
export async function describe(
  { problem, meaning, returns }: { problem: Problem; meaning: Meaning; returns?: Returns },
  weights: Numbers,
  objective: number,
): Promise<Figures> {
  const chosen = (rows: readonly Numbers[]) => rows.filter((_, item) => weights[item] !== 0);
  const data = problem.observations;
  const observations = data && { ...data, predictors: chosen(data.predictors) };
  const request = withReturns(
    packProblem({ ...withoutMatrices(problem), observations }, { meaning, weights, objective }),
    returns && { ...returns, assets: chosen(returns.assets) },
  );
  return JSON.parse((await connection.call("describe", request)).json);
}

function withoutMatrices({ sigma, factors, observations, ...rest }: Problem): Problem {
  return rest;
}
