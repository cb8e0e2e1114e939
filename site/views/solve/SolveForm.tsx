import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../components/Button";
import { Form } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { outlineOf } from "../../problem/build";
import { errorId, faultsOf } from "../../problem/faults";
import { GoalFields } from "../../problem/goal/GoalFields";
import { goalOf, goalsFor } from "../../problem/goal/goals";
import { LimitFields } from "../../problem/limits/LimitFields";
import { correct } from "../../problem/opening";
import { solve, stop } from "../../problem/pipeline";
import { edit, type OpenProblem } from "../../problem/useOpenProblem";
import { MethodFields } from "./MethodFields";

/** The question, in the order in which a person asks it: the data, the goal, the rules. */
export function SolveForm({ open, children }: { open: OpenProblem; children: ComponentChildren }) {
  const { settings, state, reading, described: file, error, run, isCurrent, busy, isReading, isLive } = open;
  const { names, meaning } = useMemo(() => outlineOf(settings, file), [settings.source, settings.p, file]);
  const faults = faultsOf(error, isCurrent && !busy && !error ? run : undefined, settings, meaning);
  const controls = { settings, names, meaning, faults, onChange: edit };
  const summary = reading?.summary ?? file?.summary;
  const goals = goalsFor(settings, meaning, summary);
  // While the file is read again for a new goal, its meaning is still that of the last.
  const inForce = (isReading && settings.goal) || goalOf(settings, meaning, summary);
  const goal = goals.find((offered) => offered === inForce);
  const isSlow = busy && isCurrent && !run?.result;
  // A small problem needs the button only after a solve that was stopped or lost.
  const isUnfinished = (isCurrent && run?.result?.status === "stopped") || (error && error.name !== "InputError");
  const hasButtons = !isLive || isSlow || isUnfinished;
  const submit = () => {
    if (!busy && !isReading) solve();
  };

  return (
    <Form class="solve-form stack-4" label="Problem and method" onSubmit={submit}>
      {children}
      {goal && <GoalFields {...controls} {...{ goal, goals, reading }} onOptions={correct} />}
      {(file || settings.source === "generated") && (
        <>
          <LimitFields key={state.openings} {...controls} goal={goal} inFile={file?.problem} />
          <MethodFields {...controls} reading={reading} />
          <div class="solve-actions">
            {hasButtons && (
              <>
                <Button type="submit" inactive={busy || isReading}>
                  {busy ? "Solving…" : "Solve"}
                </Button>
                <Button inactive={!busy} onClick={stop}>
                  Stop
                </Button>
              </>
            )}
            {faults.message && (
              <Notice tone="error" id={errorId}>
                {faults.message}
              </Notice>
            )}
          </div>
        </>
      )}
    </Form>
  );
}
