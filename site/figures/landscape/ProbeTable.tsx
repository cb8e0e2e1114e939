import "../../components/Table.css";
import type { Probe, Triple } from "../../../wasm/client/landscape";
import { capitalised, formatNumber, formatPercent } from "../../lib/format";
import { measured, measureName } from "../../problem/quantity";
import { wordsFor } from "../../problem/words";
import { three, triple } from "./geometry";
import { formatObjective, type NamedGround } from "./ground";
import { ItemName, itemsOn } from "./items";
import { quantityOf } from "./story";

type Term = keyof Probe["terms"];

function termLabels({
  meaning: { regression, benchmark },
  problem: { constraints },
}: NamedGround): Record<Term, string> {
  if (regression)
    return {
      risk: "Own spread",
      box: "Bounds",
      budget: "Other limits",
      return: "Fit to the target",
      diversification: "Overlap",
    };
  return {
    risk: "Own risk",
    box: "Box limit",
    budget: constraints?.length ? "Budget, limits" : "Budget",
    return: benchmark ? "Fit to the index" : "Return",
    diversification: "Diversification",
  };
}

interface Props {
  ground: NamedGround;
  probe: Probe;
  draggable: boolean;
}

const fixed = (value: number, decimals: number) =>
  value
    .toFixed(decimals)
    .replace(/^-(?![0.]*$)/, "−")
    .replace("-", "");
const superscript = (power: number) => [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

/** The point under the probe, with its gradient taken apart as in the paper's Table 1. */
export function ProbeTable({ ground, probe, draggable }: Props) {
  const { measure, meaning } = ground;
  if (probe.value === null)
    return <p class="note">Here the {wordsFor(meaning).item}s that are in cannot meet the limits.</p>;
  const [items, labels] = [itemsOn(ground, probe.face), termLabels(ground)];
  const value = measured(measure, probe.value);
  // The chain rule, from the objective to the quantity as it is written.
  const rate =
    measure.non_negative && value > 0
      ? ((measure.share ? 100 : 1) * measure.power * value) / (probe.value + measure.offset)
      : 1;
  const restated = (slopes: Triple) => triple((i) => rate * slopes[i]);
  const terms = (Object.keys(labels) as Term[])
    .map((term) => ({ label: labels[term], slopes: restated(probe.terms[term]) }))
    .filter(({ slopes }) => !meaning.regression || slopes.some(Boolean));
  const scales = meaning.regression?.scales;
  const way = ground.faces[probe.face]?.places === 1 ? -1 : 1;
  const largest = Math.max(...terms.flatMap(({ slopes }) => slopes).map(Math.abs)) || 1;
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
      <p class="land-control-head">
        {measureName(measure)} at the ring
        <span class="land-reading">{formatObjective(measure, probe.value, 6)}</span>
      </p>
      <table class="table land-table" aria-label="At the probe">
        <thead>
          <tr>
            <td />
            {items.map((item) => (
              <th key={item} scope="col" class="one-line" title={ground.names[item]}>
                <ItemName ground={ground} item={item} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row("Attention t", probe.attention, (t) => fixed(t, 3))}
          {row(
            capitalised(wordsFor(meaning).weight),
            triple((i) => probe.weights[i] / (scales?.[items[i]] ?? 1)),
            (weight) => (scales ? formatNumber(weight, 3) : formatPercent(weight, 1)),
          )}
          {row(
            "Way down",
            triple((i) => way * probe.descent[i]),
            (move) => (move >= 0.005 ? "+" : "") + fixed(move, 2),
          )}
          {row(`Gradient, ×10${superscript(power)}`, restated(probe.gradient), finely, "sum")}
          {terms.map(({ label, slopes }) => row(label, slopes, inUnits, "term"))}
        </tbody>
      </table>
      <p class="note">
        {draggable ? "Drag the ring; its" : "The ring can be moved on the map. Its"} arrow points downhill. The gradient
        is the change in the {quantityOf(ground)}
        {measure.share && ", in percentage points,"} for each unit of attention. Its terms below zero speak for an item,
        and the others against.
      </p>
    </div>
  );
}
