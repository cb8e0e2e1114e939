import type { Problem } from "../../wasm/client";

/** Uncorrelated items are held in proportion to 1/variance: 0.8 and 0.2 here, for a variance of 0.8. */
export const smallProblem = {
  version: 1,
  names: ["Calm", "Wild", "Middling"],
  sigma: [
    [1, 0, 0],
    [0, 9, 0],
    [0, 0, 4],
  ],
  mu: [0, 0, 0],
  k: 2,
  lower: 0,
  upper: 1,
  budget: 1,
} satisfies Problem;

/** Far too hard to prove: many near-equal items, short positions, and little variance of their own. */
export function hardProblem(p = 200, factors = 40): Problem {
  let state = 1;
  const noise = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  const list = <T>(length: number, entry: () => T) => Array.from({ length }, entry);
  return {
    factors: { loadings: list(p, () => list(factors, noise)), specific: list(p, () => 1e-4) },
    mu: list(p, () => 0.01 * noise()),
    k: 20,
    lower: -0.3,
    upper: 1,
    budget: 1,
  };
}
