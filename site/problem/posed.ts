import type { Problem } from "../../wasm/client";
import type { Meaning, Measure } from "../../wasm/client/sources";

/** The open problem with its goal and rules, as the solver gets it, and what its numbers stand for. */
export interface Posed {
  problem: Problem;
  meaning: Meaning;
  measure: Measure;
}

export function namesOf({ names, mu }: Problem): readonly string[] {
  return names ?? Array.from(mu, (_, item) => String(item + 1));
}

/** The objective of the risk alone, which a picture shows in place of a ratio or a capped return. */
export function leastRiskTerms({ mu, most_return }: Problem): Pick<Problem, "mu" | "offset"> {
  const { benchmark_covariances: covariances, benchmark_variance: offset } = most_return ?? {};
  return { mu: Array.from(mu, (_, item) => 2 * (covariances?.[item] ?? 0)), offset };
}
