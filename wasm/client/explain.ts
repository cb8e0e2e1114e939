// Why an answer is what it is.
import { type CallOptions, connection } from "./connection";
import { packProblem, rejectUnknown } from "./pack";
import { provenanceOf } from "./provenance";
import { solveInMeasure } from "./solve";
import type { ExplainedItem, ExplainedRule, ExplainOptions, Explanation, Problem, Provenance, Result } from "./types";

/**
 * Solves the problem, then again without each rule, and with each item forced in or out.
 * An aborted call resolves with what it has, and the solves that were left are `stopped`.
 */
export async function explain(
  problem: Problem,
  options: ExplainOptions = {},
): Promise<Explanation & { result: Provenance }> {
  const { method, timeLimit, seed, signal, items, onProgress, ...unknown } = { ...options };
  rejectUnknown(unknown);
  const settings = { method, timeLimit, seed };
  const result = { ...(await solveInMeasure(problem, { ...settings, signal })), ...provenanceOf(settings) };
  const onEvent = ({ done, total }: ExplainEvent) => onProgress?.({ done, total });
  return { result, ...(await explainResult(problem, result, { ...settings, items }, { signal, onEvent })) };
}

export interface ExplainEvent {
  done: number;
  total: number;
  rule?: ExplainedRule;
  item?: ExplainedItem;
}

/** Explains a result that is at hand, and sends each entry as an event. */
export async function explainResult(
  problem: Problem,
  { status, weights, objective }: Result,
  plan: Omit<ExplainOptions, "signal" | "onProgress"> & { skipRules?: boolean },
  options: CallOptions<ExplainEvent>,
): Promise<Omit<Explanation, "result">> {
  const timeLimit = plan.timeLimit === Infinity ? Number.MAX_VALUE : plan.timeLimit;
  const request = packProblem(problem, { ...plan, timeLimit, result: { status, weights, objective } });
  return connection.ask("explain", request, options);
}
