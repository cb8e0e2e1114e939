// The lesson's part of a link.

export const view = { id: "method", title: "How it works" };

export const stepTitles = {
  choose: "Try it yourself",
  attention: "Loosen the choice",
  filter: "Follow the slope",
  tree: "Prove it",
  hard: "Why it gets hard",
};
export type StepId = keyof typeof stepTitles;

/** Each step's handle. A step reads only its own, so moving one draws no other step again. */
export const handleDefaults = {
  choose: { picks: "" },
  attention: { delta: "1" },
  filter: { step: "", mislead: "" },
  tree: { splits: "" },
  hard: { condition: "", larger: "", minima: "" },
};
export const partDefaults = { part: "" };

/** A link counts the open problem's items from 1. `origins` are the indices there of the lesson's own. */
export const writeItems = (items: number[], origins: number[]) =>
  items.map((item) => (origins[item] ?? 0) + 1).join(",");

/** What names no item of the lesson is passed over, since an edit of the problem may have taken that item away. */
export function readItems(text: string, origins: number[]): number[] {
  return text
    .split(",")
    .map((part) => origins.indexOf(Number(part) - 1))
    .filter((item) => item >= 0);
}
