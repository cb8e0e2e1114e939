// The rows of finished trials, kept on the device as lines of the command's rows file. Core decides which of them
// serve a plan, and passes over any that are damaged.
import type { ExperimentName, Plan } from "../../../wasm/client/experiment";
import { keyOf } from "./findings";

const storageKey = (name: ExperimentName) => `dashqp-experiment-${name}`;

/** Where storage was refused, the rows last as long as the tab. */
const inMemory = new Map<ExperimentName, string[]>();

export const isOnDevice = (name: ExperimentName) => !inMemory.has(name);

export function keptRows(name: ExperimentName): string[] {
  try {
    return inMemory.get(name) ?? localStorage.getItem(storageKey(name))?.split("\n") ?? [];
  } catch {
    return [];
  }
}

function store(name: ExperimentName, rows: string[]): void {
  try {
    if (rows.length > 0) localStorage.setItem(storageKey(name), rows.join("\n"));
    else localStorage.removeItem(storageKey(name));
    inMemory.delete(name);
  } catch {
    inMemory.set(name, rows);
  }
}

/** Reads afresh, since another tab may have added rows. */
export const keepRow = (name: ExperimentName, row: string) => store(name, [...keptRows(name), row]);

/** Forgets the rows of the plan's problems and methods, and any that are damaged. */
export function forgetRows({ name, cells, seeds, methods }: Plan): void {
  const own = new Set(cells.map(keyOf));
  const isOfOtherPlan = (line: string) => {
    try {
      const row = JSON.parse(line);
      return row.seed > seeds || (row.seed >= 1 && !(own.has(keyOf(row)) && methods.includes(row.method)));
    } catch {
      return false;
    }
  };
  store(name, keptRows(name).filter(isOfOtherPlan));
}
