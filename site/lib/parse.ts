import { InputError } from "../../wasm/client/errors";

/** Digits can match in only one way, or a long run of them from a link would take quadratic time. */
const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const tidied = (text: string) => text.trim().replaceAll("−", "-");

/** Reads a typed number. A comma is refused, since 1,000 means two things. */
export function parseNumber(text: string, field: string): number {
  const value = parseOptionalNumber(text, field);
  if (value === undefined) throw new InputError(field, "needs a number", "missing");
  return value;
}

export function parseOptionalNumber(text: string, field: string): number | undefined {
  const typed = tidied(text);
  if (typed === "") return undefined;
  if (!decimal.test(typed)) {
    const advice = typed.includes(",") ? ": write it without commas, with a point for decimals" : "";
    throw new InputError(field, `“${typed}” is not a number${advice}`);
  }
  return Number(typed);
}

/** Reads a sum of money, which may have a currency's sign, and commas or spaces between its thousands. */
export function parseMoney(text: string, field: string): number | undefined {
  const bare = text.replace(/\p{Sc}/u, "").trim();
  return parseOptionalNumber(
    /^\d{1,3}([,\s]\d{3})+(\.\d*)?$/.test(bare) ? bare.replace(/[,\s]/g, "") : bare || text,
    field,
  );
}

/** The value of a finite number that was typed with no per cent sign. Any other text has none. */
export function bareNumber(text: string): number | undefined {
  const typed = tidied(text);
  return decimal.test(typed) && Number.isFinite(Number(typed)) ? Number(typed) : undefined;
}

/** Reads a weight, as 0.25 or as 25%. */
export function parseWeight(text: string, field: string): number | undefined {
  return /\d\s*%\s*$/.test(text) ? parsePercent(text, field) : parseOptionalNumber(text, field);
}

/** Reads 8 or 8% as 0.08. */
export function parsePercent(text: string, field: string): number | undefined {
  const percent = parseOptionalNumber(text.replace(/%\s*$/, ""), field);
  return percent === undefined ? undefined : percent / 100;
}

/** The value of some JSON from a link, or undefined if it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value, or the InputError that reading it threw. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function oneOf<Key extends string>(options: Record<Key, unknown>, text: string, field: string): Key {
  if (!Object.hasOwn(options, text))
    throw new InputError(field, `must be one of ${Object.keys(options).join(", ")}`, "unknown_name");
  return text as Key;
}

/** A whole number from a link, brought within its range. Anything else means `most`. */
export function positionFrom(text: string, least: number, most: number): number {
  return /^\d+$/.test(text) ? Math.max(least, Math.min(most, Number(text))) : most;
}
