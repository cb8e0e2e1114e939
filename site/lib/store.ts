import { useLayoutEffect, useState } from "preact/hooks";

type Subscribe = (listener: () => void) => () => void;

/** A record that lives outside the components. Each update replaces it. */
export function createStore<Value extends object>(value: Value) {
  const listeners = new Set<() => void>();
  const subscribe: Subscribe = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  function update(changes: Partial<Value>): void {
    value = { ...value, ...changes };
    for (const listener of [...listeners]) listener();
  }
  return { get: () => value, update, subscribe };
}

/** Reads something from outside the components, and renders again when that changes. */
export function useStore<Value>(subscribe: Subscribe, read: () => Value): Value {
  const [, renderAgain] = useState({});
  const value = read();
  useLayoutEffect(() => {
    const check = () => {
      if (read() !== value) renderAgain({});
    };
    check();
    return subscribe(check);
  });
  return value;
}
