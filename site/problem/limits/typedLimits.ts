import { InputError } from "../../../wasm/client/errors";
import type { CountLimit, Limits, Meaning } from "../../../wasm/client/sources";
import { parseMoney, parseNumber, parseOptionalNumber, parsePercent, parseWeight } from "../../lib/parse";
import type { Settings } from "../settings";
import { checkedListOf, groupName } from "./lists";

const coreGoals: Record<string, Limits["goal"]> = {
  risk: "least-risk",
  tradeoff: "least-risk",
  target: "least-risk",
  track: "least-risk",
  sharpe: "sharpe",
  return: "most-return",
};

/** What the count of all holdings is called in the problem, and so in a conflict. */
const allHoldings = "all holdings";

/** What a group's count is called there, since its weight goes by its own name. */
export const countName = (group: string) => `assets in ${group}`;

/** The form's limits as core takes them, but for the pasted lists. */
export function typedLimits(settings: Settings): Limits {
  return {
    goal: coreGoals[settings.goal],
    max_volatility: parsePercent(settings.maxVolatility, "max_volatility"),
    risk_free: parsePercent(settings.riskFree, "risk_free"),
    counts: typedCounts(settings),
    max_gross: parseWeight(settings.maxGross, "max_gross"),
    max_turnover: parseWeight(settings.maxTurnover, "max_turnover"),
    trade_cost: parseWeight(settings.tradeCost, "trade_cost"),
    money: parseMoney(settings.money, "money"),
    ridge: parseOptionalNumber(settings.ridge, "ridge"),
    k: parseNumber(settings.k, "k"),
    lower: parseWeight(settings.lower, "lower"),
    upper: parseWeight(settings.upper, "upper"),
    min_buy: parseWeight(settings.minBuy, "min_buy"),
    target_return: parsePercent(settings.targetReturn, "target_return"),
    return_weight:
      parseOptionalNumber(settings.returnWeight, "return_weight") ?? (settings.goal === "tradeoff" ? 1 : undefined),
    ...(/^\s*none\s*$/i.test(settings.budget)
      ? { no_budget: true }
      : { budget: parseWeight(settings.budget, "budget") }),
    linear: linearRules(settings),
    lift: checkedListOf(settings, "lift"),
    hold: checkedListOf(settings, "hold"),
    exclude: checkedListOf(settings, "exclude"),
    bounds: checkedListOf(settings, "bounds").map(([item, lower, upper, minBuy]) => {
      const read = (text: string) => numberOf(item, text, "bounds");
      return { item, lower: read(lower), upper: read(upper), min_buy: read(minBuy) };
    }),
    groups: checkedListOf(settings, "groups").flatMap((group, place) => {
      const [name, [, floor, cap, items]] = [groupName(group, place), group];
      const [min, max] = [numberOf(name, floor, "groups"), numberOf(name, cap, "groups")];
      return min === undefined && max === undefined ? [] : [{ name, items, min, max }];
    }),
  };
}

/** A line that has been added but not yet written is no rule. */
const linearRules = (settings: Settings) => checkedListOf(settings, "linear").filter((rule) => rule.trim());

function typedCounts(settings: Settings): CountLimit[] {
  const groups = checkedListOf(settings, "groups");
  const mostPerGroup = parseCount(settings.mostPerGroup, "mostPerGroup");
  if (mostPerGroup !== undefined && groups.length === 0)
    throw new InputError("groups", "add some, or remove this rule", "missing");
  const ofGroups = groups.map((group, place) => {
    const [name, [, , , items, fewest = "", most = ""]] = [groupName(group, place), group];
    const [min, max] = [fewest, most].map((text) => numberOf(name, text, "groups", parseCount));
    return { name: countName(name), items, min, max: max ?? mostPerGroup };
  });
  const counts: CountLimit[] = [{ name: allHoldings, min: parseCount(settings.fewest, "fewest") }, ...ofGroups];
  return counts.filter(({ min, max }) => min !== undefined || max !== undefined);
}

/** A count for each text column, whose name stands for its dummies. */
export function dummyCounts({ mostDummies }: Settings, { regression }: Meaning): CountLimit[] {
  const max = parseCount(mostDummies, "mostDummies");
  if (max === undefined) return [];
  return (regression?.text_columns ?? []).map(({ name }) => ({ name, items: [name], max }));
}

function parseCount(text: string, field: string): number | undefined {
  const count = parseOptionalNumber(text, field);
  if (count === undefined || (Number.isSafeInteger(count) && count >= 0)) return count;
  throw new InputError(field, "must be a whole number, from 0 up", "out_of_range");
}

/** Reads a number from one row of a list, and names the row if it cannot. */
function numberOf(row: string, text: string, field: string, parse = parseWeight): number | undefined {
  try {
    return parse(text, field);
  } catch (error) {
    const text = `for ${row}, ${(error as InputError).reason}`;
    const args = { [field === "groups" ? "group" : "item"]: row };
    throw new InputError(field, text, { code: "unreadable_number", args, text });
  }
}
