import type { Grid } from "../../../wasm/client/landscape";
import { formatterFor } from "./items";
import { bandColours } from "./Terrain";

const height = 34;

/** The bands in their order. They hold set shares of the area, so their values are not evenly spaced. */
export function ColourKey({ grid, width }: { grid?: Grid; width: number }) {
  const levels = grid?.levels ?? [];
  const colours = grid && levels.length > 0 ? bandColours(grid) : [];
  const length = Math.min(width - 100, 320);
  const left = (width - length) / 2;
  const band = length / colours.length;
  const ticks = levels.length > 0 ? [0, levels.length >> 1, levels.length - 1] : [];
  const format = formatterFor(ticks.map((level) => levels[level] ?? null));
  return (
    <svg class="land-key" width={width} height={height} role="img" aria-label="Colour key: darker is lower, and better">
      {colours.map((colour, i) => (
        <rect key={i} x={left + i * band} y="4" width={band + 0.5} height="8" fill={colour} />
      ))}
      {ticks.map((level) => (
        <g key={level} transform={`translate(${left + (level + 1) * band} 0)`}>
          <path d="M0 12v4" />
          <text y="28" text-anchor="middle">
            {format(levels[level] ?? 0)}
          </text>
        </g>
      ))}
      {ticks.length > 0 && (
        <g>
          <text x={left - 8} y="12" text-anchor="end">
            low f*
          </text>
          <text x={left + length + 8} y="12">
            high
          </text>
        </g>
      )}
    </svg>
  );
}
