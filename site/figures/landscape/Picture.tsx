import "./Picture.css";
import { useCallback, useEffect, useMemo, useState } from "preact/hooks";
import type { Place } from "../../../wasm/client/landscape";
import { Choice } from "../../components/Choice";
import { Notice } from "../../components/Notice";
import { capitalised } from "../../lib/format";
import { usePresented } from "../../lib/presenting";
import { useWidth } from "../../lib/useWidth";
import { ColourKey } from "./ColourKey";
import { ContourMap, mapSize } from "./ContourMap";
import type { Point } from "./geometry";
import { bestCorners, centreNames, cornerFormatter, cornerName, type NamedGround, partsOf } from "./ground";
import type { Scene } from "./Marks";
import { modes, type Settings } from "./settings";

interface Props {
  scene: Scene;
  /** The most pixels that the ground is high. */
  tallest?: number;
  /** With `onMode`, a switch between the map and 3D. */
  mode?: Settings["mode"];
  onMode?(mode: Settings["mode"]): void;
  angle?: Point;
  onTurn?(angle: Point): void;
  probe?: Place;
  onProbe?(place: Place): void;
  /** Must keep its identity. */
  onWalk?(items: number[]): void;
}

/** With its labels and its key, this fills a screen of 16 by 9. */
const tallestOnStage = 290;

/** A low window still shows the ground whole, between a link's introduction and the handle. */
const roomInWindow = () => Math.max(250, (globalThis.document?.documentElement.clientHeight ?? Infinity) - 440);

/** The map, or the surface where it is asked for and can be drawn, with its key. */
export function Picture({ scene, tallest = 410, mode = "map", onMode, angle, onTurn, probe, onProbe, onWalk }: Props) {
  const [element, width] = useWidth();
  const [solid, setSolid] = useState<typeof import("./Surface") | "unavailable">();
  const giveUp = useCallback(() => setSolid("unavailable"), []);
  useEffect(() => {
    if (mode === "surface") import("./Surface").then(setSolid, giveUp);
  }, [mode, giveUp]);

  const { ground, frame } = scene;
  const size = mapSize(ground, width, Math.min(tallest, usePresented() ? tallestOnStage : roomInWindow()));
  const colourKey = useMemo(
    () => <ColourKey levels={frame?.grid.levels} measure={ground.measure} width={width} />,
    [frame, ground, width],
  );
  const legend = useMemo(() => <Legend ground={ground} />, [ground]);
  const inRelief = mode === "surface" && typeof solid === "object" && frame && frame.minimiser.value !== null;
  return (
    <div ref={element} class="land-picture">
      {onMode && <Choice label="Map or surface" options={modes} value={mode} onChange={onMode} />}
      {inRelief ? (
        <solid.Surface scene={{ ...scene, frame }} {...size} {...{ angle, onTurn, onWalk }} onUnavailable={giveUp} />
      ) : (
        <ContourMap {...{ scene, probe, onProbe, onWalk }} {...size} />
      )}
      {legend}
      {colourKey}
      {mode === "surface" && solid === "unavailable" && (
        <Notice tone="warning">3D needs WebGL, which could not be started here. The map shows the same values.</Notice>
      )}
    </div>
  );
}

/** A `still` picture has no trail. */
export function Legend({ ground, still }: { ground: NamedGround; still?: boolean }) {
  const { role, centre, corners } = ground;
  const isBest = bestCorners(ground).includes(centre);
  const items = partsOf(ground, centre).has.length > 0 ? `, ${cornerName(ground, centre)}` : "";
  return (
    <ul class="land-legend note unpresented">
      {role !== "none" && (
        <li>
          <svg class={isBest ? "land-dot land-best" : "land-dot"} width="22" height="22" aria-hidden="true">
            <path class="land-centre" d="M20 11a9 9 0 1 0 0 .01" />
            <circle cx="11" cy="11" r="4.5" />
          </svg>
          <b>
            {`${capitalised(centreNames[role]) + items}: ${cornerFormatter(ground)(corners[centre]?.value ?? null)}`}
          </b>
        </li>
      )}
      <li>
        <svg width={still ? 16 : 34} height="22" aria-hidden="true">
          {!still && <path class="land-trail" d="M8 11h24" />}
          <g class="land-minimiser">
            <circle cx="8" cy="11" r="6" />
          </g>
        </svg>
        {still ? "The lowest point" : "The lowest point, and its way as δ rises"}
      </li>
    </ul>
  );
}
