import type { Cell, Statistic } from "../../../wasm/client/experiment";

export const keyOf = (cell: Cell) => [cell.case, cell.p, cell.k, cell.factors, cell.kappa].join();

/** An experiment's statistics so far, by cell. */
export class Findings {
  #byCell = new Map<string, Statistic[]>();

  /** Replaces all that is known of the cells that these belong to. */
  update(statistics: Statistic[]): void {
    for (const [key, own] of groupsOf(statistics, keyOf)) this.#byCell.set(key, own);
  }

  /** One for each time, in rising order. */
  series(cell: Cell, method: string, measure: string): Statistic[] {
    return this.#byCell.get(keyOf(cell))?.filter((s) => s.method === method && s.measure === measure) ?? [];
  }

  value(cell: Cell, method: string, measure: string, seconds?: number): number | undefined {
    return this.series(cell, method, measure).find((s) => seconds === undefined || s.seconds === seconds)?.value;
  }

  seeds(cell: Cell): number {
    return this.#byCell.get(keyOf(cell))?.[0]?.seeds ?? 0;
  }

  /** With the columns of `dashqp experiment --format csv`. Every word is core's own, and needs no quoting. */
  toCsv(): string {
    const columns = "case,p,k,factors,kappa,lower,upper,method,seconds,seeds,measure,value";
    const lineOf = (s: Statistic) => columns.split(",").map((column) => s[column as keyof Statistic]);
    return `${[columns, ...[...this.#byCell.values()].flat().map(lineOf)].join("\n")}\n`;
  }
}

/** In the order of their first members. */
export function groupsOf<Item, Key>(items: Item[], keyFor: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyFor(item));
    if (group) group.push(item);
    else groups.set(keyFor(item), [item]);
  }
  return [...groups];
}

export const distinct = <Value>(values: Value[]) => [...new Set(values)];
