import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Frame, Ground } from "../../../wasm/client/landscape";
import {
  edges,
  interpolate,
  type Layout,
  layoutOf,
  outline,
  type Point,
  type Project,
  pathThrough,
  pointOf,
  radius,
} from "./geometry";
import { Marks, type Scene } from "./Marks";
import { type Camera, createRelief, type Vector } from "./relief";
import { arrowOf } from "./stage";
import { Hatching } from "./Terrain";

interface Props {
  scene: Scene & { frame: Frame };
  width: number;
  height: number;
  /** The turn and the tilt, in degrees. Without them, the ground has its own. */
  angle?: Point;
  onTurn?(angle: Point): void;
  onWalk?(items: number[]): void;
  onUnavailable(): void;
}

/** The highest peak and the gap above the floor, in sides of the triangle. */
const peak = 0.42;
const floor = -0.06;
const degree = Math.PI / 180;

/** Heights in proportion to f*. The wall at a barred corner has no top, so it is cut off. */
function heightsOf({ corners }: Ground, { grid, minimiser }: Frame) {
  const least = minimiser.value ?? 0;
  const finite = [...corners.map(({ value }) => value ?? least), ...grid.levels];
  const most = Math.max(...finite, ...(grid.values.includes(null) ? [] : (grid.values as number[])));
  const heightOf = (value: number | null) => peak * Math.min(((value ?? Infinity) - least) / (most - least || 1), 1.05);
  return { nodes: grid.values.map(heightOf), levels: grid.levels.map(heightOf) };
}

function cameraFor({ top, bottom }: Layout, [turn, tilt]: Point, width: number, height: number): Camera {
  const scale = Math.min(
    width / (2.1 * radius),
    (height - 100) / ((bottom - top + 0.06) * Math.sin(tilt) + (peak - floor) * Math.cos(tilt)),
  );
  const [sin, cos, wide, tall] = [Math.sin(turn), Math.cos(turn), (2 * scale) / width, (2 * scale) / height];
  return {
    across: [wide * cos, wide * sin, 0],
    up: [tall * Math.sin(tilt) * sin, -tall * Math.sin(tilt) * cos, tall * Math.cos(tilt)],
    away: [Math.cos(tilt) * sin, -Math.cos(tilt) * cos, -Math.sin(tilt)],
    lift: -tall * (((peak + floor) / 2) * Math.cos(tilt) - 0.28 * (top + bottom) * Math.sin(tilt)),
  };
}

export function Surface({ scene, width, height, angle, onTurn, onWalk, onUnavailable }: Props) {
  const { ground, frame } = scene;
  const layout = layoutOf(ground);
  const canvas = useRef<HTMLCanvasElement>(null);
  const relief = useRef<ReturnType<typeof createRelief>>(undefined);
  const grip = useRef<Point>([0, 0]);
  const [turn, tilt] = angle ? [angle[0] * degree, angle[1] * degree] : [-0.25, layout.faces.length > 1 ? 0.8 : 0.6];
  const heights = useMemo(() => heightsOf(ground, frame), [ground, frame]);
  const camera = useMemo(() => cameraFor(layout, [turn, tilt], width, height), [layout, turn, tilt, width, height]);

  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    try {
      relief.current = createRelief(element);
    } catch {
      onUnavailable();
    }
    element.addEventListener("webglcontextlost", onUnavailable);
    return () => {
      element.removeEventListener("webglcontextlost", onUnavailable);
      relief.current?.dispose();
    };
  }, [onUnavailable]);
  useLayoutEffect(
    () => relief.current?.shape(layout, frame.grid, heights.nodes, heights.levels),
    [layout, frame, heights],
  );
  useLayoutEffect(() => relief.current?.draw(camera, width, height), [camera, width, height, heights]);

  const pixelOf = useCallback(
    (point: Vector): Point => {
      const dot = (row: Vector) => row[0] * point[0] + row[1] * point[1] + row[2] * point[2];
      return [(width * (1 + dot(camera.across))) / 2, (height * (1 - dot(camera.up) - camera.lift)) / 2];
    },
    [camera, width, height],
  );
  const onSurface = useCallback<Project>(
    (place) => pixelOf([...pointOf(layout, place), interpolate(frame.grid, heights.nodes, place)]),
    [layout, pixelOf, frame, heights],
  );
  const onFloor = useCallback<Project>((place) => pixelOf([...pointOf(layout, place), floor]), [layout, pixelOf]);
  const posts = layout.rim.map((corner) => pathThrough([onFloor(corner), onSurface(corner)])).join("");

  const turnBy = ([x, y]: Point) => onTurn?.([(turn + x) / degree, (tilt + y) / degree]);
  function drag(event: PointerEvent) {
    const handle = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown") handle.setPointerCapture(event.pointerId);
    else if (handle.hasPointerCapture(event.pointerId)) {
      turnBy([(event.clientX - grip.current[0]) / 150, (event.clientY - grip.current[1]) / 200]);
    }
    grip.current = [event.clientX, event.clientY];
  }

  return (
    <div class="land-stage land-surface">
      <svg width={width} height={height} aria-hidden="true">
        <path class="land-ground" d={outline(layout, onFloor)} />
        <path class="land-rim" d={edges(layout, onFloor) + posts} />
      </svg>
      <canvas ref={canvas} />
      <Marks {...{ scene, width, height, onFloor, onWalk }} project={onSurface}>
        <Hatching ground={ground} grid={frame.grid} project={onSurface} />
      </Marks>
      <button
        type="button"
        class="land-turn"
        aria-label="Surface: turn it with the arrow keys"
        onPointerDown={drag}
        onPointerMove={drag}
        onKeyDown={(event) => {
          const arrow = arrowOf(event);
          if (arrow) turnBy([0.15 * arrow[0], 0.1 * arrow[1]]);
        }}
      />
    </div>
  );
}
