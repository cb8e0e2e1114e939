import { trapsExample } from "../../figures/basins/settings";
import { type LinkState, linkTo } from "../../lib/linkFormat";

export interface Example {
  title: string;
  story: string;
  facts: string;
  /** The figure that the link opens on, which the build draws for the card. */
  picture: "landscape" | "basins" | "relaxations" | "gap" | "filter" | "tree" | "race" | "test" | "validation";
  viewId: string;
  state: LinkState;
}

/** All of these are synthetic, and the gallery says so. One with real data would need a label of its own. */
export const examples: Example[] = [
  {
    title: "The idea in a triangle",
    story: "Three assets, room for two. Each corner is a choice, and the ground between them is smooth.",
    facts: "2 of 3, in relief",
    picture: "landscape",
    viewId: "landscape",
    state: { preset: "hedge", mode: "surface", delta: "5" },
  },
  {
    title: "Pushed into a corner",
    story: "Raise the penalty δ and the valley drains towards the corners, until a blend becomes a choice.",
    facts: "2 of 3, large δ",
    picture: "landscape",
    viewId: "landscape",
    state: { delta: "100", tool: "path" },
  },
  {
    title: "Dozens of traps",
    story: "Every choice at once: each valley is one that no swap can leave. Turn κ down, and they melt into one bowl.",
    facts: "5 of 16, κ = 10³",
    picture: "basins",
    viewId: "landscape",
    state: trapsExample,
  },
  {
    title: "The ground around the answer",
    story:
      "Six real faces of the polytope ring the best choice, with its closest rivals at their corners. Walk to any of them.",
    facts: "10 of 100",
    picture: "landscape",
    viewId: "landscape",
    state: { source: "generated", delta: "40" },
  },
  {
    title: "All six choices at once",
    story: "Two of four is an octahedron. Folded out flat, it shows every choice and all the ground between them.",
    facts: "2 of 4 predictors",
    picture: "landscape",
    viewId: "landscape",
    state: { preset: "marks", delta: "15" },
  },
  {
    title: "Which low point is a proof?",
    story: "One problem, relaxed in three ways. One has a slope, one is a plain, and one proves the best pair.",
    facts: "2 of 3, three relaxations",
    picture: "relaxations",
    viewId: "landscape",
    state: { show: "relaxations" },
  },
  {
    title: "One in 17 trillion",
    story: "That many ways to pick ten of a hundred. Watch the answer and the bound meet in a proof.",
    facts: "10 of 100",
    picture: "gap",
    viewId: "solve",
    state: { run: "1", tab: "search" },
  },
  {
    title: "When the filter is wrong",
    story: "On an ill-conditioned problem the filter drops an asset that the best answer needs. Watch it slip away.",
    facts: "5 of 60, κ = 10⁶",
    picture: "filter",
    viewId: "solve",
    state: { p: "60", k: "5", kappa: "1e6", seed: "5", run: "1", show: "filter" },
  },
  {
    title: "The shape of a proof",
    story: "Branch-and-bound settles 16 million choices with a tree that is small enough to draw.",
    facts: "6 of 50, no filter",
    picture: "tree",
    viewId: "solve",
    state: { p: "50", k: "6", method: "exact", run: "1", show: "tree" },
  },
  {
    title: "A race through the crowd",
    story: "A thousand assets and one second each: the paper’s method against plain search, and against Auto.",
    facts: "20 of 1,000",
    picture: "race",
    viewId: "solve",
    state: { p: "1000", k: "20", timeLimit: "3", run: "1", show: "race", race: "1" },
  },
  {
    title: "Would it have worked?",
    story: "A walk-forward test: pick the calmest eight from what was known, hold them for a quarter, and pick again.",
    facts: "8 of 40, five years",
    picture: "test",
    viewId: "solve",
    state: { source: "file", sample: "prices", k: "8", lower: "0", run: "1", tab: "test", study: "test" },
  },
  {
    title: "How many predictors?",
    story: "Some columns explain a house’s price, and some are noise. Cross-validation shows where to stop.",
    facts: "300 sales, 10 folds",
    picture: "validation",
    viewId: "solve",
    state: {
      ...{ source: "file", sample: "houses", read: '{"target":"Price"}', k: "5", lower: "", upper: "" },
      ...{ run: "1", tab: "test", study: "test" },
    },
  },
];

/** The card's words travel with its link. */
export function linkOf({ viewId, state, title, story }: Example): string {
  return linkTo(viewId, { ...state, title, note: story });
}

/** The small page that leads to an example, and has its preview. */
export function pageOf({ title }: Example): string {
  return `example-${title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-")}.html`;
}
