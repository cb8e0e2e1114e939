import "./backtest.css";
import { useId } from "preact/hooks";
import { InputError } from "../../../../wasm/client/errors";
import type { Returns } from "../../../../wasm/client/pack";
import { Button, TextButton } from "../../../components/Button";
import { Field } from "../../../components/Field";
import { Form } from "../../../components/Form";
import { ErrorNotice } from "../../../components/Notice";
import { formatCount, formatCountOf } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { useLinkState } from "../../../routing/route";
import { testsOf } from "../report/tested";
import { useStudyControls } from "../useStudy";
import { Findings } from "./Findings";
import { planLabels, spanText, type TestSettings, testDefaults, typedPlan, usualStep, usualWindow } from "./plan";
import { type Comparison, type Estimator, estimators, useBacktest } from "./useBacktest";

/** A walk-forward test of the run's goal and rules. */
export function BacktestPanel({ run, shown }: { run: Run; shown: boolean }) {
  if (!run.returns) return null;
  return (
    <section class="backtest stack-3" aria-label="Walk-forward test">
      <Tester run={run} returns={run.returns} shown={shown} />
    </section>
  );
}

function Tester({ run, returns, shown }: { run: Run; returns: Returns; shown: boolean }) {
  const errorId = useId();
  const [settings, update] = useLinkState("solve", testDefaults);
  const { comparison, start, stop } = useBacktest(run, returns);
  testsOf.set(run.recording, { comparison });
  const [periods, perYear] = [returns.assets[0]?.length ?? 0, run.meaning.periods_per_year];
  const window = Number(settings["test-window"]) || usualWindow(periods, perYear);
  const { running, error, outdated, launch, toggle } = useStudyControls(run, shown, {
    settings,
    names: ["test", "estimators"],
    study: comparison,
    start(name) {
      const asked = name === "test" ? [run.meaning.estimator] : Object.keys(estimators);
      start(typedPlan(settings, periods, perYear), asked as Estimator[]);
    },
    stop,
  });

  const field = (key: keyof TestSettings, name: keyof typeof planLabels, usual?: number) => (
    <Field
      label={planLabels[name]}
      value={settings[key]}
      placeholder={usual === undefined ? undefined : spanText(usual, perYear)}
      errorId={error instanceof InputError && error.field === name ? errorId : undefined}
      onInput={(text) => update({ [key]: text })}
    />
  );
  return (
    <>
      <p>
        Would it have worked? Start from cash, fit on the returns known at the time, hold, and fit again, with the same
        goal and rules.
      </p>
      <Form class="next-step-controls backtest-form" onSubmit={toggle}>
        {field("test-window", "window", usualWindow(periods, perYear))}
        {field("test-every", "every", usualStep(periods - window, perYear))}
        {field("test-seconds", "timeLimit")}
        <Button type="submit" inactive={!run.result}>
          {running ? "Stop the test" : "Run the test"}
        </Button>
      </Form>
      {outdated}
      <ErrorNotice error={error} id={errorId} labels={planLabels} />
      <div class="backtest-progress note">
        {comparison && !comparison.error && <Progress comparison={comparison} />}
        {run.result && <TextButton onClick={() => launch("estimators")}>Compare estimators</TextButton>}
      </div>
      {comparison && <Findings {...{ comparison, run, returns }} />}
      <p class="note">
        A file of the assets that survive today leaves out those that failed, which flatters any test. So does keeping
        the best of many settings that were tried on one history.
      </p>
    </>
  );
}

function Progress({ comparison: { tests, state } }: { comparison: Comparison }) {
  const rebalances = tests.flatMap(({ report }) => report?.rebalances ?? []);
  const planned = tests.length * Math.max(...tests.map(({ report }) => report?.planned ?? 0));
  const proven = rebalances.filter(({ status }) => status === "optimal").length;
  const part = `${formatCount(rebalances.length)} of ${formatCountOf(planned, "rebalance")}`;
  const text = {
    running: planned > 0 ? part : "Fitting the first window…",
    stopped: `Stopped after ${part}`,
    finished: `${formatCountOf(rebalances.length, "rebalance")}, ${formatCount(proven)} proven`,
  };
  return (
    <>
      <span aria-live={state === "running" ? "off" : "polite"}>{text[state]}</span>
      {state === "running" && <progress aria-label="Rebalances done" max={planned || 1} value={rebalances.length} />}
    </>
  );
}
