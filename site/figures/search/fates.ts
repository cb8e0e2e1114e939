import type { Fate } from "../../../wasm/client";

interface Look {
  name: string;
  meaning: string;
  colour: string;
  /** Relative path data for a mark of radius r, so that fates differ by shape as well as colour. */
  mark(r: number): string;
}

const disc = (r: number) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const fates: Record<Fate, Look> = {
  branched: { name: "Split", meaning: "split in two", colour: "var(--edge)", mark: (r) => disc(0.45 * r) },
  pruned: {
    name: "Pruned",
    meaning: "pruned, since nothing below it can beat the best answer",
    colour: "var(--bound)",
    mark: (r) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
  },
  solved: { name: "Solved", meaning: "solved outright", colour: "var(--good)", mark: disc },
  enumerated: {
    name: "All tried",
    meaning: "settled by trying every choice that was left",
    colour: "var(--accent)",
    mark: (r) => `m0 ${-r}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`,
  },
  infeasible: {
    name: "Infeasible",
    meaning: "unable to meet the limits",
    colour: "var(--bad)",
    mark: (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  },
  unresolved: {
    name: "Unresolved",
    meaning: "left open by rounding",
    colour: "var(--ink)",
    mark: (r) => `m0 ${-r}l${r} ${2 * r}h${-2 * r}z`,
  },
};

/** The fates, and the look of a node that has none yet. */
export const looks = {
  ...fates,
  open: { name: "Open", meaning: "waiting to be split", colour: "var(--accent)", mark: disc },
};

export const fateOrder = Object.keys(fates) as Fate[];
