// What the items and their weights are called.
import { createContext } from "preact";
import type { Meaning } from "../../../wasm/client/sources";

const portfolio = { item: "asset", weight: "weight", answer: "portfolio" };
const regression = { item: "predictor", weight: "coefficient", answer: "model" };

export type Words = typeof portfolio;

export function wordsFor(meaning: Meaning): Words {
  return meaning.regression ? regression : portfolio;
}

/** The span of time that returns are quoted for. */
export function periodOf(meaning: Meaning): string {
  return meaning.periods_per_year ? "a year" : "a period";
}

/** Lets the pictures of a solve call its items by their name. */
export const ItemNoun = createContext(portfolio.item);
