import type { ComponentType } from "preact";

export interface View {
  /** The view's name in the address. */
  id: string;
  title: string;
  /** Link keys of parts that appear later, such as after a solve. Until then they would be reported as unknown. */
  laterKeys?: string[];
  load(): Promise<ComponentType>;
}

/** The views in the order of the navigation. The site opens on the first. */
export const views: readonly [View, ...View[]] = [
  { id: "solve", title: "Solve", load: async () => (await import("../views/solve/SolveView")).SolveView },
  { id: "method", title: "How it works", load: async () => (await import("../views/method/MethodView")).MethodView },
];
