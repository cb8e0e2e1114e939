// What is drawn over the terrain, the same on the map and on the surface.
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Frame, Place, Probe, Spot } from "../../../wasm/client/landscape";
import { Corners, pinsOf, WalkButtons } from "./Corners";
import {
  between,
  distance,
  layoutOf,
  type Point,
  type Project,
  pathThrough,
  placeAt,
  pointOf,
  triple,
} from "./geometry";
import type { NamedGround } from "./ground";
import { describeGround } from "./story";

export interface Scene {
  ground: NamedGround;
  frame?: Frame;
  trail?: Spot[];
  probe?: Probe;
  /** Shows the filter's steps up to this one. */
  step?: number;
}

interface Props {
  scene: Scene;
  /** Must be memoised. */
  project: Project;
  /** In relief, where a place lies on the floor. Must be memoised. */
  onFloor?: Project;
  width: number;
  height: number;
  /** Makes each corner a button, which gives its items. */
  onWalk?(items: number[]): void;
  /** What lies beneath the marks. */
  children: ComponentChildren;
}

const at = ([x, y]: Point) => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;

export function Marks({
  scene: { ground, frame, trail, probe, step },
  project,
  onFloor,
  width,
  height,
  onWalk,
  children,
}: Props) {
  const layout = layoutOf(ground);
  const track = useMemo(() => trail && <Trail {...{ trail, ground, project }} />, [trail, ground, project]);
  const [description, corners, buttons] = useMemo(() => {
    const pins = pinsOf(ground, project, width, height, onFloor);
    const buttons = onWalk && ground.role !== "none" && <WalkButtons {...{ ground, pins, onWalk }} />;
    return [describeGround(ground), <Corners key="corners" {...{ ground, pins }} />, buttons] as const;
  }, [ground, project, onFloor, width, height, onWalk]);
  const feasible = frame && frame.minimiser.value !== null;
  return (
    <>
      <svg width={width} height={height} role="img" aria-label={description}>
        {children}
        {feasible && track}
        {corners}
        {frame &&
          step !== undefined &&
          layout.faces.map((_, face) => (
            <FilterPath
              key={face}
              points={pathOn(frame, face)
                .slice(0, step + 1)
                .map(project)}
            />
          ))}
        {feasible && (
          <g class="land-minimiser" transform={at(project(frame.minimiser))}>
            <circle r="6.5" />
          </g>
        )}
        {probe && <ProbeMark probe={probe} project={project} />}
      </svg>
      {buttons}
    </>
  );
}

export const pathOn = ({ path }: Frame, face: number) => path.filter((spot) => spot.face === face);

/** Further than this between neighbouring δs, the minimiser has leapt to another valley. */
const leap = 0.12;

/** The most that any corner's share differs between two places. */
function apart({ triangles, corners }: NamedGround, a: Place, b: Place): number {
  const share = ({ face, t }: Place, corner: number) => 1 - (t[triangles[face]?.indexOf(corner) ?? -1] ?? 1);
  return Math.max(...corners.map((_, corner) => Math.abs(share(a, corner) - share(b, corner))));
}

function Trail({ trail, ground, project }: { trail: Spot[]; ground: NamedGround; project: Project }) {
  const layout = layoutOf(ground);
  const lines = { slides: "", leaps: "" };
  trail.forEach((spot, i) => {
    const [from, to] = [pointOf(layout, trail[i - 1] ?? spot), pointOf(layout, spot)];
    // In several pieces, so that a leap lies on the surface.
    const pieces = distance(from, to) > leap ? 12 : 1;
    // Where the octahedron was cut open, one edge lies in two places.
    if (pieces > 1 && apart(ground, trail[i - 1] ?? spot, spot) < leap / 2) return;
    const points = Array.from({ length: pieces + 1 }, (_, n) =>
      project(placeAt(layout, between(from, to, n / pieces))),
    );
    lines[pieces > 1 ? "leaps" : "slides"] += pathThrough(points);
  });
  return (
    <g class="land-trail">
      <path d={lines.slides} />
      <path class="land-leap" d={lines.leaps} />
    </g>
  );
}

function FilterPath({ points }: { points: Point[] }) {
  return (
    <g class="land-path">
      <path d={pathThrough(points)} />
      {points.map(([x, y], step) => (
        <circle key={step} cx={x} cy={y} r={step === points.length - 1 ? 5 : 2.25} />
      ))}
    </g>
  );
}

function ProbeMark({ probe, project }: { probe: Probe; project: Project }) {
  const { face, t, descent } = probe;
  const [x, y] = project(probe);
  const [aheadX, aheadY] = project({ face, t: triple((i) => t[i] + 0.01 * descent[i]) });
  const degrees = (Math.atan2(aheadY - y, aheadX - x) * 180) / Math.PI;
  const shape = `M8 0a8 8 0 1 0 0 .01${descent.some(Boolean) ? "M8 0H40M33-5l7 5-7 5" : ""}`;
  return (
    <g class="land-probe" transform={`${at([x, y])} rotate(${degrees.toFixed(1)})`}>
      <path class="land-casing" d={shape} />
      <path d={shape} />
    </g>
  );
}
