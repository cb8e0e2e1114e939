// Unpacks one xlsx file. It is bundled alone, as workbook.js, and loaded only when such a file is opened.
import { strFromU8, unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { maxBytes, maxCells } from "../../../../wasm/client/read";
import { joinSheets, type Workbook } from "../../../../wasm/client/workbook";
import { prepare } from "./workbookParts";

const isXml = (name: string) => /\.(xml|rels)$/.test(name);

async function unpack(bytes: Uint8Array): Promise<Workbook> {
  // This pass only reads the directory. Later, no part is given more room than it declared there.
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize, size: stored }) => {
      if (isXml(name)) size += Math.max(originalSize, stored);
      return false;
    },
  });
  if (size > maxBytes) throw new RangeError(`it unpacks to more than ${maxBytes / 2 ** 20} MB; save one sheet as CSV`);
  const parts = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  const sheetParts = Object.entries(parts).filter(([name]) => name.includes("worksheets/"));
  if (sheetParts.reduce((cells, [, xml]) => cells + extentOf(strFromU8(xml, true)), 0) > maxCells) {
    throw new RangeError(`it spans more than ${maxCells / 1e6} million cells; save one table as CSV`);
  }
  const listed = prepare(parts);
  // Given compressed parts, the reader would start workers from blob: addresses, which the page forbids.
  const sheets = await readSheets(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  const rowsOf = (name: string) => sheets.find(({ sheet }) => sheet === name)?.data.map((row) => row.map(cellText));
  return joinSheets(listed.map((sheet) => ({ ...sheet, rows: rowsOf(sheet.name) ?? [] })));
}

/** The cells from A1 to the furthest one that has content, all of which the reader would allocate. */
function extentOf(xml: string): number {
  let [columns, rows] = [0, 0];
  for (const [, letters = "", row, empty] of xml.matchAll(/[<:]c\s[^<>]*?\br=["']([A-Z]+)(\d+)[^<>]*?(\/?)>/g)) {
    if (empty) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [columns, rows] = [Math.max(columns, column), Math.max(rows, Number(row))];
  }
  return columns * rows;
}

/** The days on which a time with no date falls, counted from 1900 and from 1904. */
const dayZero = /^(1899-12-3[01]|1904-01-01) /;

/** Spells a cell as the command does. */
function cellText(cell: unknown): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!(cell instanceof Date)) return String(cell ?? "");
  // A spreadsheet's times are fractions of a day, which fall just short of the second.
  const rounded = new Date(1000 * Math.round(cell.getTime() / 1000));
  return rounded.toISOString().replace("T", " ").replace(".000Z", "").replace(dayZero, "").replace(" 00:00:00", "");
}

addEventListener("message", ({ data }: MessageEvent<Uint8Array>) => {
  const reasonOf = (error: Error) =>
    error instanceof RangeError ? error.message : "it is an archive, but not an xlsx workbook that can be opened";
  unpack(data).then(postMessage, (error) => postMessage(reasonOf(error)));
});
