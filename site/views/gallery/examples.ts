import type { LinkState } from "../../lib/linkFormat";
import type { SketchKind } from "./Sketch";

export interface Example {
  title: string;
  story: string;
  facts: string;
  sketch: SketchKind;
  viewId: string;
  state: LinkState;
}

/** All of these are synthetic, and the gallery says so. One with real data would need a label of its own. */
export const examples: Example[] = [
  {
    title: "The idea in a triangle",
    story: "Three assets, room for two. Each corner is a choice, and the ground between them is smooth.",
    facts: "2 of 3, in relief",
    sketch: "bowl",
    viewId: "landscape",
    state: { preset: "hedge", mode: "surface", delta: "5" },
  },
  {
    title: "Pushed into a corner",
    story: "Raise the penalty δ and the valley drains towards the corners, until a blend becomes a choice.",
    facts: "2 of 3, large δ",
    sketch: "corners",
    viewId: "landscape",
    state: { delta: "100", tool: "path" },
  },
  {
    title: "One in 17 trillion",
    story: "That many ways to pick ten of a hundred. Watch the answer and the bound meet in a proof.",
    facts: "10 of 100",
    sketch: "picks",
    viewId: "solve",
    state: { run: "1" },
  },
  {
    title: "When the filter is wrong",
    story: "On an ill-conditioned problem the filter drops an asset that the best answer needs. Watch it slip away.",
    facts: "5 of 60, κ = 10⁶",
    sketch: "filter",
    viewId: "solve",
    state: { p: "60", k: "5", kappa: "1e6", seed: "5", run: "1", show: "filter" },
  },
  {
    title: "The shape of a proof",
    story: "Branch-and-bound settles 16 million choices with a tree that is small enough to draw.",
    facts: "6 of 50, no filter",
    sketch: "tree",
    viewId: "solve",
    state: { p: "50", k: "6", method: "exact", run: "1", show: "tree" },
  },
  {
    title: "A race through the crowd",
    story: "Three thousand assets and three seconds each: the paper’s method against plain search, and against Auto.",
    facts: "30 of 3,000",
    sketch: "crowd",
    viewId: "solve",
    state: { p: "3000", k: "30", timeLimit: "3", run: "1", show: "race", race: "3" },
  },
];
