// What pasted text, or a small file, becomes in the editor.
import { readMatrix, type WrittenMatrix } from "../../../wasm/client/matrix";
import { typedDefaults } from "../examples";
import type { Settings } from "../settings";
import {
  cellAt,
  type Grid,
  isWellFormed,
  mostItems,
  mostTableRows,
  namesIn,
  type Place,
  returnColumn,
  withCell,
  writeGrid,
} from "./grid";
import { gridOf, writeNumber } from "./numbers";

/** Longer text is no small problem, and is not read twice. */
export const longestText = 50_000;

/** Rejects with the reason why the text is no small matrix. */
async function matrixOf(text: string): Promise<WrittenMatrix> {
  const written = text.length <= longestText ? await readMatrix(text) : undefined;
  if (written && written.matrix.length <= mostItems) return written;
  throw new Error(`the editor holds up to ${mostItems} items. For more, use “Open a file”`);
}

export function settingsOf(grid: Grid): Settings {
  return { ...typedDefaults, ...writeGrid(grid), k: String(Math.ceil(grid.rows.length / 2)), upper: "" };
}

/** Undefined unless the text is a small matrix. */
export async function pastedProblem(text: string): Promise<Settings | undefined> {
  const written = await matrixOf(text).catch(() => undefined);
  return written?.matrix.length ? settingsOf(gridOf(written)) : undefined;
}

/** A whole matrix takes the grid's place, and keeps of it what it does not bring. A lone vector is the returns. */
export async function withMatrix(grid: Grid, text: string): Promise<Grid> {
  const written = await matrixOf(text);
  const size = grid.terms === "table" ? 0 : grid.rows.length;
  if (written.matrix.length === 0) {
    if (written.means?.length !== size) throw new Error(`a list must have a return for each of the ${size} items`);
    const scale = grid.terms === "covariance" || written.means.some((mean) => Math.abs(mean) >= 1) ? 1 : 100;
    return written.means.reduce(
      (next, mean, item) => withCell(next, [item, returnColumn], writeNumber(scale * mean)),
      grid,
    );
  }
  const pasted = gridOf(written);
  if (pasted.rows.length !== size) return pasted;
  const isCorrelation = written.matrix.every((entries, item) => entries[item] === 1);
  const keepsRisks = grid.terms === "volatility" && isCorrelation && !written.volatilities;
  const terms = keepsRisks ? grid.terms : pasted.terms;
  const names = written.names ?? namesIn(grid);
  const rows = pasted.rows.map(([, mean = "", risk = "", ...entries], item) => {
    const [, ownMean = "", ownRisk = ""] = grid.rows[item] ?? [];
    const keepsMean = !written.means && terms === grid.terms;
    return [names[item] ?? "", keepsMean ? ownMean : mean, keepsRisks ? ownRisk : risk, ...entries];
  });
  return { terms, rows };
}

/** The cells of a spreadsheet's copy, of a plain CSV, or of numbers with spaces between them. */
export function cellsOf(text: string): string[][] {
  const lines = text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== "");
  const [first = ""] = lines;
  const separator = ["\t", ";", ","].find((sign) => first.includes(sign)) ?? (/\d +[-−.\d]/.test(text) ? / +/ : "\t");
  return lines.map((line) =>
    line
      .replace(/^ +| +$/g, "")
      .split(separator)
      .map((cell) => cell.trim().replace(/^"([^"]*)"$/, "$1")),
  );
}

/** Undefined unless the text is a table that the editor can hold, cell for cell. */
export function tableOf(text: string): Grid | undefined {
  const grid: Grid = { terms: "table", rows: cellsOf(text) };
  const isPlain = grid.rows.flat().every((cell) => !/["\uFFFD]/.test(cell));
  return isPlain && isWellFormed(grid) ? grid : undefined;
}

/** Makes room in a table for a block of cells, as far as its limits allow. */
export function grownFor(grid: Grid, [top, left]: Place, block: string[][]): Grid {
  const height = Math.min(mostTableRows + 1, Math.max(grid.rows.length, top + block.length));
  const width = Math.min(mostItems + 1, Math.max(namesIn(grid).length, ...block.map(({ length }) => left + length)));
  const cell = (row: number, column: number) => cellAt(grid, [row, column]) || (row === 0 ? `x${column + 1}` : "");
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => cell(row, column)),
  );
  return { terms: "table", rows };
}
