// From a grid to the same thing that reading a file gives.
import type { Problem } from "../../../wasm/client";
import { inTerms, whyIndefinite } from "../../../wasm/client/matrix";
import { type Dataset, type ReadOptions, read } from "../../../wasm/client/read";
import { factorNames, firstEntryColumn, type Grid, namesIn, placeOfEntry } from "./grid";
import { GridError, gridOf, matrixIn, meansIn, numberAt, riskAt } from "./numbers";

/** Only a table has options: they name the column to predict. */
export async function datasetOf(grid: Grid, options: ReadOptions): Promise<Dataset> {
  if (grid.terms === "table") return readTable(grid, options);
  const [names, means] = [namesIn(grid), meansIn(grid)];
  const covariance = grid.terms === "factors" ? factorsIn(grid) : await sigmaIn(grid);
  return {
    problem: { names, ...covariance, mu: means.map(() => 0), k: 1, budget: 1 },
    meaning: { means, plain: grid.terms === "covariance", estimator: "given", goal: { kind: "least-risk" } },
    summary: { format: "covariance", assets: names.length, rows: 0, warnings: [] },
  };
}

async function sigmaIn(grid: Grid): Promise<Pick<Problem, "sigma">> {
  const written = matrixIn(grid);
  const fault = await whyIndefinite(written);
  if (fault) {
    const places = fault.entries.map(([i, j]) => placeOfEntry(i, j));
    throw new GridError(fault.text, places, gridOf({ ...written, matrix: fault.nearest }));
  }
  return { sigma: (written.volatilities ? await inTerms(written, "covariance") : written).matrix };
}

function factorsIn(grid: Grid): Pick<Problem, "factors"> {
  const loadings = grid.rows.map((_, item) =>
    factorNames.map((_, factor) => numberAt(grid, [item, firstEntryColumn + factor], true)),
  );
  return { factors: { loadings, specific: grid.rows.map((_, item) => riskAt(grid, item) ** 2) } };
}

function readTable({ rows }: Grid, options: ReadOptions): Promise<Dataset> {
  const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
  const text = rows.map((cells) => cells.map(quoted).join("\t")).join("\n");
  return read(new TextEncoder().encode(text), { ...options, header: "yes" });
}
