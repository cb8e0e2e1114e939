// Where the site gets its problems. Not part of the public interface.
import { connection } from "./connection";
import type { Figures, Generator, Limits, Meaning, Measure, Verdict } from "./generated/internal";
import { packArguments, packProblem, type Returns, unpackProblem, withReturns } from "./pack";
import type { ExplainedRule, Numbers, Problem, Result } from "./types";

export type * from "./generated/internal";

export async function generate(generator: Generator): Promise<Problem> {
  return unpackProblem(await connection.call("generate", packArguments(generator))).problem;
}

/** The same problem with only these items, in its most compact form. */
export async function subset(problem: Problem, items: number[]): Promise<Problem> {
  return unpackProblem(await connection.call("subset", packProblem(problem, { items }))).problem;
}

/**
 * The problem with the limits added, which shares its matrices with the one given unless a ridge changes them, and the
 * meaning by which to describe, sweep and export it. That has the expected returns, risk-free rate, cost and money.
 */
export async function pose(
  problem: Problem,
  meaning: Meaning,
  limits: Limits,
): Promise<{ problem: Problem; meaning: Meaning }> {
  const { sigma, factors, observations } = problem;
  const changesSigma = limits.ridge != null && limits.ridge !== (meaning.regression?.ridge ?? 0);
  const sent = { ...withoutMatrices(problem), ...(changesSigma && { sigma, factors }) };
  const reply = await connection.call("applyLimits", packProblem(sent, { meaning, limits }));
  const posed = unpackProblem<{ problem: Problem; meaning: Meaning }>(reply);
  return changesSigma ? posed : { ...posed, problem: { ...posed.problem, sigma, factors, observations } };
}

/** The problem of {@link pose} alone. */
export async function applyLimits(problem: Problem, meaning: Meaning, limits: Limits): Promise<Problem> {
  return (await pose(problem, meaning, limits)).problem;
}

/**
 * The problem's own rules in words, each with the place by which `lift` removes it. It leaves out k, the budget, and a
 * `lower` or `upper` that is one number.
 */
export async function rulesOf(problem: Problem): Promise<{ place: string; text: string }[]> {
  return connection.ask("rulesOf", packProblem(withoutMatrices(problem), {}));
}

/** The quantity that the problem minimises. */
export async function measureOf(problem: Problem, meaning: Meaning): Promise<Measure> {
  return connection.ask("measure", packProblem(withoutMatrices(problem), { meaning }));
}

interface Described {
  problem: Problem;
  meaning: Meaning;
  returns?: Returns;
  /** A table's rows, which a problem with a ridge cannot hold. */
  observations?: Problem["observations"];
}

/** Restates an answer in a person's terms. Only the chosen items' data is sent. */
export async function describe(
  { problem, meaning, returns, observations: data = problem.observations }: Described,
  weights: Numbers,
  objective: number,
): Promise<Figures> {
  const chosen = (rows: readonly Numbers[]) => rows.filter((_, item) => weights[item] !== 0);
  const observations = data && { ...data, predictors: chosen(data.predictors) };
  // Σ is needed for the shares of the risk where no returns are at hand, and for a risk that is not in the objective.
  const { sigma, factors }: Partial<Problem> = (returns || meaning.regression) && !problem.most_return ? {} : problem;
  const covariance = {
    sigma: sigma && chosen(sigma),
    factors: factors && { ...factors, loadings: chosen(factors.loadings) },
  };
  const request = withReturns(
    packProblem({ ...withoutMatrices(problem), ...covariance, observations }, { meaning, weights, objective }),
    returns && { ...returns, assets: chosen(returns.assets) },
  );
  return connection.ask("describe", request);
}

/** What a result means, with the figures of its answer and of so many runners-up, and the quantity that each has. */
export async function judge(described: Described, result: Result, runnersUp = 0) {
  const { problem, meaning } = described;
  const { weights, objective, runners_up = [] } = result;
  const others = runners_up
    .slice(0, runnersUp)
    .map((other) => describe(described, spread(problem, other), other.objective));
  const figures =
    weights && objective !== null ? await Promise.all([describe(described, weights, objective), ...others]) : [];
  const request = packProblem(withoutMatrices(problem), { meaning, result, figures });
  const judged: { verdict: Verdict; values: number[]; rules: ExplainedRule[] | null } = await connection.ask(
    "verdict",
    request,
  );
  return { ...judged, figures: figures[0], runnersUpFigures: figures.slice(1) };
}

/** A weight for every item, from those that are not 0. */
export function spread(
  problem: Problem,
  { items = [], weights = [] }: { items?: number[]; weights?: number[] },
): number[] {
  const all = Array<number>(problem.mu.length).fill(0);
  for (const [place, item] of items.entries()) all[item] = weights[place] ?? 0;
  return all;
}

export function withoutMatrices({ sigma, factors, observations, ...rest }: Problem): Problem {
  return rest;
}
