// A run's data, goal, rules and method in words, by the page's labels.
import { type ItemValue, rulesOf } from "../../../../wasm/client/sources";
import { capitalised, formatCountOf, formatMoney, formatNumber, formatSome } from "../../../lib/format";
import { labelAt, labelsFor } from "../../../lib/labels";
import { methodNames } from "../../../lib/methods";
import { useNewest } from "../../../lib/useNewest";
import { perItem } from "../../../problem/build";
import { headlineOf } from "../../../problem/file/summaryText";
import { goalNames, goalOf } from "../../../problem/goal/goals";
import { groupName, listOf } from "../../../problem/limits/lists";
import { optionsIn } from "../../../problem/link";
import type { Run } from "../../../problem/run";
import { estimatorName, isShrunk, periodOf, riskName } from "../../../problem/words";

/** `exact` tells apart values whose texts are cut short. */
export interface Row {
  label: string;
  text: string;
  exact?: string;
}

type Draft = [label: string, text: string | false | undefined, exact?: unknown];

const rowsOf = (drafts: Draft[]): Row[] =>
  drafts.flatMap(([label, text, exact]) =>
    text ? [{ label, text, ...(exact !== undefined && { exact: JSON.stringify(exact) }) }] : [],
  );

const mostListed = 12;
const percent = (share: number) => `${formatNumber(100 * share)}%`;
const given = (value: number | null | undefined, format: (value: number) => string = formatNumber) =>
  value == null ? undefined : format(value);
const joined = (parts: (string | false | undefined)[], by = ", ") => parts.filter(Boolean).join(by);

function range(min: number | undefined, max: number | undefined, format: (value: number) => string): string {
  return joined([min !== undefined && `at least ${format(min)}`, max !== undefined && `at most ${format(max)}`]);
}

export function estimatorOf({ meaning }: Run): string | undefined {
  return meaning.estimator && capitalised(isShrunk(meaning) ? estimatorName(meaning) : meaning.estimator);
}

/** The corrections to how the file was read, less those that have rows of their own. */
export function correctionsOf({ settings }: Run): [string, unknown][] {
  const shownElsewhere = ["estimator", "from", "to", "benchmark", "target"];
  return Object.entries(optionsIn(settings)).filter(([key]) => !shownElsewhere.includes(key));
}

/** The first is the data's name. */
export function dataRows(run: Run): Row[] {
  const { file, meaning, origin, settings } = run;
  const { rows = 0, frequency, first_date, last_date } = file?.summary ?? {};
  const unit = meaning.regression ? "complete row" : joined([frequency, "return"], " ");
  const worded = (value: unknown) =>
    typeof value !== "object" ? String(value) : Array.isArray(value) ? value.join(", ") : JSON.stringify(value);
  return rowsOf([
    ["Data", origin],
    [labelsFor(meaning).factors, settings.source === "generated" && settings.factors],
    ["Contents", file && joined([headlineOf(file), rows > 0 && formatCountOf(rows, unit)])],
    [labelAt("from"), first_date],
    [labelAt("to"), last_date],
    ["Covariance estimator", meaning.estimator !== "given" && estimatorOf(run)],
    ...correctionsOf(run).map(([key, value]): Draft => [labelAt(key), worded(value)]),
  ]);
}

function goalText({ settings, meaning, problem, file }: Run): string {
  if (meaning.regression) return `Predict ${meaning.regression.target}`;
  if (problem.most_return) return joined([goalNames.return, meaning.benchmark?.name], ", against ");
  if (meaning.benchmark) return `Track ${meaning.benchmark.name}`;
  if (problem.sharpe) return goalNames.sharpe;
  if (meaning.goal?.kind === "mean-variance") return goalNames.tradeoff;
  return goalNames[goalOf(settings, meaning, file?.summary)];
}

/** The rules that a problem file brings, less those that are lifted. Nothing until they are known. */
export function useFileRules(run: Run | undefined): string[] | undefined {
  const inFile = run?.file?.problem;
  const { value } = useNewest(async () => ({ inFile, rules: inFile ? await rulesOf(inFile) : [] }), [inFile]);
  if (!value || value.inFile !== inFile) return undefined;
  return value.rules.filter(({ place }) => !run?.limits.lift?.includes(place)).map(({ text }) => text);
}

