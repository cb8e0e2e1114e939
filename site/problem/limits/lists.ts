// The limits that are lists. A link holds each as JSON, with its numbers as they were typed.
import { InputError } from "../../../wasm/client/errors";
import { parseJson } from "../../lib/parse";
import type { Settings } from "../settings";

export type BoundsRow = [item: string, lower: string, upper: string, minBuy: string];
export type GroupRow = [name: string, floor: string, cap: string, members: string[], fewest?: string, most?: string];

interface Entries {
  hold: string;
  exclude: string;
  linear: string;
  lift: string;
  bounds: BoundsRow;
  groups: GroupRow;
}
export type ListKey = keyof Entries;

const isText = (value: unknown) => typeof value === "string";
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const isGroup = (row: unknown[]) => [4, 6].includes(row.length) && isTexts(row[3]) && isTexts(row.toSpliced(3, 1));

const isEntry: Record<ListKey, (entry: unknown) => boolean> = {
  hold: isText,
  exclude: isText,
  linear: isText,
  lift: isText,
  bounds: (row) => isTexts(row) && (row as string[]).length === 4,
  groups: (row) => Array.isArray(row) && isGroup(row),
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
