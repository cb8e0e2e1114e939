import type { Problem, Result } from "../../../wasm/client/types";

/** Why this one and not that one: the landscape of two chosen items and a rival. */
export function SlicePanel(_: { problem: Problem; result: Result }) {
  return null;
}
