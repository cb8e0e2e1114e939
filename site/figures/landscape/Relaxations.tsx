import "./Picture.css";
import "./Relaxations.css";
import type { Result } from "../../../wasm/client";
import { type Frame, frameOf, type RelaxationName } from "../../../wasm/client/landscape";
import { Figure } from "../../components/Figure";
import { Notice } from "../../components/Notice";
import { reasonText } from "../../lib/labels";
import { afterRest, useNewest } from "../../lib/useNewest";
import { useWidth } from "../../lib/useWidth";
import type { Posed } from "../../problem/posed";
import { ColourKey } from "./ColourKey";
import { mostDelta, paperDelta } from "./deltas";
import { bestCorners, cornerName, formatterFor, isBelow, type NamedGround } from "./ground";
import { caveats, quantityOf } from "./story";
import { Thumbnail } from "./Thumbnail";
import { useGround } from "./useGround";
import { detailFor } from "./useLandscape";

interface Props {
  posed: Posed;
  /** The centre's items, from 0. Without them it is the answer in `result`. */
  choice?: number[];
  result?: Result;
  /** The δ of the paper's f*, in per cent. */
  delta?: number;
  /** A ground that is already laid, in place of `choice` and `result`. */
  ground?: NamedGround;
}

export const titles: Record<RelaxationName, string> = {
  dash: "The paper’s f*",
  "big-m": "Big-M",
  perspective: "Perspective",
};
/** How far towards the next level each one is raised. */
const plateauShare = 0.2;
/** A floor is a plain if it covers this share of a face. */
const plainShare = 0.1;
const relaxations = Object.keys(titles) as RelaxationName[];

/** The paper's relaxation beside two convex ones, on one ground and one colour scale. */
export function Relaxations({ posed, choice, result, delta = paperDelta, ground: given }: Props) {
  const laid = useGround(given ? undefined : posed, { choice, result });
  const ground = given ?? laid.ground;
  const task =
    ground && afterRest((signal) => compare(ground, delta, Math.round(0.7 * detailFor(ground).fine), signal));
  const { value: drawn, error = laid.error } = useNewest(task, [ground, delta], { interrupt: true });
  const [element, width] = useWidth();
  return (
    <div
      ref={element}
      class="land-picture land-relaxations"
      data-settled={drawn?.ground === ground && drawn?.delta === delta}
    >
      {error && <Notice tone="warning">{reasonText(error)}</Notice>}
      {!error && (drawn ? <Comparison {...drawn} width={width} /> : <p class="note">Computing…</p>)}
    </div>
  );
}

export async function compare(ground: NamedGround, delta: number, cells: number, signal?: AbortSignal) {
  const own = await Promise.all(
    relaxations.map((relaxation) =>
      frameOf(ground, { relaxation, cells, no_path: true, delta: relaxation === "dash" ? delta : mostDelta }, signal),
    ),
  );
  // Every third of all the levels is again a scale of equal areas. Those of a plateau count once.
  const quantiles = own
    .flatMap(({ grid }) => grid.levels)
    .sort((a, b) => a - b)
    .filter((_, i) => i % own.length === 1)
    .filter((level, i, all) => i === 0 || isBelow(all[i - 1] ?? null, level));
  // A contour is ragged at the very height of a plateau.
  const levels = quantiles.map((level, i) => level + plateauShare * ((quantiles[i + 1] ?? level) - level));
  return { ground, delta, levels, frames: own.map((frame): Frame => ({ ...frame, grid: { ...frame.grid, levels } })) };
}

function Comparison({ ground, delta, levels, frames, width }: Awaited<ReturnType<typeof compare>> & { width: number }) {
  const [bestCorner = 0] = bestCorners(ground);
  const best = ground.corners[bestCorner]?.value ?? null;
  const format = formatterFor(ground.measure, [best, ...frames.map(({ minimiser }) => minimiser.value)]);
  const isProblem = ground.whole && ground.left_out.length === 0;
  const covered = isProblem ? "choice" : "choice on this ground";

  function verdict(relaxation: RelaxationName, { minimiser: { value }, grid, scale }: Frame): string {
    if (value === null) return "No point here can meet the limits.";
    if (relaxation === "dash") {
      return `With δ at ${delta}%. It has a slope to follow, but it is not convex: a low point need not be the lowest, so it proves nothing.`;
    }
    if (best === null) return "It is convex, but no corner here can meet the limits.";
    // A search can stall against a wall, so the grid has its say too.
    if (![value, ...grid.values].some((other) => isBelow(other, best))) {
      return `It is convex, and no point lies below the best corner. That proves that no ${covered} beats ${cornerName(ground, bestCorner)}.`;
    }
    const floor = `no ${covered} is below ${format(value)}`;
    if (relaxation === "perspective" && scale === 0)
      return `Σ is singular here, which leaves nothing to add to big-M: ${floor}.`;
    const isPlain = grid.values.filter((other) => !isBelow(value, other)).length > plainShare * grid.stops.length ** 2;
    return isPlain
      ? `It is convex, so ${floor}. But that floor is a flat plain, which points to no corner and falls short of the best.`
      : `It is convex, so ${floor}. That falls short of the best corner, and a search must branch to close the gap.`;
  }

  const caption = [
    `All three agree at every corner. The green ring is the best one, where the ${quantityOf(ground)} is ${format(best)}, and the red dot is the lowest point.`,
    "Big-M only shrinks each item’s bounds with its attention, so where there are none it does nothing. The perspective relaxation also adds the largest penalty of its kind that keeps it convex.",
    ground.faces.length > 1 && "Convex means on each triangle, and each is searched.",
    !ground.whole && "The whole problem has more choices than these, and only the solver’s own search covers them all.",
    ...caveats(ground),
  ];
  return (
    <Figure title="Three relaxations of one problem" caption={caption.filter(Boolean).join(" ")}>
      <div class="land-panels">
        {relaxations.map((relaxation, i) => {
          const frame = frames[i] as Frame;
          const lowest = `lowest ${format(frame.minimiser.value)}`;
          return (
            <div key={relaxation} data-lowest={frame.minimiser.value}>
              <Thumbnail {...{ ground, frame }} width={220} description={`${titles[relaxation]}, ${lowest}`} />
              <p>
                <b>{titles[relaxation]}</b> <span class="note">{lowest}</span>
              </p>
              <p class="land-verdict">{verdict(relaxation, frame)}</p>
            </div>
          );
        })}
      </div>
      <ColourKey levels={levels} measure={ground.measure} width={width} />
    </Figure>
  );
}
