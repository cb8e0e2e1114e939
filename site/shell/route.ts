// The address names the view in its fragment, which no server needs to understand.
import { useEffect, useState } from "preact/hooks";
import { type View, views } from "./views";

export function linkTo(viewId: string): string {
  return `#${viewId}`;
}

/** The view that the address names; undefined if there is no such view. */
export function useCurrentView(): View | undefined {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => setHash(location.hash);
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return hash === "" ? views[0] : views.find((view) => linkTo(view.id) === hash);
}
