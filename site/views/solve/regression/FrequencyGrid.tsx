import type { Score } from "../../../../wasm/client/regression";
import { Drawing } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { formatCount } from "../../../lib/format";
import { gridHeight, gridLayout, mostRows, rowHeight, rowLabels } from "../sweep/grid";

interface Props {
  scores: Score[];
  folds: number;
  /** The size whose counts are written out. */
  marked: number;
  names: readonly string[];
}

/** Room for the counts, in pixels. */
const countsWidth = 52;

/** A row for each predictor and a column for each size, filled as far as the folds agree. */
export function FrequencyGrid({ scores, folds, marked, names }: Props) {
  const timesAt = (score: Score | undefined, item: number) => score?.chosen.find((c) => c.item === item)?.folds ?? 0;
  const best = scores.find(({ k }) => k === marked);
  const totals = new Map<number, number>();
  for (const { item, folds: times } of scores.flatMap(({ chosen }) => chosen)) {
    totals.set(item, (totals.get(item) ?? 0) + times);
  }
  const ranked = [...totals].sort(([a, ofA], [b, ofB]) => timesAt(best, b) - timesAt(best, a) || ofB - ofA);
  const rows = ranked.slice(0, mostRows).map(([item]) => item);
  const rowNames = rows.map((item) => names[item] ?? "");
  const sizes = scores.map(({ k }) => String(k));

  function draw(width: number) {
    const layout = gridLayout(rowNames, sizes, width - countsWidth);
    const { left, column, top, labelEvery } = layout;
    const end = left + column * scores.length + countsWidth;
    return (
      <>
        {rowLabels(layout)}
        {scores.map((score, place) => (
          <g key={score.k} transform={`translate(${left + place * column} 0)`}>
            {place % labelEvery === 0 && (
              <text x={column / 2} y={13} text-anchor="middle">
                {score.k}
              </text>
            )}
            {rows.map((item, row) => {
              const height = ((rowHeight - 4) * timesAt(score, item)) / folds;
              const fill = score === best ? "var(--good)" : "var(--incumbent)";
              const y = top(row) + (rowHeight - height) / 2;
              return height > 0 && <rect key={item} x={1} width={Math.max(1, column - 2)} {...{ y, height, fill }} />;
            })}
          </g>
        ))}
        <g class="validation-counts" text-anchor="end">
          <text x={end} y={13}>
            k = {marked}
          </text>
          {rows.map((item, row) => (
            <text key={item} x={end} y={top(row) + 13}>
              {timesAt(best, item)}/{folds}
            </text>
          ))}
        </g>
      </>
    );
  }

  const more = totals.size > mostRows ? ` These are the first ${mostRows} of ${formatCount(totals.size)}.` : "";
  const counts = rows.map((item, row) => `${rowNames[row]} ${timesAt(best, item)}`).join(", ");
  return (
    <Figure
      title="How often each predictor was chosen"
      caption={`A column for each k. A bar is as thick as the share of folds that chose the predictor, so a thin one is an unsteady choice.${more}`}
    >
      <Drawing label={`Folds that chose each predictor at k = ${marked}: ${counts}`} height={gridHeight(rows.length)}>
        {draw}
      </Drawing>
    </Figure>
  );
}
