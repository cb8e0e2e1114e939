// Turns values into payloads and back. It checks only what the journey would hide:
// JSON turns NaN into null, and a Float64Array turns "1" into 1. Core checks the rest.
import type { Matrix, Payload } from "../protocol";
import { InputError } from "./errors";
import type { Numbers, Problem } from "./types";

/** Core's limit on a matrix, which must be known before the matrix is copied. */
const mostEntries = 36_000_000;
/** Its limit on the numbers of a table, and so on observations and returns. */
const mostTableEntries = 50_000_000;

/** Packs a problem and a call's other arguments. */
export function packProblem(problem: Problem, args: object): Payload {
  if (!isRecord(problem)) throw new InputError("problem", `must be an object, not ${describe(problem)}`);
  const { sigma, factors, observations, ...fields } = problem;
  const matrices: Record<string, Matrix> = {};
  if (sigma != null) matrices.sigma = packMatrix(sigma, "sigma");
  if (factors != null) {
    if (!isRecord(factors)) throw new InputError("factors", "must be an object with loadings and specific");
    const { loadings, specific, ...unknown } = factors;
    rejectUnknown(unknown, "factors.");
    matrices.loadings = packMatrix(loadings, "factors.loadings");
    matrices.specific = packRows([specific], () => "factors.specific");
  }
  if (observations != null) {
    if (!isRecord(observations)) throw new InputError("observations", "must be an object with predictors and response");
    const { predictors, response, ...unknown } = observations;
    rejectUnknown(unknown, "observations.");
    matrices.predictors = packMatrix(predictors, "observations.predictors", mostTableEntries);
    matrices.response = packRows([response], () => "observations.response");
  }
  return { ...packArguments(args), problem: JSON.stringify(plain(fields, "")), matrices };
}

/** Mirrors data.Returns. */
export interface Returns {
  assets: readonly Numbers[];
  index?: Numbers;
  equalWeight?: Numbers;
  /** The end of each period, in seconds since 1970. */
  dates?: Numbers;
}

/** The fields of Returns that have one number for each period. */
const seriesNames = ["index", "equalWeight", "dates"] as const;

/** Adds a history's returns, if they are at hand, to a request. */
export function withReturns(request: Payload, returns: Returns | undefined): Payload {
  if (!returns) return request;
  const matrices: Record<string, Matrix> = {
    ...request.matrices,
    returns: packMatrix(returns.assets, "returns", mostTableEntries),
  };
  for (const name of seriesNames) {
    if (returns[name]) matrices[name] = packRows([returns[name]], () => name);
  }
  return { ...request, matrices };
}

export function unpackReturns({ matrices = {} }: Payload): Returns | undefined {
  const series = Object.fromEntries(seriesNames.map((name) => [name, matrices[name]?.values]));
  return matrices.returns && { assets: rowsOf(matrices.returns), ...series };
}

/** Packs the arguments of a call that takes no problem. */
export function packArguments(args: object): Payload {
  return { json: JSON.stringify(plain(args, "")) };
}

/** Reads a reply that has a problem. Its rows are views of the reply's matrices. */
export function unpackProblem<Reply extends { problem: Problem }>({ json, matrices = {} }: Payload): Reply {
  const reply: Reply = JSON.parse(json);
  const { sigma, loadings, specific, predictors, response } = matrices;
  if (sigma) reply.problem.sigma = rowsOf(sigma);
  if (loadings && specific) reply.problem.factors = { loadings: rowsOf(loadings), specific: specific.values };
  if (predictors && response)
    reply.problem.observations = { predictors: rowsOf(predictors), response: response.values };
  return reply;
}

export function rejectUnknown(leftOver: object, prefix = ""): void {
  const [field] = Object.keys(leftOver);
  if (field !== undefined) throw new InputError(prefix + field, "is not a known field", "unknown_name");
}

function rowsOf({ rows, columns, values }: Matrix): Float64Array[] {
  return Array.from({ length: rows }, (_, i) => values.subarray(i * columns, (i + 1) * columns));
}

function packMatrix(rows: unknown, field: string, most = mostEntries): Matrix {
  if (!Array.isArray(rows)) throw new InputError(field, `must be an array of rows, not ${describe(rows)}`);
  return packRows(rows, (i) => `${field}[${i}]`, most);
}

function packRows(rows: unknown[], fieldOf: (row: number) => string, most = mostEntries): Matrix {
  const lists = Array.from(rows, (row, i) => {
    if (!isList(row)) throw new InputError(fieldOf(i), `must be an array of numbers, not ${describe(row)}`);
    return row;
  });
  const columns = lists[0]?.length ?? 0;
  if (lists.length * columns > most) {
    const field = fieldOf(0).replace("[0]", "");
    throw new InputError(field, `has ${lists.length} × ${columns} numbers, but the limit is ${most}`, "too_large");
  }
  const values = new Float64Array(lists.length * columns);
  lists.forEach((row, i) => {
    if (row.length !== columns) {
      throw new InputError(
        fieldOf(i),
        `has length ${row.length}, but ${fieldOf(0)} has length ${columns}`,
        "wrong_length",
      );
    }
    const bad = firstNonFinite(row);
    if (bad >= 0)
      throw new InputError(
        `${fieldOf(i)}[${bad}]`,
        `must be a finite number, not ${describe(row[bad])}`,
        "out_of_range",
      );
    values.set(row as ArrayLike<number>, i * columns);
  });
  return { rows: lists.length, columns, values };
}

function firstNonFinite(row: ArrayLike<unknown>): number {
  for (let j = 0; j < row.length; j++) if (!Number.isFinite(row[j])) return j;
  return -1;
}

/** Copies a value into what JSON carries faithfully. */
function plain(value: object, field: string): object;
function plain(value: unknown, field: string): unknown;
function plain(value: unknown, field: string): unknown {
  if (isList(value)) return Array.from(value, (entry, i) => plain(entry, `${field}[${i}]`));
  if (isRecord(value)) {
    const prefix = field && `${field}.`;
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, plain(entry, prefix + key)]));
  }
  if (typeof value === "number" && !Number.isFinite(value)) {
    if (isOpenBound(value, field)) return null;
    throw new InputError(field, `must be a finite number, not ${value}`, "out_of_range");
  }
  if (["bigint", "function", "symbol"].includes(typeof value)) {
    throw new InputError(field, `cannot be a ${typeof value}`);
  }
  return value;
}

function isOpenBound(value: number, field: string): boolean {
  return (
    (value === -Infinity && /^lower\b|\.min$/.test(field)) || (value === Infinity && /^upper\b|\.max$/.test(field))
  );
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isList(value);
}

function describe(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (isList(value)) return "an array";
  return isRecord(value) ? "an object" : String(value);
}
