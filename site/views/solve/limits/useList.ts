import { useEffect, useState } from "preact/hooks";
import type { List } from "../../../../wasm/client/sources";

/** In milliseconds. A half-typed line is not worth a complaint. */
const typingPause = 250;

/** What was understood of a list, or why nothing was, a moment after each change to `inputs`. */
export function useList(read: () => Promise<List>, inputs: unknown[]): { list?: List; error?: Error } {
  const [outcome, setOutcome] = useState<{ list?: List; error?: Error }>({});
  useEffect(() => {
    let current = true;
    const timer = setTimeout(async () => {
      const next = await read().then(
        (list) => ({ list }),
        (error: Error) => ({ error }),
      );
      if (current) setOutcome(next);
    }, typingPause);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, inputs);
  return outcome;
}
