// Where the site gets its problems. Not part of the public interface.
import { connection } from "./connection";
import { packArguments, packProblem, unpackProblem } from "./pack";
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

/** Mirrors data.Figures. */
export interface Figures {
  yearly?: boolean;
  return?: number;
  volatility?: number;
  sharpe?: number;
  tracking_error?: number;
  coefficients?: number[];
  intercept?: number;
  rss?: number;
  r2?: number;
  adjusted_r2?: number;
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
  const { sigma, factors, ...rest } = problem;
  const reply = await connection.call("applyLimits", packProblem(rest, { meaning, limits }));
  return { ...JSON.parse(reply.json), sigma, factors };
}

/** Restates an answer in a person's terms. */
export async function describe(
  { mu }: Problem,
  meaning: Meaning,
  weights: Numbers,
  objective: number,
): Promise<Figures> {
  return JSON.parse((await connection.call("describe", packArguments({ mu, meaning, weights, objective }))).json);
}
