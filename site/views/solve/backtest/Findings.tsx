import { useState } from "preact/hooks";
import type { BacktestReport } from "../../../../wasm/client/backtest";
import type { Returns } from "../../../../wasm/client/pack";
import type { Meaning } from "../../../../wasm/client/sources";
import { Choice } from "../../../components/Choice";
import { Warnings } from "../../../components/Notice";
import { formatPercent } from "../../../lib/format";
import { warningsOf } from "../../../problem/messages";
import { realisedRisk } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { periodOf, riskName } from "../../../problem/words";
import { type Calendar, calendarOf } from "./calendar";
import { contendersOf, sharedPeriods } from "./contenders";
import { Holdings } from "./Holdings";
import { DrawdownChart, GrowthChart } from "./PathCharts";
import { RiskChart, TurnoverChart } from "./RebalanceCharts";
import { RebalanceList } from "./RebalanceList";
import { Scores } from "./Scores";
import type { Comparison } from "./useBacktest";

/** What the tests have shown so far. The charts of rebalances are for one estimator at a time. */
export function Findings({ comparison, run, returns }: { comparison: Comparison; run: Run; returns: Returns }) {
  const { meaning, problem } = run;
  const [picked, pick] = useState(meaning.estimator);
  const contenders = contendersOf(comparison, meaning);
  const begun = contenders.filter(({ test }) => test?.report?.rebalances.length);
  const chosen = begun.find(({ test }) => test?.estimator === picked) ?? begun[0];
  if (!chosen?.test?.report) return null;

  const { report, estimator } = chosen.test;
  const { rebalances } = report;
  const first = comparison.plan.window;
  const calendar = calendarOf(returns, first);
  const span = `from ${calendar.name(first)} to ${calendar.name(first + sharedPeriods(comparison))}`;
  const nameOf = (item: number) => problem.names?.[item] ?? String(item + 1);
  const whyUnchanged = warningsOf(rebalances.find(({ unchanged }) => unchanged) ?? {}, meaning);
  const options = Object.fromEntries(begun.map(({ test, label }) => [test?.estimator, label]));
  return (
    <div class="stack-5">
      <div class="backtest-verdict stack-3">
        {begun.length > 1 && <Choice label="Estimator to show" options={options} value={estimator} onChange={pick} />}
        <p class="lead">{verdictOf(report, meaning, calendar, first)}</p>
        <Warnings sentences={[...report.warnings, ...whyUnchanged]} />
      </div>
      <GrowthChart {...{ contenders, chosen, calendar, first }} />
      <Scores {...{ contenders, meaning, span }} />
      <DrawdownChart {...{ contenders, chosen, calendar, first }} />
      <div class="backtest-pair">
        <RiskChart {...{ rebalances, calendar, meaning }} colour={chosen.colour} />
        <TurnoverChart {...{ rebalances, calendar }} colour={chosen.colour} />
      </div>
      <Holdings {...{ rebalances, calendar, nameOf }} />
      <RebalanceList {...{ rebalances, calendar, nameOf }} />
    </div>
  );
}

function verdictOf(report: BacktestReport, meaning: Meaning, calendar: Calendar, first: number): string {
  const { paths, promised, realised, returns } = report;
  const [own, equal] = [paths.portfolio, paths.equal_weight].map(({ growth }) => growth.at(-1)?.toFixed(2));
  const growth = `From ${calendar.name(first)} to ${calendar.name(first + returns.length)}, a sum of 1 became ${own}, against ${equal} for equal weights.`;
  const equalRisk = realisedRisk({ realised: report.equal_weight });
  if (promised === undefined || realised === undefined || equalRisk === undefined) return growth;
  const [expected, found, other] = [promised, realised, equalRisk].map((risk) => formatPercent(risk));
  return `${growth} ${riskName(meaning)} was promised at ${expected} ${periodOf(meaning)} and came to ${found}, against their ${other}.`;
}
