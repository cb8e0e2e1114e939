import { Chart } from "../../components/Chart";
import { axisFormat, measureName } from "../../problem/quantity";
import { type Choice, includesAll } from "./choices";
import type { Lesson } from "./lesson";

export interface Flag {
  label: string;
  items: number[];
  colour: string;
}

interface Props {
  lesson: Lesson;
  height: number;
  /** The choices that are still in play. The others fade. */
  isLive(choice: Choice): boolean;
  flags: Flag[];
  /** A lower bound, drawn as a line. */
  bound?: number;
  /** The lowest that the bound has been, so that the axis holds still as it rises. */
  floor?: number;
}

/** The share of the values' range that is left free below the lowest. */
const margin = 0.08;
const flagSpacing = 17;

/** Every choice as a dot, from the best to the worst. */
export function Ranking({ lesson: { choices, best, measure, quantity }, height, isLive, flags, bound, floor }: Props) {
  const feasible = choices.filter(({ value }) => value < Infinity);
  const worst = feasible.at(-1)?.value ?? best.value;
  const least = Math.min(best.value, floor ?? best.value);
  const range = worst - least || Math.abs(least) || 1;
  return (
    <Chart
      label={`The ${quantity} of all ${choices.length} choices, of which ${choices.filter(isLive).length} are in play`}
      height={height}
      x={{ label: "Rank", domain: [0, choices.length + 1], whole: true }}
      y={{
        label: `${measureName(measure)}: lower is better`,
        format: axisFormat(measure),
        domain: [least - margin * range, least + range],
      }}
    >
      {({ x, y, left, right, top }) => {
        const radius = Math.min(4, Math.max(2, (0.42 * (right - left)) / choices.length));
        return (
          <>
            {bound !== undefined && (
              <path d={`M${left} ${y(bound)}H${right}`} stroke="var(--bound)" stroke-width={1.5} />
            )}
            {feasible.map((choice, place) => (
              <circle
                key={place}
                class="lesson-dot"
                data-live={isLive(choice)}
                cx={x(place + 1)}
                cy={y(choice.value)}
                r={radius}
              />
            ))}
            {flags.map(({ label, items, colour }, row) => {
              const place = feasible.findIndex((choice) => includesAll(choice.items, items));
              const value = feasible[place]?.value;
              if (value === undefined) return null;
              const [across, leftward] = [x(place + 1), place > 0.7 * choices.length];
              const rise = top + 12 + flagSpacing * row;
              return (
                <g key={label}>
                  <path d={`M${across} ${y(value)}V${rise - 9}`} stroke={colour} />
                  <circle cx={across} cy={y(value)} r={radius + 2} fill={colour} stroke="var(--paper)" />
                  <text
                    class="drawing-label"
                    x={across + (leftward ? -8 : 6)}
                    y={rise}
                    text-anchor={leftward ? "end" : "start"}
                  >
                    {label}
                  </text>
                </g>
              );
            })}
          </>
        );
      }}
    </Chart>
  );
}
