// Which items of a round get a line, and in what role.
import type { Round } from "./recording";

/** More lines than this in one role add ink and no meaning. */
const mostLines = 80;

/** Each list holds places in the round's arrays, not items. */
export interface Strands {
  chosen: number[];
  kept: number[];
  dropped: number[];
}

/** Until the round's `kept` items are known, none counts as dropped. */
export function strandsOf([{ items }]: Round, chosen: number[], kept: number[] | undefined): Strands {
  const [picks, survivors] = [new Set(chosen), new Set(kept ?? items)];
  const strands: Strands = { chosen: [], kept: [], dropped: [] };
  for (const [place, item] of items.entries()) {
    strands[picks.has(item) ? "chosen" : survivors.has(item) ? "kept" : "dropped"].push(place);
  }
  return { chosen: sample(strands.chosen), kept: sample(strands.kept), dropped: sample(strands.dropped) };
}

function sample(places: number[]): number[] {
  if (places.length <= mostLines) return places;
  return Array.from({ length: mostLines }, (_, i) => places[Math.floor((i * places.length) / mostLines)] ?? 0);
}