export function ruleRows(run: Run, fileRules: string[]): Row[] {
  const { settings, meaning, problem, limits } = run;
  const labels = labelsFor(meaning);
  const weight = meaning.regression || meaning.plain ? formatNumber : percent;
  const rate = (share: number) => `${percent(share)} ${periodOf(meaning)}`;
  const names = (list: string[] = []) => formatSome(list, mostListed);
  const values = (list: ItemValue[] = [], format: (value: number) => string = formatNumber) =>
    names(list.map(({ item, value }) => `${item} ${format(value)}`));
  const bound = (side: "lower" | "upper") =>
    given(limits[side], weight) ?? (perItem(run.file?.problem[side]) ? "as in file" : undefined);
  const { current } = limits;

  const groups = listOf(settings, "groups").map((group, place): Draft => {
    const [name, [, , , members, fewest, most]] = [groupName(group, place), group];
    const { min, max } = limits.groups?.find((other) => other.name === name) ?? {};
    const rule = joined([range(min, max, weight), fewest && `at least ${fewest} held`, most && `at most ${most} held`]);
    const counts = rule || settings.mostPerGroup;
    return [`Group “${name}”`, counts && joined([rule, `(${names(members)})`], " "), members];
  });
  const ownBounds = (limits.bounds ?? []).map(
    ({ item, lower, upper, min_buy }): Draft => [
      `Bounds on ${item}`,
      joined([range(lower, upper, weight), min_buy !== undefined && `at least ${weight(min_buy)} if held`]),
    ],
  );
  const scores = (limits.scores ?? []).map(
    ({ name, min, max, values }): Draft => [labels.scores, `${name}: ${range(min, max, formatNumber)}`, values],
  );
  return rowsOf([
    [labels.goal, goalText(run)],
    [labels.maxVolatility, given(limits.max_volatility, (cap) => `${riskName(meaning)} of ${rate(cap)}`)],
    [labels.targetReturn, given(limits.target_return, rate)],
    [labels.returnWeight, Boolean(limits.return_weight) && `W = ${formatNumber(limits.return_weight)}`],
    [labels.riskFree, given(limits.risk_free, rate)],
    [labels.k, formatNumber(problem.k)],
    [labels.fewest, settings.fewest.trim()],
    [labels.lower, bound("lower")],
    [labels.upper, bound("upper")],
    [labels.minBuy, given(limits.min_buy, weight)],
    [labels.budget, given(problem.budget, weight)],
    [labels.maxGross, given(limits.max_gross, weight)],
    [labels.ridge, given(limits.ridge)],
    [labels.mostDummies, settings.mostDummies.trim()],
    [labels.hold, names(limits.hold), limits.hold],
    [labels.exclude, names(limits.exclude), limits.exclude],
    ...ownBounds,
    ...groups,
    [labels.mostPerGroup, settings.mostPerGroup.trim()],
    [labels.linear, limits.linear?.join("; ")],
    ...scores,
    [
      labels.current,
      current &&
        `By ${current.unit}: ${joined([values(current.items), given(current.cash, (cash) => `cash ${formatNumber(cash)}`)])}`,
      current,
    ],
    [labels.maxTurnover, given(limits.max_turnover, percent)],
    [labels.tradeCost, given(limits.trade_cost, percent)],
    [labels.money, given(limits.money, formatMoney)],
    [labels.expectedReturns, values(limits.expected_returns, percent), limits.expected_returns],
    [labels.lift, fileRules.join("; ")],
  ]);
}

export function methodRows({ meaning, method, timeLimit, nBest, filter }: Run): Row[] {
  const labels = labelsFor(meaning);
  return rowsOf([
    ["Method", methodNames[method]],
    [labels.timeLimit, formatNumber(timeLimit)],
    [labels.nBest, nBest > 1 && formatNumber(nBest)],
    [labels.alpha, given(filter?.alpha)],
    [labels.filterDelta, given(filter?.delta, (share) => formatNumber(100 * share))],
    [labels.rounds, given(filter?.rounds)],
    ["Gradient", filter?.envelope && "From the QP"],
  ]);
}
