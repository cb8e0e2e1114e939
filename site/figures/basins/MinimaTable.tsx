import { Fold } from "../../components/Fold";
import { Table } from "../../components/Table";
import { capitalised, formatCount } from "../../lib/format";
import { measureName } from "../../problem/quantity";
import { wordsFor } from "../../problem/words";
import type { Survey } from "./survey";
import { formatLevel, listItems } from "./words";

const mostRows = 500;

/** The tree as text. */
export function MinimaTable({ survey }: { survey: Survey }) {
  const { minima } = survey.tree;
  const items = `${capitalised(wordsFor(survey.posed.meaning).item)}s`;
  return (
    <Fold title="The minima as a table" gist={minima.length > mostRows ? `the best ${mostRows}` : undefined}>
      <Table
        class="table-ruled basins-table"
        label="Local minima"
        headings={[items, measureName(survey.measure), "Choices", "Ridge", "Filter"]}
      >
        {minima.slice(0, mostRows).map((minimum, index) => (
          <tr key={minimum}>
            <th scope="row">
              <b>{index + 1}.</b> {listItems(survey, minimum, Infinity)}
            </th>
            <td>{formatLevel(survey, minimum.objective)}</td>
            <td>{formatCount(minimum.size)}</td>
            <td>
              {minimum.joins ? `${formatLevel(survey, minimum.joins.objective)} to ${minimum.joins.minimum + 1}` : "–"}
            </td>
            <td>{minimum.kept ? "kept" : "lost"}</td>
          </tr>
        ))}
      </Table>
    </Fold>
  );
}
