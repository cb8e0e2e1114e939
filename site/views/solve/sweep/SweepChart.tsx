import type { JudgedPoint } from "../../../../wasm/client/sweep";
import { type Axis, Chart, type Plot } from "../../../components/Chart";
import { pointerIn } from "../../../lib/pointer";
import type { Point } from "../../../lib/scale";
import type { Measure } from "./measures";

/** The distance in pixels within which the pointer picks a point. */
const pointerReach = 40;

/** How the pictures of a sweep tell of the pointer. */
export interface Pointing {
  /** The point that the readout describes. */
  current?: JudgedPoint;
  onPoint(point: JudgedPoint): void;
  onOpen(point: JudgedPoint): void;
}

interface Props extends Pointing {
  across: Measure;
  up: Measure;
  points: JudgedPoint[];
  /** Drawn behind, as a dashed line. */
  reference: JudgedPoint[];
  best?: JudgedPoint;
  bestLabel: string;
}

export const curveColour = "var(--incumbent)";
export const referenceColour = "var(--bound)";

/** The points of a sweep: solid where proven, and hollow where not. */
export function SweepChart({ across, up, points, reference, best, bestLabel, current, onPoint, onOpen }: Props) {
  const isDrawn = (point: JudgedPoint) => across.of(point) !== undefined && up.of(point) !== undefined;
  const placeOf = (point: JudgedPoint): Point => [across.of(point) ?? 0, up.of(point) ?? 0];
  const [dots, behind] = [points.filter(isDrawn), reference.filter(isDrawn)];
  const all = [...dots, ...behind];

  function draw({ x, y, left, right, top, bottom, through }: Plot) {
    const at = (point: JudgedPoint) => ({ cx: x(placeOf(point)[0]), cy: y(placeOf(point)[1]) });
    const nearest = (act: Pointing["onPoint"]) => (event: MouseEvent) => {
      const [left, top] = pointerIn((event.currentTarget as SVGElement).ownerSVGElement as SVGElement, event);
      const distance = (point: JudgedPoint) => Math.hypot(at(point).cx - left, at(point).cy - top);
      const [point] = dots.toSorted((a, b) => distance(a) - distance(b));
      if (point && distance(point) < pointerReach) act(point);
    };
    const dot = (point: JudgedPoint, place: number, colour: string, r: number) => (
      <circle
        key={place}
        {...at(point)}
        r={r}
        stroke={colour}
        stroke-width={1.5}
        fill={point.status === "optimal" ? colour : "var(--paper)"}
      />
    );
    const line = (joined: JudgedPoint[], stroke: string, dashes?: string) => (
      <path
        class="drawing-line"
        d={through(joined.map(placeOf))}
        {...{ stroke, "stroke-width": 1.5, "stroke-dasharray": dashes }}
      />
    );
    const marked = best && isDrawn(best) && at(best);
    const leftward = marked && marked.cx > right - 110;
    return (
      <>
        {line(behind, referenceColour, "5 4")}
        {behind.map((point, place) => point.status !== "optimal" && dot(point, place, referenceColour, 2.5))}
        {line(dots, curveColour)}
        {current && isDrawn(current) && <circle {...at(current)} r={11} fill={curveColour} opacity={0.2} />}
        <g class="sweep-dots">{dots.map((point, place) => dot(point, place, curveColour, 3.5))}</g>
        {marked && (
          <>
            <circle {...marked} r={8} fill="none" stroke="var(--good)" stroke-width={2} />
            <text
              class="drawing-label"
              x={marked.cx + (leftward ? -12 : 12)}
              y={marked.cy + (reference.length > 0 || marked.cy < top + 30 ? 18 : -12)}
              text-anchor={leftward ? "end" : "start"}
            >
              {bestLabel}
            </text>
          </>
        )}
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the slider below does the same by keyboard */}
        <path
          class="sweep-target"
          d={`M${left} ${top}H${right}V${bottom}H${left}z`}
          fill="none"
          onPointerMove={nearest(onPoint)}
          onClick={nearest(onOpen)}
        />
      </>
    );
  }

  return (
    <Chart
      label={`Chart of ${up.name} against ${across.name}`}
      height={300}
      x={axisOf(across, all)}
      y={axisOf(up, all)}
    >
      {draw}
    </Chart>
  );
}

function axisOf({ name, of, tick, whole }: Measure, points: JudgedPoint[]): Axis {
  const values = points.map((point) => of(point) ?? 0);
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  // A spread within the proofs' tolerance is rounding, and must not fill the chart.
  const margin = Math.max(0.05 * (high - low), 1e-3 * Math.abs(high)) || 1;
  return { label: name, domain: [low - margin, high + margin], format: tick, whole };
}
