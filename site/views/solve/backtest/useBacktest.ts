import { type BacktestReport, backtest } from "../../../../wasm/client/backtest";
import { Connection, connection } from "../../../../wasm/client/connection";
import type { Returns } from "../../../../wasm/client/pack";
import { defaultThreads } from "../../../../wasm/client/threads";
import type { Run } from "../../../problem/run";
import { type Study, useStudy } from "../useStudy";
import type { TimedPlan } from "./plan";

/** The quickest to prove comes first, so that it is not kept waiting where there are few cores. */
export const estimators = {
  factor: { label: "Factor model", colour: "var(--incumbent)" },
  "ledoit-wolf": { label: "Ledoit-Wolf", colour: "var(--bound)" },
  sample: { label: "Sample", colour: "var(--good)" },
};
export type Estimator = keyof typeof estimators;

/** The test of one estimator. */
export interface EstimatorTest {
  estimator: Estimator;
  report?: BacktestReport;
}

/** The tests of one plan. */
export interface Comparison extends Study {
  /** The solve whose goal and rules are tested. */
  recording: Run["recording"];
  plan: TimedPlan;
  tests: EstimatorTest[];
}

export const isComplete = ({ report }: EstimatorTest) =>
  report !== undefined && report.rebalances.length === report.planned;

/** The run's problem without its limits, which each window applies to its own estimates. Today's holdings would be hindsight. */
export function rulesOf({ problem: { names, mu, k, budget }, limits }: Run) {
  return { problem: { names, mu, k, budget }, limits: { ...limits, current: undefined } };
}

/** Runs tests side by side, and keeps them for as long as their solve is on show. */
export function useBacktest(run: Run, returns: Returns) {
  const { latest, perform, redraw, stop } = useStudy<Comparison>(run);
  const comparison = latest?.recording === run.recording ? latest : undefined;

  /** A complete test of the same plan is not run again. */
  function start(plan: TimedPlan, asked: Estimator[]) {
    const samePlan = comparison && JSON.stringify(comparison.plan) === JSON.stringify(plan);
    const kept = samePlan ? comparison.tests.filter(isComplete) : [];
    const tests = asked.map((estimator) => kept.find((test) => test.estimator === estimator) ?? { estimator });

    const waiting = tests.filter((test) => !isComplete(test));
    async function work(via: Connection, signal: AbortSignal) {
      while (waiting.length > 0 && !signal.aborted) {
        const test = waiting.shift() as EstimatorTest;
        const meaning = { ...run.meaning, estimator: test.estimator };
        const onReport = (report: BacktestReport) => {
          test.report = report;
          redraw();
        };
        const request = { ...plan, ...rulesOf(run), meaning, returns, method: run.method };
        await backtest(request, { onReport, signal, via });
      }
    }
    const workers = Math.min(waiting.length, defaultThreads(run.problem));
    const further = Array.from({ length: workers - 1 }, () => new Connection());
    perform({ recording: run.recording, plan, tests, state: "running" }, (signal) =>
      Promise.all([connection, ...further].map((via) => work(via, signal))).finally(() => {
        for (const via of further) via.close();
      }),
    );
  }

  return { comparison, start, stop };
}
