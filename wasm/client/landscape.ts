// The landscapes as numbers. Not part of the public interface.
import { connection } from "./connection";
import { packProblem, unpackProblem } from "./pack";
import type { EvaluateOptions, Problem } from "./types";

export type Triple<T = number> = [T, T, T];

/** A point of a face. `t` is 1 less its barycentric coordinates, so corner i has a 0 in place i. */
export interface Place {
  face: number;
  t: Triple;
}

/** Its value is null where the limits cannot be met. */
export interface Spot extends Place {
  value: number | null;
}

/** A choice, by the whole problem's items in rising order. */
export interface Corner {
  items: number[];
  value: number | null;
}

/** A triangle, a ring of faces around corner 0, or the octahedron: a ring of four, and four faces around corner 5. */
export interface Ground {
  /** The problem on `items` alone. */
  problem: Problem;
  items: number[];
  /** Three items, by their places in `items`, share one place or two. */
  faces: { items: Triple; places: number; out: number[] }[];
  corners: Corner[];
  /** Each face's corners. */
  triangles: Triple[];
  centre: number;
  /** Corner 1 is proven the best of all single swaps. */
  closest: boolean;
  /** The items that were added to fill the centre's places. */
  filled: number[];
  /** Every choice of the problem is a corner. */
  whole: boolean;
  /** The fields of the problem's rules that are not drawn. */
  left_out: string[];
  /** The parts of the query that do not fit the problem. */
  ignored: ("choice" | "rival" | "contest")[];
}

export interface GroundQuery {
  /** The answer's. Its items are the centre, unless `choice` lists others. */
  weights?: number[];
  choice?: number[];
  /** An item that the first swap takes or drops. */
  rival?: number;
  /** Asks for one face: two items of the centre and a third share two places. */
  contest?: number[];
}

/** Face by face, row r and column c lie at t = (a, 1 − a + ab, 1 − ab), with a = stops[r] and b = stops[c]. */
export interface Grid {
  stops: number[];
  values: (number | null)[];
  levels: number[];
}

export interface Frame {
  /** What δ is a percentage of: min(λmin, min diag Σ), or for the perspective the most that keeps it convex. */
  scale: number;
  grid: Grid;
  minimiser: Spot;
  /** The Frank-Wolfe steps from the centre of each face in turn. The filter stops after `half_life` of them. */
  path: Spot[];
  half_life: number;
}

/** Each triple is of the face's three items. */
export interface Probe extends Spot {
  attention: Triple;
  weights: Triple;
  gradient: Triple;
  /** The steepest way down inside the face, as a change of `t`: of length 1, or 0 if there is none. */
  descent: Triple;
  terms: Record<"risk" | "box" | "budget" | "return" | "diversification", Triple>;
}

export type RelaxationName = NonNullable<EvaluateOptions["relaxation"]>;

export async function groundOf(problem: Problem, query: GroundQuery, signal?: AbortSignal): Promise<Ground> {
  const reply = await connection.call("ground", packProblem({ ...problem, observations: undefined }, query), {
    signal,
  });
  signal?.throwIfAborted();
  const { ground, problem: part } = unpackProblem<{ problem: Problem; ground: Ground }>(reply);
  return { ...ground, problem: part };
}

async function ask<Answer>({ problem, faces }: Ground, query: object, signal?: AbortSignal): Promise<Answer> {
  const answer: Answer = await connection.ask("landscape", packProblem(problem, { faces, ...query }), { signal });
  // A stopped call replies with only a part of its answer.
  signal?.throwIfAborted();
  return answer;
}

export function frameOf(
  ground: Ground,
  query: { delta: number; cells: number; no_path?: boolean; relaxation?: RelaxationName },
  signal?: AbortSignal,
): Promise<Frame> {
  return ask(ground, query, signal);
}

export async function probeAt(ground: Ground, delta: number, { face, t }: Place): Promise<Probe> {
  return (await ask<{ probe: Probe }>(ground, { delta, probe: t, probe_face: face })).probe;
}

/** The minimiser for each δ. */
export async function trailOf(ground: Ground, deltas: number[], signal?: AbortSignal): Promise<Spot[]> {
  return (await ask<{ trail: Spot[] }>(ground, { delta: 1, trail: deltas }, signal)).trail;
}
