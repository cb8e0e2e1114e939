// Between a grid's text and its numbers.
import { InputError } from "../../../wasm/client/errors";
import type { WrittenMatrix } from "../../../wasm/client/matrix";
import { parseNumber } from "../../lib/parse";
import {
  cellAt,
  freeName,
  type Grid,
  labelOf,
  namesIn,
  type Place,
  placeOfEntry,
  returnColumn,
  riskColumn,
} from "./grid";

/** A fault in some cells. With `mended`, one click gets past it. */
export class GridError extends InputError {
  constructor(
    reason: string,
    readonly places: Place[],
    readonly mended?: Grid,
  ) {
    super("typed", reason);
  }
}

/** Its square is still a number that the solver takes. */
const largestNumber = 1e15;

/** A cell may hold a fraction such as 1/3. An empty one is 0. `inPerCent` is what a number with no sign is in. */
export function numberAt(grid: Grid, place: Place, inPerCent = false, [least, most] = [-largestNumber, largestNumber]) {
  const refuse = (reason: string) => new GridError(`${labelOf(grid, place)}: ${reason}`, [place]);
  const text = cellAt(grid, place).trim();
  const [, top = "", bottom = "1", sign] = /^(.+?)(?:\/([^%]+))?(%)?$/s.exec(text || "0") ?? [];
  let value: number;
  try {
    value = parseNumber(top, "") / parseNumber(bottom, "");
  } catch (error) {
    throw refuse((error as InputError).reason);
  }
  if (inPerCent || sign) value /= 100;
  if (value >= least && value <= most) return value;
  if (least === -1) throw refuse(`must be from −1 to 1, not ${text}`);
  throw refuse(value < 0 && least === 0 ? "cannot be below 0" : `“${text}” is too large`);
}

export const riskAt = (grid: Grid, item: number) =>
  numberAt(grid, [item, riskColumn], grid.terms !== "covariance", [0, largestNumber]);

export const meansIn = (grid: Grid) =>
  grid.rows.map((_, item) => numberAt(grid, [item, returnColumn], grid.terms !== "covariance"));

export function matrixIn(grid: Grid): WrittenMatrix {
  const isPlain = grid.terms === "covariance";
  const risks = grid.rows.map((_, item) => riskAt(grid, item));
  const entry = (i: number, j: number) => {
    if (i === j) return isPlain ? (risks[i] ?? 0) : 1;
    return numberAt(grid, placeOfEntry(i, j), false, isPlain ? undefined : [-1, 1]);
  };
  const matrix = risks.map((_, i) => risks.map((_, j) => entry(i, j)));
  return { names: namesIn(grid), means: meansIn(grid), matrix, ...(!isPlain && { volatilities: risks }) };
}

/** All that a double holds, less the last digit or two, which a change of unit disturbs. */
const fullDigits = 14;

export const writeNumber = (value: number, digits = fullDigits) => String(Number(value.toPrecision(digits)));

export function gridOf({ names, means, volatilities, matrix }: WrittenMatrix, digits = fullDigits): Grid {
  const taken: string[] = [];
  const rows = matrix.map((entries, item) => {
    taken.push(names?.[item] ?? freeName(taken));
    const mean = (means?.[item] ?? 0) * (volatilities ? 100 : 1);
    const risk = volatilities ? 100 * (volatilities[item] ?? 0) : (entries[item] ?? 0);
    return [taken[item] ?? "", ...[mean, risk, ...entries.slice(0, item)].map((value) => writeNumber(value, digits))];
  });
  return { terms: volatilities ? "volatility" : "covariance", rows };
}
