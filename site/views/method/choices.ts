// Every choice of k items, each solved by core.
import { evaluate, type Problem, solve } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import type { Posed } from "../../problem/posed";
import { measured } from "../../problem/quantity";

export interface Choice {
  items: number[];
  /** The least that these items reach, in the answer's own quantity, or Infinity if they cannot meet the limits. */
  value: number;
}

/** The relative difference up to which two values tie: what the solver counts as a proof. */
const tieTolerance = 1e-6;

/** Under this share of the largest variance, or of the offset, a hedge or a fit is perfect, and the rest is rounding. */
const zeroTolerance = 1e-13;

/** Whether a is lower than b by more than a tie. */
export const beats = (a: number, b: number) => a < b && !(b - a <= tieTolerance * Math.abs(a));
export const allItems = (problem: Problem) => Array.from(problem.mu, (_, item) => item);
/** A problem that came from core lists items by index, and not by name. */
export const heldItems = (problem: Problem) => Array.from(problem.hold ?? [], Number);
export const without = (items: number[], unwanted: number[]) => items.filter((item) => !unwanted.includes(item));
export const includesAll = (items: number[], wanted: number[]) => wanted.every((item) => items.includes(item));
/** Counted from 1. Ties share the better rank. */
export const rankOf = (choices: Choice[], value: number) => 1 + choices.filter((c) => beats(c.value, value)).length;

/** The items that every best choice has, and that any has. There may be several, which tie. */
export function bestItems(choices: Choice[]) {
  const tied = choices.filter(({ value }) => rankOf(choices, value) === 1);
  const inAny = tied.flatMap(({ items }) => items);
  return { inAny, inAll: tied[0]?.items.filter((item) => tied.every(({ items }) => items.includes(item))) ?? [] };
}

/** Core's objective, or a bound on it, in the answer's own quantity. */
export function inQuantity({ problem: { sigma, factors }, measure }: Posed, objective: number): number {
  const variances =
    sigma?.map((row, i) => row[i] ?? 0) ?? factors?.loadings.map((row) => Math.hypot(...Array.from(row)) ** 2);
  const rounding = zeroTolerance * Math.max(measure.offset, ...(variances ?? []));
  return Math.abs(objective + measure.offset) < rounding ? 0 : measured(measure, objective);
}

function subsetsOf(items: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((first, i) => subsetsOf(items.slice(i + 1), size - 1).map((rest) => [first, ...rest]));
}

/** f* at a corner is the objective of that selection. */
async function solved(posed: Posed, items: number[]): Promise<Choice> {
  const t = allItems(posed.problem).map((item) => Number(items.includes(item)));
  try {
    return { items, value: inQuantity(posed, (await evaluate(posed.problem, { t, delta: 0 })).value) };
  } catch (error) {
    if (error instanceof InputError && error.field === "t") return { items, value: Infinity };
    throw error;
  }
}

/** Every way to add so many items to those taken, best first. */
export async function rankAdditions(posed: Posed, taken: number[], count: number): Promise<Choice[]> {
  const additions = subsetsOf(without(allItems(posed.problem), taken), count);
  const choices = await Promise.all(additions.map((added) => solved(posed, [...taken, ...added])));
  return choices.sort((a, b) => a.value - b.value || 0);
}

export function rankChoices(posed: Posed): Promise<Choice[]> {
  const held = heldItems(posed.problem);
  return rankAdditions(posed, held, posed.problem.k - held.length);
}

/** Forward selection, with its items in the order taken. Undefined if at some stage nothing meets the limits. */
export async function greedyChoice(posed: Posed): Promise<Choice | undefined> {
  let taken: Choice = { items: heldItems(posed.problem), value: Infinity };
  while (taken.items.length < posed.problem.k) {
    const [best] = await rankAdditions(posed, taken.items, 1);
    if (!best || best.value === Infinity) return undefined;
    taken = best;
  }
  return taken;
}

export function solveAmong(problem: Problem, items: number[]) {
  return solve({ ...problem, exclude: without(allItems(problem), items) }, { method: "exact", threads: 1 });
}
