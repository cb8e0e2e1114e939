import { Table } from "../../components/Table";
import { formatCount } from "../../lib/format";

interface Props<Line> {
  label: string;
  headings: string[];
  lines: readonly Line[];
  /** A name, and then its figures. */
  cellsOf(line: Line, place: number): string[];
  /** Rows that stay in sight below the rest, such as a total. */
  foot?: string[][];
}

/** More would slow the page, and nobody reads them. */
const mostLines = 500;

/** A list as it was understood. */
export function ListTable<Line>({ label, headings, lines, cellsOf, foot = [] }: Props<Line>) {
  const row = ([name, ...figures]: string[], place: number) => (
    <tr key={place}>
      <th scope="row" title={name}>
        {name}
      </th>
      {figures.map((figure, column) => (
        <td key={headings[column + 1]}>{figure}</td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="list-table" aria-label={label} tabIndex={0}>
      <Table headings={headings} foot={foot.length > 0 && foot.map(row)}>
        {lines.slice(0, mostLines).map(cellsOf).map(row)}
        {lines.length > mostLines && row([`and ${formatCount(lines.length - mostLines)} more`], mostLines)}
      </Table>
    </section>
  );
}
