import { Fragment } from "preact";
import { RemoveButton } from "../../components/Button";
import { NameSearch } from "../../components/NameSearch";
import { PercentField } from "../../components/PercentField";
import { wordsFor } from "../words";
import { type LimitProps, scaleOf } from "./controls";
import { type BoundsRow, listOf, listText } from "./lists";

const columns = [
  [1, "Min", "lower"],
  [2, "Max", "upper"],
  [3, "If held", "minBuy"],
] as const;

/** Bounds for single items, in place of the common ones. */
export function OwnBounds({ settings, names, meaning, faults, onChange }: LimitProps) {
  const rows = listOf(settings, "bounds");
  const set = (changed: BoundsRow[]) => onChange({ bounds: listText(changed) }, changed.length < rows.length);
  return (
    <>
      <NameSearch
        label={`Add ${wordsFor(meaning).item}s with their own bounds`}
        names={names}
        chosen={rows.map(([item]) => item)}
        errorId={faults.of("bounds")}
        onAdd={(items) => set([...rows, ...items.map((item): BoundsRow => [item, "", "", ""])])}
      />
      {rows.length > 0 && (
        <div class="limit-table limit-bounds">
          <span />
          {columns.map(([, label]) => (
            <span key={label} class="note">
              {label}
            </span>
          ))}
          <span />
          {rows.map((row, place) => (
            <Fragment key={row[0]}>
              <span class="limit-item one-line" title={row[0]}>
                {row[0]}
              </span>
              {columns.map(([column, label, common]) => (
                <PercentField
                  scale={scaleOf(common, meaning)}
                  key={label}
                  label={`${label}, ${row[0]}`}
                  labelHidden
                  value={row[column]}
                  placeholder={settings[common]}
                  errorId={row[column] ? faults.of(common) : undefined}
                  onInput={(typed) => set(rows.with(place, row.with(column, typed) as BoundsRow))}
                />
              ))}
              <RemoveButton name={`the bounds of ${row[0]}`} onClick={() => set(rows.toSpliced(place, 1))} />
            </Fragment>
          ))}
        </div>
      )}
    </>
  );
}
