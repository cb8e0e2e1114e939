import { InputError } from "../../../../wasm/client/errors";
import type { Limits } from "../../../../wasm/client/sources";
import { parseNumber, parseOptionalNumber, parsePercent, parseWeight } from "../../../lib/parse";
import type { Settings } from "../settings";
import { checkedListOf, groupName } from "./lists";

/** The form's limits as core takes them. */
export function typedLimits(settings: Settings): Limits {
  return {
    k: parseNumber(settings.k, "k"),
    lower: parseWeight(settings.lower, "lower"),
    upper: parseWeight(settings.upper, "upper"),
    min_buy: parseWeight(settings.minBuy, "min_buy"),
    target_return: parsePercent(settings.targetReturn, "target_return"),
    return_weight: parseOptionalNumber(settings.returnWeight, "return_weight"),
    hold: checkedListOf(settings, "hold"),
    exclude: checkedListOf(settings, "exclude"),
    bounds: checkedListOf(settings, "bounds").map(([item, lower, upper, minBuy]) => {
      const read = (text: string) => weightOf(item, text, "bounds");
      return { item, lower: read(lower), upper: read(upper), min_buy: read(minBuy) };
    }),
    groups: checkedListOf(settings, "groups").flatMap((group, place) => {
      const [name, [, floor, cap, items]] = [groupName(group, place), group];
      const [min, max] = [weightOf(name, floor, "groups"), weightOf(name, cap, "groups")];
      return min === undefined && max === undefined ? [] : [{ name, items, min, max }];
    }),
  };
}

/** Reads a number from one row of a list, and names the row if it cannot. */
function weightOf(row: string, text: string, field: string): number | undefined {
  try {
    return parseWeight(text, field);
  } catch (error) {
    const text = `for ${row}, ${(error as InputError).reason}`;
    const args = { [field === "groups" ? "group" : "item"]: row };
    throw new InputError(field, text, { code: "unreadable_number", args, text });
  }
}
