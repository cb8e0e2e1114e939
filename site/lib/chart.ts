import type uPlot from "uplot";
import { token } from "./colour";
import { formatNumber } from "./format";

/** A labelled uPlot axis in the site's colours and number format. */
export function chartAxis(direction: "x" | "y", label: string): uPlot.Axis {
  const font = `12px ${token("--sans")}`;
  const widthOf = (labels: string[] | null) => 12 + 7 * Math.max(3, ...(labels ?? []).map((text) => text.length));
  return {
    label,
    font,
    labelFont: font,
    labelSize: 18,
    stroke: () => token("--muted"),
    grid: { show: direction === "y", width: 1, stroke: () => token("--rule") },
    ticks: { show: direction === "x", width: 1, size: 4, stroke: () => token("--edge") },
    border: { show: direction === "x", width: 1, stroke: () => token("--edge") },
    space: direction === "x" ? 70 : 40,
    size: direction === "x" ? 26 : (_plot, labels) => widthOf(labels),
    values: (_plot, ticks) => ticks.map((tick) => formatNumber(tick)),
  };
}
