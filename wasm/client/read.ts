// Reading people's files. Not part of the public interface.
import { connection } from "./connection";
import { InputError } from "./errors";
import { packArguments, type Returns, unpackProblem, unpackReturns } from "./pack";
import type { Meaning } from "./sources";
import type { Message, Problem } from "./types";
import type { Workbook } from "./workbook";

/** data.MaxBytes and data.MaxCells, which the page must know before it hands anything over. */
export const maxBytes = 256 * 2 ** 20;
export const maxCells = 20_000_000;

/** Mirrors data.Options. */
export interface ReadOptions {
  sheet?: string;
  section?: number;
  content?: string;
  date_order?: string;
  decimal?: string;
  header?: string;
  value_column?: string;
  drop?: string[];
  from?: string;
  to?: string;
  periods_per_year?: number;
  benchmark?: string;
  target?: string;
  estimator?: string;
}

/** Mirrors data.Summary. The fields that it shares with the options hold the values in force. */
export interface Summary extends Omit<ReadOptions, "drop" | "from" | "to"> {
  format: "problem" | "orlib-port" | "history" | "covariance" | "regression" | "table" | "";
  layout?: "wide" | "long" | "quotes" | "orlib-indtrack";
  assets: number;
  rows: number;
  first_date?: string;
  last_date?: string;
  frequency?: string;
  content_reason?: string;
  shrinkage?: number;
  sheets?: string[];
  sections?: string[];
  value_columns?: string[];
  columns?: string[];
  dropped?: { name: string; reason: string }[];
  rows_lost?: number;
  gaps?: { name: string; missing: number; regained: number }[];
  suggest_drop?: string;
  preview?: string[][];
  warnings: string[];
  messages?: Message[];
}

export interface Dataset {
  /** Not yet validated, so that its limits can be changed first. */
  problem: Problem;
  meaning: Meaning;
  /** A history's own. They stay beside the meaning, which travels as JSON. */
  returns?: Returns;
  summary: Summary;
}

/** Mirrors data.ReadError. */
export class ReadError extends InputError {
  constructor(
    field: string,
    reason: string,
    readonly summary: Summary,
    detail?: Message,
  ) {
    super(field, reason, detail);
  }
}

export async function read(content: Uint8Array | Workbook, options: ReadOptions = {}): Promise<Dataset> {
  const { sheets, cells } = content instanceof Uint8Array ? { sheets: undefined, cells: content } : content;
  const reply = await connection.call("read", { ...packArguments({ options, sheets }), file: cells });
  const { fault, ...dataset } = unpackProblem<
    Dataset & { fault?: { field: string; reason: string; detail?: Message } }
  >(reply);
  if (fault) throw new ReadError(fault.field, fault.reason, dataset.summary, fault.detail);
  return { ...dataset, returns: unpackReturns(reply) };
}
