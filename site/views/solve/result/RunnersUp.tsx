import type { Result } from "../../../../wasm/client";
import { judge } from "../../../../wasm/client/sources";
import { Figure } from "../../../components/Figure";
import { ErrorNotice } from "../../../components/Notice";
import { Table } from "../../../components/Table";
import { chosenItems } from "../../../figures/search/picks";
import { formatNumber, formatPercent, formatSome } from "../../../lib/format";
import { useNewest } from "../../../lib/useNewest";
import { measureName, realisedRisk } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { riskName } from "../../../problem/words";

const mostShown = 5;
/** No proof tells two answers apart that are within this share of each other. */
const tiedWithin = 1e-6;

function captionFor({ ranking }: Result): string {
  const proven = (ranking?.proven ?? 0) - 1;
  const rule = "Each is the best choice that drops something from every better one.";
  if (ranking?.complete)
    return `Proven to be the next best. ${rule}${ranking.proven < ranking.asked ? " There are no more." : ""}`;
  if (proven > 0) return `Proven down to row ${proven}, when the search ended. Closer choices than the rest may exist.`;
  return "The next best choices that the search came across, each fitted afresh. Closer ones may exist.";
}

/** The next best selections, by what they swap and what it costs. */
export function RunnersUp({ run, result }: { run: Run; result: Result }) {
  const { runners_up: runners = [], names } = result;
  const { measure } = run;
  const format = (value: number) => (measure.share ? formatPercent(value, 3) : formatNumber(value));
  const count = result.ranking?.asked ?? mostShown;
  // Their figures are worked out only here, so that no answer waits for them.
  const { value: judged, error } = useNewest(async () => ({ result, ...(await judge(run, result, count)) }), [result]);
  if (judged?.result !== result) return <ErrorNotice error={error} />;
  const [best = 0, ...values] = judged.values;
  const showsRealised = measure.shrunk && !measure.maximised && run.figures?.realised !== undefined;
  const headings = showsRealised
    ? ["Drops", "Takes", riskName(run.meaning), measureName(measure), "Estimate worse by"]
    : ["Drops", "Takes", measureName(measure), "Worse by"];
  const chosen = chosenItems(result);
  const without = (items: number[], others: number[]) =>
    formatSome(items.filter((item) => !others.includes(item)).map((item) => names[item] ?? "")) || "–";
  const excess = (value: number) => {
    const worse = measure.maximised ? best - value : value - best;
    if (Math.abs(worse) <= tiedWithin * Math.abs(best)) return "A tie";
    // A percentage of a percentage would be read as points.
    if (measure.share) return `${formatNumber(100 * worse, 2)} pts`;
    return best === 0 ? "–" : `${formatNumber((100 * worse) / Math.abs(best), 2)}%`;
  };

  return (
    <Figure title="Runners-up" caption={captionFor(result)}>
      <Table class="table-ruled runners-up" headings={headings}>
        {runners.slice(0, count).map(({ items }, place) => {
          const figures = judged.runnersUpFigures[place];
          const value = values[place] ?? best;
          return (
            <tr key={items.join()}>
              <td>{without(chosen, items)}</td>
              <td>{without(items, chosen)}</td>
              {showsRealised && <td>{formatPercent(realisedRisk(figures) ?? 0, 3)}</td>}
              <td>{format(value)}</td>
              <td>{excess(value)}</td>
            </tr>
          );
        })}
      </Table>
    </Figure>
  );
}
