import { useId } from "preact/hooks";
import type { Frame, Spot } from "../../../wasm/client/landscape";
import { SaveAnimation } from "../../components/SaveAnimation";
import { itemColour } from "../../lib/colour";
import { evenSteps } from "../../lib/range";
import { three } from "./geometry";
import { formatObjective, type NamedGround } from "./ground";
import { ItemName, itemsOn } from "./items";
import { pathOn } from "./Marks";
import { mostSteps } from "./settings";
import { quantityOf } from "./story";

interface Props {
  frame: Frame;
  ground: NamedGround;
  step: number;
  onChange(step: number): void;
}

/** Steps through the filter's Frank-Wolfe descent, on the face that has the lowest point. */
export function PathControl({ ground, frame, step, onChange }: Props) {
  const id = useId();
  const {
    half_life,
    minimiser: { face },
  } = frame;
  const [path, items] = [pathOn(frame, face), itemsOn(ground, face)];
  const [spot, last] = [path[step], path[half_life]];
  // A coarse frame may have come without its path.
  if (!spot && frame.minimiser.value !== null) return null;
  if (!spot || !last) return <p class="note">The limits cannot be met, so the filter has nothing to descend.</p>;
  const places = ground.faces[face]?.places ?? 2;
  const attentionOf = ({ t }: Spot, i: 0 | 1 | 2) => (places === 2 ? t[i] : 1 - t[i]);
  const threshold = places / 3 / 2;
  const dropped = three.filter((i) => attentionOf(last, i) <= threshold).map((i) => ground.names[items[i]]);
  return (
    <div class="stack-3">
      <div class="land-control-head">
        <label for={id}>Frank-Wolfe step</label>
        <SaveAnimation
          value={step}
          frames={evenSteps(0, mostSteps)}
          captionOf={(step) => `Frank-Wolfe step ${step}`}
          onChange={onChange}
        />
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
            <dt class="one-line">
              <ItemName ground={ground} item={items[i]} />
            </dt>
            <dd class="land-gauge">
              <span style={{ width: `${100 * attentionOf(spot, i)}%`, background: itemColour(items[i]) }} />
              <i style={{ left: `${100 * threshold}%` }} />
            </dd>
            <dd>{attentionOf(spot, i).toFixed(3)}</dd>
          </div>
        ))}
      </dl>
      <p class="note">
        Here the {quantityOf(ground)} is {formatObjective(ground.measure, spot.value, 6)}.{" "}
        {ground.faces.length > 1
          ? "On each triangle the filter starts in the middle"
          : "The filter starts at the centre"}
        , and each step goes 5% of the way to the corner that the slope favours. After {half_life} steps it drops any
        item whose attention has halved, to the mark on its bar:{" "}
        {dropped.length > 0 ? `here, ${dropped.join(" and ")}.` : "here none."}
      </p>
    </div>
  );
}
