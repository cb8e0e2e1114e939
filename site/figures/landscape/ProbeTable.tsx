import "../../components/Table.css";
import type { Probe, Triple } from "../../../wasm/client/landscape";
import { formatNumber, formatPercent } from "../../lib/format";
import { three } from "./geometry";
import { ItemName, type Items } from "./items";

const termLabels: Record<keyof Probe["terms"], string> = {
  risk: "Own risk",
  box: "Box limit",
  budget: "Budget",
  return: "Return",
  diversification: "Diversification",
};

const fixed = (value: number, decimals: number) =>
  value
    .toFixed(decimals)
    .replace(/^-(?![0.]*$)/, "−")
    .replace("-", "");
const superscript = (power: number) => [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

/** The point under the probe, with its gradient taken apart as in the paper's Table 1. */
export function ProbeTable({ probe, items }: { probe: Probe; items: Items }) {
  if (probe.value === null)
    return <p class="note">Here the items that are in cannot meet the budget within their box.</p>;
  const largest = Math.max(...Object.values(probe.terms).flat().map(Math.abs)) || 1;
  // One unit for all the terms, small enough to show what is left when they nearly cancel.
  const power = Math.floor(Math.log10(largest)) - 1;
  const inUnits = (value: number) => fixed(value / 10 ** power, 2);
  // A gradient can be far smaller than its terms, and must not read as 0.
  const finely = (value: number) => {
    const units = value / 10 ** power;
    return units !== 0 && Math.abs(units) < 0.01 ? units.toExponential(0).replaceAll("-", "−") : inUnits(value);
  };

  const row = (label: string, values: Triple, format: (value: number) => string, kind?: "term" | "sum") => (
    <tr key={label} class={kind && `land-${kind}`}>
      <th scope="row">{label}</th>
      {three.map((i) => (
        <td key={i}>
          {kind === "term" && (
            <span
              class={values[i] < 0 ? "land-bar land-for" : "land-bar"}
              style={{ width: `${(90 * Math.abs(values[i])) / largest}%` }}
            />
          )}
          {format(values[i])}
        </td>
      ))}
    </tr>
  );

  return (
    <div>
      <table class="table land-table" aria-label="At the probe">
        <thead>
          <tr>
            <td class="land-value">f* = {formatNumber(probe.value, 6)}</td>
            {items.map((item) => (
              <th key={item.index} scope="col" title={item.name}>
                <ItemName item={item} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row("Attention t", probe.t, (t) => fixed(t, 3))}
          {row("Weight", probe.weights, (weight) => formatPercent(weight, 1))}
          {row("Way down", probe.descent, (way) => (way >= 0.005 ? "+" : "") + fixed(way, 2))}
          {row(`Gradient, ×10${superscript(power)}`, probe.gradient, finely, "sum")}
          {Object.entries(probe.terms).map(([term, values]) =>
            row(termLabels[term as keyof Probe["terms"]], values, inUnits, "term"),
          )}
        </tbody>
      </table>
      <p class="note">
        Drag the ring; its arrow points downhill. Five terms sum to the gradient: those below zero speak for an item,
        the others against.
      </p>
    </div>
  );
}
