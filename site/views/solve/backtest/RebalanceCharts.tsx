// Charts with a number for each rebalance.
import type { Rebalance } from "../../../../wasm/client/backtest";
import type { Meaning } from "../../../../wasm/client/sources";
import { Chart } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { formatShare } from "../../../lib/format";
import type { Scale } from "../../../lib/scale";
import { periodOf, riskName } from "../../../problem/words";
import type { Calendar } from "./calendar";
import { percentOrDash } from "./Scores";

export interface RebalanceProps {
  rebalances: Rebalance[];
  calendar: Calendar;
}

/** The gap between neighbouring bars, as a share of their width and at most in pixels. */
const [gapShare, mostGap] = [0.2, 3];
/** The top of an axis is this much above the highest bar. */
const headroom = 1.08;

/** The horizontal place of a bar over the time that a rebalance is held. */
export function spanOf({ at, periods }: Rebalance, calendar: Calendar, x: Scale) {
  const [left, right] = [x(calendar.place(at)), x(calendar.place(at + periods))];
  const gap = Math.min(mostGap, gapShare * (right - left));
  return { x: left + gap / 2, width: right - left - gap };
}

interface BarsProps extends RebalanceProps {
  label: string;
  colour: string;
  bar(rebalance: Rebalance): number | undefined;
  /** A level that is ruled across each bar. */
  mark?(rebalance: Rebalance): number | undefined;
}

function Bars({ rebalances, calendar, label, colour, bar, mark }: BarsProps) {
  const highest = rebalances.reduce((most, one) => Math.max(most, bar(one) ?? 0, mark?.(one) ?? 0), 0);
  return (
    <Chart
      label={`${label}, for each rebalance. The list of rebalances gives the numbers.`}
      height={200}
      x={calendar.axis}
      y={{ domain: [0, headroom * highest || 1], label, format: formatShare }}
    >
      {({ x, y, bottom }) =>
        rebalances.map((rebalance) => {
          const span = spanOf(rebalance, calendar, x);
          const [top, level] = [y(bar(rebalance) ?? 0), mark?.(rebalance)];
          return (
            <g key={rebalance.at}>
              <title>{`${calendar.name(rebalance.at)}: ${percentOrDash(bar(rebalance))}`}</title>
              <rect {...span} y={top} height={bottom - top} rx={1.5} fill={colour} fill-opacity={0.55} />
              {level !== undefined && (
                <path d={`M${span.x} ${y(level)}h${span.width}`} stroke="var(--ink)" stroke-width={2} />
              )}
            </g>
          );
        })
      }
    </Chart>
  );
}

export function RiskChart({ meaning, ...props }: RebalanceProps & { colour: string; meaning: Meaning }) {
  const legend = [
    { label: "Promised", colour: "var(--ink)" },
    { label: "Realised", colour: props.colour },
  ];
  const tooShort = props.rebalances.some(({ realised }) => realised === undefined);
  return (
    <Figure title="Risk" legend={legend} caption={tooShort && "A single period has no realised risk."}>
      <Bars
        {...props}
        label={`${riskName(meaning)} ${periodOf(meaning)}`}
        bar={({ realised }) => realised}
        mark={({ promised }) => promised}
      />
    </Figure>
  );
}

export function TurnoverChart(props: RebalanceProps & { colour: string }) {
  return (
    <Figure title="Turnover">
      <Bars {...props} label="Buys plus sells" bar={({ turnover }) => turnover} />
    </Figure>
  );
}
