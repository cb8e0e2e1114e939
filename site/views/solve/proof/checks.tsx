// When each kind of check begins, and when its outcome goes.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { TextButton } from "../../../components/Button";
import { useStore } from "../../../lib/store";
import { afterRest } from "../../../lib/useNewest";
import { brought } from "../../../problem/file/certificate";
import type { Run } from "../../../problem/run";
import { sameQuestion } from "../../../problem/settings";
import type { OpenProblem } from "../../../problem/useOpenProblem";
import { Check, type Task } from "./Check";

/** The offer to check a run's proof, and that check. Give no run once the settings have moved on from it. */
export function useOwnCheck(run: Run | undefined) {
  const [asked, setAsked] = useState<{ result: Run["result"]; task: Task }>();
  const close = () => setAsked(undefined);
  useLayoutEffect(close, [run?.result]);
  if (run?.verdict?.code !== "optimal" && run?.verdict?.code !== "infeasible") return {};
  const ask = () => setAsked({ result: run.result, task: ({ checkOwn }, watcher) => checkOwn(run, watcher) });
  return {
    offer: <TextButton onClick={ask}>Check this proof</TextButton>,
    check: asked && asked.result === run.result && <Check task={asked.task} onClose={close} />,
  };
}

const letGo = () => brought.update({ certificate: undefined });

/** A certificate may come before its problem or its rules, so it is checked at each change until it has met them. */
export function BroughtCheck({ open: { settings, reading, isReading, name } }: { open: OpenProblem }) {
  const { certificate, problemId } = useStore(brought.subscribe, brought.get);
  const question = useRef(settings);
  if (!sameQuestion(question.current, settings)) question.current = settings;
  const finished = useRef<File | undefined>(undefined);

  const task = useMemo((): Task | undefined => {
    if (!certificate || isReading || certificate === finished.current) return undefined;
    return async ({ checkBrought }, watcher) => {
      const check = () => checkBrought({ certificate, problemId }, settings, reading, watcher);
      const findings = await afterRest(check)(watcher.signal);
      if (!findings.awaitsProblem && !watcher.signal.aborted) finished.current = certificate;
      return findings;
    };
  }, [certificate, question.current, reading, isReading]);
  const isSpent = certificate !== undefined && certificate === finished.current && !task;
  useLayoutEffect(() => void (isSpent && letGo()), [isSpent]);

  if (!certificate || isSpent) return null;
  return <Check key={certificate} subject={`${certificate.name}, against ${name}`} task={task} onClose={letGo} />;
}
