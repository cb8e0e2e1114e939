import "./editor.css";
import { useId, useState } from "preact/hooks";
import { inTerms } from "../../../wasm/client/matrix";
import { Button, TextButton } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { reasonText } from "../../lib/labels";
import { attempt } from "../../lib/parse";
import { dispatch } from "../../routing/address";
import { gridIn } from "../examples";
import type { Settings } from "../settings";
import { edit } from "../useOpenProblem";
import { removalOf, renamed, withItemAdded } from "./edits";
import { GridTable } from "./GridTable";
import {
  cellAt,
  type Grid,
  mostItems,
  mostTableRows,
  namesIn,
  type Place,
  returnColumn,
  withCell,
  writeGrid,
} from "./grid";
import { isName, layoutOf } from "./layout";
import { GridError, gridOf, matrixIn } from "./numbers";
import { cellsOf, grownFor, settingsOf, withMatrix } from "./paste";

interface Props {
  settings: Settings;
  /** Why the grid could not be read. */
  error?: Error;
}

const termNames = { covariance: "Covariances", volatility: "Volatilities" };
/** Fewer on the way back, so that a covariance returns as it was typed. */
const convertedDigits = { volatility: 10, covariance: 8 };

const hints = {
  covariance: "Σ keeps itself symmetric. Paste from a spreadsheet, MATLAB, NumPy, R or LaTeX.",
  volatility: "The matrix has the correlations, and keeps itself symmetric.",
  factors: "Each number is a volatility but the first. With a negative one, the asset moves the other way.",
  table: "Each row is an observation. Paste cells from a spreadsheet.",
};

/** The numbers of a typed problem. Every keystroke is the open problem at once. */
export function Editor({ settings, error }: Props) {
  const errorId = useId();
  const [refusal, setRefusal] = useState<{ of: Settings; error: Error }>();
  const found = attempt(() => gridIn(settings));
  if (found instanceof Error)
    return (
      <p class="notice notice-error" role="alert">
        {reasonText(found)}
      </p>
    );
  const grid = found;
  const { terms, rows } = grid;
  const fault = (refusal?.of === settings ? refusal.error : undefined) ?? error;
  const set = (next: Grid, removes?: boolean) => edit(writeGrid(next), removes);

  function type(place: Place, text: string) {
    const rules = isName(grid, place) && renamed(settings, cellAt(grid, place), text);
    edit({ ...writeGrid(withCell(grid, place, text)), ...rules });
  }

  async function paste(at: Place, text: string) {
    let block = cellsOf(text);
    const [line = []] = block;
    // The returns stand in a column, however they were written.
    const isOfReturns =
      terms !== "table" && at[1] === returnColumn && block.length === 1 && line.length === rows.length;
    if (isOfReturns) block = line.map((cell) => [cell]);
    const isLine = block.length === 1 || block.every(({ length }) => length === 1);
    const isCode = /[[\\=(]/.test(text);
    // A row or a column of cells goes where it is pasted, and so does any block in a table.
    const staysInPlace = !isCode && (isLine || terms === "table");
    const whole = staysInPlace
      ? new Error("its cells do not fit here")
      : await withMatrix(grid, text).catch((cause: Error) => cause);
    if (!(whole instanceof Error)) {
      const hasSameItems = terms !== "table" && String(namesIn(whole)) === String(namesIn(grid));
      return hasSameItems ? set(whole, true) : dispatch({ type: "open", settings: settingsOf(whole) });
    }
    const room = terms === "table" ? grownFor(grid, at, block) : grid;
    const filled = !isCode && withBlock(room, isOfReturns ? [0, returnColumn] : at, block);
    if (filled) set(filled, true);
    else setRefusal({ of: settings, error: new Error(`Nothing was pasted: ${reasonText(whole)}`) });
  }

  async function convert(to: keyof typeof termNames) {
    try {
      set(gridOf(await inTerms(matrixIn(grid), to), convertedDigits[to]), true);
    } catch (cause) {
      setRefusal({ of: settings, error: cause as Error });
    }
  }

  const isTable = terms === "table";
  const hasRoom = namesIn(grid).length < mostItems + Number(isTable);
  const mended = fault instanceof GridError ? fault.mended : undefined;
  return (
    <section class="editor stack-2" aria-label="The numbers">
      <div class="editor-head">
        <input
          type="text"
          aria-label="Name of the problem"
          placeholder="Name this problem"
          maxLength={200}
          value={settings.name}
          onInput={(event) => edit({ name: event.currentTarget.value })}
        />
        {(terms === "covariance" || terms === "volatility") && (
          <Choice label="Terms of the matrix" options={termNames} value={terms} onChange={convert} />
        )}
      </div>
      <GridTable
        {...{ grid, errorId }}
        blamed={fault instanceof GridError ? fault.places : []}
        onCell={type}
        onPaste={paste}
        onRemoveItem={(item) => edit(removalOf(item, grid, settings), true)}
        onRemoveRow={(row) => set({ terms, rows: rows.toSpliced(row, 1) }, true)}
      />
      <div class="text-actions">
        {isTable && rows.length <= mostTableRows && (
          <TextButton onClick={() => set({ terms, rows: [...rows, namesIn(grid).map(() => "")] })}>
            Add a row
          </TextButton>
        )}
        {hasRoom && (
          <TextButton onClick={() => set(withItemAdded(grid))}>{isTable ? "Add a column" : "Add an item"}</TextButton>
        )}
      </div>
      {fault ? (
        <p id={errorId} class="notice notice-error" role="alert">
          <span>
            {reasonText(fault)
              .replace(/^\p{Ll}(?=\p{Ll})/u, (first) => first.toUpperCase())
              .replace(/\.?$/, ".")}
          </span>
          {mended && <Button onClick={() => set(mended, true)}>Use the nearest valid matrix</Button>}
        </p>
      ) : (
        <p id={errorId} class="note">
          {hints[terms]}
        </p>
      )}
    </section>
  );
}

/** Undefined if the block runs past the grid, is not symmetric, or would leave two items with one name. */
function withBlock(grid: Grid, [top, left]: Place, block: string[][]): Grid | undefined {
  const { rows } = layoutOf(grid);
  const written = new Map<string, string>();
  let filled = grid;
  for (const [down, cells] of block.entries()) {
    const places = rows[top + down]?.slice(left) ?? [];
    if (cells.length > places.length) return undefined;
    for (const [across, text] of cells.entries()) {
      const place = places[across];
      if (!place) continue;
      if ((written.get(String(place)) ?? text) !== text) return undefined;
      written.set(String(place), text);
      filled = withCell(filled, place, text);
    }
  }
  const names = namesIn(filled);
  return new Set(names.filter(Boolean)).size === names.length ? filled : undefined;
}
