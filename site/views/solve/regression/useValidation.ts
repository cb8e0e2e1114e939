import { crossValidate, type ValidationPlan, type ValidationProgress } from "../../../../wasm/client/regression";
import type { OpenedFile } from "../../../problem/build";
import type { Run } from "../../../problem/run";
import { type Study, useStudy } from "../useStudy";

export interface Validation extends Study {
  file: OpenedFile;
  rules: string;
  plan: ValidationPlan;
  progress?: ValidationProgress;
}

/** The run's limits, less those that the plan compares. Taking one of its choices leaves them as they were. */
function rulesOf({ limits }: Run, plan: ValidationPlan): string {
  return JSON.stringify({ ...limits, k: undefined, ...(plan.choose_ridge && { ridge: undefined }) });
}

/** Runs a cross-validation, and keeps it for as long as the run on show has the same table and rules. */
export function useValidation(run: Run, file: OpenedFile) {
  const { latest, perform, redraw, stop } = useStudy<Validation>(run);

  function start(plan: ValidationPlan, timeLimit: number) {
    const next: Validation = { file, plan, rules: rulesOf(run, plan), state: "running" };
    const onProgress = (progress: ValidationProgress) => {
      next.progress = progress;
      redraw();
    };
    const { problem, meaning } = file;
    const request = { problem, meaning, plan, timeLimit, limits: run.limits ?? {}, method: run.method };
    perform(next, (signal) => crossValidate(request, { onProgress, signal }));
  }

  const isCurrent = latest?.file === file && latest.rules === rulesOf(run, latest.plan);
  return { validation: isCurrent ? latest : undefined, start, stop };
}
