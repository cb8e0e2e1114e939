import type { ExplainedSolve } from "../../../../wasm/client";
import { type Explained, isProven } from "./sentences";

export function Proof({ explained, solve }: { explained: Explained; solve: ExplainedSolve }) {
  if (solve.refusal) return null;
  return isProven(explained, solve) ? (
    <span class="why-mark why-proven">Proven</span>
  ) : (
    <span class="why-mark">Not proven</span>
  );
}
