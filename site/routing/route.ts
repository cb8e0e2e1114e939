// What views use to keep their settings in the address and to link to each other.
import { useCallback, useMemo } from "preact/hooks";
import { useStore } from "../lib/store";
import { claimKeys, setState, stateOf, subscribe } from "./address";

export { type LinkState, linkTo } from "../lib/linkFormat";

/** `push` adds a history entry, for a step that Back should undo. */
export type UpdateLink<State> = (changes: Partial<State>, options?: { push?: boolean }) => void;

/**
 * The keys of `defaults`, kept in the address. Several components may each keep their own keys under one view.
 * A link can hold any text, so check each value before use. `check`, `embed`, `title` and `note` are taken, and so are
 * the open problem's keys.
 * `defaults` must be a constant, and can never change once released, since links leave defaults out.
 */
export function useLinkState<State extends Record<keyof State, string>>(
  viewId: string,
  defaults: State,
): [State, UpdateLink<State>] {
  claimKeys(viewId, Object.keys(defaults));
  // As text, so that a change to another component's keys renders nothing here.
  const own = useAddress(() =>
    JSON.stringify(Object.entries(stateOf(viewId)).filter(([key]) => Object.hasOwn(defaults, key))),
  );
  const state = useMemo(() => ({ ...defaults, ...Object.fromEntries(JSON.parse(own)) }), [defaults, own]);

  const update = useCallback<UpdateLink<State>>(
    (changes, options) => {
      const next = { ...stateOf(viewId) };
      for (const [key, value] of Object.entries<string | undefined>(changes)) {
        if (value === defaults[key as keyof State]) delete next[key];
        else if (value !== undefined) next[key] = value;
      }
      setState(viewId, next, options?.push);
    },
    [viewId, defaults],
  );
  return [state, update];
}

/** Reads something from the address, and renders again when that changes. */
export function useAddress<Value>(read: () => Value): Value {
  return useStore(subscribe, read);
}
