import { Table } from "../../../components/Table";
import { formatNumber } from "../../../lib/format";
import { gridIn } from "../../../problem/examples";
import type { Run } from "../../../problem/run";
import { factorNames } from "../../../problem/typed/grid";

/** As many as fit across a sheet of paper. */
const mostColumns = 10;

/** The numbers of a typed problem, which are in no file that a reader could be given. */
export function TypedNumbers({ run }: { run: Run }) {
  if (run.settings.source !== "typed") return null;
  const { note, rows } = numbersOf(run);
  const [headings = [], ...body] = rows;
  if (headings.length > mostColumns) return <p class="note">The typed numbers are too many to list here.</p>;
  return (
    <div class="typed-numbers">
      <p class="note">{note}</p>
      <Table headings={headings}>
        {body.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </Table>
    </div>
  );
}

function numbersOf({ settings, file }: Run): { note: string; rows: string[][] } {
  const grid = gridIn(settings);
  if (grid.terms === "table" || !file) return { note: "The table as it was typed.", rows: grid.rows };
  const { names = [], sigma, factors } = file.problem;
  const entries = (item: number) =>
    factors ? [factors.specific[item], ...Array.from(factors.loadings[item] ?? [])] : Array.from(sigma?.[item] ?? []);
  const body = names.map((name, item) => [
    name,
    ...[file.meaning.means?.[item], ...entries(item)].map((value) => formatNumber(value)),
  ]);
  return {
    note: factors ? "Each row gives μ and the factor model of Σ." : "Each row gives μ, and then its row of Σ.",
    rows: [["", "μ", ...(factors ? ["Own variance", ...factorNames] : names)], ...body],
  };
}
