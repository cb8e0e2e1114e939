import type { Minimum } from "../../../wasm/client";
import { formatCount, formatCountOf, formatNumber, formatSome } from "../../lib/format";
import { measured, measureName } from "../../problem/quantity";
import { wordsFor } from "../../problem/words";
import type { Survey } from "./survey";

/** Minima are often close, so they get more digits than an answer does. */
export function formatLevel({ measure }: Survey, objective: number): string {
  const value = measured(measure, objective);
  return measure.share ? `${formatNumber(100 * value, 5)}%` : formatNumber(value, measure.maximised ? 5 : 6);
}

/** The share of all choices that lead to a minimum. Only all of them make 100%. */
export function formatBasin({ tree }: Survey, { size }: Minimum): string {
  const percent = (100 * size) / tree.choices;
  if (percent > 99 && percent < 100) return ">99%";
  return percent < 0.1 ? "<0.1%" : `${formatNumber(percent, percent < 1 ? 1 : percent < 100 ? 2 : 3)}%`;
}

export const formatCondition = (condition: number) =>
  condition === Infinity ? "∞" : formatNumber(condition, condition < 1000 ? 3 : 2);

export const nameOfMinimum = (index: number) => (index === 0 ? "the best" : `minimum ${formatCount(index + 1)}`);

/** An item with no weight could be almost any other, so it goes unnamed. */
export function listItems({ names, posed }: Survey, { items, idle }: Minimum, most = 12): string {
  const weighted = items.filter((item) => !idle.includes(item)).map((item) => names[item] ?? "");
  const spare = idle.length > 0 && `${formatCount(idle.length)} with no ${wordsFor(posed.meaning).weight}`;
  return [formatSome(weighted, most), spare].filter(Boolean).join(", and ");
}

export function describeMinimum(survey: Survey, minimum: Minimum): string {
  const level = `${measureName(survey.measure)} ${formatLevel(survey, minimum.objective)}`;
  const lead = `${formatCountOf(minimum.size, "choice")} ${minimum.size === 1 ? "leads" : "lead"} here`;
  return `${level}; ${lead} (${formatBasin(survey, minimum)})`;
}

/** What the whole tree shows. */
export function finding(survey: Survey): string {
  const { choices, infeasible, minima } = survey.tree;
  const [best] = minima;
  const all = formatCountOf(choices, "choice");
  if (!best) return choices === 1 ? "The only choice cannot meet the rules." : `None of the ${all} can meet the rules.`;
  if (choices === 1) return "There is only one choice, so there is nothing to swap.";
  if (minima.length === 1) {
    const starts = infeasible > 0 ? "any choice that meets the rules" : `any of the ${all}`;
    return `One bowl: from ${starts}, swapping one ${wordsFor(survey.posed.meaning).item} at a time leads to the best.`;
  }
  const share = formatBasin(survey, best);
  return `${formatCount(minima.length)} valleys. From ${share} of the ${all}, always taking the best swap leads to the deepest.`;
}

/** How the two quick methods fare, and what the rules bar. */
export function verdicts(survey: Survey): string[] {
  const { minima, forward, infeasible, kept } = survey.tree;
  const [best] = minima;
  if (!best) return [];
  const { item } = wordsFor(survey.posed.meaning);
  const filter = `The DASH filter keeps ${formatCountOf(kept.length, item)}, and ${best.kept ? "the best is among them" : "loses the best"}.`;
  const barred = `${formatCountOf(infeasible, "choice")} cannot ${survey.measure.name.startsWith("Sharpe") ? "meet the rules with a gain" : "meet the rules"}.`;
  let greedy = "Forward selection ends on a choice that cannot meet the rules.";
  if (forward) {
    const level = formatLevel(survey, forward.objective);
    greedy = `Forward selection ends at ${level}, ${forward.arrived ? "on" : "from where swaps lead to"} ${nameOfMinimum(forward.minimum)}.`;
  }
  return [greedy, filter, ...(infeasible > 0 ? [barred] : [])];
}
