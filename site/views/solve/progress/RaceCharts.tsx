import type { Method } from "../../../../wasm/client";
import { type Axis, Chart } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { earliestSeconds } from "../../../figures/search/timeline";
import { formatShare } from "../../../lib/format";
import { methodLines, methodNames } from "../../../lib/methods";
import type { Point } from "../../../lib/scale";
import { axisFormat, measureName, rangeFor } from "../../../problem/quantity";
import { StepLine } from "./StepLine";
import { answersOf, type Heat } from "./useRace";

export const relativeGapSymbol = (
  <>
    <var>R</var>
    <sub>g</sub>
  </>
);

const lineOf = (method: Method, points: Point[]) => ({ label: methodNames[method], ...methodLines[method], points });

/** Each method's best answer against time, and its lead over Exact. */
export function RaceCharts({ heat: { lanes, seconds, measure } }: { heat: Heat }) {
  const answers = lanes.map((lane) => lineOf(lane.method, answersOf(lane, measure)));
  const leads = lanes.flatMap(({ method, gaps }) => (gaps?.length ? [lineOf(method, gaps)] : []));
  const times = answers.flatMap(({ points }) => points.map(([time]) => time));
  const start = Math.max(earliestSeconds, 0.8 * Math.min(seconds / 100, ...times));
  const x: Axis = { label: "Seconds, log scale", domain: [start, Math.max(seconds, ...times)], log: true };

  const chart = (label: string, y: Axis, lines: typeof answers, zero?: boolean) => (
    <Chart label={label} height={240} x={x} y={y}>
      {(plot) => (
        <>
          {zero && <path d={`M${plot.left} ${plot.y(0)}H${plot.right}`} stroke={methodLines.exact.colour} />}
          {lines.map((line) => (
            <StepLine key={line.label} plot={plot} {...line} />
          ))}
        </>
      )}
    </Chart>
  );

  return (
    <>
      <Figure
        title="Best answer so far"
        legend={answers}
        caption={`${measure.maximised ? "Higher" : "Lower"} and further left is better. A dot marks where a method ended. Poor first answers may lie off the chart.`}
      >
        {chart(
          "Chart of each method’s best answer against time",
          {
            label: measureName(measure),
            domain: rangeFor(
              measure,
              answers.map(({ points }) => points),
              answerRange,
            ),
            format: axisFormat(measure),
          },
          answers,
        )}
      </Figure>
      {leads.length > 0 && (
        <Figure
          title="Lead over Exact"
          legend={leads}
          caption={
            <>
              The paper’s relative gap {relativeGapSymbol}: how much better a method’s answer is than Exact’s at the
              same moment, as a share of Exact’s. Above zero it is ahead. The paper’s baseline is Gurobi.
            </>
          }
        >
          {chart(
            "Chart of the relative gap against time",
            { label: "Relative gap", domain: leadRange(leads), format: formatShare },
            leads,
            true,
          )}
        </Figure>
      )}
    </>
  );
}

type Lines = { points: Point[] }[];

/** The share of the time axis whose values may lie off the chart: first guesses would flatten the rest. */
const openingShare = 1 / 3;

/** Each line's last value, and all but its first that it held after the opening. */
function settledValues(lines: Lines): number[] {
  const times = lines.flatMap(({ points }) => points.map(([time]) => time));
  const opening = Math.min(...times) ** (1 - openingShare) * Math.max(...times) ** openingShare;
  return lines.flatMap(({ points }) =>
    points.flatMap(([, value], i) => {
      const next = points[i + 1];
      return !next || (next[0] > opening && value !== points[0]?.[1]) ? [value] : [];
    }),
  );
}

function answerRange(series: Point[][]): [number, number] {
  const values = settledValues(series.map((points) => ({ points })));
  if (values.length === 0) return [0, 1];
  const best = Math.min(...values);
  return padded(best, Math.max(...values, best + 0.01 * Math.abs(best)));
}

function leadRange(lines: Lines): [number, number] {
  const values = settledValues(lines);
  return padded(Math.min(-0.005, ...values), Math.max(0.005, ...values));
}

function padded(low: number, high: number): [number, number] {
  const margin = 0.08 * (high - low) || 1;
  return [low - margin, high + margin];
}
