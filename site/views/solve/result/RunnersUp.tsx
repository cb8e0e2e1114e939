import type { Result } from "../../../../wasm/client";
import type { Figures } from "../../../../wasm/client/sources";
import { Figure } from "../../../components/Figure";
import { formatGap, formatNumber, formatPercent, formatSome } from "../../../lib/format";
import { seeksLeastRisk } from "../problem";
import { chosenItems } from "../progress/picks";
import type { Run } from "../useSolve";

const mostShown = 5;

/** The figure that a person would compare answers by. */
function measureOf({
  meaning,
  problem,
}: Run): [name: string, key: keyof Figures | undefined, format: typeof formatPercent] {
  if (meaning.regression) return ["RSS", "rss", formatNumber];
  if (meaning.benchmark) return ["Tracking error", "tracking_error", (value) => formatPercent(value, 3)];
  if (meaning.means && seeksLeastRisk(problem)) return ["Volatility", "volatility", (value) => formatPercent(value, 3)];
  return ["Objective", undefined, formatNumber];
}

/** The next best selections, by what they swap and what it costs. */
export function RunnersUp({ run, result }: { run: Run; result: Result }) {
  const { runners_up: runners = [], names } = result;
  if (runners.length === 0) return null;
  const [measure, key, format] = measureOf(run);
  const measured = (objective: number | null, figures?: Figures) => Number(key ? figures?.[key] : objective);
  const best = measured(result.objective, run.figures);
  const chosen = chosenItems(result);
  const without = (items: number[], others: number[]) =>
    formatSome(items.filter((item) => !others.includes(item)).map((item) => names[item] ?? "")) || "–";
  const excess = (value: number) => {
    const share = (value - best) / Math.abs(best);
    // With a weight on return, a worse answer can still track more closely.
    return Number.isFinite(share) ? `${share < 0 ? "−" : "+"}${formatGap(Math.abs(share))}`.replace(/.</, "<") : "–";
  };

  return (
    <Figure
      title="Runners-up"
      caption="The next best choices that the search came across, each fitted afresh. Closer ones may exist."
    >
      <table class="runners-up">
        <thead>
          <tr class="note">
            <th scope="col">Drops</th>
            <th scope="col">Takes</th>
            <th scope="col">{measure}</th>
            <th scope="col">Worse by</th>
          </tr>
        </thead>
        <tbody>
          {runners.slice(0, mostShown).map(({ items, objective }, place) => {
            const value = measured(objective, run.runnersUpFigures?.[place]);
            return (
              <tr key={items.join()}>
                <td>{without(chosen, items)}</td>
                <td>{without(items, chosen)}</td>
                <td>{format(value)}</td>
                <td>{excess(value)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Figure>
  );
}
