import type { TreeCount } from "../../../wasm/client";
import { Drawing } from "../../components/Chart";
import { formatCount, formatCountOf } from "../../lib/format";
import { scaleOf, ticksOf } from "../../lib/scale";
import { looks } from "./fates";
import type { PlacedNode } from "./treeLayout";

const [left, top, keyWidth, keyHeight] = [32, 32, 116, 20];
/** In pixels: the room in the top row for "Depth", and for each side of a branch on a count. */
const [depthLabelWidth, countKeyWidth] = [52, 142];

/** A branch's limit on the number of long or short positions, in words. */
export function countLimit({ of, min, max }: TreeCount): string {
  return `${min === undefined ? "at most" : "at least"} ${formatCountOf(min ?? max ?? 0, of === "longs" ? "long" : "short")}`;
}

interface Props {
  nodes: PlacedNode[];
  count: number;
  /** The node to ring, or −1; the newest unless given. */
  ringed?: number;
  /** Keeps room for this depth, so that a growing tree does not move the page. */
  room?: number;
  /** Writes beside a node, where the leaves are at least `leastLabelWidth` apart. */
  labelOf?(node: PlacedNode): string;
}

const leastLabelWidth = 44;
const lookOrder = Object.keys(looks) as PlacedNode["fate"][];

/** The first `count` of the nodes, each where it will stay as the rest appear. */
export function TreeDrawing({ nodes, count, ringed = count - 1, room, labelOf }: Props) {
  const deepest = Math.max(room ?? 1, ...nodes.map(({ depth }) => depth));
  const bottom = top + Math.min(330, 44 * (room ?? deepest));
  const shown = nodes.slice(0, count);
  const present = lookOrder.filter((fate) => nodes.some((node) => node.fate === fate));
  const withFate = (fate: PlacedNode["fate"]) => shown.filter((node) => node.fate === fate);
  const keysInRow = (width: number) => Math.max(1, Math.floor(width / keyWidth));
  const height = (width: number) => bottom + 20 + keyHeight * Math.ceil(present.length / keysInRow(width));

  function draw(width: number) {
    const x = scaleOf({ domain: [0, 1] }, left, width - 4);
    const y = scaleOf({ domain: [0, deepest] }, top, bottom);
    const radius = Math.max(1.5, Math.min(4, Math.round((4 * width) / nodes.length) / 2));
    const at = ({ across, depth }: PlacedNode) => `${x(across)} ${y(depth)}`;
    const edge = (node: PlacedNode) => {
      const parent = nodes[node.parent];
      if (!parent) return "";
      const middle = y(node.depth - 0.5);
      return `M${at(parent)}C${x(parent.across)} ${middle} ${x(node.across)} ${middle} ${at(node)}`;
    };
    const edges = (side: boolean) => shown.map((node) => (node.in === side && !node.count ? edge(node) : "")).join("");
    const ring = shown[ringed];
    const leaves = nodes.filter(({ fate }) => fate !== "branched").length;
    const labelled = labelOf && (width - left) / leaves >= leastLabelWidth ? shown : shown.slice(ringed, ringed + 1);
    return (
      <>
        <text y={12}>Depth</text>
        {ticksOf({ domain: [0, deepest], whole: true }, 6).map((depth) => (
          <text key={depth} x={left - 12} y={y(depth) + 4} text-anchor="end">
            {depth}
          </text>
        ))}
        <path class="drawing-line" d={edges(false)} stroke="var(--edge)" stroke-dasharray="2 2" stroke-width={0.8} />
        <path class="drawing-line" d={edges(true)} stroke="var(--edge)" />
        {shown.map(
          (node) => node.count && <CountSide key={node.id} count={node.count} taken={node.in} edge={edge(node)} />,
        )}
        {present.map((fate, i) => {
          const { name, colour, mark } = looks[fate];
          const [keyX, keyY] = [keyWidth * (i % keysInRow(width)), keyHeight * Math.floor(i / keysInRow(width))];
          const marks = withFate(fate).map((node) => `M${at(node)}${mark(radius)}`);
          const paint = { fill: colour, stroke: colour, "stroke-width": 1.3 };
          return (
            <g key={fate}>
              <path d={marks.join("")} {...paint} />
              <g class="tree-key" transform={`translate(${keyX} ${bottom + 28 + keyY})`}>
                <path d={`M5 0${mark(3.5)}`} {...paint} />
                <text x={15} y={4}>
                  {name} {formatCount(marks.length)}
                </text>
              </g>
            </g>
          );
        })}
        {labelOf &&
          labelled.map((node) => (
            <text key={node.id} class="drawing-label" x={x(node.across)} y={y(node.depth) - 12} text-anchor="middle">
              {labelOf(node)}
            </text>
          ))}
        {ring && <circle cx={x(ring.across)} cy={y(ring.depth)} r={8} fill="none" stroke="var(--ink)" />}
      </>
    );
  }

  return (
    <Drawing label={`The search tree after ${formatCount(count)} of its nodes`} height={height}>
      {draw}
    </Drawing>
  );
}

/** One side of the branch on a count: its edge, and a key in the same stroke. The two keys are in the edges' order. */
function CountSide({ count, taken, edge }: { count: TreeCount; taken: boolean; edge: string }) {
  const x = depthLabelWidth + (taken ? countKeyWidth : 0);
  return (
    <g class="tree-count">
      <path
        class="drawing-line"
        d={`${edge}M${x} 8h18`}
        stroke="var(--accent)"
        stroke-width={2}
        stroke-dasharray={taken ? undefined : "4 3"}
      />
      <text class="drawing-label" x={x + 23} y={12}>
        {countLimit(count)}
      </text>
    </g>
  );
}
