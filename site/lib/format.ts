// How numbers are written everywhere on the site.

/** Stands for a number that is not known. */
const unknown = "–";
const locale = "en-GB";
/** Sizes outside this range are written with an exponent. */
const leastPlain = 1e-5;
const mostPlain = 1e9;
/** In units of the last digit. It keeps a round number from being moved by its binary form. */
const roundingSlack = 1e-9;

const withTrueMinus = (text: string) => text.replaceAll("-", "−");

/** By number of significant digits. Making a format costs far more than using it, and charts use many a frame. */
const significantFormats: Intl.NumberFormat[] = [];

/** Every digit before the point is kept, since a zero in its place would pass for exact. */
function digitsFor(value: number, fewest: number): number {
  const size = Math.abs(value);
  return size < mostPlain ? Math.max(fewest, Math.floor(Math.log10(size)) + 1) : fewest;
}

/** At least so many significant digits, with an exponent only for the very small or large. */
export function formatNumber(value: number | null | undefined, fewest = 6): string {
  if (value == null) return unknown;
  if (value === 0) return "0";
  const [size, digits] = [Math.abs(value), digitsFor(value, fewest)];
  if (size < leastPlain || size >= mostPlain)
    return withTrueMinus(value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e"));
  significantFormats[digits] ??= new Intl.NumberFormat(locale, { maximumSignificantDigits: digits });
  return withTrueMinus(significantFormats[digits].format(value));
}

export function formatCount(count: number): string {
  return count.toLocaleString(locale);
}

/** Such as "1 asset" or "3,000 assets". */
export function formatCountOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatPercent(share: number, decimals = 2): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return withTrueMinus(share.toLocaleString(locale, { style: "percent", ...digits }));
}

/** A share in per cent, to three significant digits. */
export const formatShare = (share: number) => `${formatNumber(100 * share, 3)}%`;

/** Three significant digits with their trailing zeros, so that a ratio of 3.00 does not pass for a count. */
export function formatRatio(ratio: number): string {
  if (Math.abs(ratio) >= 1000) return formatNumber(ratio, 3);
  return withTrueMinus(ratio.toLocaleString(locale, { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }));
}

/** A sum of money, in no particular currency. */
export function formatMoney(sum: number): string {
  return withTrueMinus(sum.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 }));
}

/** The least number that is not below the value, and that `formatNumber` writes in full with these digits. */
export function roundedUp(value: number, digits: number): number {
  if (value === 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digitsFor(value, digits));
  return Math.ceil(value / unit - roundingSlack) * unit;
}

export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
}

export function formatBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} KB` : `${formatNumber(bytes / 2 ** 20, 3)} MB`;
}

/** Such as "A, B, C and 12 more". */
export function formatSome(names: readonly string[], most = 5): string {
  const shown = names.slice(0, most).map((name) => name.trim());
  return shown.join(", ") + (names.length > most ? ` and ${formatCount(names.length - most)} more` : "");
}

/** A name of at most so many letters, with an ellipsis if it was longer. */
export function shorten(name: string, most: number): string {
  const letters = [...name];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
