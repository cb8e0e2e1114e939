// What the page calls core's fields, in its controls and in core's messages.
import type { Message } from "../../wasm/client";
import { InputError } from "../../wasm/client/errors";
import type { Meaning } from "../../wasm/client/sources";

/** The label of each control that an error can be about. */
export function labelsFor({ regression, plain }: Pick<Meaning, "regression" | "plain">) {
  const [item, weight] = regression ? ["predictor", "coefficient"] : [plain ? "item" : "asset", "weight"];
  return {
    p: "Assets, p",
    factors: "Factors",
    kappa: "Condition number, κ",
    seed: "Seed",
    k: `Most ${item}s, k`,
    lower: `Min ${weight}`,
    upper: `Max ${weight}`,
    minBuy: "Minimum if held",
    targetReturn: "Target return",
    maxVolatility: "Cap on risk",
    returnWeight: "Risk and return",
    hold: regression ? "Must include" : "Must hold",
    exclude: "Exclude",
    bounds: `Bounds by ${item}`,
    groups: "Sectors and groups",
    linear: "Linear rule",
    lift: "The file’s own rules",
    budget: "Budget",
    scores: "Limit on a score",
    scoresColumn: "Limit on a score",
    minScore: "Score of at least",
    maxScore: "Score of at most",
    typed: "The numbers",
    alpha: "Step size, α",
    filterDelta: "Penalty δ, %",
    rounds: "Rounds",
    timeLimit: "Time limit, s",
    nBest: "Best answers to prove",
    goal: "Goal",
    riskFree: "Risk-free rate",
    fewest: "Fewest assets",
    mostPerGroup: "Most assets from each",
    maxGross: "Gross exposure",
    current: "Current holdings",
    currentColumn: "Current holdings",
    currentUnit: "Current holdings",
    maxTurnover: "Max turnover",
    tradeCost: "Trading cost",
    money: "Sum to invest",
    expectedReturns: "Expected returns",
    expectedReturnsColumn: "Expected returns",
    ridge: "Ridge",
    mostDummies: "Most levels of a text column",
    benchmark: "Index to track",
    target: "Column to predict",
  };
}

/** The controls that correct how a file is read. */
const readingLabels = {
  encoding: "Encoding",
  sheet: "Sheet",
  section: "Table",
  content: "The numbers are",
  valueColumn: "Figure to use",
  periodsPerYear: "Periods in a year",
  dateOrder: "Dates are written",
  decimal: "Decimal mark",
  header: "The first row is",
  minCoverage: "A column must fill",
  gapLevel: "A gap in text is",
  foldColumn: "Fold column",
  textColumns: "Read as text",
  from: "From",
  to: "To",
  drop: "Leave out",
  dateColumn: "Date column",
  assetColumn: "Asset column",
  ignoreColumns: "Ignored columns",
  keepColumns: "Kept columns",
};

/** Core says "limits.min_buy[3]" where the form says minBuy. */
export function settingAt(place: string): string {
  const field = place.replace(/^((limits|options|plan|sizes|targets|filter)\.)+/, "").replace(/[[.].*/, "");
  const renamed: Record<string, string> = {
    sharpe: "riskFree",
    most_return: "maxVolatility",
    counts: "groups",
    sectors: "groups",
  };
  if (/(^|\.)filter\.delta$/.test(place)) return "filterDelta";
  if (Object.hasOwn(renamed, field)) return renamed[field] ?? field;
  return field.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A place that has no control is one in the person's own problem file, and keeps its spelling. */
export function labelAt(place: string, own: Record<string, string> = {}): string {
  const labels = new Map(Object.entries<string>({ ...readingLabels, ...labelsFor({}), ...own }));
  // In a file, "factors.loadings" is not the generator's field.
  return (place.startsWith("factors.") ? undefined : labels.get(settingAt(place))) ?? place;
}

/** A message with each field that it mentions called by its control's label. */
export function messageText({ text, parts }: Message, own: Record<string, string> = {}): string {
  const worded = (part: string, at: number) => {
    if (at % 2 === 0) return part;
    return at === 1 && parts?.[0] === "" ? labelAt(part, own) : `“${labelAt(part, own)}”`;
  };
  return parts?.map(worded).join("") ?? text;
}

/** Why some input was refused, for a place where its control is beside it. */
export function reasonText(error: Error, own?: Record<string, string>): string {
  return error instanceof InputError && error.detail ? messageText(error.detail, own) : error.message;
}

/** An error after the label of its control. `own` has the labels that differ in the caller's form. */
export function errorText(error: Error, own: Record<string, string> = {}): string {
  return error instanceof InputError ? `${labelAt(error.field, own)}: ${reasonText(error, own)}` : error.message;
}
