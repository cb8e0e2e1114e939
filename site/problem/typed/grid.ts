// A typed problem as the text of its cells.
import { InputError } from "../../../wasm/client/errors";

/**
 * A table's first row has its columns' names. In the other terms each row is an item: its name, its return, its own
 * risk, and then its loadings, or its entries for the items above it. One triangle cannot but be symmetric.
 */
export interface Grid {
  terms: Terms;
  rows: string[][];
}

const allTerms = ["covariance", "volatility", "factors", "table"] as const;
export type Terms = (typeof allTerms)[number];
export type Place = readonly [row: number, column: number];

export const [nameColumn, returnColumn, riskColumn, firstEntryColumn] = [0, 1, 2, 3];
export const factorNames = ["Market", "Oil", "Rate"];
export const mostItems = 20;
export const mostTableRows = 60;

/** Where the matrix keeps the entry of two items. */
export function placeOfEntry(i: number, j: number): Place {
  return i === j ? [i, riskColumn] : [Math.max(i, j), firstEntryColumn + Math.min(i, j)];
}

export const cellAt = ({ rows }: Grid, [row, column]: Place) => rows[row]?.[column] ?? "";

export function withCell(grid: Grid, [row, column]: Place, text: string): Grid {
  return { ...grid, rows: grid.rows.map((cells, at) => (at === row ? cells.with(column, text) : cells)) };
}

/** The items, or a table's columns. */
export function namesIn({ terms, rows }: Grid): string[] {
  return terms === "table" ? (rows[0] ?? []) : rows.map(([name = ""]) => name);
}

/** The settings that hold a grid. Commas part the cells, and semicolons the rows. */
export function writeGrid({ terms, rows }: Grid): { terms: string; typed: string } {
  const escaped = (cell: string) => cell.replace(/[\\,;]/g, "\\$&");
  return { terms, typed: rows.map((cells) => cells.map(escaped).join(",")).join(";") };
}

export function readGrid(settings: { terms: string; typed: string }): Grid {
  const rows: string[][] = [[]];
  for (const [, cell = "", end] of `${settings.typed};`.matchAll(/((?:\\.|[^\\,;])*)([,;])/gsy)) {
    rows.at(-1)?.push(cell.replace(/\\(.)/gs, "$1"));
    if (end === ";") rows.push([]);
  }
  const isWhole = rows.pop()?.length === 0;
  const terms = allTerms.find((known) => known === settings.terms);
  if (terms && isWhole && isWellFormed({ terms, rows })) return { terms, rows };
  throw new InputError("typed", "the link’s grid cannot be read. Ask for the link again, or choose an example");
}

export function isWellFormed(grid: Grid): boolean {
  const { terms, rows } = grid;
  const count = namesIn(grid).length;
  if (terms === "table") {
    const fits = count >= 2 && count <= mostItems + 1 && rows.length >= 2 && rows.length <= mostTableRows + 1;
    return fits && rows.every(({ length }) => length === count);
  }
  const entries = (row: number) => (terms === "factors" ? factorNames.length : row);
  return (
    count >= 1 && count <= mostItems && rows.every(({ length }, row) => length === firstEntryColumn + entries(row))
  );
}

/** A, B, C and so on, passing over those in use. */
export function freeName(taken: readonly string[]): string {
  const inUse = taken.map((name) => name.trim().toUpperCase());
  return [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((letter) => !inUse.includes(letter)) ?? "";
}

/** What a cell is called, by a screen reader and in an error. */
export function labelOf(grid: Grid, [row, column]: Place): string {
  const { terms } = grid;
  const names = namesIn(grid);
  if (terms === "table") return row === 0 ? `Name of column ${column + 1}` : `${names[column]}, row ${row}`;
  const name = names[row];
  if (column === nameColumn) return `Name of item ${row + 1}`;
  if (column === returnColumn) return `${terms === "covariance" ? "μ" : "Return"} of ${name}`;
  const other = column - firstEntryColumn;
  if (terms === "factors") return `${factorNames[other] ?? "Own"} risk of ${name}`;
  if (terms === "covariance") return `Σ of ${names[other] ?? name} and ${name}`;
  return other < 0 ? `Volatility of ${name}` : `Correlation of ${names[other]} and ${name}`;
}
