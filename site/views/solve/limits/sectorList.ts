// A pasted list of assets and their sectors.
import { nameFinder } from "../../../lib/names";

export interface SectorList {
  members: Map<string, string[]>;
  /** First cells that name no item, but for a heading. */
  unknown: string[];
}

/** Reads lines of an item and then its groups, such as a sector and a region. */
export function readSectorList(text: string, names: readonly string[]): SectorList {
  const find = nameFinder(names);
  const separator = ["\t", ";"].find((mark) => text.includes(mark)) ?? ",";
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  const list: SectorList = { members: new Map(), unknown: [] };
  lines.forEach((line, place) => {
    const [first = "", ...groups] = cellsOf(line, separator);
    const item = find(first);
    if (item === undefined) {
      if (place > 0 || lines.length === 1) list.unknown.push(first);
      return;
    }
    for (const group of groups.filter(Boolean)) list.members.set(group, [...(list.members.get(group) ?? []), item]);
  });
  return list;
}

function cellsOf(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:^|${separator}) *(?:"((?:[^"]|"")*)"|([^${separator}]*))`, "g");
  return Array.from(line.matchAll(cell), ([, quoted, bare = ""]) => (quoted?.replaceAll('""', '"') ?? bare).trim());
}
