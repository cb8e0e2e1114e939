import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Notice } from "../components/Notice";
import type { View } from "../routing/view";
import { UnknownKeys } from "./LinkFaults";

/** Fetches a view when it is first shown, then keeps it, so that leaving loses no input and no solve. */
export function LazyView({ view, shown }: { view: View; shown: boolean }) {
  const [Content, setContent] = useState<ComponentType>();
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    if (!shown) return;
    view.load().then(
      (component) => setContent(() => component),
      () => setFailed(true),
    );
  }, [view, shown]);

  return (
    <div hidden={!shown}>
      {Content && <UnknownKeys view={view} />}
      {Content && <Content />}
      {failed && !Content && <Notice tone="error">This view could not be loaded. Reload the page to try again.</Notice>}
    </div>
  );
}
