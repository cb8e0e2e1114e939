// What another solve shows, in the person's own quantity.
import type { ExplainedItem, ExplainedRule, ExplainedSolve, Measure, Result } from "../../../../wasm/client";
import { formatNumber, formatPercent } from "../../../lib/format";
import { measured } from "../../../problem/quantity";

/** Two figures get up to so many further digits, if it takes those to tell them apart. */
const mostExtraDigits = 5;

export interface Explained {
  measure: Measure;
  result: Result;
}

export function isProven({ result }: Explained, { status, change }: ExplainedSolve): boolean {
  if (status === "infeasible" || status === "unbounded") return true;
  return status === "optimal" && (result.status === "optimal" || change === undefined);
}

/** The figure of the other solve, and that of the answer. */
export function figuresOf({ measure, result }: Explained, { objective, change }: ExplainedSolve): [string, string] {
  const write = (value: number | null, extra: number) => {
    if (value === null) return "–";
    const figure = measured(measure, value);
    return measure.share ? formatPercent(figure, 2 + extra) : formatNumber(figure, (measure.maximised ? 3 : 6) + extra);
  };
  let extra = 0;
  while (change && extra < mostExtraDigits && write(objective, extra) === write(result.objective, extra)) extra++;
  return [write(change === 0 ? result.objective : objective, extra), write(result.objective, extra)];
}

/** It claims a difference only where both solves are proven. */
function outcome(explained: Explained, solve: ExplainedSolve): string {
  const { name: own, shrunk, share } = explained.measure;
  const name = `${share ? "" : "the "}${shrunk ? "estimated " : ""}${own}`;
  const [other, now] = figuresOf(explained, solve);
  if (solve.refusal) return "the problem cannot be posed.";
  if (solve.status === "infeasible") return "no answer meets the rules.";
  if (solve.status === "unbounded") return `${name} would improve without end.`;
  if (solve.objective === null) return "no answer was found.";
  if (solve.change === undefined) return `there is an answer, and ${name} is ${other}.`;
  if (!isProven(explained, solve)) return `${name} of the best answer found is ${other}, against ${now} now.`;
  return solve.change === 0 ? `${name} would stay at ${now}.` : `${name} would be ${other} and not ${now}.`;
}

/** `weight` is the person's word for one. */
export function ruleSentence(explained: Explained, rule: ExplainedRule, weight: string): string {
  const phrase = ["lower", "upper"].includes(rule.field) ? rule.phrase.replace("weight", weight) : rule.phrase;
  return `Without ${phrase}, ${outcome(explained, rule)}`;
}

export function itemSentence(explained: Explained, item: ExplainedItem): string {
  return `${item.selected ? "Without" : "With"} ${item.name}, ${outcome(explained, item)}`;
}
