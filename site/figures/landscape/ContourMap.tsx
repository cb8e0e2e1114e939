import { useMemo } from "preact/hooks";
import type { Ground, Place } from "../../../wasm/client/landscape";
import { pointerIn } from "../../lib/pointer";
import { fit, layoutOf, type Point, placeAt, pointOf } from "./geometry";
import { Marks, type Scene } from "./Marks";
import { arrowOf } from "./stage";
import { Terrain } from "./Terrain";

interface Props {
  scene: Scene;
  width: number;
  height: number;
  /** Where the probe is, if it is in use. */
  probe?: Place;
  /** Absent where the map is only to be looked at. */
  onProbe?(place: Place): void;
  /** Must keep its identity. */
  onWalk?(items: number[]): void;
}

/** The room for labels beside the ground, and above and below it. */
const marginsOf = ({ faces }: Ground): Point => (faces.length === 1 ? [12, 50] : [faces.length === 8 ? 64 : 36, 60]);

/** The size of a map in this width, whose ground is at most `tallest` high. */
export function mapSize(ground: Ground, width: number, tallest: number) {
  const [{ reach, top, bottom }, [side, above]] = [layoutOf(ground), marginsOf(ground)];
  return { width, height: Math.round(Math.min(((width / 2 - side) / reach) * (bottom - top), tallest)) + 2 * above };
}

export function ContourMap({ scene, width, height, probe, onProbe, onWalk }: Props) {
  const { ground, frame } = scene;
  const layout = layoutOf(ground);
  const { project, pointAt } = useMemo(
    () => fit(layout, width, height, marginsOf(ground)),
    [layout, ground, width, height],
  );

  function follow(event: PointerEvent) {
    const stage = event.currentTarget as HTMLElement;
    const starts = event.type === "pointerdown" && event.button === 0;
    if (starts && !(event.target as Element).closest(".land-walk")) stage.setPointerCapture(event.pointerId);
    if (!stage.hasPointerCapture(event.pointerId)) return;
    // A finger may only be passing through to scroll, so it counts once it moves sideways or lifts.
    if (starts && event.pointerType === "touch") return;
    onProbe?.(placeAt(layout, pointAt(pointerIn(stage, event))));
  }

  function nudge(event: KeyboardEvent, [x, y]: Point) {
    const arrow = arrowOf(event);
    const stride = event.shiftKey ? 0.1 : 0.02;
    if (arrow) onProbe?.(placeAt(layout, [x + stride * arrow[0], y + stride * arrow[1]]));
  }

  const pointer = { onPointerDown: follow, onPointerMove: follow, onPointerUp: follow };
  return (
    <div class={onProbe ? "land-stage land-map" : "land-stage"} {...(onProbe && pointer)}>
      <Marks {...{ scene, project, width, height, onWalk }}>
        <Terrain ground={ground} grid={frame?.grid} project={project} />
      </Marks>
      {probe && (
        <button
          type="button"
          class="land-handle"
          aria-label="Probe: move it with the arrow keys"
          style={{ left: `${project(probe)[0]}px`, top: `${project(probe)[1]}px` }}
          onKeyDown={(event) => nudge(event, pointOf(layout, probe))}
        />
      )}
    </div>
  );
}
