import "./trades.css";
import { useState } from "preact/hooks";
import { exportFile } from "../../../../wasm/client/export";
import type { Trade } from "../../../../wasm/client/sources";
import { Button } from "../../../components/Button";
import { Facts } from "../../../components/Facts";
import { ErrorNotice, Warnings } from "../../../components/Notice";
import { Table } from "../../../components/Table";
import { download } from "../../../lib/download";
import { formatCount, formatMoney, formatNumber, formatPercent } from "../../../lib/format";
import type { Run } from "../../../problem/run";

const signed = (value: number, format: (size: number) => string) =>
  value === 0 ? "–" : `${value < 0 ? "−" : "+"}${format(Math.abs(value))}`;

/** The way from the current holdings, or from cash, to the answer. */
export function Trades({ run: { problem, meaning, result, figures = {}, holdingNotes } }: { run: Run }) {
  const [error, setError] = useState<Error>();
  const {
    trades,
    turnover = 0,
    trade_cost: cost,
    money,
    cash_left: cashLeft,
    cost_paid: costPaid,
    withdrawal,
    trade_messages: stale = [],
  } = figures;
  if (!trades) return <p class="note">The trades follow once there is an answer.</p>;
  const inShares = cashLeft !== undefined;
  const latest = trades.reduce((date, { rounded }) => (rounded?.date && rounded.date > date ? rounded.date : date), "");

  function save() {
    setError(undefined);
    exportFile(problem, { format: "trades", meaning, weights: result?.weights }).then(
      (file) => download("trades.csv", new Blob([file], { type: "text/csv" })),
      setError,
    );
  }

  const headings = ["Asset", "Now", "After", "Buy or sell"];
  if (money !== undefined) headings.push("Amount");
  if (inShares) headings.push("Price", "Shares, rounded");
  const notes = [
    inShares
      ? `Each price is the asset’s last close in the file${latest && `, on ${latest}${trades.some(({ rounded }) => rounded?.date !== latest) ? " unless another date is shown" : ""}`}. Shares are whole unless all of a holding is sold, and what rounding leaves buys more where it can. That may break a rule slightly, and the proof does not cover it.`
      : money === undefined && `Add the rule Sum to invest to see money${meaning.prices ? " and whole shares" : ""}.`,
    withdrawal !== undefined &&
      `The withdrawal is what your holdings are worth beyond the sum to invest. Weights are shares of the ${formatMoney(money ?? 0)} that stays.`,
    cost !== undefined &&
      `The cost is paid once${inShares ? ", and the orders shrink to pay it" : ""}. The answer’s returns and risks are before it.`,
  ];
  return (
    <>
      <Warnings sentences={[...stale.map(({ text }) => text), ...holdingNotes]} />
      <div class="trades-head">
        <Facts
          facts={[
            ["Trades", formatCount(trades.filter(({ change }) => change !== 0).length)],
            ["Turnover", formatPercent(turnover, 1)],
            ["Cost", cost !== undefined && formatPercent(cost, 3)],
            ["Withdrawal", withdrawal !== undefined && formatMoney(withdrawal)],
            ["Cost paid, rounded", costPaid !== undefined && formatMoney(costPaid)],
            ["Cash left, rounded", inShares && formatMoney(cashLeft)],
          ]}
        />
        <Button onClick={save}>Trades as CSV</Button>
      </div>
      <ErrorNotice error={error} />
      <Table class="table-ruled trades" label="Trades" headings={headings}>
        {trades
          .toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change))
          .map((trade) => (
            <TradeRow key={trade.item} {...trade} latest={latest} />
          ))}
      </Table>
      <p class="note">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
}

function TradeRow({ name, from, to, change, amount, rounded, latest }: Trade & { latest: string }) {
  const weight = (share: number) => (share === 0 ? "–" : formatPercent(share));
  const side = change < 0 ? "Sell" : "Buy";
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{weight(from)}</td>
      <td>{weight(to)}</td>
      <td>
        {change === 0 ? (
          "Keep"
        ) : (
          <>
            <b class={`trades-${side.toLowerCase()}`}>{side}</b> <span>{formatPercent(Math.abs(change))}</span>
          </>
        )}
      </td>
      {amount !== undefined && <td>{signed(amount, formatMoney)}</td>}
      {rounded && (
        <td class="trades-price">
          {rounded.price < 1 ? formatNumber(rounded.price, 4) : formatMoney(rounded.price)}
          {rounded.date && rounded.date !== latest && <time>{rounded.date}</time>}
        </td>
      )}
      {rounded && <td>{signed(rounded.shares, (shares) => formatNumber(Number(shares.toFixed(3)), 10))}</td>}
    </tr>
  );
}
