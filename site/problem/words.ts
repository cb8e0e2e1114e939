import type { Meaning } from "../../wasm/client/sources";

const portfolio = { item: "asset", weight: "weight", answer: "portfolio" };
const regression = { item: "predictor", weight: "coefficient", answer: "model" };

const plain = { item: "item", weight: "weight", answer: "choice" };

export type Words = typeof portfolio;

export function wordsFor(meaning: Meaning): Words {
  return meaning.regression ? regression : meaning.plain ? plain : portfolio;
}

/** The span of time that returns are quoted for. */
export function periodOf(meaning: Meaning): string {
  return meaning.periods_per_year ? "a year" : "a period";
}

/** Whether the covariance came from an estimator that shrinks it, so that its risks are not the data's own. */
export function isShrunk(meaning: Meaning): boolean {
  return meaning.estimator === "ledoit-wolf" || meaning.estimator === "factor";
}

/** Names such an estimator, in a form that can stand before "estimate". */
export function estimatorName(meaning: Meaning): string {
  return meaning.estimator === "factor" ? "factor-model" : "Ledoit-Wolf";
}

/** Labels the figure of such an estimator. */
export function estimated(shrunk: boolean | undefined, name: string): string {
  return shrunk ? `Estimated ${name.startsWith("Sharpe") ? name : name.toLowerCase()}` : name;
}

/** The risk that a portfolio is chosen for. */
export function riskName(meaning: Meaning): string {
  return meaning.benchmark ? "Tracking error" : "Volatility";
}
