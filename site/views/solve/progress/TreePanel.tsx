import { useMemo } from "preact/hooks";
import type { TreeNode } from "../../../../wasm/client";
import { Choice } from "../../../components/Choice";
import { Figure } from "../../../components/Figure";
import { fates } from "../../../figures/search/fates";
import type { RecordedTree } from "../../../figures/search/recording";
import { Scrubber } from "../../../figures/search/Scrubber";
import { countLimit, TreeDrawing } from "../../../figures/search/TreeDrawing";
import { layOut } from "../../../figures/search/treeLayout";
import { itemColour } from "../../../lib/colour";
import { formatCount, formatCountOf, formatNumber } from "../../../lib/format";
import { positionFrom } from "../../../lib/parse";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { usePictureLink } from "./link";
import { TreeSummary } from "./TreeSummary";

/** The branch-and-bound trees of a solve: the first nodes one by one, and a summary once there are more. */
export function TreePanel({ run }: { run: Run }) {
  const noun = wordsFor(run.meaning).item;
  const [link, setLink] = usePictureLink();
  const { trees } = run.recording;
  const tree = trees.find(({ serial }) => String(serial) === link.tree) ?? trees.at(-1);
  if (!tree) {
    return <p class="pictures-empty">{run.result ? "This solve visited no node of a tree." : "No tree has begun."}</p>;
  }
  const size = tree.depths.reduce((sum, count) => sum + count, 0);
  const names = trees.map(({ serial, amongKept }) => [serial, `${serial}: ${amongKept ? "kept" : "all"} ${noun}s`]);
  return (
    <>
      {trees.length > 1 && (
        <div class="pictures-controls">
          <Choice
            label="Search"
            options={Object.fromEntries(names)}
            value={String(tree.serial)}
            onChange={(serial) => setLink({ tree: serial, node: "" })}
          />
        </div>
      )}
      {tree.nodes.length > 0 && <FirstNodes tree={tree} size={size} run={run} />}
      {size > tree.nodes.length && <TreeSummary tree={tree} size={size} />}
    </>
  );
}

function FirstNodes({ tree: { nodes, amongKept }, size, run }: { tree: RecordedTree; size: number; run: Run }) {
  const noun = wordsFor(run.meaning).item;
  const [link, setLink] = usePictureLink();
  const count = positionFrom(link.node, 1, nodes.length);
  const placed = useMemo(() => layOut(nodes), [nodes]);
  // The same element again costs no render while only the counts of a large tree change.
  const drawing = useMemo(() => <TreeDrawing nodes={placed} count={count} />, [placed, count]);
  const newest = nodes[count - 1];
  const extent = size > nodes.length ? `first ${formatCount(nodes.length)} nodes` : formatCountOf(size, "node");
  return (
    <Figure
      title={`Searching ${amongKept ? "the kept" : "all the"} ${noun}s: ${extent}`}
      caption={`Each split asks of one ${noun}: in (solid line) or out (dashed)? A branch is pruned once its bound shows that nothing below can beat the best answer. A branch that is not drawn had not been visited yet.${nodes.some((node) => node.count) ? " The first split, in blue, is on how many positions are long or short: every answer meets one of its two limits." : ""}`}
    >
      {drawing}
      {nodes.length > 1 && (
        <Scrubber
          label="Node"
          least={1}
          most={nodes.length}
          value={count}
          onChange={(node) => setLink({ node: node >= nodes.length ? "" : String(node) })}
        />
      )}
      {newest && <NodeStory node={newest} run={run} />}
    </Figure>
  );
}

function NodeStory({ node: { item, in: taken, fate, bound, count }, run }: { node: TreeNode; run: Run }) {
  const noun = wordsFor(run.meaning).item;
  return (
    <p class="tree-story">
      {item < 0 ? (
        (count && `The ringed node decides no ${noun}, but allows ${countLimit(count)}.`) ||
        "The root decides nothing yet."
      ) : (
        <>
          The ringed node {taken ? "takes" : "leaves out"}{" "}
          <span class="pictures-swatch" style={{ background: itemColour(item) }} />{" "}
          <b>{run.problem.names?.[item] ?? `${noun} ${item + 1}`}</b>.
        </>
      )}{" "}
      It was {fates[fate].meaning}
      {bound !== null && ` (bound ${formatNumber(bound)})`}.
    </p>
  );
}
