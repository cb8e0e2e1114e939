// The paper's experiments, as core/experiment declares them. Not part of the public interface.
import { type CallOptions, Connection, connection } from "./connection";
import type { Estimate, Settings as GoSettings, Plan, Progress } from "./generated/internal";
import { packArguments } from "./pack";

export type { Cell, Estimate, Plan, Progress, Statistic } from "./generated/internal";

export type ExperimentName = Plan["name"];

/** The page states every list, and an empty one asks for the default. */
export type Settings = Required<Omit<GoSettings, "seeds">> & Pick<GoSettings, "seeds"> & { name: ExperimentName };

/** `rows` are those of earlier runs. The trials that they settle are not run again. */
export async function planExperiment(settings: Settings, rows: string[]): Promise<Estimate> {
  return connection.ask("planExperiment", packArguments({ ...settings, rows }));
}

/** Trials are timed, so they take no turns with the other views' calls. */
const ownConnection = new Connection();

/** Ends with the statistics of every cell, also when it is stopped. */
export async function runExperiment(
  settings: Settings,
  rows: string[],
  options: CallOptions<Progress>,
): Promise<Progress> {
  return ownConnection.ask("runExperiment", packArguments({ ...settings, rows }), options);
}
