import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../components/Button";
import { Notice } from "../../components/Notice";
import { useNewest } from "../../lib/useNewest";
import { useLinkState } from "../../routing/route";
import type { EveryChoiceProps } from "./EveryChoice";
import { treeDefaults } from "./settings";

/** EveryChoice with its settings in a view's link. Nothing is fetched or computed until it is seen, or a link asks for it. */
export function LinkedEveryChoice({ viewId, ...props }: EveryChoiceProps & { viewId: string }) {
  const [settings, update] = useLinkState(viewId, treeDefaults);
  const place = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setSeen(true);
    });
    if (place.current) observer.observe(place.current);
    return () => observer.disconnect();
  }, []);
  const isWanted = seen || Object.values(settings).some(Boolean);
  const { value: loaded, error } = useNewest(isWanted ? () => import("./EveryChoice") : undefined, [isWanted]);
  return (
    <div ref={place} class={loaded || error ? "basins-place" : "basins-place basins-reserved"}>
      {loaded && <loaded.EveryChoice {...props} settings={settings} onSettings={update} />}
      {error && (
        <Notice tone="warning" action={<Button onClick={() => location.reload()}>Reload</Button>}>
          The picture of every choice could not be loaded.
        </Notice>
      )}
    </div>
  );
}
