// Branch-and-bound with the branching left to the reader. Core gives every bound, and the value of every choice.
import { solve } from "../../../wasm/client";
import { relax } from "../../../wasm/client/relaxation";
import type { DrawnNode } from "../../figures/search/treeLayout";
import type { Posed } from "../../problem/posed";
import { allItems, beats, type Choice, heldItems, includesAll, inQuantity } from "./choices";

/** An indicator this near to 0 or 1 counts as that. */
const integralityTolerance = 1e-6;

export interface Part extends DrawnNode {
  bound: number;
  hold: number[];
  exclude: number[];
  /** Best first. */
  choices: Choice[];
  indicators: number[];
}

export interface Search {
  parts: Part[];
  /** The best answer so far. */
  incumbent?: Choice;
}

/** The open part with the lowest bound, which is split next. */
export function nextPart({ parts }: Search): Part | undefined {
  return parts.filter(({ fate }) => fate === "open").sort((a, b) => a.bound - b.bound || 0)[0];
}

export const isDecided = ({ hold, exclude }: Part, item: number) => hold.includes(item) || exclude.includes(item);

/** The undecided item whose indicator is nearest to a half. */
export function mostFractional(part: Part): number {
  const distance = (item: number) => Math.abs((part.indicators[item] ?? 0) - 0.5);
  const undecided = [...part.indicators.keys()].filter((item) => !isDecided(part, item));
  return undecided.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

type Branch = Pick<Part, "id" | "parent" | "item" | "in" | "hold" | "exclude">;

async function bounded(posed: Posed, branch: Branch, among: Choice[]): Promise<Part> {
  const [{ problem }, { hold, exclude }] = [posed, branch];
  const choices = among.filter(({ items }) => includesAll(items, hold) && !exclude.some((out) => items.includes(out)));
  // Unlike an objective, this bound would come with the offset already added.
  const { bound: computed, indicators } = await relax({ ...problem, hold, exclude, offset: undefined });
  const bound = computed === null ? null : inQuantity(posed, computed);
  const value = choices[0]?.value ?? Infinity;
  if (value === Infinity && (bound === null || choices.length === 1)) {
    return { ...branch, choices, indicators, bound: Infinity, fate: "infeasible" };
  }
  const used = indicators.filter((indicator) => indicator > integralityTolerance).length;
  // Few indicators prove nothing alone: with a singular Σ, a weight that has no limit needs none.
  const isTight = bound !== null && used <= problem.k && value < Infinity && !beats(bound, value);
  const solved = choices.length === 1 || isTight;
  return {
    ...branch,
    choices,
    indicators,
    bound: solved ? value : (bound ?? -Infinity),
    fate: solved ? "solved" : "open",
  };
}

/** Takes the answers of solved parts, and prunes the open ones that cannot beat the best. */
function settled(parts: Part[], known: Choice | undefined): Search {
  let incumbent = known;
  for (const { fate, choices, bound } of parts) {
    if (fate === "solved" && beats(bound, incumbent?.value ?? Infinity)) incumbent = choices[0];
  }
  const isHopeless = ({ fate, bound }: Part) =>
    fate === "open" && bound > -Infinity && !beats(bound, incumbent?.value ?? Infinity);
  return { parts: parts.map((part) => (isHopeless(part) ? { ...part, fate: "pruned" } : part)), incumbent };
}

/** Starts with the answer of the paper's method in hand: the best choice among the items that the filter keeps. */
export async function startSearch(posed: Posed, choices: Choice[]): Promise<Search> {
  const { problem } = posed;
  const kept = (await solve(problem, { method: "dash", threads: 1 })).kept?.at(-1) ?? allItems(problem);
  const incumbent = choices.find(({ items, value }) => value < Infinity && includesAll(kept, items));
  const root = { id: 0, parent: -1, item: -1, in: false, hold: heldItems(problem), exclude: [] };
  return settled([await bounded(posed, root, choices)], incumbent);
}

/** Splits the next part into the choices without the item and those with it. Undefined if it cannot be. */
export async function split(posed: Posed, search: Search, item: number): Promise<Search | undefined> {
  const part = nextPart(search);
  if (!part || isDecided(part, item)) return undefined;
  const { id: parent, hold, exclude, choices } = part;
  const id = search.parts.length;
  const children = await Promise.all([
    bounded(posed, { id, parent, item, in: false, hold, exclude: [...exclude, item] }, choices),
    bounded(posed, { id: id + 1, parent, item, in: true, hold: [...hold, item], exclude }, choices),
  ]);
  return settled([...search.parts.with(parent, { ...part, fate: "branched" }), ...children], search.incumbent);
}

/** The number of splits that a proof takes, always on the most fractional item. */
export async function countSplits(posed: Posed, start: Search, signal: AbortSignal): Promise<number> {
  let [search, splits] = [start, 0];
  for (let part = nextPart(search); part; part = nextPart(search)) {
    signal.throwIfAborted();
    search = (await split(posed, search, mostFractional(part))) ?? { parts: [] };
    splits++;
  }
  return splits;
}
