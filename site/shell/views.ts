import type { LinkState } from "../lib/linkFormat";
import { exampleSettings } from "../problem/examples";
import type { Views } from "../routing/view";

const hasSettings = (link: LinkState) => Object.keys(link).length > 0;
/** The filter's steps, which can be dragged, are its picture, though the funnel comes before them. */
const reportPictures = [".report figure:has(.drawing-handle)", ".report figure", ".report .tab-panel"];
const tabsWithPictures = ["search", "test", "sizes"];

/** The views in the order of the navigation. */
export const views: Views = [
  {
    id: "landscape",
    title: "Landscape",
    next: ["See the answer", "solve"],
    example: exampleSettings("rivals"),
    lastingKeys: ["delta", "mode", "tool", "show", "angle", "panels"],
    laterKeys: ["condition", "promising", "minima"],
    pictureOf(link) {
      if (link.condition || link.promising || link.minima) return [".basins figure"];
      return link.show || link.panels ? [".land-further figure"] : hasSettings(link) ? ["figure"] : [];
    },
    load: async () => (await import("../views/landscape/LandscapeView")).LandscapeView,
  },
  {
    id: "solve",
    title: "Solve",
    next: ["See its landscape", "landscape"],
    example: exampleSettings("rivals"),
    laterKeys: [
      ...["window", "every", "seconds"].map((key) => `test-${key}`),
      ...["folds", "seed", "to", "seconds", "ridge"].map((key) => `cv-${key}`),
      "show",
      "round",
      "step",
      "past",
      "follow",
      "tree",
      "node",
      "race",
      "why",
      "sweep",
      ...["sizes", "frontier", "seconds"].map((key) => `sweep-${key}`),
    ],
    pictureOf: ({ tab, show }) => ((tab ? tabsWithPictures.includes(tab) : show) ? reportPictures : []),
    load: async () => (await import("../views/solve/SolveView")).SolveView,
  },
  {
    id: "experiments",
    title: "Experiments",
    next: ["See how it works", "method"],
    pictureOf: (link) => (hasSettings(link) ? [".lab-begun figure", ".lab-form"] : []),
    load: async () => (await import("../views/experiments/ExperimentsView")).ExperimentsView,
  },
  {
    id: "gallery",
    title: "Gallery",
    next: ["Try your own problem", "solve"],
    load: async () => (await import("../views/gallery/GalleryView")).GalleryView,
  },
  {
    id: "method",
    title: "How it works",
    next: ["Try your own problem", "solve"],
    example: exampleSettings("eight"),
    lastingKeys: ["part", "delta"],
    load: async () => (await import("../views/method/MethodView")).MethodView,
  },
];
