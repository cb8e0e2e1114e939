// What is drawn over the terrain, the same on the map and on the surface.
import { useMemo } from "preact/hooks";
import type { Frame, Probe, Spot } from "../../../wasm/client/landscape";
import { itemColour } from "../../lib/colour";
import { shorten } from "../../lib/format";
import { apart, centre, clamp, type Point, type Project, pathThrough, triple } from "./geometry";
import { bestCorners, formatterFor, type Items, pairAt } from "./items";

export interface Scene {
  items: Items;
  frame?: Frame;
  trail?: Spot[];
  probe?: Probe;
  /** The filter's steps so far. */
  path?: Spot[];
}

const at = ([x, y]: Point) => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;

export function Marks({ scene, project, width }: { scene: Scene; project: Project; width: number }) {
  const { items, frame, trail, probe, path } = scene;
  const track = useMemo(() => trail && <Trail trail={trail} project={project} />, [trail, project]);
  const corners = useMemo(
    () => frame && <Corners items={items} frame={frame} project={project} width={width} />,
    [items, frame, project, width],
  );
  if (!frame) return null;
  const feasible = frame.minimiser.value !== null;
  return (
    <g>
      {feasible && track}
      {corners}
      {path && <FilterPath path={path} project={project} />}
      {feasible && (
        <g class="land-minimiser" transform={at(project(frame.minimiser.t))}>
          <circle r="6.5" />
          <text class="land-halo" x="-11" y="6" text-anchor="end">
            t*
          </text>
        </g>
      )}
      {probe && <ProbeMark probe={probe} project={project} />}
    </g>
  );
}

/** Further than this between neighbouring δs, the minimiser has leapt to another valley. */
const leap = 0.12;

function Trail({ trail, project }: { trail: Spot[]; project: Project }) {
  const lines = { slides: "", leaps: "" };
  trail.forEach(({ t }, i) => {
    const from = trail[i - 1]?.t ?? t;
    // In several pieces, so that a leap lies on the surface.
    const pieces = apart(from, t) > leap ? 12 : 1;
    const points = Array.from({ length: pieces + 1 }, (_, n) =>
      project(triple((j) => from[j] + ((t[j] - from[j]) * n) / pieces)),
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

function Corners({ items, frame, project, width }: { items: Items; frame: Frame; project: Project; width: number }) {
  const best = bestCorners(frame);
  const format = formatterFor(frame.corners.map(({ value }) => value));
  const [, middle] = project(centre);
  return frame.corners.map(({ t, value }, out) => {
    const [x, y] = project(t);
    const pair = pairAt(items, out).map((item) => ({ ...item, name: shorten(item.name, Math.floor(width / 48)) }));
    const figure = value === null ? "out of reach" : format(value) + (best.includes(out) ? " · best" : "");
    // Roughly half the label's width, to keep it inside the picture.
    const half = Math.max(4 * figure.length, 4.2 * pair.reduce((sum, { name }) => sum + name.length + 3, 0));
    const label: Point = [clamp(x, half, width - half), y < middle ? y - 31 : y + 25];
    return (
      <g key={out} class={best.includes(out) ? "land-corner land-best" : "land-corner"} data-value={value}>
        <circle cx={x} cy={y} r="4.5" />
        <g transform={at(label)} text-anchor="middle">
          <text class="land-pair">
            {pair.map(({ name, index }, i) => (
              <tspan key={index}>
                {i > 0 && " + "}
                <tspan fill={itemColour(index)}>●&#8202;</tspan>
                {name}
              </tspan>
            ))}
          </text>
          <text y="17">{figure}</text>
        </g>
      </g>
    );
  });
}

function FilterPath({ path, project }: { path: Spot[]; project: Project }) {
  const points = path.map(({ t }) => project(t));
  return (
    <g class="land-path">
      <path d={pathThrough(points)} />
      {points.map(([x, y], step) => (
        <circle key={step} cx={x} cy={y} r={step === points.length - 1 ? 5 : 2.25} />
      ))}
    </g>
  );
}

function ProbeMark({ probe: { t, descent }, project }: { probe: Probe; project: Project }) {
  const [x, y] = project(t);
  const [aheadX, aheadY] = project(triple((i) => t[i] + 0.01 * descent[i]));
  const degrees = (Math.atan2(aheadY - y, aheadX - x) * 180) / Math.PI;
  const shape = `M8 0a8 8 0 1 0 0 .01${descent.some(Boolean) ? "M8 0H40M33-5l7 5-7 5" : ""}`;
  return (
    <g class="land-probe" transform={`${at([x, y])} rotate(${degrees.toFixed(1)})`}>
      <path class="land-casing" d={shape} />
      <path d={shape} />
    </g>
  );
}
