import "uplot/dist/uPlot.min.css";
import { useEffect, useMemo, useRef } from "preact/hooks";
import uPlot from "uplot";
import { Figure, type LegendEntry } from "../../components/Figure";
import { chartAxis } from "../../lib/chart";
import { token, useColourScheme } from "../../lib/colour";
import { type Timeline, timelineOf, valueRange } from "./timeline";
import type { Run } from "./useSolve";

const height = 250;

/** In the order of a timeline's columns. */
const lines = [
  { label: "Best answer", colour: "--incumbent", dashed: false },
  { label: "Bound", colour: "--bound", dashed: false },
  { label: "Bound among the kept", colour: "--kept-bound", dashed: true },
] as const;

/** The best answer and the bounds against time. */
export function ProgressChart({ run }: { run: Run }) {
  const frame = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | undefined>(undefined);
  const timeline = useMemo(() => timelineOf(run), [run]);
  const scheme = useColourScheme();

  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    const chart = new uPlot(chartOptions(element.clientWidth), [[], [], [], []], element);
    plot.current = chart;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth > 0) chart.setSize({ width: element.clientWidth, height });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, []);

  // Setting the data repaints, which a new scheme needs too.
  useEffect(() => plot.current?.setData(timeline), [timeline, scheme]);

  const legend: LegendEntry[] = lines
    .filter((_, i) => hasValues(timeline[i + 1]))
    .map((line) => ({ ...line, colour: `var(${line.colour})` }));

  const [, , bounds, keptBounds] = timeline;
  const caption =
    hasValues(keptBounds) && !hasValues(bounds)
      ? "The dashed bound holds only among the assets that the filter kept."
      : "The best possible lies between the best answer and the bound.";

  return (
    <Figure title="Closing the gap" legend={legend} caption={`Lower is better. ${caption}`}>
      <div ref={frame} role="img" aria-label="Chart of the best answer and the bound against time" />
    </Figure>
  );
}

function hasValues(column: (number | null)[] = []): boolean {
  return column.some((value) => value !== null);
}

function chartOptions(width: number): uPlot.Options {
  const paths = uPlot.paths.stepped?.({ align: 1 });
  return {
    width,
    height,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_plot, _first, last) => [0, last || 1] },
      y: { range: (plot) => valueRange(plot.data as Timeline) },
    },
    axes: [chartAxis("x", "Seconds"), chartAxis("y", "Objective")],
    series: [
      {},
      ...lines.map(({ colour, dashed }) => ({
        paths,
        width: 2,
        stroke: () => token(colour),
        dash: dashed ? [4 * devicePixelRatio, 3 * devicePixelRatio] : undefined,
        // A dot marks where each line stands now, even if it has no length yet.
        points: { show: false, size: 7, fill: () => token(colour), filter: (plot: uPlot) => [plot.data[0].length - 1] },
      })),
    ],
    bands: [{ series: [1, 2], fill: () => token("--gap-fill") }],
  };
}
