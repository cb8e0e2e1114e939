// Where the site gets its problems. Not part of the public interface.
import { connection } from "./connection";
import type { Figures, Generator, Limits, Meaning, Measure } from "./generated/internal";
import { packArguments, packProblem, type Returns, unpackProblem, withReturns } from "./pack";
import type { Numbers, Problem } from "./types";

export type { Figures, Generator, Limits, Meaning, Measure, Performance } from "./generated/internal";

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
  // The shares of the risk need Σ only where no returns are at hand.
  const { sigma, factors }: Partial<Problem> = returns || meaning.regression ? {} : problem;
  const covariance = {
    sigma: sigma && chosen(sigma),
    factors: factors && { ...factors, loadings: chosen(factors.loadings) },
  };
  const request = withReturns(
    packProblem({ ...withoutMatrices(problem), ...covariance, observations }, { meaning, weights, objective }),
    returns && { ...returns, assets: chosen(returns.assets) },
  );
  return JSON.parse((await connection.call("describe", request)).json);
}

function withoutMatrices({ sigma, factors, observations, ...rest }: Problem): Problem {
  return rest;
}
