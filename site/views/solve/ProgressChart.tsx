import type { Measure } from "../../../wasm/client/sources";
import { Chart, type Plot } from "../../components/Chart";
import { Figure } from "../../components/Figure";
import { earliestSeconds, type Quantity, seriesOf, type Timeline, valueRange } from "../../figures/search/timeline";
import { type Point, staircase } from "../../lib/scale";
import { axisFormat, measuredSeries, measureName, rangeFor } from "../../problem/quantity";
import { StepLine } from "./progress/StepLine";

/** The best answer and the bounds against time. */
export function ProgressChart({ timeline, measure }: { timeline: Timeline; measure: Measure }) {
  const series = (quantity: Quantity) => measuredSeries(measure, seriesOf(timeline, quantity));
  const objectives = series("objective");
  const bounds = series("bound");
  const keptBounds = series("keptBound");
  const lines = [
    { label: "Best answer", colour: "var(--incumbent)", points: objectives },
    { label: "Bound", colour: "var(--bound)", points: bounds },
    { label: "Bound among the kept", colour: "var(--kept-bound)", dashed: true, points: keptBounds },
  ].filter(({ points }) => points.length > 0);

  const caption =
    keptBounds.length > 0 && bounds.length === 0
      ? "The dashed bound holds only among the assets that the filter kept."
      : "The best possible lies between the best answer (the incumbent) and the bound. When the two meet, the answer is proven.";

  return (
    <Figure
      title="Closing the gap"
      legend={lines}
      caption={`${measure.maximised ? "Higher" : "Lower"} is better. ${caption}`}
    >
      <Chart
        label="Chart of the best answer and the bound against time"
        height={280}
        x={{ label: "Seconds", domain: [0, Math.max(timeline.at(-1)?.seconds ?? 1, earliestSeconds)] }}
        y={{
          label: measureName(measure),
          domain: rangeFor(measure, [objectives, bounds, keptBounds], ([best = [], whole = [], kept = []]) =>
            valueRange(best, whole, kept),
          ),
          format: axisFormat(measure),
        }}
      >
        {(plot) => (
          <>
            <path fill="var(--gap-fill)" d={bandBetween(objectives, bounds, plot)} />
            {lines.toReversed().map((line) => (
              <StepLine key={line.label} plot={plot} {...line} />
            ))}
          </>
        )}
      </Chart>
    </Figure>
  );
}

function bandBetween(above: Point[], below: Point[], plot: Plot): string {
  const start = Math.max(above[0]?.[0] ?? Infinity, below[0]?.[0] ?? Infinity);
  const edge = (points: Point[]) => staircase(points.filter(([seconds]) => seconds >= start));
  return plot.through([...edge(above), ...edge(below).reverse()]);
}
