import { useEffect, useRef, useState } from "preact/hooks";
import { crossValidate, type ValidationPlan, type ValidationProgress } from "../../../../wasm/client/regression";
import type { OpenedFile } from "../problem";
import { useRedraw } from "../progress/useRedraw";
import type { Run } from "../useSolve";

/** One cross-validation, under way or ended. It changes in place. */
export interface Validation {
  file: OpenedFile;
  rules: string;
  plan: ValidationPlan;
  progress?: ValidationProgress;
  state: "running" | "stopped" | "finished";
  error?: Error;
}

/** The run's limits, less those that the plan compares. Taking one of its choices leaves them as they were. */
function rulesOf({ limits }: Run, plan: ValidationPlan): string {
  return JSON.stringify({ ...limits, k: undefined, ...(plan.choose_ridge && { ridge: undefined }) });
}

/** Runs a cross-validation, and keeps it for as long as the run on show has the same table and rules. */
export function useValidation(run: Run, file: OpenedFile) {
  const [latest, setLatest] = useState<Validation>();
  const stopper = useRef<AbortController | undefined>(undefined);
  const redraw = useRedraw();
  const stop = () => stopper.current?.abort();

  // A new solve gets the workers to itself.
  useEffect(() => stop, [run.recording]);

  async function start(plan: ValidationPlan, timeLimit: number) {
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    const next: Validation = { file, plan, rules: rulesOf(run, plan), state: "running" };
    setLatest(next);
    const onProgress = (progress: ValidationProgress) => {
      next.progress = progress;
      redraw();
    };
    const { problem, meaning } = file;
    const request = { problem, meaning, plan, timeLimit, limits: run.limits ?? {}, method: run.method };
    try {
      await crossValidate(request, { onProgress, signal });
    } catch (error) {
      next.error = error as Error;
    }
    next.state = next.progress && next.progress.done === next.progress.planned ? "finished" : "stopped";
    redraw();
  }

  const isCurrent = latest?.file === file && latest.rules === rulesOf(run, latest.plan);
  return { validation: isCurrent ? latest : undefined, start, stop };
}
