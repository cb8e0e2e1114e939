import { useId } from "preact/hooks";
import type { Frame } from "../../../wasm/client/landscape";
import { itemColour } from "../../lib/colour";
import { formatNumber } from "../../lib/format";
import { centre, three } from "./geometry";
import { ItemName, type Items } from "./items";
import { mostSteps } from "./settings";

interface Props {
  frame: Frame;
  items: Items;
  step: number;
  onChange(step: number): void;
}

/** Steps through the filter's Frank-Wolfe descent. */
export function PathControl({ frame: { path, half_life }, items, step, onChange }: Props) {
  const id = useId();
  const [spot, last] = [path[step], path[half_life]];
  if (!spot || !last) return <p class="note">The limits cannot be met, so the filter has nothing to descend.</p>;
  const dropped = items.find((_, i) => (last.t[i] ?? 1) <= centre[0] / 2);
  return (
    <div class="stack-3">
      <div class="land-control-head">
        <label for={id}>Frank-Wolfe step</label>
        <span class="land-reading">{step}</span>
      </div>
      <input
        id={id}
        class="land-slider"
        type="range"
        min="0"
        max={mostSteps}
        value={step}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <dl class="land-attention">
        {three.map((i) => (
          <div key={i}>
            <dt>
              <ItemName item={items[i]} />
            </dt>
            <dd class="land-gauge">
              <span style={{ width: `${100 * spot.t[i]}%`, background: itemColour(items[i].index) }} />
            </dd>
            <dd>{spot.t[i].toFixed(3)}</dd>
          </div>
        ))}
      </dl>
      <p class="note">
        Here f* = {formatNumber(spot.value, 6)}. The filter starts at the centre, and each step goes 5% of the way to
        the corner that the slope favours. After {half_life} steps it drops any item whose attention has halved, to the
        mark on its bar: {dropped ? `here, ${dropped.name}.` : "here none, as each was favoured at least once."}
      </p>
    </div>
  );
}
