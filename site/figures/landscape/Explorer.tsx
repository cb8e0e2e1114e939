import "./Explorer.css";
import { useCallback, useMemo } from "preact/hooks";
import type { Place } from "../../../wasm/client/landscape";
import { TextButton } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import type { UpdateLink } from "../../routing/route";
import { DeltaControl } from "./DeltaControl";
import type { NamedGround } from "./ground";
import type { Opening } from "./opening";
import { PathControl } from "./PathControl";
import { Picture } from "./Picture";
import { ProbeTable } from "./ProbeTable";
import { Rivals } from "./Rivals";
import { defaultText, type Settings, type SettingsText, walkTo, writeAngle, writeDelta, writeProbe } from "./settings";
import { captionOf, caveats, groundStory, minimiserStory, titleOf } from "./story";
import { useLandscape } from "./useLandscape";

interface Props {
  ground: NamedGround;
  opening?: Opening;
  settings: Settings;
  /** Must keep its identity, or Play starts again. */
  onChange: UpdateLink<SettingsText>;
}

const panels = { corners: "Corners", probe: "Probe a point", path: "Follow the filter" };

/** A ground of any shape, with its controls. */
export function Explorer({ ground: newest, opening, settings, onChange }: Props) {
  const { delta, mode, angle, panel, step, around } = settings;
  // A link or a walk can name a face that this ground lacks.
  const place = { ...settings.probe, face: settings.probe.face % newest.faces.length };
  const probing = panel === "probe" ? place : undefined;
  const { drawn, settled, drawing, probe, trail, error } = useLandscape(newest, delta, {
    place: probing,
    withPath: panel === "path",
    opening,
  });
  const { ground = newest, frame } = (error ? undefined : drawn) ?? {};

  const setDelta = useCallback((next: number) => onChange({ delta: writeDelta(next) }), [onChange]);
  const onWalk = useCallback((items: number[]) => onChange(walkTo(items), { push: true }), [onChange]);
  const onProbe = (at: Place) => onChange({ tool: "probe", ...writeProbe(at) });
  function openPanel(next: Settings["panel"]) {
    if (next === "probe") onProbe(place);
    else if (next === "path") onChange({ tool: "path" });
    else onChange({ tool: defaultText.tool, probe: defaultText.probe, face: defaultText.face });
  }

  // A move of δ renders three times, for the slider, the frame and the probe. Each part is built in only one of them.
  const table = useMemo(() => probe && <ProbeTable {...probe} draggable={mode === "map"} />, [probe, mode]);
  const words = useMemo(() => {
    const onRival = (item: number) => onChange({ rival: String(item + 1), items: "" }, { push: true });
    return {
      finding: groundStory(ground),
      caveats: caveats(ground).join(" "),
      caption: captionOf(ground),
      rivals: <Rivals {...{ ground, onWalk, onRival }} />,
    };
  }, [ground, onWalk, onChange]);
  const scene = { ground, frame, trail, probe: probe?.probe, step: panel === "path" ? step : undefined };

  return (
    <div class="land-frame" data-delta={drawn?.delta} data-settled={settled} data-drawing={drawing}>
      <ErrorNotice error={error} />
      <div class="land-explorer">
        <div class="land-main">
          <Figure title={titleOf(ground)} caption={words.caveats}>
            <p class="land-finding unpresented" aria-live="polite">
              {words.finding}
            </p>
            <Picture
              {...{ scene, mode, angle, onProbe, onWalk }}
              probe={probing}
              onTurn={(to) => onChange(writeAngle(to))}
              onMode={(mode) => onChange({ mode })}
            />
          </Figure>
        </div>
        <div class="land-lever handle">
          <DeltaControl delta={delta} onChange={setDelta} />
          <p class="land-story">{frame ? minimiserStory(ground, frame, trail) : !error && "Computing…"}</p>
        </div>
        <p class="land-caption note">{words.caption}</p>
        <div class="land-tools stack-3 handle">
          <Choice label="Tool" options={panels} value={panel} onChange={openPanel} />
          {panel === "corners" && words.rivals}
          {panel === "probe" && table}
          {panel === "path" && frame && (
            <PathControl {...{ ground, frame, step }} onChange={(step) => onChange({ step: String(step) })} />
          )}
          {Object.keys(around).length > 0 && (
            <TextButton onClick={() => onWalk([])}>
              ← Back to {ground.role === "answer" ? "the closest rivals" : "the answer"}
            </TextButton>
          )}
        </div>
      </div>
    </div>
  );
}
