import type { Figures } from "../../../../wasm/client/sources";
import { Facts } from "../../../components/Facts";
import { formatCountOf, formatNumber, formatPercent } from "../../../lib/format";
import { seeksLeastRisk } from "../problem";
import type { Run } from "../useSolve";
import { periodOf } from "../words";

/** The answer in the terms of its field. */
export function Outlook({ run, figures }: { run: Run; figures: Figures }) {
  const { meaning, problem } = run;
  const { regression, benchmark } = meaning;
  // In a bare problem, x'Σx need not be the variance of anything.
  if (!regression && !meaning.means && !(problem.budget === 1 && seeksLeastRisk(problem))) return null;

  const shown = (value: number | undefined, format: (value: number) => string) => value !== undefined && format(value);
  const fixed = (value: number) => formatNumber(value, 4);
  const period = periodOf(meaning);
  const facts: Parameters<typeof Facts>[0]["facts"] = [
    ["R²", shown(figures.r2, fixed)],
    ["Adjusted R²", shown(figures.adjusted_r2, fixed)],
    ["RSS", shown(figures.rss, formatNumber)],
    ["BIC", shown(figures.bic, formatNumber)],
    [`Tracking error ${period}`, shown(figures.tracking_error, formatPercent)],
    [`Return ${period}`, shown(figures.return, formatPercent)],
    [`Volatility ${period}`, shown(figures.volatility, formatPercent)],
    ["Sharpe ratio", shown(figures.sharpe, (value) => formatNumber(value, 3))],
  ];
  const notes = regression
    ? [
        `In-sample, on the ${formatCountOf(regression.rows, "row")} that chose the model: new rows will usually fit less well.`,
        "The solver’s objective is RSS less the total sum of squares.",
      ]
    : [
        "In-sample: measured on the data that chose the portfolio, and no forecast.",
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
