import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame } from "../../../wasm/client/landscape";
import { between, clamp, cornerAt, outline, type Point, type Project, pathThrough, three } from "./geometry";
import { Marks, type Scene } from "./Marks";
import { type Camera, createRelief, ground, type Vector } from "./relief";
import { arrowOf } from "./stage";
import { Hatching } from "./Terrain";

interface Props {
  scene: Scene & { frame: Frame };
  width: number;
  height: number;
  description: string;
  onUnavailable(): void;
}

/** The highest peak and the gap above the floor, in sides of the triangle. */
const peak = 0.42;
const floor = -0.06;

/** Heights in proportion to f*. The wall at a barred corner has no top, so it is cut off. */
function heightsOf({ grid, corners, minimiser }: Frame) {
  const least = minimiser.value ?? 0;
  const finite = [...corners.map(({ value }) => value ?? least), ...grid.levels];
  const most = Math.max(...finite, ...(corners.some(({ value }) => value === null) ? [] : (grid.values as number[])));
  const heightOf = (value: number | null) => peak * Math.min(((value ?? Infinity) - least) / (most - least || 1), 1.05);
  return { nodes: grid.values.map(heightOf), levels: grid.levels.map(heightOf) };
}

function cameraFor([turn, tilt]: Point, width: number, height: number): Camera {
  const scale = Math.min(width / 1.2, (height - 100) / (1.16 * Math.sin(tilt) * 0.8 + (peak - floor) * Math.cos(tilt)));
  const [sin, cos, wide, tall] = [Math.sin(turn), Math.cos(turn), (2 * scale) / width, (2 * scale) / height];
  return {
    across: [wide * cos, wide * sin, 0],
    up: [tall * Math.sin(tilt) * sin, -tall * Math.sin(tilt) * cos, tall * Math.cos(tilt)],
    away: [Math.cos(tilt) * sin, -Math.cos(tilt) * cos, -Math.sin(tilt)],
    lift: -tall * (((peak + floor) / 2) * Math.cos(tilt) + 0.08 * Math.sin(tilt)),
  };
}

export function Surface({ scene, width, height, description, onUnavailable }: Props) {
  const { frame } = scene;
  const canvas = useRef<HTMLCanvasElement>(null);
  const relief = useRef<ReturnType<typeof createRelief>>(undefined);
  const grip = useRef<Point>([0, 0]);
  const [angles, setAngles] = useState<Point>([-0.25, 0.6]);
  const heights = useMemo(() => heightsOf(frame), [frame]);
  const camera = useMemo(() => cameraFor(angles, width, height), [angles, width, height]);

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
  useLayoutEffect(() => relief.current?.shape(frame.grid, heights.nodes, heights.levels), [frame, heights]);
  useLayoutEffect(() => relief.current?.draw(camera, width, height), [camera, width, height, heights]);

  const pixelOf = useCallback(
    (point: Vector): Point => {
      const dot = (row: Vector) => row[0] * point[0] + row[1] * point[1] + row[2] * point[2];
      return [(width * (1 + dot(camera.across))) / 2, (height * (1 - dot(camera.up) - camera.lift)) / 2];
    },
    [camera, width, height],
  );
  const onSurface = useCallback<Project>(
    (t) => pixelOf([...ground(t), between(frame.grid, heights.nodes, t)]),
    [pixelOf, frame, heights],
  );
  const onFloor: Project = (t) => pixelOf([...ground(t), floor]);
  const posts = three.map((out) => pathThrough([onFloor(cornerAt(out)), onSurface(cornerAt(out))])).join("");

  const turnBy = ([x, y]: Point) => setAngles(([turn, tilt]) => [turn + x, clamp(tilt + y, 0.1, Math.PI / 2)]);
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
        <path class="land-ground" d={outline(onFloor)} />
        <path class="land-rim" d={outline(onFloor) + posts} />
      </svg>
      <canvas ref={canvas} />
      <svg width={width} height={height} role="img" aria-label={description}>
        <Hatching frame={frame} project={onSurface} />
        <Marks scene={scene} project={onSurface} width={width} />
      </svg>
      <button
        type="button"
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
