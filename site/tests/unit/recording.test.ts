import { expect, test } from "vitest";
import type { SolveEvent, TreeNode } from "../../../wasm/client";
import { mostDrawnNodes, mostTrees, Recording } from "../../figures/search/recording";
import { seriesOf } from "../../figures/search/timeline";
import { layOut } from "../../figures/search/treeLayout";

/** A node of a complete binary tree, numbered level by level. */
const node = (id: number): TreeNode => {
  const parent = Math.floor((id - 1) / 2);
  return { id, parent, item: parent, in: id % 2 === 1, fate: "branched", bound: null };
};

test("ten minutes of events leave a small recording that shows no gain early", () => {
  const recording = new Recording();
  const [events, perTree, perSecond] = [30_000, 1000, 50];
  for (let i = 0; i < events; i++) {
    const seconds = (i + 1) / perSecond;
    const nodes = [0, 1].map((offset) => node(2 * (i % perTree) + offset));
    const tree = { serial: 1 + Math.floor(i / perTree), open: 1, fates: {}, depths: [1], nodes };
    const known = { objective: -seconds, bound: null, gap: null, kept_bound: null, nodes: i };
    recording.add({ kind: "nodes", phase: "whole", seconds, tree, ...known } satisfies SolveEvent);
  }
  const answers = seriesOf(recording.timeline, "objective");
  expect(answers.length).toBeLessThan(1200);
  expect(answers.filter(([seconds, objective]) => objective < -seconds)).toEqual([]);
  expect(answers.at(-1)).toEqual([600, -600]);
  expect(recording.trees.map(({ serial }) => serial)).toEqual([1, 26, 27, 28, 29, 30]);
  expect(recording.trees.map(({ nodes }) => nodes.length)).toEqual(Array(mostTrees).fill(mostDrawnNodes));
});

test("a parent sits over its children, with the side that leaves an item out on the left", () => {
  const placed = layOut([0, 1, 2, 3, 4].map(node));
  expect(placed.map(({ depth }) => depth)).toEqual([0, 1, 1, 2, 2]);
  expect(placed.map(({ across }) => Math.round(12 * across))).toEqual([5, 8, 2, 10, 6]);
});
