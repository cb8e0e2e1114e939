// The paper's experiments, as core/experiment declares them. Not part of the public interface.
import { type CallOptions, Connection, connection } from "./connection";
import { packArguments } from "./pack";

export type ExperimentName = "comparison" | "difficulty" | "sensitivity" | "filter";

export interface Settings {
  name: ExperimentName;
  full: boolean;
  p: number[];
  k: number[];
  factors: number[];
  kappa: number[];
  seeds?: number;
  methods: string[];
  budgets: number[];
}

export interface Cell {
  case?: "base" | "box" | "kappa" | "size";
  p: number;
  k: number;
  factors: number;
  kappa: number;
  lower: number;
  upper: number;
}

export interface Plan {
  name: ExperimentName;
  cells: Cell[];
  seeds: number;
  methods: string[];
  budgets: number[];
}

export interface Estimate {
  plan: Plan;
  trials: number;
  /** The sum of the budgets. */
  seconds: number;
}

export interface Statistic extends Cell {
  method: string;
  seconds: number;
  seeds: number;
  measure: string;
  value: number;
}

export interface Progress {
  done: number;
  /** The trial that begins now. */
  trial: Cell & { seed: number; method: string };
  /** The sum of the budgets that are left. */
  seconds: number;
  /** All those of one cell, which has just gained a seed. */
  statistics?: Statistic[];
}

export async function planExperiment(settings: Settings): Promise<Estimate> {
  return JSON.parse((await connection.call("planExperiment", packArguments(settings))).json);
}

/** Trials are timed, so they take no turns with the other views' calls. */
const ownConnection = new Connection();

/** Ends with the statistics of every cell, also when it is stopped. */
export async function runExperiment(
  settings: Settings,
  options: CallOptions<Progress>,
): Promise<Pick<Progress, "done" | "statistics">> {
  return JSON.parse((await ownConnection.call("runExperiment", packArguments(settings), options)).json);
}
