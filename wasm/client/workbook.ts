/** A workbook's cells as one run of bytes, since Go takes strings from JavaScript slowly, one by one. */
export interface Workbook {
  sheets: { name: string; hidden: boolean }[];
  cells: Uint8Array;
}

const [betweenSheets, betweenRows, betweenCells] = ["\x1d", "\x1e", "\x1f"];
const separators = new RegExp(`[${betweenSheets}-${betweenCells}]`, "g");

/** Takes data.Sheet's form. */
export function joinSheets(sheets: { name: string; hidden: boolean; rows: string[][] }[]): Workbook {
  const joinRow = (row: string[]) => row.map((cell) => cell.replace(separators, " ")).join(betweenCells);
  const text = sheets.map(({ rows }) => rows.map(joinRow).join(betweenRows)).join(betweenSheets);
  return { sheets: sheets.map(({ name, hidden }) => ({ name, hidden })), cells: new TextEncoder().encode(text) };
}
