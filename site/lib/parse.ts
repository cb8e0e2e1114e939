import { InputError } from "../../wasm/client/errors";

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a typed number. A comma is refused, since 1,000 means two things. */
export function parseNumber(text: string, field: string): number {
  const value = parseOptionalNumber(text, field);
  if (value === undefined) throw new InputError(field, "needs a number");
  return value;
}

export function parseOptionalNumber(text: string, field: string): number | undefined {
  const typed = text.trim().replaceAll("−", "-");
  if (typed === "") return undefined;
  if (!decimal.test(typed)) {
    const advice = typed.includes(",") ? ": write it without commas, with a point for decimals" : "";
    throw new InputError(field, `“${typed}” is not a number${advice}`);
  }
  return Number(typed);
}
