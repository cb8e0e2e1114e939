import { useEffect, useMemo, useState } from "preact/hooks";
import type { Problem } from "../../../../wasm/client";
import { traceFilter } from "../../../../wasm/client/progress";
import { isTraced, type Round, type TracedStep } from "../../../figures/search/recording";
import { useRedraw } from "../../../lib/useRedraw";

const halfLives = 6;

/** A round of the filter, carried on past its half-life while `wanted`. Its steps arrive one by one. */
export function useLongRound(problem: Problem, round: Round, wanted: boolean) {
  const [{ items, steps: halfLife }] = round;
  const length = wanted ? halfLives * halfLife : halfLife;
  const trace = useMemo(() => (wanted ? { items, steps: [] as TracedStep[] } : undefined), [wanted, items]);
  const [error, setError] = useState<Error>();
  const redraw = useRedraw();

  useEffect(() => {
    setError(undefined);
    if (!trace) return;
    const stopper = new AbortController();
    traceFilter(problem, trace.items, length, {
      signal: stopper.signal,
      onEvent(step) {
        if (isTraced(step)) trace.steps.push({ ...step, items: trace.items });
        redraw();
      },
    }).catch(setError);
    return () => stopper.abort();
  }, [problem, trace, length, redraw]);

  const steps: Round = [...round, ...(trace?.steps.slice(round.length) ?? [])];
  return { steps, length, error };
}
