import type { ComponentType } from "preact";
import type { LinkState } from "../lib/linkFormat";
import type { Settings } from "../problem/settings";

export interface View {
  /** The view's name in the address. */
  id: string;
  title: string;
  /** Marks a view of the open problem, and stands in for that until one is chosen. */
  example?: Settings;
  /** Those of its own keys that still make sense for another problem. */
  lastingKeys?: string[];
  /** The one next step for someone whom a link has brought here. */
  next: [label: string, viewId: string];
  /** Link keys of parts that appear later, such as after a solve. Until then they would be reported as unknown. */
  laterKeys?: string[];
  /** Selectors for the picture that a link names, and then for what stands in for it. None if it names no picture. */
  pictureOf?(link: LinkState): string[];
  load(): Promise<ComponentType>;
}

/** The site opens on the first. */
export type Views = readonly [View, ...View[]];
