// An answer's totals and limits, in the person's names and units.
import type { Numbers } from "../../../../wasm/client";
import { formatCount, formatNumber, formatShare } from "../../../lib/format";
import { cappedRisk, cappedRiskName } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";

/** A rule that limits a total of the weights. */
export interface Total {
  field: string;
  /** Its place in the problem file, such as "constraints[2]". */
  place: string;
  name?: string;
  /** A constraint's weights. */
  row?: Numbers;
  total: number;
  min?: number;
  max?: number;
  /** The limit that it has reached. */
  at?: "min" | "max";
}

/** Core's totals, each with the limits that the problem sets on it. The budget's says nothing. */
export function totalsOf(run: Run): Total[] {
  return [...ruleTotals(run), ...riskTotal(run)];
}

/** How near its cap a risk counts as at it, as a share. */
const atCap = 1e-7;

function riskTotal({ limits: { max_volatility: max }, figures }: Run): Total[] {
  const total = cappedRisk(figures);
  if (max == null || total === undefined) return [];
  return [
    { field: "most_return", place: "most_return", total, max, at: total >= max * (1 - atCap) ? "max" : undefined },
  ];
}

function ruleTotals({ problem, rules }: Run): Total[] {
  return (rules ?? []).flatMap(({ field, place, name, total, binding }): Total[] => {
    if (total === undefined || field === "budget") return [];
    const index = Number(/\d+/.exec(place));
    const caps: Record<string, number | null | undefined> = {
      k: problem.k,
      max_turnover: problem.max_turnover,
      max_gross: problem.max_gross,
    };
    const constraint = field === "constraints" ? problem.constraints?.[index] : undefined;
    const limits = constraint ?? (field === "counts" ? problem.counts?.[index] : { min: undefined, max: caps[field] });
    const [min, max] = [limits?.min, limits?.max].map((limit) => (Number.isFinite(limit) ? Number(limit) : undefined));
    const nearer = total - (min ?? -Infinity) < (max ?? Infinity) - total ? "min" : "max";
    return [{ field, place, name, row: constraint?.weights, total, min, max, at: binding ? nearer : undefined }];
  });
}

const areShares = ({ meaning }: Run) => !meaning.regression && !meaning.plain;

/** A regression's weights are those of scaled predictors, and people know their coefficients. */
export function formatWeight(run: Run, item: number, weight: number): string {
  return areShares(run) ? formatShare(weight) : formatNumber(weight / (run.meaning.regression?.scales[item] ?? 1), 4);
}

export function totalName(run: Run, { field, name, place }: Total): string {
  if (field === "k") return `The number of ${wordsFor(run.meaning).item}s`;
  if (field === "most_return") return cappedRiskName(run);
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
