import { useMemo } from "preact/hooks";
import type { Triple } from "../../../wasm/client/landscape";
import { shorten } from "../../lib/format";
import { attentionAt, type Point, type Project, place, three, triangleHeight, triple } from "./geometry";
import { pairName } from "./items";
import { Marks, type Scene } from "./Marks";
import { arrowOf } from "./stage";
import { Terrain } from "./Terrain";

interface Props {
  scene: Scene;
  width: number;
  height: number;
  description: string;
  /** Where the probe is, if it is in use. */
  probe?: Triple;
  /** Absent where the map is only to be looked at. */
  onProbe?(t: Triple): void;
}

const labelRoom = 48;
const sideMargin = 24;
const edgeTurns = [0, 60, -60];
const edgeOffsets = [19, -9, -9];

/** The size of a map in this width, whose triangle has sides of at most `longestSide`. */
export function mapSize(width: number, longestSide: number) {
  return { width, height: Math.round(Math.min(width - sideMargin, longestSide) * triangleHeight) + 2 * labelRoom };
}

/** What the map shows, for those who cannot see it. */
export function describeScene({ frame, items }: Scene): string {
  const corners = frame?.corners.map(
    ({ value }, out) => `${pairName(items, out)}: ${value?.toPrecision(6) ?? "barred"}`,
  );
  return `The landscape of f* over the three pairs. ${corners?.join("; ") ?? "It is being computed"}.`;
}

export function ContourMap({ scene, width, height, description, probe, onProbe }: Props) {
  const side = (height - 2 * labelRoom) / triangleHeight;
  const left = (width - side) / 2;
  const project = useMemo<Project>(
    () => (t) => {
      const [x, y] = place(t);
      return [left + side * x, labelRoom + side * y];
    },
    [left, side],
  );

  function follow(event: PointerEvent) {
    const stage = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown" && event.button === 0) stage.setPointerCapture(event.pointerId);
    if (!stage.hasPointerCapture(event.pointerId)) return;
    // A finger may only be passing through to scroll, so it counts once it moves sideways or lifts.
    if (event.type === "pointerdown" && event.pointerType === "touch") return;
    const box = stage.getBoundingClientRect();
    onProbe?.(attentionAt([(event.clientX - box.left - left) / side, (event.clientY - box.top - labelRoom) / side]));
  }

  function nudge(event: KeyboardEvent, [x, y]: Point) {
    const arrow = arrowOf(event);
    const stride = event.shiftKey ? 0.1 : 0.02;
    if (arrow) onProbe?.(attentionAt([x + stride * arrow[0], y + stride * arrow[1]]));
  }

  const pointer = { onPointerDown: follow, onPointerMove: follow, onPointerUp: follow };
  return (
    <div class={onProbe ? "land-stage land-map" : "land-stage"} {...(onProbe && pointer)}>
      <svg width={width} height={height} role="img" aria-label={description}>
        <Terrain frame={scene.frame} project={project} />
        {three.map((full) => (
          <text
            key={full}
            class="land-edge"
            y={edgeOffsets[full]}
            text-anchor="middle"
            transform={`translate(${project(triple((i) => (i === full ? 1 : 0.5)))}) rotate(${edgeTurns[full]})`}
          >
            {shorten(scene.items[full].name, Math.floor(width / 48))} fully in
          </text>
        ))}
        <Marks scene={scene} project={project} width={width} />
      </svg>
      {probe && (
        <button
          type="button"
          class="land-handle"
          aria-label="Probe: move it with the arrow keys"
          style={{ left: `${project(probe)[0]}px`, top: `${project(probe)[1]}px` }}
          onKeyDown={(event) => nudge(event, place(probe))}
        />
      )}
    </div>
  );
}
