import { Chart } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { fateOrder, fates } from "../../../figures/search/fates";
import type { RecordedTree } from "../../../figures/search/recording";
import { formatCount } from "../../../lib/format";
import { type Point, staircase } from "../../../lib/scale";

/** A tree of any size, from its counts alone. */
export function TreeSummary({ tree: { depths, fates: counts, open }, size }: { tree: RecordedTree; size: number }) {
  const present = fateOrder.filter((fate) => counts[fate]);
  const outline: Point[] = [[-0.5, 0], ...[...depths, 0].map((count, depth): Point => [depth - 0.5, count])];
  return (
    <Figure
      title={`All ${formatCount(size)} nodes, by depth`}
      caption={`Unchecked, the tree would double at every level. ${open > 0 ? "Only visited nodes count here: each one still waiting may hold a whole tree of its own." : "It narrows again where the bounds grow strong enough to prune."}`}
    >
      <Chart
        label="Chart of the number of nodes at each depth"
        height={200}
        x={{ label: "Depth", domain: [-0.5, depths.length - 0.5], whole: true }}
        y={{ label: "Nodes", domain: [0, Math.max(...depths)], whole: true }}
      >
        {({ through }) => <path d={through(staircase(outline))} fill="var(--gap-fill)" stroke="var(--accent)" />}
      </Chart>
      <div class="tree-shares">
        {present.map((fate) => (
          <span key={fate} style={{ flexGrow: counts[fate], background: fates[fate].colour }} />
        ))}
      </div>
      <dl class="key-figures tree-counts">
        {present.map((fate) => (
          <div key={fate}>
            <dt class="note">
              <span class="pictures-swatch" style={{ background: fates[fate].colour }} /> {fates[fate].name}
            </dt>
            <dd>{formatCount(counts[fate] ?? 0)}</dd>
          </div>
        ))}
        <div>
          <dt class="note">Still waiting</dt>
          <dd>{formatCount(open)}</dd>
        </div>
      </dl>
    </Figure>
  );
}
