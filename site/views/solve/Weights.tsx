import "./Weights.css";
import { Figure } from "../../components/Figure";
import { itemColour } from "../../lib/colour";
import { formatCountOf, formatNumber, formatPercent } from "../../lib/format";

interface Props {
  weights: number[];
  names: string[];
  budget?: number | null;
}

/** The chosen items, largest weight first, as a table with a bar in each row. */
export function Weights({ weights, names, budget }: Props) {
  const chosen = weights
    .map((weight, item) => ({ item, weight }))
    .filter(({ weight }) => weight !== 0)
    .sort((a, b) => b.weight - a.weight);
  const least = Math.min(0, chosen.at(-1)?.weight ?? 0);
  const span = Math.max(0, chosen[0]?.weight ?? 0) - least;
  const percentOfSpan = (length: number) => `${(100 * length) / span}%`;
  // Weights are shares only where they add up to 1.
  const format = (weight: number) => (budget === 1 ? formatPercent(weight) : formatNumber(weight, 4));

  return (
    <Figure
      title={`${formatCountOf(chosen.length, "asset")} chosen`}
      caption={least < 0 && "Bars to the left of the line are short positions."}
    >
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
          {chosen.map(({ item, weight }) => (
            <tr key={item}>
              <th scope="row">{names[item]}</th>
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
    </Figure>
  );
}
