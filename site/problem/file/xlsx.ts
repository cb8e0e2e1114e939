// Reads the XML parts of a workbook into cells, by the rules of cmd/dashqp/workbook.go.
import { strFromU8, type Unzipped } from "fflate";
import { Parser } from "saxen";
import { maxCells } from "../../../wasm/client/read";

type Attributes = Record<string, string>;
type Format = "date" | "clock" | "number";

/** Empty cells and rows are holes, which take no memory. */
export function readSheets(archive: Unzipped): { name: string; hidden: boolean; rows: string[][] }[] {
  const parts = new Map(Object.entries(archive).map(([path, bytes]) => [pathFrom("", path), bytes]));
  const relations = (owner: string) =>
    elementsOf(parts.get(owner.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship").map(({ Id, Type, Target }) => ({
      id: Id,
      kind: Type?.replace(/.*\//, ""),
      path: pathFrom(owner, Target ?? ""),
    }));
  const bookPath = relations("").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  const [book, related] = [parts.get(bookPath), relations(bookPath)];
  const partOf = (name: string) =>
    parts.get(related.find(({ kind }) => kind === name)?.path ?? pathFrom("", `xl/${name}.xml`));

  const strings: string[] = [];
  scan(partOf("sharedStrings"), { close: (name, text) => name === "si" && strings.push(unescaped(text)) });
  const formats = formatsOf(partOf("styles"));
  const isFrom1904 = ["1", "true"].includes(elementsOf(book, "workbookPr")[0]?.date1904 ?? "");
  const spell = ({ t: type, s: style }: Attributes, text: string) => {
    if (type === "s") return text && (strings[Number(text)] ?? "");
    if (type === "b") return { 0: "FALSE", 1: "TRUE" }[text] ?? text;
    if (type && type !== "n") return unescaped(text);
    return spellNumber(text, formats[Number(style ?? 0)] ?? "number", isFrom1904);
  };

  const room = { cells: maxCells };
  const sheets = elementsOf(book, "sheet").map(({ name = "", state = "", id }) => ({
    name: unescaped(name),
    hidden: /hidden/i.test(state),
    rows: rowsOf(parts.get(related.find((relation) => relation.id === id)?.path ?? ""), spell, room),
  }));
  if (sheets.length === 0) throw new Error("The archive lists no sheets.");
  return sheets;
}

/** A part's name has no case, and may be given from the root or from the folder of the part that refers to it. */
function pathFrom(owner: string, target: string): string {
  return new URL(target.replaceAll("\\", "/"), `file:///${owner}`).pathname.slice(1).toLowerCase();
}

interface Visitor {
  open?(name: string, attributes: () => Attributes): unknown;
  /** The text is that of the values and runs in the last cell or shared string, less their phonetic guides. */
  close?(name: string, text: string): unknown;
}

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

function scan(part: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!part?.length) return;
  const parser = new Parser();
  let [text, isValue, isPhonetic] = ["", false, false];
  parser.on("openTag", (tag, attributes, decode) => {
    const name = localName(tag);
    if (name === "c" || name === "si") text = "";
    isPhonetic ||= name === "rPh";
    isValue = !isPhonetic && (name === "v" || name === "t");
    open?.(name, () => {
      const decoded: Attributes = {};
      for (const [key, value] of Object.entries(attributes())) decoded[localName(key)] = decode(value);
      return decoded;
    });
  });
  parser.on("closeTag", (tag) => {
    const name = localName(tag);
    isValue = false;
    isPhonetic &&= name !== "rPh";
    close?.(name, text);
  });
  parser.on("text", (piece, decode) => {
    if (isValue) text += decode(piece);
  });
  parser.on("cdata", (piece) => {
    if (isValue) text += piece;
  });
  parser.parse(strFromU8(part));
}

function elementsOf(part: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  scan(part, { open: (name, attributes) => name === wanted && found.push(attributes()) });
  return found;
}

/** A workbook writes a control character as its code. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** A row or a cell without a reference follows the one before it. All of them, empty or not, are taken out of room. */
function rowsOf(
  part: Uint8Array | undefined,
  spell: (cell: Attributes, text: string) => string,
  room: { cells: number },
): string[][] {
  const rows: string[][] = [];
  const take = (cells: number) => {
    room.cells -= Math.max(0, cells);
    if (room.cells < 0)
      throw new RangeError(`it spans more than ${maxCells / 1e6} million cells; save one table as CSV`);
  };
  let [row, column, cell] = [0, 0, {} as Attributes];
  scan(part, {
    open(name, attributes) {
      if (name === "row") [row, column] = [Number(attributes().r) || row + 1, 0];
      if (name !== "c") return;
      cell = attributes();
      const letters = [...(/^[A-Z]*/i.exec(cell.r ?? "")?.[0].toUpperCase() ?? "")];
      column = letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) || column + 1;
    },
    close(name, text) {
      const spelled = name === "c" && spell(cell, text);
      if (!spelled) return;
      const cells = rows[row - 1] ?? [];
      take(row - rows.length);
      take(column - Math.max(1, cells.length));
      [rows[row - 1], cells[column - 1]] = [cells, spelled];
    },
  });
  return rows;
}

/** The format of each style that a cell may have. */
function formatsOf(styles: Uint8Array | undefined): Format[] {
  const [codes, ids] = [new Map<number, string>(), [] as number[]];
  let list = "";
  scan(styles, {
    open(name, attributes) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) list = name;
      const { numFmtId, formatCode = "" } = attributes();
      if (list === "numFmts" && name === "numFmt") codes.set(Number(numFmtId), formatCode);
      if (list === "cellXfs" && name === "xf") ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

function formatOf(id: number, code?: string): Format {
  const placeholders = code?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "") ?? "";
  const between = (first: number, last: number) => code === undefined && id >= first && id <= last;
  const isBuiltInDate = between(14, 17) || between(22, 22) || between(27, 31) || between(34, 36) || between(50, 58);
  if (isBuiltInDate || /[yd]/i.test(placeholders)) return "date";
  return between(18, 21) || /h/i.test(placeholders) ? "clock" : "number";
}

/** A spreadsheet shows this many digits, and stores rounding errors past them. */
const shownDigits = 15;
/** The last day of the year 9999, counted from 1900. */
const lastDay = 2958465;

function spellNumber(text: string, format: Format, isFrom1904: boolean): string {
  const value = Number(text);
  if (text.trim() === "" || !Number.isFinite(value)) return text;
  if (format === "number" || value < 0 || value > lastDay) return String(Number(value.toPrecision(shownDigits)));
  const dayZero = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const [day = "", time = ""] = new Date(dayZero + 1000 * Math.round(value * 86400)).toISOString().split(/[T.]/);
  return format === "clock" ? time : `${day} ${time}`.replace(" 00:00:00", "");
}
