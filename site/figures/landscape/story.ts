// Sentences that say what the picture shows now.
import type { Frame, Spot } from "../../../wasm/client/landscape";
import { apart, centre, three } from "./geometry";
import { bestCorners, type Items, pairName } from "./items";

/** The distances in t within which the minimiser is said to be at a corner, or at the centre. */
const cornerTolerance = 1e-6;
const centreTolerance = 0.005;

export function minimiserStory(frame: Frame, items: Items, trail?: Spot[]): string {
  const { t, value } = frame.minimiser;
  if (value === null) return "Even all three together cannot meet the budget within their limits. Widen the box.";
  const best = bestCorners(frame);
  const nearest = t.indexOf(Math.min(...t));
  const pair = pairName(items, nearest);
  if (frame.grid.levels.length === 0) return "The landscape is level: it makes no difference which is left out.";
  if (best.length === 0) return "No pair can meet the limits, so the lowest point t* stays clear of every corner.";
  if (three.some((out) => apart(t, frame.corners[out].t) < cornerTolerance)) {
    return `The lowest point t* has reached ${pair}, the best pair. δ lifts the ground, but never the corners.`;
  }
  if (apart(t, centre) < centreTolerance) return "The lowest point t* sits at the centre, and favours no pair.";
  const rival = three.find((out) => out !== nearest && t[out] - Math.min(...t) < centreTolerance);
  if (rival !== undefined && !(best.includes(nearest) && best.includes(rival))) {
    return `The lowest point t* is a blend that lies as near to ${pair} as to ${pairName(items, rival)}.`;
  }
  if (best.includes(nearest)) {
    const arrives = (trail?.at(-1)?.t[nearest] ?? 1) < cornerTolerance;
    return `The lowest point t* is still a blend, but it leans to ${pair}, the best pair.${arrives ? " Raise δ and watch it go." : ""}`;
  }
  return `The lowest point t* leans to ${pair}, though the best pair is ${pairName(items, best[0] ?? 0)}. A slope is a guide, not a proof.`;
}
