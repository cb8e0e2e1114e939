import type { ComponentChildren } from "preact";
import type { Returns } from "../../../../wasm/client/pack";
import { Warnings } from "../../../components/Notice";
import { formatCount, formatCountOf } from "../../../lib/format";
import { warningsOf } from "../../../problem/messages";
import type { Run } from "../../../problem/run";
import { calendarOf } from "../backtest/calendar";
import { contendersOf, sharedPeriods } from "../backtest/contenders";
import { spanText } from "../backtest/plan";
import { Scores } from "../backtest/Scores";
import { type Comparison, isComplete } from "../backtest/useBacktest";
import type { Validation } from "../regression/useValidation";
import { errorText, findingOf } from "../regression/ValidationFindings";
import { testsOf } from "./tested";

/** What a test of the run has shown. Nothing for a run that cannot be tested. */
export function testSection(run: Run): ComponentChildren {
  const { comparison, validation } = testsOf.get(run.recording) ?? {};
  const findings =
    (comparison && run.returns && walkForward(run, run.returns, comparison)) ||
    (validation && crossValidation(run, validation));
  return findings || ((run.returns || run.observations) && <p>It has not been tested on data that it has not seen.</p>);
}

function walkForward({ meaning }: Run, returns: Returns, comparison: Comparison) {
  const { plan, tests } = comparison;
  const rebalances = tests.flatMap(({ report }) => report?.rebalances ?? []);
  if (rebalances.length === 0) return undefined;
  const proven = rebalances.filter(({ status }) => status === "optimal").length;
  const calendar = calendarOf(returns, plan.window);
  const span = `from ${calendar.name(plan.window)} to ${calendar.name(plan.window + sharedPeriods(comparison))}`;
  const warnings = [
    ...(tests.every(isComplete) ? [] : ["The test did not run to the end of the history."]),
    ...tests.flatMap(({ report }) => report?.warnings ?? []),
    ...warningsOf(rebalances.find(({ unchanged }) => unchanged) ?? {}, meaning),
  ];
  return (
    <>
      <p>
        A walk-forward test of the same goal and rules, from cash. Returns to fit on:{" "}
        {spanText(plan.window, meaning.periods_per_year)}. Rebalance every:{" "}
        {spanText(plan.every, meaning.periods_per_year)}. Of {formatCountOf(rebalances.length, "rebalance")},{" "}
        {formatCount(proven)} proven.
      </p>
      <Warnings sentences={[...new Set(warnings)]} />
      <Scores contenders={contendersOf(comparison, meaning)} {...{ meaning, span }} />
      <p class="note">A file that holds only the assets that survive today flatters any test.</p>
    </>
  );
}

function crossValidation({ meaning, problem }: Run, { progress }: Validation) {
  const report = progress?.report;
  const finding = report && findingOf(report);
  if (!finding) return undefined;
  const own = report.scores.find(({ k, ridge }) => k === problem.k && ridge === (meaning.regression?.ridge ?? 0));
  const unproven = `Not proven best: ${formatCount(report.unproven)} of the folds’ answers.`;
  return (
    <>
      <p>
        Cross-validation in {formatCountOf(report.planned, "fold")}, with the predictors chosen afresh for each.{" "}
        {finding}
        {own && ` At this answer’s k = ${own.k}, the error is ${errorText(own)}.`}
      </p>
      <Warnings sentences={[...warningsOf(report, meaning), ...(report.unproven > 0 ? [unproven] : [])]} />
      <p class="note">
        Each is the root mean squared error over {formatCountOf(report.rows, "held-out row")}, with one standard error.
        The least of many errors is itself a little optimistic.
      </p>
    </>
  );
}
