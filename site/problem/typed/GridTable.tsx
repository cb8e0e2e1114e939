import { useState } from "preact/hooks";
import { RemoveButton } from "../../components/Button";
import { faultAttributes } from "../../components/Field";
import { cellAt, type Grid, labelOf, namesIn, type Place } from "./grid";
import { isName, itemOfName, layoutOf } from "./layout";

interface Props {
  grid: Grid;
  blamed: Place[];
  errorId: string;
  onCell(place: Place, text: string): void;
  /** The place is that on the screen. */
  onPaste(place: Place, text: string): void;
  onRemoveItem(item: number): void;
  onRemoveRow(row: number): void;
}

const moves: Record<string, Place> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves as a spreadsheet does. Left and right leave a cell only from its ends. */
function moveFocus(event: KeyboardEvent, [row, column]: Place): void {
  const input = event.currentTarget as HTMLInputElement;
  const [down, across] = moves[event.key] ?? [];
  if (down === undefined || across === undefined || event.shiftKey || event.altKey || event.isComposing) return;
  const [start, end] = [input.selectionStart, input.selectionEnd];
  const isInside = (across < 0 && start !== 0) || (across > 0 && end !== input.value.length);
  if (isInside) return;
  event.preventDefault();
  // The second try passes over a correlation's diagonal.
  const [next] = [1, 2].flatMap(
    (far) =>
      input
        .closest("table")
        ?.querySelector<HTMLInputElement>(`[data-at="${row + far * down},${column + far * across}"]`) ?? [],
  );
  next?.focus();
}

const isSeveralCells = (text: string) => /[\t\r\n[]|\d,? +[-−.\d]|\\begin|\bc\(/.test(text.trim());

/** The cells of a typed problem. */
export function GridTable({ grid, blamed, errorId, onCell, onPaste, onRemoveItem, onRemoveRow }: Props) {
  // Rules know an item by its name, so one that is empty or in use waits here until it is neither.
  const [draft, setDraft] = useState<{ item: number; text: string; among: string }>();
  const { headings, rows, matrixFrom } = layoutOf(grid);
  const names = namesIn(grid);
  // A draft ends when the items change in any other way.
  const pending = draft?.among === String(names) ? draft : undefined;
  const isTable = grid.terms === "table";
  const atFault = new Set(blamed.map(String));

  function type(place: Place, text: string) {
    if (!isName(grid, place)) return onCell(place, text);
    const [item, name] = [itemOfName(grid, place), text.trim()];
    const isFree = name !== "" && !names.includes(name);
    setDraft({ item, text, among: String(isFree ? names.with(item, name) : names) });
    if (isFree) onCell(place, name);
  }

  function input(place: Place, shownAt: Place) {
    const drafted = isName(grid, place) && pending?.item === itemOfName(grid, place) ? pending.text : undefined;
    const text = cellAt(grid, place);
    const isRefused = drafted !== undefined && drafted.trim() !== text;
    const isMirror = !isTable && shownAt[0] !== place[0];
    return (
      <input
        type="text"
        class={isName(grid, place) ? "grid-name" : undefined}
        data-at={String(shownAt)}
        value={drafted ?? text}
        placeholder={isTable || isName(grid, place) ? undefined : "0"}
        aria-label={`${labelOf(grid, place)}${isMirror ? ", mirrored" : ""}`}
        {...faultAttributes(isRefused || atFault.has(String(place)) ? errorId : undefined)}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="next"
        onInput={(event) => type(place, event.currentTarget.value)}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => setDraft(undefined)}
        onKeyDown={(event) => moveFocus(event, shownAt)}
        onPaste={(event) => {
          const pasted = event.clipboardData?.getData("text/plain") ?? "";
          if (!isSeveralCells(pasted) || (isName(grid, place) && !/[\t\r\n[\\]/.test(pasted.trim()))) return;
          event.preventDefault();
          onPaste(shownAt, pasted);
        }}
      />
    );
  }

  const remover = (item: number) =>
    names.length > 2 && <RemoveButton name={names[item] ?? ""} onClick={() => onRemoveItem(item)} />;
  const rowRemover = (row: number) =>
    row > 0 && rows.length > 2 && <RemoveButton name={`row ${row}`} onClick={() => onRemoveRow(row)} />;
  return (
    <div class="grid-scroller">
      <table class={`grid grid-${grid.terms}`}>
        <thead>
          <tr>
            {headings?.map((heading, column) =>
              heading ? (
                <th key={column} scope="col" class={column === matrixFrom ? "grid-edge" : undefined}>
                  <span class="one-line">{heading}</span>
                </th>
              ) : (
                <td key={column} />
              ),
            ) ?? names.map((_, item) => <td key={item}>{remover(item)}</td>)}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((places, row) => (
            <tr key={row}>
              {places.map((place, column) => {
                const isDiagonal = grid.terms !== "factors" && column - (matrixFrom ?? Number.NaN) === row;
                const classes = [column === matrixFrom && "grid-edge", isDiagonal && "grid-diagonal"];
                return (
                  <td key={column} class={classes.filter(Boolean).join(" ") || undefined}>
                    {place ? input(place, [row, column]) : <span class="grid-one note">1</span>}
                  </td>
                );
              })}
              <td class="grid-end">{isTable ? rowRemover(row) : remover(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pending && pending.text.trim() !== names[pending.item] && (
        <p class="note" role="status">
          Each needs a name of its own, so this is still “{names[pending.item]}”.
        </p>
      )}
    </div>
  );
}
