// A small file as a typed problem, with its goal and rules.

import { goalOf } from "../goal/goals";
import { optionsIn, optionsText } from "../link";
import type { Reading } from "../reading";
import type { Settings } from "../settings";
import { type Grid, mostItems, namesIn, writeGrid } from "./grid";
import { gridOf } from "./numbers";
import { longestText, tableOf } from "./paste";

function gridOfFile({ source, file }: Reading): Grid | undefined {
  if (!source || !file || source.parts || source.bytes.length > longestText) return undefined;
  const { problem, meaning, summary } = file;
  if (summary.format === "regression") {
    const table = tableOf(new TextDecoder().decode(source.bytes));
    return table && namesIn(table).includes(summary.target ?? "") ? table : undefined;
  }
  // A grid has no frequency, so a matrix that has been given one stays a file.
  if (summary.format !== "covariance" || !problem.sigma || problem.mu.length > mostItems || meaning.periods_per_year)
    return undefined;
  return gridOf({
    names: problem.names?.slice(),
    means: meaning.means,
    matrix: problem.sigma.map((row) => Array.from(row)),
  });
}

/** Undefined where the editor could not hold all that the file says. */
export function typedCopyOf(reading: Reading, settings: Settings): Settings | undefined {
  const grid = gridOfFile(reading);
  if (!grid) return undefined;
  const read = grid.terms === "table" ? optionsText({ ...optionsIn(settings), target: reading.summary?.target }) : "";
  const name = reading.source?.name ?? "";
  const goal = reading.file ? goalOf(settings, reading.file.meaning) : "";
  return {
    ...settings,
    goal,
    ...writeGrid(grid),
    source: "typed",
    file: "",
    sample: "",
    run: "",
    answer: "",
    read,
    name,
  };
}
