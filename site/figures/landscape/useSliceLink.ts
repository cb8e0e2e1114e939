// A slice's settings live in the solve view's address, under keys of their own.
import { useCallback } from "preact/hooks";
import type { Triple } from "../../../wasm/client/landscape";
import { attempt } from "../../lib/parse";
import { useLinkState } from "../../routing/route";
import { defaultText, readSettings, type SettingsText } from "./settings";

/** `items` is the two chosen and the rival, counted from 1. Empty means the closest contest. */
type SliceText = SettingsText & { items: string };

const prefix = "slice-";
const renamed = (text: object, rename: (key: string) => string): Record<string, string> =>
  Object.fromEntries(Object.entries(text).map(([key, value]) => [rename(key), value]));
const plainDefaults: SliceText = { ...defaultText, delta: "10", items: "" };
export const defaults = renamed(plainDefaults, (key) => prefix + key);

export function useSliceLink() {
  const [linked, updateLink] = useLinkState("solve", defaults);
  const update = useCallback(
    (changes: Partial<SliceText>) => updateLink(renamed(changes, (key) => prefix + key)),
    [updateLink],
  );
  const text = renamed(linked, (key) => key.slice(prefix.length)) as SliceText;
  const settings = attempt(() => readSettings(text));
  return { items: text.items, settings, update, reset: () => update(plainDefaults) };
}

export const writePicks = (picks: Triple) => picks.map((item) => item + 1).join(",");

/** Undefined unless the text names two different chosen items and then a rival. */
export function readPicks(text: string, chosen: number[], rivals: number[]): Triple | undefined {
  const [a = -1, b = -1, rival = -1, ...more] = text.split(",").map((part) => Number(part) - 1);
  const fits = more.length === 0 && a !== b && chosen.includes(a) && chosen.includes(b) && rivals.includes(rival);
  return fits ? [a, b, rival] : undefined;
}
