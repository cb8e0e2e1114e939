// Sets the rows of several answers side by side.
import type { Row } from "../report/statement";
import type { Digest } from "./digest";

/** A cell is absent where an answer has no such row. */
export interface Line {
  label: string;
  cells: (string | undefined)[];
}

export function aligned(columns: Row[][]): Line[] {
  const found = new Map<string, { label: string; rows: (Row | undefined)[] }>();
  for (const [column, rows] of columns.entries()) {
    for (const row of rows) {
      // Two groups may share a name, and each needs a line.
      let key = row.label;
      while (found.get(key)?.rows[column]) key += "\n";
      const line = found.get(key) ?? { label: row.label, rows: columns.map((): Row | undefined => undefined) };
      line.rows[column] = row;
      found.set(key, line);
    }
  }
  return [...found.values()].map(({ label, rows }) => ({ label, cells: rows.map((row) => row && cell(row, rows)) }));
}

/** Numbers the values that read alike and are not. */
function cell({ text, exact }: Row, line: (Row | undefined)[]): string {
  const variants = [...new Set(line.filter((other) => other?.text === text).map((other) => other?.exact))];
  return variants.length > 1 ? `${text} (variant ${variants.indexOf(exact) + 1})` : text;
}

export const differs = ({ cells }: Line) => new Set(cells).size > 1;

/** What the answers' figures do not have in common. */
export function unlikeBases(digests: Pick<Digest, "basis">[]): string[] {
  const kinds = new Set(digests.flatMap(({ basis }) => Object.keys(basis)));
  return [...kinds].filter((kind) => new Set(digests.flatMap(({ basis }) => basis[kind] ?? [])).size > 1);
}
