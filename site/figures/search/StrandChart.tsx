import { useMemo } from "preact/hooks";
import { type Axis, Chart, type Plot } from "../../components/Chart";
import { itemColour } from "../../lib/colour";
import type { Round, TracedStep } from "./recording";
import type { Strands } from "./strands";

export const keptColour = "var(--edge)";
export const droppedColour = "color-mix(in srgb, var(--edge) 55%, var(--paper))";

/** More dots than this on the cursor hide one another. */
const mostDots = 30;

interface Props {
  label: string;
  y: Axis;
  /** Must be a constant. */
  valueAt(step: TracedStep, place: number): number;
  threshold?: number;
  steps: Round;
  /** The last step on the axis, which `steps` may not have reached. */
  length: number;
  strands: Strands;
  /** The place of the item to pick out, or −1. */
  followed: number;
  now: number;
  onScrub(step: number): void;
}

/** One line for each item against the filter's steps: a panel of the paper's Figure 2. */
export function StrandChart(props: Props) {
  const { label, y, length, onScrub } = props;
  return (
    <Chart
      label={label}
      height={260}
      x={{ label: "Step of the filter", domain: [0, length], whole: true }}
      y={y}
      onDrag={(step) => onScrub(Math.max(0, Math.round(step)))}
    >
      {(plot) => <Lines {...props} plot={plot} />}
    </Chart>
  );
}

function Lines({ plot, y: axis, valueAt, threshold, steps, length, strands, followed, now }: Props & { plot: Plot }) {
  const { x, y, left, right, top, bottom } = plot;
  const [{ items, steps: halfLife }] = steps;
  const [low, high] = axis.domain;
  const shown = (step: TracedStep, place: number) => Math.max(low, valueAt(step, place));
  const colourOf = (place: number) => itemColour(items[place] ?? 0);
  const pathOf = (place: number) => plot.through(steps.map((step) => [step.step, shown(step, place)]));

  // Scrubbing moves only the cursor. Items that were picked at the same steps share one line.
  const lines = useMemo(() => {
    const bundle = (places: number[]) => [...new Set(places.map(pathOf))].join("");
    return (
      <g class="drawing-line pictures-still">
        <path d={bundle(strands.dropped)} stroke={droppedColour} stroke-width={0.8} />
        <path d={bundle(strands.kept)} stroke={keptColour} stroke-width={0.8} />
        {strands.chosen.map((place) => (
          <path key={place} d={pathOf(place)} stroke={colourOf(place)} stroke-width={1.5} />
        ))}
      </g>
    );
  }, [strands, steps.length, length, left, right, low, high]);

  const step = steps[now] ?? steps[0];
  const dot = (place: number, r: number) => (
    <circle key={place} cx={x(now)} cy={y(shown(step, place))} r={r} fill={colourOf(place)} stroke="var(--paper)" />
  );

  return (
    <>
      {lines}
      {followed >= 0 && (
        <g class="drawing-line">
          <path d={pathOf(followed)} stroke="var(--paper)" stroke-width={5.5} />
          <path d={pathOf(followed)} stroke={colourOf(followed)} stroke-width={3} />
        </g>
      )}
      {now < length && (
        <rect
          x={x(now)}
          y={top - 3}
          width={right - x(now) + 3}
          height={bottom - top + 2}
          fill="var(--paper)"
          opacity={0.72}
        />
      )}
      {threshold !== undefined && (
        <>
          <path d={`M${left} ${y(threshold)}H${right}`} stroke="var(--ink)" stroke-dasharray="4 3" />
          <text class="drawing-label" x={left + 2} y={y(threshold) + (bottom - y(threshold) > 16 ? 14 : -6)}>
            threshold
          </text>
        </>
      )}
      {length > halfLife && (
        <>
          <path d={`M${x(halfLife)} ${top}V${bottom}`} stroke="var(--muted)" stroke-dasharray="1 3" />
          <text class="drawing-label" x={x(halfLife) + 5} y={top + 8}>
            half-life
          </text>
        </>
      )}
      <path d={`M${x(now)} ${top}V${bottom}`} stroke="var(--muted)" />
      {strands.chosen.length <= mostDots && strands.chosen.map((place) => dot(place, 3))}
      {followed >= 0 && dot(followed, 5)}
    </>
  );
}
