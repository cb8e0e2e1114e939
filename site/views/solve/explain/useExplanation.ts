import { useEffect } from "preact/hooks";
import type { ExplainedItem, ExplainedRule, Result } from "../../../../wasm/client";
import { type ExplainEvent, explainResult } from "../../../../wasm/client/explain";
import type { Run } from "../../../problem/run";
import { type Study, useStudy } from "../useStudy";

/** Up to so many items are all explained. Beyond that, each waits until it is asked about. */
const mostExplained = 100;
/** An answer that was proven within so many seconds is explained without a press. */
const quickSeconds = 2;

interface Explained extends Study {
  result: Result;
  rules: ExplainedRule[];
  items: Map<number, ExplainedItem>;
  done: number;
  total: number;
}

function useSolves(run: Run) {
  const { latest, perform, redraw, stop } = useStudy<Explained>(run);
  const { problem, result, timeLimit } = run;
  function start(plan: { items?: number[]; skipRules?: boolean }) {
    if (!result) return;
    const next: Explained = { state: "running", result, rules: [], items: new Map(), done: 0, total: 1 };
    const onEvent = ({ rule, item, done, total }: ExplainEvent) => {
      if (rule) next.rules.push(rule);
      if (item) next.items.set(item.item, item);
      Object.assign(next, { done, total });
      redraw();
    };
    perform(next, (signal) => explainResult(problem, result, { ...plan, timeLimit }, { signal, onEvent }));
  }
  return { study: latest?.result === result ? latest : undefined, start, stop };
}

/** The solves that explain this run's answer, and never another's. The item that is asked about need not wait its turn. */
export function useExplanation(run: Run, shown: boolean, asked: number | undefined) {
  const { result } = run;
  const [all, one] = [useSolves(run), useSolves(run)];
  const coversItems = run.problem.mu.length <= mostExplained && Boolean(result?.weights);
  const start = () => all.start({ items: coversItems ? undefined : [] });
  const isQuick = ["optimal", "infeasible"].includes(result?.status ?? "") && (result?.seconds ?? 0) < quickSeconds;
  const found = [one, all].flatMap(({ study }) => study?.items.get(asked ?? -1) ?? []);
  const item = found.find(({ status }) => status !== "stopped") ?? found[0];

  useEffect(() => {
    if (shown && isQuick && !all.study) start();
  }, [shown, result]);
  useEffect(() => {
    const isOpen = asked !== undefined && (!item || item.status === "stopped");
    if (shown && isOpen && result?.weights) one.start({ items: [asked], skipRules: true });
  }, [shown, result, asked]);

  return {
    study: all.study,
    item,
    coversItems,
    isAsking: one.study?.state === "running",
    error: all.study?.error ?? one.study?.error,
    start,
    stop() {
      all.stop();
      one.stop();
    },
  };
}
