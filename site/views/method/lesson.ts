// The one problem that runs through the lesson, with what every step needs to know of it.
import { relax } from "../../../wasm/client/relaxation";
import type { NamedGround } from "../../figures/landscape/ground";
import { formatNumber } from "../../lib/format";
import { type Choice, greedyChoice, heldItems, rankAdditions, rankChoices } from "./choices";
import { contestGround } from "./contest";
import { type Excerpt, listed } from "./excerpt";

export interface Lesson extends Excerpt {
  names: readonly string[];
  /** What is minimised, as it is called within a sentence. */
  quantity: string;
  /** The items that are in every choice, and the number of places that they leave. */
  held: number[];
  places: number;
  /** Best first. */
  choices: Choice[];
  best: Choice;
  /** Each item alone with the held ones, best first. */
  singles: Choice[];
  greedy?: Choice;
  ground: NamedGround;
  /** Σ's condition number, or null if it is singular. */
  condition: number | null;
}

export async function prepare(excerpt: Excerpt): Promise<Lesson> {
  const { problem, measure, noun } = excerpt;
  const held = heldItems(problem);
  const [choices, singles, greedy, { condition }] = await Promise.all([
    rankChoices(excerpt),
    rankAdditions(excerpt, held, 1),
    greedyChoice(excerpt),
    relax(problem),
  ]);
  const [best] = choices;
  if (!best || best.value === Infinity) throw new Error(`No ${problem.k} of these ${noun}s can meet the limits.`);
  const ground = await contestGround(excerpt, choices, best);
  const quantity = `${measure.shrunk ? "estimated " : ""}${measure.name}`;
  const [names, places] = [problem.names ?? [], problem.k - held.length];
  return { ...excerpt, names, quantity, held, places, choices, best, singles, greedy, ground, condition };
}

export const namesOf = ({ names }: Lesson, items: number[]) => listed(items.map((item) => names[item] ?? ""));

export function formatValue({ measure }: Lesson, value: number, digits = 4): string {
  return measure.share ? `${formatNumber(100 * value, digits)}%` : formatNumber(value, digits);
}

const suffixes: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ordinals = new Intl.PluralRules("en-GB", { type: "ordinal" });
export const ordinal = (rank: number) => `${rank}${suffixes[ordinals.select(rank)] ?? "th"}`;
