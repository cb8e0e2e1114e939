import type { ReadOptions, Summary } from "../../../wasm/client/read";
import { Button } from "../../components/Button";
import { formatCount, formatCountOf, formatSome } from "../../lib/format";
import { corrected } from "./choices";

/** The reader also says these things as warnings, for the command line. */
export const lossCodes = ["rows_lost", "drop_regains_rows", "coverage_regains_rows", "gap_level_regains_rows"];

interface Props {
  summary: Summary;
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
}

/** The rows and columns that were left out and why, with the offers that would regain many rows. */
export function Losses({ summary, options, onOptions }: Props) {
  const {
    dropped = [],
    gaps = [],
    rows_lost: lost,
    suggest_coverage: coverage,
    suggest_gap_level: rowsWithLevel,
  } = summary;
  const costly = gaps.find(({ name }) => name === summary.suggest_drop);
  const namesByReason = new Map<string, string[]>();
  for (const { name, reason } of dropped) namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), name]);
  if (!lost && dropped.length === 0) return null;
  const worst = gaps.map(({ name, missing }) => `${name} lacks ${formatCount(missing)}`);

  return (
    <div class="stack-2">
      <h3 class="eyebrow">Left out</h3>
      <ul class="losses stack-2">
        {lost && (
          <li>
            <p>
              <b>{formatCountOf(lost, "row")}</b> with a missing value. Nothing is filled in.{" "}
              {worst.length > 0 && <span class="note">{formatSome(worst)}.</span>}
            </p>
            {costly && (
              <Button onClick={() => onOptions(corrected(options, "drop", [...(options.drop ?? []), costly.name]))}>
                Drop {costly.name} and regain {formatCountOf(costly.regained, "row")}
              </Button>
            )}
            {coverage && (
              <Button onClick={() => onOptions({ ...options, min_coverage: coverage.least })}>
                Drop the {formatCountOf(coverage.dropped, "patchiest column")}: keep {formatCount(coverage.kept)}, with{" "}
                {formatCountOf(coverage.rows, "complete row")}
              </Button>
            )}
            {rowsWithLevel && (
              <Button onClick={() => onOptions({ ...options, gap_level: true })}>
                Make a gap in text its own level: keep {formatCountOf(rowsWithLevel, "row")}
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
