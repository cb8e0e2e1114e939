// The limits that are lists. A link holds each as JSON, with its numbers as they were typed.
import { InputError } from "../../../../wasm/client/errors";
import { parseJson } from "../../../lib/parse";
import type { Settings } from "../settings";

export type BoundsRow = [item: string, lower: string, upper: string, minBuy: string];
export type GroupRow = [name: string, floor: string, cap: string, members: string[]];

interface Entries {
  hold: string;
  exclude: string;
  bounds: BoundsRow;
  groups: GroupRow;
}
export type ListKey = keyof Entries;

const isText = (value: unknown) => typeof value === "string";
const isRow = (row: unknown, isLast: (value: unknown) => boolean) =>
  Array.isArray(row) && row.length === 4 && row.slice(0, 3).every(isText) && isLast(row[3]);

const isEntry: Record<ListKey, (entry: unknown) => boolean> = {
  hold: isText,
  exclude: isText,
  bounds: (row) => isRow(row, isText),
  groups: (row) => isRow(row, (members) => Array.isArray(members) && members.every(isText)),
};

function parseList<Key extends ListKey>(settings: Settings, key: Key): Entries[Key][] | undefined {
  const list = parseJson(settings[key] || "[]");
  return Array.isArray(list) && list.every(isEntry[key]) ? list : undefined;
}

/** The list to show. One that cannot be read is empty here, and refused by a solve. */
export function listOf<Key extends ListKey>(settings: Settings, key: Key): Entries[Key][] {
  return parseList(settings, key) ?? [];
}

export function checkedListOf<Key extends ListKey>(settings: Settings, key: Key): Entries[Key][] {
  const list = parseList(settings, key);
  if (!list) throw new InputError(key, "the link’s list cannot be read; remove this limit, or set it again");
  return list;
}

export function listText(list: Entries[ListKey][]): string {
  return list.length > 0 ? JSON.stringify(list) : "";
}

/** What a group is called in the problem, and so in a conflict. */
export function groupName([name]: GroupRow, place: number): string {
  return name.trim() || `Group ${place + 1}`;
}
