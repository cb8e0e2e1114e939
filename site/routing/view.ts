import type { ComponentType } from "preact";

export interface View {
  /** The view's name in the address. */
  id: string;
  title: string;
  /** Link keys of parts that appear later, such as after a solve. Until then they would be reported as unknown. */
  laterKeys?: string[];
  load(): Promise<ComponentType>;
}

/** The site opens on the first. */
export type Views = readonly [View, ...View[]];
