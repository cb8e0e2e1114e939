import "../../../components/Table.css";
import type { Figures, Meaning, Performance } from "../../../../wasm/client/sources";
import { formatCount, formatCountOf, formatNumber, formatPercent, formatRatio } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { estimated, estimatorName, isShrunk, periodOf } from "../../../problem/words";

type Row = [name: string, of: (figures: Figures & Partial<Performance>) => number | undefined, format: Format];
type Format = (value: number) => string;

const fixed: Format = (value) => formatNumber(value, 4);

/** The answer's figures as text, each with that of equal weights. */
export function figureRows(meaning: Meaning, figures: Figures): { name: string; own: string; equal: string }[] {
  // A narrow table breaks the line before the period, and not inside it.
  const period = periodOf(meaning).replace(" ", "\u00a0");
  const { realised, equal_weight: equal } = figures;
  const own = realised ?? figures;
  const label = (name: string) => estimated(!realised && isShrunk(meaning), name);
  const rows: Row[] = [
    ["R²", (of) => of.r2, fixed],
    ["Adjusted R²", (of) => of.adjusted_r2, fixed],
    ["RSS", (of) => of.rss, formatNumber],
    ["Ridge penalty", (of) => of.penalty, formatNumber],
    ["BIC", (of) => of.bic, formatNumber],
    ["AIC", (of) => of.aic, formatNumber],
    ["Mallows’s Cp", (of) => of.cp, fixed],
    [label(`Tracking error ${period}`), (of) => of.tracking_error, formatPercent],
    [`Return ${period}`, (of) => of.return, formatPercent],
    [label(`Volatility ${period}`), (of) => of.volatility, formatPercent],
    [label("Sharpe ratio"), (of) => of.sharpe, formatRatio],
    ["Largest drawdown", (of) => of.max_drawdown, formatPercent],
  ];
  const text = (value: number | undefined, format: Format) => (value === undefined ? "–" : format(value));
  return rows
    .filter(([, of]) => of(own) !== undefined)
    .map(([name, of, format]) => ({ name, own: text(of(own), format), equal: text(equal && of(equal), format) }));
}

/** The answer in the terms of its field, beside equal weights where there is a history to measure them on. */
export function Outlook({ run: { meaning, problem }, figures }: { run: Run; figures: Figures }) {
  const equal = figures.equal_weight;
  return (
    <div class="outlook">
      <table class="table" aria-label="Figures of the answer">
        {equal && (
          <thead>
            <tr class="note">
              <td />
              <th scope="col">This answer</th>
              <th scope="col" title={`The same weight on each of the ${formatCount(problem.mu.length)} assets`}>
                Equal weights
              </th>
            </tr>
          </thead>
        )}
        <tbody>
          {figureRows(meaning, figures).map((row) => (
            <tr key={row.name}>
              <th scope="row">{row.name}</th>
              <td>{row.own}</td>
              {equal && <td>{row.equal}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** What the figures are and are not. There are none for a bare problem, whose x'Σx need not be a variance. */
export function outlookNote({ meaning, problem, settings, observations }: Run, figures: Figures): string | undefined {
  const { regression, benchmark } = meaning;
  if (meaning.plain) return undefined;
  if (!regression && !meaning.means && !(problem.budget === 1 && meaning.goal?.kind === "least-risk")) return undefined;
  const rate = `The Sharpe ratio takes a risk-free rate of ${formatNumber(100 * (figures.risk_free ?? 0))}%.`;
  if (settings.source === "generated") return `These follow from the generated problem, for one period. ${rate}`;
  const { realised } = figures;
  const chosen = figures.coefficients?.filter((coefficient) => coefficient !== 0).length ?? 0;
  const notes = regression
    ? [
        `In-sample, on the ${formatCountOf(regression.rows, "row")} that chose the model: new rows will usually fit less well.`,
        !regression.ridge &&
          (figures.rank ?? chosen) < chosen &&
          `Only ${figures.rank} of the chosen predictors are independent, and adjusted R², BIC, AIC and Cp count those.`,
        regression.ridge && "The proof and the bound are on the RSS plus the penalty.",
        "There are no p-values: after selection on the same rows they would be too small.",
        !observations && "The rows are not at hand, so a very close fit’s RSS may have lost digits.",
      ]
    : [
        realised
          ? "In-sample: measured on the returns that chose the portfolio, with these weights restored every period."
          : "These follow from the problem’s covariance and are no forecast. No returns are at hand to measure them on.",
        realised && isShrunk(meaning) && estimateNote(figures, estimatorName(meaning)),
        meaning.own_means &&
          `With your expected returns, the return is ${formatPercent(figures.return ?? 0)} ${periodOf(meaning)}.`,
        figures.trade_cost !== undefined && "All are before trading costs.",
        benchmark && `Tracking error is against “${benchmark.name}”.`,
        figures.sharpe !== undefined && rate,
        !figures.yearly && "The frequency is not known, so nothing is yearly.",
      ];
  return notes.filter(Boolean).join(" ");
}

function estimateNote({ tracking_error, volatility = 0, sharpe }: Figures, estimator: string): string {
  const parts = [
    tracking_error !== undefined && `tracking error ${formatPercent(tracking_error)}`,
    `volatility ${formatPercent(volatility)}`,
    sharpe !== undefined && `Sharpe ratio ${formatRatio(sharpe)}`,
  ];
  return `The ${estimator} estimate gives ${parts.filter(Boolean).join(", ")}.`;
}
