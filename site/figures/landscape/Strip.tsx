import { useMemo, useState } from "preact/hooks";
import { type Frame, frameOf } from "../../../wasm/client/landscape";
import { Field } from "../../components/Field";
import { Figure } from "../../components/Figure";
import { capitalised } from "../../lib/format";
import { reasonText } from "../../lib/labels";
import { attempt } from "../../lib/parse";
import { afterRest, useNewest } from "../../lib/useNewest";
import type { NamedGround } from "./ground";
import { readPanels } from "./settings";
import { Thumbnail } from "./Thumbnail";
import { detailFor } from "./useLandscape";

interface Props {
  ground: NamedGround;
  delta: number;
  panels: number[];
  onPick(delta: number): void;
  onPanels(panels: number[]): void;
}

/** The paper's Figure 1 as it was printed: small panels for rising δ. */
export function Strip({ ground, delta, panels, onPick, onPanels }: Props) {
  const listed = panels.join(", ");
  const task = afterRest(async (signal) => {
    const frames = new Map<number, Frame>();
    for (const delta of panels)
      frames.set(delta, await frameOf(ground, { delta, cells: detailFor(ground).small, no_path: true }, signal));
    return { ground, frames };
  });
  const drawn = useNewest(task, [ground, listed], { interrupt: true }).value;
  // They must not be drawn again at every move of δ.
  const thumbnails = useMemo(
    () =>
      panels.map((panel) => (
        <Thumbnail key={panel} ground={drawn?.ground ?? ground} frame={drawn?.frames.get(panel)} width={160} />
      )),
    [drawn, ground, listed],
  );
  return (
    <Figure
      title="The same landscape as δ rises"
      standIn={async () => (await import("./StripSheet")).stripSheet(ground, panels)}
      caption="δ lifts the blends and never the corners. So as it rises the lowest point is pushed towards a real choice, but poor choices can become traps too. DASH keeps δ small, and only reads which way the ground leans. The green ring is the best corner. δ is in per cent of the least eigenvalue of Σ among the items of this picture, and each panel has its own colour scale."
    >
      <div class="land-strip" data-outdated={drawn !== undefined && drawn.ground !== ground}>
        {panels.map((panel, i) => (
          <button key={panel} type="button" aria-pressed={panel === delta} onClick={() => onPick(panel)}>
            {thumbnails[i]}δ = {panel}%
          </button>
        ))}
      </div>
      <PanelsField listed={listed} onPanels={onPanels} />
    </Figure>
  );
}

/** Only a list that makes sense reaches the link. What was typed stays until the link brings another. */
function PanelsField({ listed, onPanels }: Pick<Props, "onPanels"> & { listed: string }) {
  const [typed, setTyped] = useState<{ text: string; listed: string; fault?: string }>();
  const { text = listed, fault } = typed?.listed === listed ? typed : {};
  function onInput(text: string) {
    const read = attempt(() => readPanels(text));
    if (read instanceof Error) return setTyped({ text, listed, fault: capitalised(reasonText(read)) });
    setTyped({ text, listed: read.join(", ") });
    onPanels(read);
  }
  return (
    <div class="land-strip-field unpresented">
      <Field
        label="δ of each panel, %"
        value={text}
        note={fault && <span role="alert">{fault}</span>}
        onInput={onInput}
      />
    </div>
  );
}
