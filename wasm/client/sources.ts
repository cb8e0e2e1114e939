// Where the site gets its problems. Not part of the public interface.
import { connection } from "./connection";
import { packArguments, packProblem, unpackProblem } from "./pack";
import type { Problem } from "./types";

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

/** Mirrors data.Options. */
export interface ReadOptions {
  return_weight?: number;
  estimator?: "ledoit-wolf" | "sample";
}

/** Mirrors data.Summary. */
export interface Summary {
  format: "problem" | "orlib-port" | "prices";
  assets: number;
  rows: number;
  first_date?: string;
  last_date?: string;
  estimator?: string;
  shrinkage?: number;
  warnings: string[];
}

export interface Dataset {
  /** Not yet validated, so that its limits can be changed first. */
  problem: Problem;
  summary: Summary;
}

export async function generate(generator: Generator): Promise<Problem> {
  return unpackProblem(await connection.call("generate", packArguments(generator))).problem;
}

export async function read(file: Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  return unpackProblem(await connection.call("read", { ...packArguments(options), file }));
}

/** The same problem with only these items, in its most compact form. */
export async function subset(problem: Problem, items: number[]): Promise<Problem> {
  return unpackProblem(await connection.call("subset", packProblem(problem, { items }))).problem;
}
