import "./Weights.css";
import { useState } from "preact/hooks";
import type { Result } from "../../../wasm/client";
import { Button } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { itemColour } from "../../lib/colour";
import { formatCount, formatCountOf, formatNumber, formatPercent } from "../../lib/format";
import { chosenItems, droppedPicks } from "./progress/picks";

interface Props {
  result: Result;
  budget?: number | null;
}

/** A longer table starts folded, so that what follows it stays in reach. */
const mostRows = 15;
const foldedRows = 10;

/** The chosen items, largest weight first, as a table with a bar in each row. */
export function Weights({ result, budget }: Props) {
  const { weights, names } = result;
  const chosen = chosenItems(result).map((item) => ({ item, weight: weights?.[item] ?? 0 }));
  const dropped = new Set(droppedPicks(result));
  const [unfolded, setUnfolded] = useState(false);
  const long = chosen.length > mostRows;
  const rows = long && !unfolded ? chosen.slice(0, foldedRows) : chosen;
  const least = Math.min(0, rows.at(-1)?.weight ?? 0);
  const span = Math.max(0, chosen[0]?.weight ?? 0) - least;
  const percentOfSpan = (length: number) => `${(100 * length) / span}%`;
  // Weights are shares only where they add up to 1.
  const format = (weight: number) => (budget === 1 ? formatPercent(weight) : formatNumber(weight, 4));
  const notes = [
    least < 0 && "Bars to the left of the line are short positions.",
    dropped.size > 0 && `The filter had dropped ${formatCount(dropped.size)} of these, marked †.`,
  ];

  return (
    <Figure title={`${formatCountOf(chosen.length, "asset")} chosen`} caption={notes.filter(Boolean).join(" ")}>
      <table class="weights">
        <thead>
          <tr class="note">
            <th scope="col">Asset</th>
            <th scope="col" class="weights-value">
              Weight
            </th>
            <td class="weights-bars" />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ item, weight }) => (
            <tr key={item}>
              <th scope="row" class={dropped.has(item) ? "weights-dropped" : undefined}>
                {names[item]}
              </th>
              <td class="weights-value" title={String(weight)}>
                {format(weight)}
              </td>
              <td class="weights-bars">
                <div class="weights-track" style={{ "--zero": percentOfSpan(-least) }}>
                  <div
                    style={{
                      left: percentOfSpan(Math.min(weight, 0) - least),
                      width: percentOfSpan(Math.abs(weight)),
                      background: itemColour(item),
                    }}
                  />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {long && (
        <div>
          <Button onClick={() => setUnfolded(!unfolded)}>
            {unfolded ? `Show the first ${foldedRows}` : `Show all ${formatCount(chosen.length)}`}
          </Button>
        </div>
      )}
    </Figure>
  );
}
