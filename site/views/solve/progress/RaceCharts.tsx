import type { Method } from "../../../../wasm/client";
import { type Axis, Chart } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { formatNumber } from "../../../lib/format";
import { methodNames } from "../../../lib/methods";
import type { Point } from "../../../lib/scale";
import { earliestSeconds } from "../timeline";
import { StepLine } from "./StepLine";
import { answersOf, type Heat } from "./useRace";

/** Later lanes are thinner, so that lines which coincide all show. */
export const laneLooks: Record<Method, { colour: string; width: number }> = {
  exact: { colour: "var(--edge)", width: 4.5 },
  dash: { colour: "var(--bound)", width: 3 },
  auto: { colour: "var(--incumbent)", width: 1.6 },
};

const lineOf = (method: Method, points: Point[]) => ({ label: methodNames[method], ...laneLooks[method], points });

/** Each method's best answer against time, and its lead over Exact. */
export function RaceCharts({ heat: { lanes, seconds } }: { heat: Heat }) {
  const answers = lanes.map((lane) => lineOf(lane.method, answersOf(lane)));
  const leads = lanes.flatMap(({ method, gaps }) => (gaps?.length ? [lineOf(method, gaps)] : []));
  const times = answers.flatMap(({ points }) => points.map(([time]) => time));
  const start = Math.max(earliestSeconds, 0.8 * Math.min(seconds / 100, ...times));
  const x: Axis = { label: "Seconds, log scale", domain: [start, Math.max(seconds, ...times)], log: true };

  const chart = (label: string, y: Axis, lines: typeof answers, zero?: boolean) => (
    <Chart label={label} height={270} x={x} y={y}>
      {(plot) => (
        <>
          {zero && <path d={`M${plot.left} ${plot.y(0)}H${plot.right}`} stroke={laneLooks.exact.colour} />}
          {lines.map((line) => (
            <StepLine key={line.label} plot={plot} {...line} />
          ))}
        </>
      )}
    </Chart>
  );
  const percent = (share: number) => `${formatNumber(100 * share, 3)}%`;

  return (
    <div class="pictures-pair">
      <Figure
        title="Best answer so far"
        legend={answers}
        caption="Lower and further left is better. A dot marks where a method ended. Very poor first answers lie above the chart."
      >
        {chart(
          "Chart of each method’s best answer against time",
          { label: "Objective", domain: answerRange(answers) },
          answers,
        )}
      </Figure>
      {leads.length > 0 && (
        <Figure
          title="Lead over Exact"
          legend={leads}
          caption={
            <>
              The paper’s relative gap <var>R</var>
              <sub>g</sub>: how much lower a method’s answer is than Exact’s at the same moment, as a share of Exact’s.
              Above zero it is ahead. The paper’s baseline is Gurobi.
            </>
          }
        >
          {chart(
            "Chart of the relative gap against time",
            { label: "Relative gap", domain: leadRange(leads), format: percent },
            leads,
            true,
          )}
        </Figure>
      )}
    </div>
  );
}

type Lines = { points: Point[] }[];

const valuesOf = (lines: Lines) => lines.flatMap(({ points }) => points.map(([, value]) => value));
const finalsOf = (lines: Lines) => lines.flatMap(({ points }) => points.at(-1)?.[1] ?? []);

/** Keeps every method's latest answer in view, and as much of the way there as leaves them apart. */
function answerRange(lines: Lines): [number, number] {
  const finals = finalsOf(lines);
  if (finals.length === 0) return [0, 1];
  const [best, worst] = [Math.min(...finals), Math.max(...finals)];
  const room = Math.max(2 * (worst - best), 0.5 * Math.abs(best));
  return padded(best, Math.min(Math.max(...valuesOf(lines)), worst + room), 0.01 * Math.abs(best));
}

/** An early lead or lag beyond 100% would flatten the rest. */
function leadRange(lines: Lines): [number, number] {
  const values = [0, ...finalsOf(lines), ...valuesOf(lines).map((gap) => Math.max(-1, Math.min(1, gap)))];
  return padded(Math.min(...values), Math.max(...values), 0.01);
}

function padded(low: number, high: number, leastSpan: number): [number, number] {
  const margin = 0.08 * Math.max(high - low, leastSpan) || 1;
  return [low - margin, high + margin];
}
