import { useEffect } from "preact/hooks";

/** Reads what is stored now, and again whenever the tab regains the focus, since another tab may have changed it. */
export function useRefresh(refresh: () => void): void {
  useEffect(() => {
    // A listener of its own, so that one component's end does not take another's away.
    const changed = () => refresh();
    changed();
    addEventListener("focus", changed);
    return () => removeEventListener("focus", changed);
  }, [refresh]);
}
