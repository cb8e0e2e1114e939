// An answer's totals and limits, in the person's names and units.
import type { Total } from "../../../../wasm/client/binding";
import { formatCount, formatNumber, formatShare } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";

const areShares = ({ meaning }: Run) => !meaning.regression && !meaning.plain;

/** A regression's weights are those of scaled predictors, and people know their coefficients. */
export function formatWeight(run: Run, item: number, weight: number): string {
  return areShares(run) ? formatShare(weight) : formatNumber(weight / (run.meaning.regression?.scales[item] ?? 1), 4);
}

export function totalName({ meaning }: Run, { field, name, place }: Total): string {
  if (field === "k") return `The number of ${wordsFor(meaning).item}s`;
  if (field === "max_turnover") return "Turnover";
  if (field === "max_gross") return "Gross exposure";
  const own = name || place;
  return field === "counts" ? `The count of ${own}` : own === "target return" ? "Return" : own;
}

/** Writes the total, or one of its limits. */
export function formatTotal(run: Run, { field, name, row = [] }: Total, value: number): string {
  if (field === "k" || field === "counts") return formatCount(value);
  const isShare = name === "target return" || (areShares(run) && Array.from(row).every((w) => w === 0 || w === 1));
  return isShare ? formatShare(value) : formatNumber(value, 4);
}

/** A total at its limit is written as that limit, without the rounding of its sum. */
export const totalText = (run: Run, total: Total) =>
  formatTotal(run, total, (total.at && total[total.at]) ?? total.total);
