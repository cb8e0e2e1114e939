import "./Weights.css";
import { useState } from "preact/hooks";
import type { Result } from "../../../../wasm/client";
import { TextButton } from "../../../components/Button";
import { Figure } from "../../../components/Figure";
import { chosenItems, droppedPicks } from "../../../figures/search/picks";
import { itemColour } from "../../../lib/colour";
import { capitalised, formatCount, formatCountOf, formatNumber, formatPercent } from "../../../lib/format";
import { groupName, listOf } from "../../../problem/limits/lists";
import { isAboutSlack } from "../../../problem/messages";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";

interface Props {
  run: Run;
  result: Result;
  /** Shows every row, however many. */
  whole?: boolean;
}

/** A longer table starts folded, so that what follows it stays in reach. */
const mostRows = 12;
const foldedRows = 10;

/** Weights are shares only where they add up to 1. */
export function weightFormat({ problem, figures }: Run): (weight: number) => string {
  return (weight) =>
    problem.budget === 1 ? formatPercent(weight) : formatNumber(weight, figures?.coefficients ? 6 : 4);
}

/** The chosen items, largest weight first, as a table with a bar in each row. */
export function Weights({ run, result, whole }: Props) {
  const { meaning, figures, settings } = run;
  const words = wordsFor(meaning);
  const { coefficients, intercept } = figures ?? {};
  const riskShares = meaning.plain ? undefined : figures?.risk_shares;
  const { weights, names } = result;
  const chosen = chosenItems(result).map((item) => ({ item, weight: weights?.[item] ?? 0 }));
  const dropped = new Set(run.method === "dash" ? droppedPicks(result) : []);
  const [unfolded, setUnfolded] = useState(false);
  const long = !whole && chosen.length > mostRows;
  const rows = long && !unfolded ? chosen.slice(0, foldedRows) : chosen;
  const least = Math.min(0, rows.at(-1)?.weight ?? 0);
  const span = Math.max(0, chosen[0]?.weight ?? 0) - least;
  const percentOfSpan = (length: number) => `${(100 * length) / span}%`;
  const format = weightFormat(run);
  const groups = listOf(settings, "groups").map((group, place) => ({
    label: groupName(group, place),
    colour: itemColour(place),
    members: new Set(group[3]),
  }));
  // An item in several groups takes the colour of the first.
  const groupOf = (item: number) => groups.find(({ members }) => members.has(names[item] ?? ""));
  const legend = groups.filter((group) => rows.some(({ item }) => groupOf(item) === group));
  const plainColour = legend.length > 0 ? "var(--edge)" : "var(--accent)";
  const notes = [
    result.messages?.find(isAboutSlack)?.text,
    coefficients && "Coefficients are in the table’s own units. Bars compare them on predictors of equal spread.",
    !coefficients && least < 0 && "Bars to the left of the line are short positions.",
    riskShares?.some((share) => share < 0) && "A negative share of the risk is a hedge.",
    dropped.size > 0 && `The filter had dropped ${formatCount(dropped.size)} of these, marked †.`,
  ];

  return (
    <Figure
      title={`${formatCountOf(chosen.length, words.item)} chosen`}
      legend={legend.length > 0 ? legend : undefined}
      caption={notes.filter(Boolean).join(" ")}
    >
      <table class="weights">
        <thead>
          <tr class="note">
            <th scope="col">{capitalised(words.item)}</th>
            <th scope="col" class="weights-value">
              {capitalised(words.weight)}
            </th>
            <td class="weights-bars" />
            {riskShares && (
              <th scope="col" class="weights-risk">
                Share of risk
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ item, weight }) => (
            <tr key={item}>
              <th scope="row" class={dropped.has(item) ? "weights-dropped" : undefined}>
                {names[item]}
              </th>
              <td class="weights-value" title={String(coefficients?.[item] ?? weight)}>
                {format(coefficients?.[item] ?? weight)}
              </td>
              <td class="weights-bars">
                <div class="weights-track" style={{ "--zero": percentOfSpan(-least) }}>
                  <div
                    style={{
                      left: percentOfSpan(Math.min(weight, 0) - least),
                      width: percentOfSpan(Math.abs(weight)),
                      background: groupOf(item)?.colour ?? plainColour,
                    }}
                  />
                </div>
              </td>
              {riskShares && <td class="weights-risk">{formatPercent(riskShares[item] ?? 0, 1)}</td>}
            </tr>
          ))}
        </tbody>
        {intercept !== undefined && (
          <tfoot>
            <tr>
              <th scope="row">Intercept</th>
              <td class="weights-value" title={String(intercept)}>
                {format(intercept)}
              </td>
              <td />
            </tr>
          </tfoot>
        )}
      </table>
      {long && (
        <div>
          <TextButton onClick={() => setUnfolded(!unfolded)}>
            {unfolded ? `Show the first ${foldedRows}` : `Show all ${formatCount(chosen.length)}`}
          </TextButton>
        </div>
      )}
    </Figure>
  );
}
