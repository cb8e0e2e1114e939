import { useEffect, useState } from "preact/hooks";
import type { ListOptions, ListOutcome } from "../../../wasm/client/lists";
import { type Items, readAgainst } from "./pastedLists";

/** In milliseconds. A half-typed line is not worth a complaint. */
const typingPause = 250;

/** What was understood of a list, or why nothing was, a moment after each change. */
export function useList(items: Items, text: string, options: ListOptions): ListOutcome {
  const [outcome, setOutcome] = useState<ListOutcome>({ list: {}, text: "" });
  useEffect(() => {
    let current = true;
    const timer = setTimeout(async () => {
      const next = await readAgainst(items, text, options).catch((error: Error) => ({ list: {}, text, error }));
      if (current) setOutcome(next);
    }, typingPause);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [items.names, items.meaning, text, options.column, options.unit]);
  return outcome;
}
