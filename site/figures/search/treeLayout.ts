import type { Fate, TreeNode } from "../../../wasm/client";

/** A node of a recorded tree, or of one that is grown by hand and so has nodes that wait. */
export interface DrawnNode extends Omit<TreeNode, "fate"> {
  fate: Fate | "open";
}

export interface PlacedNode extends DrawnNode {
  depth: number;
  /** From 0 at the left to 1 at the right. */
  across: number;
}

/** Gives each leaf a column and centres a parent over its children, "out" on the left. Parents must come first. */
export function layOut(nodes: DrawnNode[]): PlacedNode[] {
  const placed = nodes.map((node) => ({ ...node, depth: 0, across: 0 }));
  const children = placed.map((): PlacedNode[] => []);
  for (const node of placed) children[node.parent]?.[node.in ? "push" : "unshift"](node);
  const leaves = children.filter((below) => below.length === 0).length;
  let column = 0;
  const place = (node: PlacedNode, depth: number) => {
    const below = children[node.id] ?? [];
    for (const child of below) place(child, depth + 1);
    const [first, last] = [below[0], below.at(-1)];
    node.depth = depth;
    node.across = first && last ? (first.across + last.across) / 2 : (column++ + 0.5) / leaves;
  };
  for (const node of placed) if (node.parent < 0) place(node, 0);
  return placed;
}
