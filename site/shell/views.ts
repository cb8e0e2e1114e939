import type { Views } from "../routing/view";

/** The views in the order of the navigation. */
export const views: Views = [
  {
    id: "landscape",
    title: "Landscape",
    load: async () => (await import("../views/landscape/LandscapeView")).LandscapeView,
  },
  {
    id: "solve",
    title: "Solve",
    laterKeys: [
      ...["items", "delta", "mode", "tool", "probe", "step"].map((key) => `slice-${key}`),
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
    ],
    load: async () => (await import("../views/solve/SolveView")).SolveView,
  },
  {
    id: "experiments",
    title: "Experiments",
    load: async () => (await import("../views/experiments/ExperimentsView")).ExperimentsView,
  },
  { id: "gallery", title: "Gallery", load: async () => (await import("../views/gallery/GalleryView")).GalleryView },
  { id: "method", title: "How it works", load: async () => (await import("../views/method/MethodView")).MethodView },
];
