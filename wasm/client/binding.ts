// Where an answer stands against its rules. Not part of the public interface.
import type { Numbers, Problem } from "./types";

/** How near its limit a total counts as at it, as a share of its terms. It is core's `bindingTolerance`. */
const bindingTolerance = 1e-7;

type Side = "min" | "max";

/** A rule that limits a total of the weights. */
export interface Total {
  field: "k" | "counts" | "max_turnover" | "max_gross" | "constraints";
  /** Its place in the problem file, such as "constraints[2]". */
  place: string;
  name?: string;
  /** A constraint's weights. */
  row?: Numbers;
  total: number;
  min?: number;
  max?: number;
  /** The limit that it has reached. */
  at?: Side;
}

/** The totals of an answer, and the items whose weights are at a bound other than 0. It needs no solve. */
export function bindingOf(problem: Problem, weights: Numbers) {
  const x = Array.from(weights);
  const held = [...x.keys()].filter((item) => x[item] !== 0);
  const totals: Total[] = [];
  function add(rule: Omit<Total, "total" | "at">, terms: number[]) {
    const total = terms.reduce((sum, term) => sum + term, 0);
    const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
    const at = (["max", "min"] as const).find((side) => isAt(total, rule[side], size));
    totals.push({ ...rule, total, at });
  }
  const sides = ({ min, max }: { min?: number | null; max?: number | null }) => ({
    min: Number.isFinite(min) ? (min as number) : undefined,
    max: Number.isFinite(max) ? (max as number) : undefined,
  });
  const ones = (items: unknown[]) => items.map(() => 1);
  const { k, counts, constraints, current, max_turnover, max_gross } = problem;
  if (k < x.length) add({ field: "k", place: "k", max: k }, ones([...new Set([...held, ...(problem.hold ?? [])])]));
  for (const [i, count] of (counts ?? []).entries()) {
    const members = held.filter((item) => count.items?.includes(item) ?? true);
    add({ field: "counts", place: `counts[${i}]`, name: count.name, ...sides(count) }, ones(members));
  }
  if (max_turnover != null) {
    const trades = x.map((weight, item) => Math.abs(weight - (current?.[item] ?? 0)));
    add({ field: "max_turnover", place: "max_turnover", max: max_turnover }, trades);
  }
  if (max_gross != null) add({ field: "max_gross", place: "max_gross", max: max_gross }, x.map(Math.abs));
  for (const [i, { name, weights: row, ...range }] of (constraints ?? []).entries()) {
    const terms = held.map((item) => (row[item] ?? 0) * (x[item] ?? 0));
    add({ field: "constraints", place: `constraints[${i}]`, name, row, ...sides(range) }, terms);
  }
  const reaching = (bounds: Problem["upper"], of = (weight: number) => weight) =>
    held.filter((item) => isAt(of(x[item] ?? 0), typeof bounds === "number" ? bounds : bounds?.[item], 0));
  const { upper, lower, min_buy } = problem;
  return { totals, upper: reaching(upper), lower: reaching(lower), min_buy: reaching(min_buy, Math.abs) };
}

function isAt(total: number, limit: number | null | undefined, size: number): boolean {
  if (limit == null || !Number.isFinite(limit)) return false;
  return Math.abs(total - limit) <= bindingTolerance * Math.max(size, Math.abs(limit));
}
