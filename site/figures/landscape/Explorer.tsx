import "./Explorer.css";
import "./Picture.css";
import { useCallback, useMemo } from "preact/hooks";
import type { Frame } from "../../../wasm/client/landscape";
import type { Problem } from "../../../wasm/client/types";
import { Choice } from "../../components/Choice";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import { DeltaControl } from "./DeltaControl";
import type { Items } from "./items";
import type { Opening } from "./opening";
import { PathControl } from "./PathControl";
import { Picture } from "./Picture";
import { ProbeTable } from "./ProbeTable";
import { type Settings, type SettingsText, tools, writeDelta } from "./settings";
import { minimiserStory } from "./story";
import { useLandscape } from "./useLandscape";

interface Props {
  title: string;
  /** What the frame comes to, said before the picture. */
  finding?(frame: Frame): string;
  caption: string;
  /** Its first three items are `items`. Undefined while it is on its way. */
  problem?: Problem;
  items: Items;
  opening?: Opening;
  settings: Settings;
  /** Must keep its identity, or Play starts again. */
  onChange(changes: Partial<SettingsText>): void;
}

/** A landscape with its controls. */
export function Explorer({ title, finding, caption, problem, items, opening, settings, onChange }: Props) {
  const { delta, tool, step } = settings;
  const { drawn, settled, probe, trail, error } = useLandscape(problem, delta, settings.probe, opening);
  const setDelta = useCallback((next: number) => onChange({ delta: writeDelta(next) }), [onChange]);
  const frame = drawn?.frame;
  const marks = tool === "probe" ? { probe } : { path: frame?.path.slice(0, step + 1) };
  // A move of δ renders three times, for the slider, the frame and the probe. Each part is built in only one of them.
  const table = useMemo(() => probe && <ProbeTable probe={probe} items={items} />, [probe, items]);

  return (
    <div class="land-frame" data-delta={drawn?.delta} data-settled={settled}>
      <ErrorNotice error={error} />
      {finding && <p class="land-finding">{frame && finding(frame)}</p>}
      <div class="land-explorer">
        <div class="land-main">
          <Figure title={title}>
            <Picture scene={{ items, frame, trail, ...marks }} settings={settings} onChange={onChange} />
          </Figure>
        </div>
        <div class="land-lever">
          <DeltaControl delta={delta} onChange={setDelta} />
          <p class="land-story">{frame ? minimiserStory(frame, items, trail) : problem && !error && "Computing…"}</p>
        </div>
        <p class="land-caption note">{caption}</p>
        <div class="land-tools stack-3">
          <Choice label="Tool" options={tools} value={tool} onChange={(tool) => onChange({ tool })} />
          {tool === "probe" && table}
          {tool === "path" && frame && (
            <PathControl
              frame={frame}
              items={items}
              step={step}
              onChange={(step) => onChange({ step: String(step) })}
            />
          )}
        </div>
      </div>
    </div>
  );
}
