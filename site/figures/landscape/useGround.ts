import type { Result } from "../../../wasm/client";
import type { GroundQuery } from "../../../wasm/client/landscape";
import { useNewest } from "../../lib/useNewest";
import type { Posed } from "../../problem/posed";
import { layGround, type NamedGround } from "./ground";

/** How long an answer is waited for, in milliseconds, before the ground is laid around a guess. */
const patience = 600;

interface Request extends Omit<GroundQuery, "weights"> {
  result?: Result;
  /** An answer is on its way, and will move the centre. */
  awaited?: boolean;
}

/** Whether the ground is the same triangle, whatever the answer is. */
const isTriangle = ({ problem: { mu, k, sharpe, most_return } }: Posed) =>
  mu.length === 3 && k < 3 && !sharpe && !most_return;

/** The ground around a choice, or else around the answer. The last one stays until the next is ready. */
export function useGround(posed: Posed | undefined, { result, awaited, ...query }: Request) {
  const needsAnswer = posed && (!isTriangle(posed) || query.contest);
  const weights = (needsAnswer && result?.weights) || undefined;
  const waits = needsAnswer && awaited && !result && !query.choice;
  async function lay(signal: AbortSignal): Promise<NamedGround | undefined> {
    if (waits) {
      await new Promise((resolve) => {
        setTimeout(resolve, patience);
        signal.addEventListener("abort", resolve);
      });
      signal.throwIfAborted();
    }
    return posed && layGround(posed, { ...query, weights }, signal);
  }
  const inputs = [posed?.problem, weights, JSON.stringify(query)];
  const { value: ground, error } = useNewest(lay, inputs, { interrupt: true });
  return { ground, error };
}
