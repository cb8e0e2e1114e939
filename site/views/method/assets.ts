// The eight made-up assets of the lesson, as the reader types them.
import { InputError } from "../../../wasm/client/errors";
import type { Problem } from "../../../wasm/client/types";
import { parseNumber } from "../../lib/parse";

export const assetNames = ["Airline", "Oil", "Bank", "Insurer", "Grocer", "Tech", "Utility", "Gold"];
/** All are in per cent. */
export const columns = ["Return", "Market risk", "Oil risk", "Own risk"];

/** Links leave these out, so they can never change. */
export const firstNumbers = [
  [8, 20, -15, 13],
  [8, 14, 26, 13],
  [9, 23, 3, 14],
  [7, 18, -2, 12],
  [6, 13, -1, 11],
  [9, 23, -3, 13],
  [5, 9, 2, 12],
  [1, -9, 12, 12],
].flatMap((row) => row.map(String));

const separator = "_";
export const readNumbers = (text: string) => (text === "" ? firstNumbers : text.split(separator));

export function writeNumbers(cells: string[]): string {
  const text = cells.map((cell) => cell.replaceAll(separator, "")).join(separator);
  return text === firstNumbers.join(separator) ? "" : text;
}

/** The first table with Tech's return cut to 6%, which is enough to mislead the filter. */
export const misleadingNumbers = writeNumbers(firstNumbers.with(assetNames.indexOf("Tech") * columns.length, "6"));

export const cellName = (cell: number) =>
  `${columns[cell % columns.length]} of ${assetNames[Math.floor(cell / columns.length)]}`;

const largestPercent = 1000;
/** The paper's box. */
const [lower, upper] = [-0.3, 1];

/** Throws an InputError whose field is a cell's name. The problem's `k` is yet to be set. */
export function problemOf(cells: string[]): Problem {
  if (cells.length !== firstNumbers.length) throw new InputError("numbers", `must list ${firstNumbers.length} numbers`);
  const column = (place: number) =>
    assetNames.map((_, asset) => {
      const cell = asset * columns.length + place;
      const percent = parseNumber(cells[cell] ?? "", cellName(cell));
      if (Math.abs(percent) <= largestPercent) return percent / 100;
      throw new InputError(cellName(cell), `must be from −${largestPercent} to ${largestPercent}`);
    });
  const [mu, market, oil, own] = [column(0), column(1), column(2), column(3)];
  const factors = { loadings: market.map((risk, i) => [risk, oil[i] ?? 0]), specific: own.map((risk) => risk * risk) };
  return { names: assetNames, factors, mu, k: 1, lower, upper, budget: 1 };
}
