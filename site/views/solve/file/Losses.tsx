import type { Summary } from "../../../../wasm/client/read";
import { Button } from "../../../components/Button";
import { formatCount, formatCountOf, formatSome } from "../../../lib/format";

/** The reader also says these things as warnings, for the command line. */
export const lossCodes = ["rows_lost", "drop_regains_rows"];

/** The rows and columns that were left out and why, with the offer to drop a column that costs many rows. */
export function Losses({ summary, onDrop }: { summary: Summary; onDrop?(name: string): void }) {
  const { dropped = [], gaps = [], rows_lost: lost } = summary;
  const costly = gaps.find(({ name }) => name === summary.suggest_drop);
  const namesByReason = new Map<string, string[]>();
  for (const { name, reason } of dropped) namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), name]);
  if (!lost && dropped.length === 0) return null;
  const worst = gaps.map(({ name, missing }) => `${name} lacks ${formatCount(missing)}`);

  return (
    <div class="data-part">
      <h3 class="eyebrow">Left out</h3>
      <ul class="losses">
        {lost && (
          <li>
            <p>
              <b>{formatCountOf(lost, "row")}</b> with a missing value. Nothing is filled in.{" "}
              {worst.length > 0 && <span class="note">{formatSome(worst)}.</span>}
            </p>
            {costly && onDrop && (
              <Button onClick={() => onDrop(costly.name)}>
                Drop {costly.name} and regain {formatCountOf(costly.regained, "row")}
              </Button>
            )}
          </li>
        )}
        {[...namesByReason].map(([reason, names]) => (
          <li key={reason}>
            <p>
              <b>{formatSome(names, 12)}</b>, {names.length > 1 && "each "}because {reason}.
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
