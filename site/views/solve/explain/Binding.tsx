import { formatSome } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { formatTotal, formatWeight, type Total, totalName, totalsOf, totalText } from "./totals";

const mostListed = 12;

/** Which rules and weights are at their limits, and the totals of the other rules. */
export function Binding({ run }: { run: Run }) {
  const { weights, names = [] } = run.result ?? {};
  if (!weights) return null;
  const totals = totalsOf(run);
  const { weight } = wordsFor(run.meaning);
  const range = (total: Total) =>
    [
      total.min !== undefined && `at least ${formatTotal(run, total, total.min)}`,
      total.max !== undefined && `at most ${formatTotal(run, total, total.max)}`,
    ]
      .filter(Boolean)
      .join(", ");
  const state = (total: Total) =>
    `${totalName(run, total)}: ${totalText(run, total)}${range(total) && ` (${range(total)})`}`;
  const items = (limit: string) =>
    (run.rules?.find(({ field }) => field === limit)?.at_limit ?? []).map(
      (item) => `${names[item]} ${formatWeight(run, item, weights[item] ?? 0)}`,
    );
  const lines: [string, string[]][] = [
    ["Rules at their limits", totals.filter(({ at }) => at).map(state)],
    [`At the greatest ${weight}`, items("upper")],
    [`At the least ${weight}`, items("lower")],
    ["At the minimum size", items("min_buy")],
    ["Rules with room left", totals.filter(({ at }) => !at).map(state)],
  ];
  const filled = lines.filter(([, entries]) => entries.length > 0);
  if (filled.length === 0) return null;
  return (
    <div class="binding">
      {filled.map(([title, entries]) => (
        <p key={title}>
          <strong>{title}.</strong> {formatSome(entries, mostListed)}.
        </p>
      ))}
    </div>
  );
}
