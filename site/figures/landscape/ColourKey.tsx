import type { Measure } from "../../../wasm/client/sources";
import { measureName } from "../../problem/quantity";
import { formatterFor } from "./ground";
import { bandColours } from "./Terrain";

const height = 50;

/** The bands in their order. They hold set shares of the area, so their values are not evenly spaced. */
export function ColourKey({ levels = [], measure, width }: { levels?: number[]; measure: Measure; width: number }) {
  const colours = levels.length > 0 ? bandColours({ levels }) : [];
  const length = Math.min(width - 60, 320);
  const left = (width - length) / 2;
  const band = length / colours.length;
  const ticks = [...new Set(levels.length > 0 ? [0, levels.length >> 1, levels.length - 1] : [])];
  const format = formatterFor(
    measure,
    ticks.map((level) => levels[level] ?? null),
  );
  const title = `${measureName(measure)}: darker is lower, and better`;
  return (
    <svg class="land-key" width={width} height={height} role="img" aria-label={title}>
      {ticks.length > 0 && (
        <text x={width / 2} y="12" text-anchor="middle">
          {title}
        </text>
      )}
      {colours.map((colour, i) => (
        <rect key={i} x={left + i * band} y="20" width={band + 0.5} height="8" fill={colour} />
      ))}
      {ticks.map((level) => (
        <g key={level} transform={`translate(${left + (level + 1) * band} 0)`}>
          <path d="M0 28v4" />
          <text y="44" text-anchor="middle">
            {format(levels[level] ?? 0)}
          </text>
        </g>
      ))}
    </svg>
  );
}
