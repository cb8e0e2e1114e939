import type { Meaning } from "../../../../wasm/client/sources";
import { Figure, LegendLine } from "../../../components/Figure";
import { Table } from "../../../components/Table";
import { formatPercent } from "../../../lib/format";
import { periodOf, riskName } from "../../../problem/words";
import { type Contender, isRuined } from "./contenders";

export const percentOrDash = (share: number | undefined, decimals = 2) =>
  share === undefined ? "–" : formatPercent(share, decimals);
const twoDecimals = (value: number | undefined) => value?.toFixed(2).replace("-", "−") ?? "–";

type Column = [title: string, cell: (scores: NonNullable<Contender["scores"]>) => string];

interface Props {
  contenders: Contender[];
  meaning: Meaning;
  /** Names the period that every figure covers. */
  span: string;
}

/** A row of figures for each contender, all over one period. */
export function Scores({ contenders, meaning, span }: Props) {
  const tracking: Column = ["Tracking error", ({ figures }) => percentOrDash(figures?.tracking_error)];
  const columns: Column[] = [
    ["1 became", ({ growth }) => twoDecimals(growth)],
    ["Return", ({ figures }) => percentOrDash(figures?.return)],
    ["Volatility", ({ figures }) => percentOrDash(figures?.volatility)],
    ...(meaning.benchmark ? [tracking] : []),
    ["Promised", ({ promised }) => percentOrDash(promised)],
    ["Sharpe", ({ figures }) => twoDecimals(figures?.sharpe)],
    ["Drawdown", ({ figures }) => percentOrDash(figures?.max_drawdown, 1)],
    ["Turnover", ({ turnover }) => percentOrDash(turnover, 0)],
  ];
  const caption = `Every figure is ${span}, out of sample and net of costs. Return and risk are for ${periodOf(meaning)}. Promised is the ${riskName(meaning).toLowerCase()} that the estimator expected. Turnover is buys plus sells at an average rebalance after the first.`;
  return (
    <Figure title="What followed" caption={caption}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section class="backtest-table" aria-label="Figures of the test" tabIndex={0}>
        <Table class="table-ruled" headings={["", ...columns.map(([title]) => title)]}>
          {contenders.map((contender) => (
            <tr key={contender.label}>
              <th scope="row">
                <LegendLine {...contender} />
                {contender.label}
                {contender.test && !contender.scores && (
                  <span class="note"> {isRuined(contender.test) ? "lost everything" : "not begun"}</span>
                )}
              </th>
              {columns.map(([title, cell]) => (
                <td key={title}>{cell(contender.scores ?? {})}</td>
              ))}
            </tr>
          ))}
        </Table>
      </section>
    </Figure>
  );
}
