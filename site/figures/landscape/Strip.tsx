import { useMemo } from "preact/hooks";
import { frameOf } from "../../../wasm/client/landscape";
import { Figure } from "../../components/Figure";
import { afterRest, useNewest } from "../../lib/useNewest";
import { stripDeltas } from "./deltas";
import type { NamedGround } from "./ground";
import { Thumbnail } from "./Thumbnail";
import { detailFor } from "./useLandscape";

interface Props {
  ground: NamedGround;
  delta: number;
  onPick(delta: number): void;
}

/** The paper's Figure 1 as it was printed: small panels for rising δ. */
export function Strip({ ground, delta, onPick }: Props) {
  const task = afterRest(async (signal) => {
    const frames = [];
    for (const delta of stripDeltas)
      frames.push(await frameOf(ground, { delta, cells: detailFor(ground).small, no_path: true }, signal));
    return { ground, frames };
  });
  const drawn = useNewest(task, [ground], { interrupt: true }).value;
  // They must not be drawn again at every move of δ.
  const thumbnails = useMemo(
    () =>
      stripDeltas.map((panel, i) => (
        <Thumbnail key={panel} ground={drawn?.ground ?? ground} frame={drawn?.frames[i]} width={160} />
      )),
    [drawn, ground],
  );
  return (
    <Figure
      title="The same landscape as δ rises"
      caption="A small δ leaves one wide basin that is easy to descend. A large δ raises the middle until the lowest point is a corner, but then poor corners become traps too. DASH keeps δ small, and only reads which way the basin leans. The green ring is the best corner. δ is in per cent of the least eigenvalue of Σ among the items of this picture, and each panel has its own colour scale."
    >
      <div class="land-strip">
        {stripDeltas.map((panel, i) => (
          <button key={panel} type="button" aria-pressed={panel === delta} onClick={() => onPick(panel)}>
            {thumbnails[i]}δ = {panel}%
          </button>
        ))}
      </div>
    </Figure>
  );
}
