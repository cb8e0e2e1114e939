// Where a grid's cells stand on the screen. An entry of the matrix stands in two places.
import {
  factorNames,
  type Grid,
  nameColumn,
  namesIn,
  type Place,
  placeOfEntry,
  returnColumn,
  riskColumn,
} from "./grid";

export interface Layout {
  /** Absent for a table, whose first row is its headings. */
  headings?: string[];
  /** A correlation of an item with itself has no place. */
  rows: (Place | undefined)[][];
  /** The first column of the matrix or of the loadings. */
  matrixFrom?: number;
}

export function layoutOf(grid: Grid): Layout {
  const { terms, rows } = grid;
  const inPlace = rows.map((cells, row) => cells.map((_, column): Place => [row, column]));
  if (terms === "table") return { rows: inPlace };
  if (terms === "factors") {
    const headings = ["Return", "Own risk", ...factorNames].map((heading) => `${heading}, %`);
    return { headings: ["", ...headings], rows: inPlace, matrixFrom: riskColumn };
  }
  const isPlain = terms === "covariance";
  const own = isPlain ? [nameColumn, returnColumn] : [nameColumn, returnColumn, riskColumn];
  return {
    headings: ["", ...(isPlain ? ["μ"] : ["Return, %", "Volatility, %"]), ...namesIn(grid)],
    rows: rows.map((_, i) => [
      ...own.map((column): Place => [i, column]),
      ...rows.map((_, j) => (i === j && !isPlain ? undefined : placeOfEntry(i, j))),
    ]),
    matrixFrom: own.length,
  };
}

export const isName = ({ terms }: Grid, [row, column]: Place) =>
  terms === "table" ? row === 0 : column === nameColumn;
export const itemOfName = ({ terms }: Grid, [row, column]: Place) => (terms === "table" ? column : row);
