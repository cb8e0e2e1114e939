import { InputError } from "../../../wasm/client/errors";
import { oneOf, parseOptionalNumber } from "../../lib/parse";

/** As a link holds them. A `condition` of `own` is the problem's own κ, as an empty one is, but opens the link on the tree. */
export const treeDefaults = { condition: "", promising: "", minima: "" };
export type TreeText = typeof treeDefaults;

/** A link to a problem with many local minima. */
export const trapsExample = {
  ...{ source: "generated", p: "16", k: "5", factors: "5", kappa: "1000", lower: "", upper: "" },
  condition: "own",
};

export const mostCondition = 1e6;

export function readTreeSettings(text: TreeText) {
  const condition = text.condition === "own" ? undefined : parseOptionalNumber(text.condition, "condition");
  if (condition !== undefined && !(condition >= 1 && condition <= mostCondition)) {
    throw new InputError("condition", "must be from 1 to 1e6", "out_of_range");
  }
  return { condition, promising: text.promising !== "" && oneOf({ "1": true }, text.promising, "promising") === "1" };
}
