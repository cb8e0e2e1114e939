// Prepares a workbook's XML so that read-excel-file reads it as excelize does at the command line.
import { strFromU8, strToU8, type Unzipped } from "fflate";

/** Returns every sheet in its order, charts included, with whether it is hidden. */
export function prepare(parts: Unzipped): { name: string; hidden: boolean }[] {
  const textOf = (path: string) => strFromU8(parts[path] ?? new Uint8Array());
  const worksheets = [...textOf("xl/_rels/workbook.xml.rels").matchAll(/<(?:\w+:)?Relationship\s[^<>]*>/g)]
    .filter(([tag]) => attribute(tag, "Type").endsWith("/worksheet"))
    .map(([tag]) => attribute(tag, "Id"));
  const sheets: ReturnType<typeof prepare> = [];
  const book = textOf("xl/workbook.xml")
    // LibreOffice writes true, where the reader knows only 1.
    .replace(/\bdate1904=["']true["']/, 'date1904="1"')
    // The reader refuses a sheet that is no worksheet.
    .replace(/<((?:\w+:)?sheet)\s(?:"[^"]*"|'[^']*'|[^<>"'])*>(?:<\/\1>)?/g, (tag) => {
      sheets.push({ name: unescaped(attribute(tag, "name")), hidden: /hidden/i.test(attribute(tag, "state")) });
      return worksheets.includes(attribute(tag, "\\w+:id")) ? tag : "";
    });
  parts["xl/workbook.xml"] = strToU8(book);
  // The reader would empty an error such as #N/A.
  for (const path of Object.keys(parts).filter((path) => path.includes("worksheets/"))) {
    const xml = textOf(path);
    if (xml.includes(' t="e"')) parts[path] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"'));
  }
  return sheets;
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2] ?? "";
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (all, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(`0${name}`)) : (entities[name] ?? all),
  );
}
