import type { Result } from "../../../../wasm/client";
import { Drawing } from "../../../components/Chart";
import { Facts } from "../../../components/Facts";
import { Figure } from "../../../components/Figure";
import { chosenItems, droppedPicks } from "../../../figures/search/picks";
import { itemColour } from "../../../lib/colour";
import { capitalised, formatCount, formatCountOf } from "../../../lib/format";

const [tallest, floor, barWidth] = [84, 134, 14];
const mostNamed = 5;

/** How many items were left at each stage, and which of the cuts were proven. */
export function Funnel({ result, noun }: { result: Result; noun: string }) {
  const chosen = chosenItems(result);
  const all = result.names.length;
  const kept = result.kept ?? [];
  const stages = [
    { name: "in all", count: all },
    ...kept.map((items, round) => ({ name: `after round ${round + 1}`, count: items.length })),
    { name: "chosen", count: chosen.length },
  ];
  const heightOf = (count: number) => Math.max(2, (tallest * count) / all);
  const label = stages.map(({ name, count }) => `${formatCount(count)} ${name}`).join(", ");

  function draw(width: number) {
    const column = Math.max(46, width / 6);
    const leftOf = (stage: number) => (stage * (width - column)) / (stages.length - 1);
    const stripe = column / chosen.length;
    return stages.map(({ name, count }, stage) => {
      const [left, height, next] = [leftOf(stage), heightOf(count), stages[stage + 1]];
      const [from, to] = [left + barWidth, leftOf(stage + 1)];
      const middle = (from + to) / 2;
      const [top, nextTop] = [floor - height, floor - heightOf(next?.count ?? 0)];
      return (
        <g key={name}>
          <text class="funnel-count" x={left} y={20}>
            {formatCount(count)}
          </text>
          <text x={left} y={38}>
            {name}
          </text>
          {next ? (
            <>
              <path
                fill="var(--accent-wash)"
                d={`M${from} ${top}C${middle} ${top} ${middle} ${nextTop} ${to} ${nextTop}V${floor}H${from}Z`}
              />
              <rect x={left} y={top} width={barWidth} height={height} fill="var(--accent)" />
            </>
          ) : (
            chosen.map((item, i) => (
              <rect key={item} x={left + i * stripe} y={top} width={stripe} height={height} fill={itemColour(item)} />
            ))
          )}
        </g>
      );
    });
  }

  return (
    <Figure title={`From all the ${noun}s to the few`} caption={judgeFilter(result, noun)}>
      <Drawing label={`${capitalised(noun)}s: ${label}`} height={floor + 4}>
        {draw}
      </Drawing>
      <Facts
        class="funnel-cuts"
        facts={[
          ["Dropped by the filter, without proof", formatCount(all - (kept.at(-1)?.length ?? all))],
          ["Ruled out with proof, before any branching", formatCount(result.ruled_out)],
        ]}
      />
    </Figure>
  );
}

function judgeFilter(result: Result, noun: string): string {
  if (!result.kept?.length) return `No round of the filter was finished, so every ${noun} stayed in the search.`;
  const dropped = droppedPicks(result);
  if (dropped.length > 0) {
    const names = dropped.slice(0, mostNamed).map((item) => result.names[item]);
    if (dropped.length > mostNamed) names.push("…");
    return `The answer uses ${formatCountOf(dropped.length, noun)} that the filter dropped (${names.join(", ")}). The filter is a quick guess, and a search of the kept ${noun}s alone could not have found this answer.`;
  }
  return result.status === "optimal"
    ? `The filter guessed well: every ${noun} of the proven best answer survived it.`
    : `The answer uses only ${noun}s that the filter kept. A better answer may use one that it dropped.`;
}
