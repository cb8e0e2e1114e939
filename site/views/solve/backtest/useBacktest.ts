import { useEffect, useRef, useState } from "preact/hooks";
import { type BacktestReport, backtest } from "../../../../wasm/client/backtest";
import { Connection, connection } from "../../../../wasm/client/connection";
import type { Returns } from "../../../../wasm/client/pack";
import { defaultThreads } from "../../../../wasm/client/threads";
import { useRedraw } from "../progress/useRedraw";
import type { Run } from "../useSolve";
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

/** The tests of one plan, under way or ended. They change in place. */
export interface Comparison {
  /** The solve whose goal and rules are tested. */
  recording: Run["recording"];
  plan: TimedPlan;
  tests: EstimatorTest[];
  state: "running" | "stopped" | "finished";
  error?: Error;
}

export const isComplete = ({ report }: EstimatorTest) =>
  report !== undefined && report.rebalances.length === report.planned;

/** The run's problem without its limits, which each window applies to its own estimates. Today's holdings would be hindsight. */
export function rulesOf({ problem: { names, mu, k, budget }, limits }: Run) {
  return { problem: { names, mu, k, budget }, limits: { ...limits, current: undefined } };
}

/** Runs tests side by side, and keeps them for as long as their solve is on show. */
export function useBacktest(run: Run, returns: Returns) {
  const [latest, setLatest] = useState<Comparison>();
  const comparison = latest?.recording === run.recording ? latest : undefined;
  const stopper = useRef<AbortController | undefined>(undefined);
  const redraw = useRedraw();
  const stop = () => stopper.current?.abort();

  // A new solve gets the worker to itself.
  useEffect(() => stop, [run.recording]);

  /** A complete test of the same plan is not run again. */
  async function start(plan: TimedPlan, asked: Estimator[]) {
    stop();
    const own = new AbortController();
    stopper.current = own;
    const samePlan = comparison && JSON.stringify(comparison.plan) === JSON.stringify(plan);
    const kept = samePlan ? comparison.tests.filter(isComplete) : [];
    const tests = asked.map((estimator) => kept.find((test) => test.estimator === estimator) ?? { estimator });
    const next: Comparison = { recording: run.recording, plan, tests, state: "running" };
    setLatest(next);

    const waiting = tests.filter((test) => !isComplete(test));
    async function work(via: Connection) {
      while (waiting.length > 0 && !own.signal.aborted) {
        const test = waiting.shift() as EstimatorTest;
        const meaning = { ...run.meaning, estimator: test.estimator };
        const onReport = (report: BacktestReport) => {
          test.report = report;
          redraw();
        };
        const request = { ...plan, ...rulesOf(run), meaning, returns, method: run.method };
        await backtest(request, { onReport, signal: own.signal, via });
      }
    }
    const fail = (error: Error) => {
      next.error ??= error;
      own.abort();
    };
    const workers = Math.min(waiting.length, defaultThreads(run.problem));
    const further = Array.from({ length: workers - 1 }, () => new Connection());
    await Promise.all([connection, ...further].map((via) => work(via).catch(fail)));
    for (const via of further) via.close();
    next.state = own.signal.aborted ? "stopped" : "finished";
    redraw();
  }

  return { comparison, start, stop };
}
