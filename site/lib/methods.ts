import type { Method } from "../../wasm/client";

export const methodNames: Record<Method, string> = { auto: "Auto", dash: "DASH", exact: "Exact" };

export const methodDescriptions: Record<Method, string> = {
  auto: "Finds a good answer at once, then works on a proof for the whole problem.",
  dash: "The paper’s method: filters the assets twice, then searches those that are kept.",
  exact: "Branch-and-bound on every asset, with no filter: the paper’s baseline.",
};

/** Later methods have thinner lines, so that those which coincide all show. */
export const methodLines: Record<Method, { colour: string; width: number }> = {
  exact: { colour: "var(--edge)", width: 4.5 },
  dash: { colour: "var(--bound)", width: 3 },
  auto: { colour: "var(--incumbent)", width: 1.6 },
};
