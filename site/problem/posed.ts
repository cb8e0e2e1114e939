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
