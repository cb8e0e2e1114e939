import type { SolvedPoint } from "../../../../wasm/client/sweep";
import { Drawing } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { itemColour } from "../../../lib/colour";
import { formatCount } from "../../../lib/format";
import type { Measure } from "./measures";
import type { Pointing } from "./SweepChart";

interface Props extends Pointing {
  title: string;
  points: SolvedPoint[];
  /** Labels the columns. */
  measure: Measure;
  nameOf(item: number): string;
}

const mostRows = 30;
const [rowHeight, headHeight, characterWidth] = [17, 20, 6.6];

/** A row for each item and a column for each point, filled where the point has the item. */
export function Membership({ title, points, measure, nameOf, current, onPoint, onOpen }: Props) {
  const items = [...new Set(points.flatMap((point) => point.items ?? []))];
  const rows = items.slice(0, mostRows);
  const height = headHeight + rowHeight * rows.length;
  const labels = points.map((point) => measure.format(measure.of(point) ?? 0));
  const longest = (texts: string[]) => Math.max(1, ...texts.map((text) => text.length));

  function draw(width: number) {
    const letters = Math.min(longest(rows.map(nameOf)), Math.floor((0.3 * width) / characterWidth));
    const left = 20 + letters * characterWidth;
    const column = Math.min(48, (width - left) / points.length);
    const labelEvery = Math.ceil((characterWidth * longest(labels) + 20) / column);
    const shortened = (name: string) => (name.length > letters ? `${[...name].slice(0, letters - 1).join("")}…` : name);
    return (
      <>
        {rows.map((item, row) => (
          <g key={item} transform={`translate(0 ${headHeight + rowHeight * (row + 0.5)})`}>
            <text x={left - 8} y={4} text-anchor="end">
              {shortened(nameOf(item))}
            </text>
            <path class="drawing-grid" d={`M${left} 0h${column * points.length}`} />
          </g>
        ))}
        {points.map((point, place) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the slider above does the same by keyboard
          <g
            key={place}
            class="sweep-target"
            transform={`translate(${left + place * column} 0)`}
            onPointerMove={() => onPoint(point)}
            onClick={() => onOpen(point)}
          >
            <rect width={column} height={height} rx={3} fill={point === current ? "var(--accent-wash)" : "none"} />
            {rows.map(
              (item, row) =>
                point.items?.includes(item) && (
                  <rect
                    key={item}
                    x={1}
                    y={headHeight + rowHeight * row + 2}
                    width={column - 2}
                    height={rowHeight - 4}
                    rx={2}
                    fill={itemColour(item)}
                  />
                ),
            )}
          </g>
        ))}
        {labels.map(
          (label, place) =>
            place % labelEvery === 0 &&
            (labelEvery < 3 || place < points.length - 1) && (
              <text key={place} x={left + (place + 0.5) * column} y={13} text-anchor="middle">
                {label}
              </text>
            ),
        )}
      </>
    );
  }

  const more = items.length > mostRows ? ` These are the first ${mostRows} of ${formatCount(items.length)}.` : "";
  return (
    <Figure title={title} caption={`Rows are in the order of entry. One that ends has been swapped out.${more}`}>
      <Drawing label={`${title}: a grid. The slider above reads out each column.`} height={height}>
        {draw}
      </Drawing>
    </Figure>
  );
}
