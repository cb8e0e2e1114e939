import type { Figures } from "../../../../wasm/client/sources";
import { Facts } from "../../../components/Facts";
import { formatCountOf, formatNumber, formatPercent } from "../../../lib/format";
import { seeksLeastRisk } from "../problem";
import type { Run } from "../useSolve";
import { estimated, estimatorName, isShrunk, periodOf } from "../words";

/** The answer in the terms of its field. */
export function Outlook({ run, figures }: { run: Run; figures: Figures }) {
  const { meaning, problem } = run;
  const { regression, benchmark } = meaning;
  // In a bare problem, x'Σx need not be the variance of anything.
  if (!regression && !meaning.means && !(problem.budget === 1 && seeksLeastRisk(problem))) return null;

  const shown = (value: number | undefined, format: (value: number) => string) => value !== undefined && format(value);
  const fixed = (value: number) => formatNumber(value, 4);
  const period = periodOf(meaning);
  const { realised } = figures;
  const risks = realised ?? figures;
  const label = (name: string) => estimated(!realised && isShrunk(meaning), name);
  const facts: Parameters<typeof Facts>[0]["facts"] = [
    ["R²", shown(figures.r2, fixed)],
    ["Adjusted R²", shown(figures.adjusted_r2, fixed)],
    ["RSS", shown(figures.rss, formatNumber)],
    ["BIC", shown(figures.bic, formatNumber)],
    [label(`Tracking error ${period}`), shown(risks.tracking_error, formatPercent)],
    [`Return ${period}`, shown(risks.return, formatPercent)],
    [label(`Volatility ${period}`), shown(risks.volatility, formatPercent)],
    [label("Sharpe ratio"), shown(risks.sharpe, (value) => formatNumber(value, 3))],
    ["Largest drawdown", shown(realised?.max_drawdown, formatPercent)],
  ];
  const chosen = figures.coefficients?.filter((coefficient) => coefficient !== 0).length ?? 0;
  const notes = regression
    ? [
        `In-sample, on the ${formatCountOf(regression.rows, "row")} that chose the model: new rows will usually fit less well.`,
        (figures.rank ?? chosen) < chosen &&
          `Only ${figures.rank} of the chosen predictors are independent, and adjusted R² and BIC count those.`,
        !problem.observations && "The rows are not at hand, so a very close fit’s RSS may have lost digits.",
      ]
    : [
        realised
          ? "In-sample: measured on the returns that chose the portfolio, with these weights restored every period, and no forecast."
          : "These follow from the problem’s covariance and are no forecast. No returns are at hand to measure them on.",
        realised && isShrunk(meaning) && estimateNote(figures, estimatorName(meaning)),
        benchmark && `Tracking error is against ${benchmark.name}.`,
        figures.sharpe !== undefined && "The Sharpe ratio takes a risk-free rate of 0.",
        !figures.yearly && "The frequency is not known, so nothing is yearly.",
      ];
  return (
    <div class="outlook">
      <Facts facts={facts} />
      <p class="note">{notes.filter(Boolean).join(" ")}</p>
    </div>
  );
}

function estimateNote({ tracking_error, volatility = 0, sharpe }: Figures, estimator: string): string {
  const parts = [
    tracking_error !== undefined && `tracking error ${formatPercent(tracking_error)}`,
    `volatility ${formatPercent(volatility)}`,
    sharpe !== undefined && `Sharpe ratio ${formatNumber(sharpe, 3)}`,
  ];
  return `The search uses the ${estimator} estimate, which allows for chance in the sample: ${parts.filter(Boolean).join(", ")}.`;
}
