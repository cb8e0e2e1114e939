// As much of the open problem as the lesson's steps can hold, and what that leaves out.
import type { Problem, Result } from "../../../wasm/client";
import { measureOf, subset } from "../../../wasm/client/sources";
import { chosenItems } from "../../figures/search/picks";
import { formatCount, formatCountOf } from "../../lib/format";
import { labelsFor } from "../../lib/labels";
import type { Stated } from "../../problem/build";
import { meaningOfSubset } from "../../problem/file/linkedMeaning";
import { goalNames } from "../../problem/goal/goals";
import { listOf } from "../../problem/limits/lists";
import type { Posed } from "../../problem/posed";
import { leastRiskTerms } from "../../problem/posed";
import { wordsFor } from "../../problem/words";
import { allItems, heldItems, solveAmong, without } from "./choices";

/** The fewest items that can be in or out, and still span a landscape. */
const fewestItems = 3;
/** Ten items have at most 252 choices, which can still be drawn one by one. */
export const mostItems = 10;

export interface Excerpt extends Posed {
  /** Each item's index in the open problem. */
  origins: number[];
  /** What an item is called. */
  noun: string;
  /** Whether Σ and μ stand for risks and returns. */
  isPortfolio: boolean;
  /** Where the items came from, if there were too many to take all. */
  taken?: "answer" | "first";
  /** A sentence for each way in which it differs from the open problem. */
  departures: string[];
}

export const listed = (words: string[]) => new Intl.ListFormat("en-GB").format(words);

/** Rejects with the reason, if no part of the problem makes a lesson. */
export async function excerptOf(stated: Stated, answer?: Result): Promise<Excerpt> {
  const { problem: whole, meaning: wholeMeaning, settings } = stated;
  const noun = wordsFor(wholeMeaning).item;
  const held = heldItems(whole);
  const allowed = without(allItems(whole), Array.from(whole.exclude ?? [], Number));
  const free = without(allowed, held);
  if (free.length < fewestItems)
    throw new Error(`It needs ${fewestItems} ${noun}s that can be in or out, and this problem has ${free.length}.`);
  if (held.length >= whole.k)
    throw new Error(`The ${noun}s that must be in take every place, so none is left to choose.`);
  if (held.length + fewestItems > mostItems)
    throw new Error(`It shows ${mostItems} ${noun}s at most, and ${held.length} of those must be in.`);

  const chosen = chosenItems(answer);
  const origins = [...new Set([...held, ...chosen, ...free])].slice(0, mostItems).sort((a, b) => a - b);
  const isCut = origins.length < allowed.length;
  const part = await subset(withoutOtherRules(whole), origins);
  const these = isCut ? `the ${mostItems} ${noun}s that it has room for` : `these ${noun}s`;
  // A bare number in a sentence would pass for a count.
  const names = whole.names ? part.names : origins.map((item) => `#${item + 1}`);
  const problem = { ...part, names, k: await workableK(part, whole.k, these) };
  const meaning = meaningOfSubset(wholeMeaning, origins, whole.names);

  const rules = labelsOfOtherRules(stated);
  const excluded = whole.mu.length - allowed.length;
  const ofAnswer = without(chosen, origins).length > 0 ? "those with most weight in the answer" : "those of the answer";
  const sources = [
    without(held, chosen).length > 0 && "those that must be in",
    chosen.length > 0 && ofAnswer,
    without(origins, [...held, ...chosen]).length > 0 && "the first of the rest",
  ].filter((source) => source !== false);
  const departures = [
    excluded > 0 && `It does not show the ${formatCountOf(excluded, `excluded ${noun}`)}.`,
    isCut &&
      (held.length + chosen.length === 0
        ? `It uses the first ${mostItems} of the ${formatCount(allowed.length)} ${noun}s.`
        : `It uses ${mostItems} of the ${formatCount(allowed.length)} ${noun}s: ${listed(sources)}.`),
    problem.k !== whole.k &&
      `It picks ${problem.k}, since picking ${whole.k} of ${origins.length} would leave nothing to choose.`,
    (whole.sharpe || whole.most_return) &&
      `Its pictures cannot hold the goal “${whole.sharpe ? goalNames.sharpe : goalNames.return}”, so it seeks the least risk.`,
    rules.length > 0 && `It leaves out ${listed(rules)}, which its pictures cannot hold.`,
    [settings.alpha, settings.filterDelta, settings.rounds, settings.gradient].some(Boolean) &&
      "Its filter has the paper’s settings, and not yours.",
  ].filter((sentence) => typeof sentence === "string");

  const isPortfolio = !meaning.plain && Boolean(meaning.means ?? meaning.estimator) && !meaning.regression;
  const measure = await measureOf(problem, meaning);
  const taken = isCut ? (chosen.length > 0 ? "answer" : "first") : undefined;
  return { problem, meaning, measure, origins, noun, isPortfolio, taken, departures };
}

/** Keeps the rules that both f* and the perspective relaxation hold. A ratio or a capped return gives way to the risk in it. */
function withoutOtherRules(problem: Problem): Problem {
  const { names, sigma, factors, mu, k, lower, upper, budget, constraints, hold, offset, sharpe, most_return } =
    problem;
  const terms = sharpe || most_return ? leastRiskTerms(problem) : { mu, offset };
  return { names, sigma, factors, k, lower, upper, budget, constraints, hold, ...terms };
}

function labelsOfOtherRules({ problem, meaning, settings, file }: Stated): string[] {
  const labels = labelsFor(meaning);
  const isSet = (rule: Problem["min_buy"]) =>
    (typeof rule === "number" ? [rule] : Array.from(rule ?? [])).some(Boolean);
  const countsGroups = listOf(settings, "groups").some(([, , , , fewest, most]) => fewest || most);
  const present = [
    isSet(problem.min_buy) && labels.minBuy,
    problem.max_gross != null && labels.maxGross,
    problem.max_turnover != null && labels.maxTurnover,
    isSet(problem.trade_cost) && labels.tradeCost,
    ...(["fewest", "mostPerGroup", "mostDummies"] as const).map((key) => settings[key].trim() !== "" && labels[key]),
  ];
  return [
    ...present.flatMap((label) => (label ? [`“${label}”`] : [])),
    ...(countsGroups ? [`the counts in “${labels.groups}”`] : []),
    ...(file?.problem.counts?.length && problem.counts?.length ? ["the file’s own counts"] : []),
  ];
}

/** The problem's own k if it leaves a choice, or else the first from a half up that can meet the limits. */
async function workableK(problem: Problem, own: number, these: string): Promise<number> {
  const size = problem.mu.length;
  const [least, most] = own < size ? [own, own] : [Math.ceil((size + heldItems(problem).length) / 2), size - 1];
  for (let k = least; k <= most; k++) {
    const { status } = await solveAmong({ ...problem, k }, allItems(problem));
    if (status === "unbounded") throw new Error("There is no minimum. Give the weights a lower and an upper limit.");
    if (status !== "infeasible") return k;
  }
  throw new Error(`No ${most} of ${these} can meet the limits.`);
}
