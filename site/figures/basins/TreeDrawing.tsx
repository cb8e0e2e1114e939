import { useId } from "preact/hooks";
import { formatCount, formatNumber } from "../../lib/format";
import { scaleOf, ticksOf } from "../../lib/scale";
import { measured, measureName } from "../../problem/quantity";
import { ridgeBetween, type Valley, valleysOf } from "./layout";
import type { Survey } from "./survey";
import { formatBasin, formatLevel } from "./words";

const characterWidth = 7;
const [top, footRoom] = [26, 40];
/** The share of the depth that lies above the highest ridge, and of the width that each outer wall takes. */
const [skyShare, wallShare] = [0.16, 0.02];
const shades = [0, 1, 2, 3, 4];

export const heightFor = (width: number) => Math.round(Math.min(440, Math.max(300, 0.44 * width)));

/** Where everything goes. Better is always lower, also for a quantity that is maximised. */
export function sceneOf(survey: Survey, width: number, height = heightFor(width)) {
  const { tree, measure } = survey;
  const [right, bottom] = [width - 2, height - footRoom];
  const axisFor = (valleys: Valley[]) => {
    const lowest = tree.minima[0]?.objective ?? 0;
    const marked = valleys.flatMap(({ minimum, ridge }) => [minimum.objective, ridge]).filter(Number.isFinite);
    // A lone bowl has no ridge to set its depth.
    const ridge = Math.max(...marked) > lowest ? Math.max(...marked) : (tree.median ?? lowest);
    const [deep, high] = [
      measured(measure, lowest),
      measured(measure, Math.max(ridge, tree.forward?.objective ?? ridge)),
    ];
    const depth = high - deep || (measure.maximised ? -0.1 : 0.1) * (Math.abs(deep) || 1);
    const rim = deep + (1 + skyShare) * depth;
    const ticks = ticksOf({ domain: [Math.min(deep, rim), Math.max(deep, rim)] }, (bottom - top) / 55).map((value) => ({
      value,
      text: measure.share ? `${formatNumber(100 * value, 10)}%` : formatNumber(value, 10),
    }));
    const left = 12 + characterWidth * Math.max(3, ...ticks.map(({ text }) => text.length));
    return { scale: scaleOf({ domain: [deep, rim] }, bottom, top), ticks, left };
  };
  // The axis and the valleys that fit beside it depend on each other, so the axis allows for all that could.
  const { scale, ticks, left } = axisFor(valleysOf(tree, 0, width));
  const wall = wallShare * (right - left);
  const valleys = valleysOf(tree, left + wall, right - wall);
  const y = (objective: number) => (objective === Infinity ? top : scale(measured(measure, objective)));
  return { survey, valleys, ticks, scale, y, left, right, bottom };
}

export type Scene = ReturnType<typeof sceneOf>;

const rounded = (pixels: number) => Math.round(10 * pixels) / 10;

/** The line of the ground, which is level at each minimum and on each ridge, and rises out of sight at both ends. */
function groundOf({ valleys, y, left, right }: Scene): string {
  const curves = valleys.map((valley, at) => {
    const [middle, end, floor] = [rounded(valley.middle), rounded(valley.right), y(valley.minimum.objective)];
    const [before, ridge] = [valleys[at - 1], y(valley.ridge)];
    const [down, up] = [rounded((valley.left + middle) / 2), rounded((middle + end) / 2)];
    const into = before ? `C${down} ${y(before.ridge)} ${down}` : `Q${rounded((left + middle) / 2)}`;
    const out = valleys[at + 1]
      ? `C${up} ${floor} ${up} ${ridge} ${end} ${ridge}`
      : `Q${rounded((middle + right) / 2)} ${floor} ${right} ${top}`;
    return `${into} ${floor} ${middle} ${floor}${out}`;
  });
  return `M${left} ${top}${curves.join("")}`;
}

/** Each minimum's stem rises to its ridge, and crosses from there to the stem that it joins. */
function branchesOf({ valleys, y }: Scene): string {
  const middles = new Map(valleys.map(({ index, middle }) => [index, rounded(middle)]));
  const branch = ({ index, minimum: { objective, joins } }: Valley) =>
    `M${middles.get(index)} ${y(objective)}V${y(joins?.objective ?? Infinity)}${joins ? `H${middles.get(joins.minimum)}` : ""}`;
  return valleys.map(branch).join("");
}

/** The labels under the valleys: the best's, and then the largest basins', as far as they touch nothing else. */
function labelsOf({ survey, valleys, y, left, right }: Scene) {
  const labels: { x: number; y: number; half: number; text: string; isBest: boolean }[] = [];
  const rank = ({ index, minimum }: Valley) => (index === 0 ? Infinity : minimum.size);
  for (const valley of valleys.toSorted((a, b) => rank(b) - rank(a)).slice(0, 14)) {
    const isBest = valley.index === 0;
    const text = `${isBest ? "The best · " : ""}${formatBasin(survey, valley.minimum)}`;
    const [half, level] = [(characterWidth * text.length) / 2 + 2, y(valley.minimum.objective)];
    const x = Math.max(left + half, Math.min(right - half, valley.middle));
    const crossesGround = (other: Valley) =>
      other !== valley &&
      y(other.minimum.objective) > level + 3 &&
      Math.abs(other.middle - x) < half + 0.3 * (other.right - other.left);
    const label = {
      x,
      y: level + (isBest || valley.index === survey.tree.forward?.minimum ? 25 : 20),
      half,
      text,
      isBest,
    };
    const crossesLabel = (other: typeof label) =>
      Math.abs(other.x - x) < other.half + half && Math.abs(other.y - label.y) < 14;
    if (isBest || !(valleys.some(crossesGround) || labels.some(crossesLabel))) labels.push(label);
  }
  return labels;
}

export const diamond = "M0 -6L6 0L0 6L-6 0Z";

/** All that does not follow the pointer. */
export function Terrain({ scene }: { scene: Scene }) {
  const depth = useId();
  const { survey, valleys, ticks, scale, y, left, right, bottom } = scene;
  const { measure, tree } = survey;
  const ground = groundOf(scene);
  const radius = Math.max(2.25, Math.min(4.5, (right - left) / valleys.length / 3.5));
  const forward = valleys.find(({ index }) => index === tree.forward?.minimum);
  return (
    <>
      <linearGradient id={depth} gradientUnits="userSpaceOnUse" x1="0" x2="0" y1={top} y2={bottom}>
        {shades.map((shade) => (
          <stop key={shade} class={`basins-shade-${shade}`} offset={(shade / (shades.length - 1)) ** 1.25} />
        ))}
      </linearGradient>
      <text y={12}>{`${measureName(measure)}${measure.maximised ? ", rising downwards" : ""}`}</text>
      {valleys.length < tree.minima.length && (
        <text x={right} y={bottom + footRoom - 1} text-anchor="end">
          {`Room for ${formatCount(valleys.length)} of ${formatCount(tree.minima.length)} minima, best first`}
        </text>
      )}
      {ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${scale(value)})`}>
          <path class="drawing-grid" d={`M${left} 0H${right}`} />
          <text x={left - 8} y={4} text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      <path d={`${ground}Z`} fill={`url(#${depth})`} />
      <path class="basins-ground" d={ground} />
      <path class="basins-branches" d={branchesOf(scene)} />
      {forward && tree.forward && (
        <g transform={`translate(${rounded(forward.middle)} ${y(tree.forward.objective)})`}>
          <path class="basins-slide" d={`M0 0V${y(forward.minimum.objective) - y(tree.forward.objective)}`} />
          <path class="basins-forward" d={diamond} transform="scale(1.75)" />
        </g>
      )}
      {valleys.map(({ index, minimum, middle }) => (
        <circle
          key={index}
          class={minimum.kept ? "basins-dot basins-kept" : "basins-dot"}
          cx={rounded(middle)}
          cy={y(minimum.objective)}
          r={index === 0 ? 4.5 : radius}
        />
      ))}
      {labelsOf(scene).map(({ x, y, text, isBest }) => (
        <text key={x} class={isBest ? "basins-best" : undefined} x={rounded(x)} y={y} text-anchor="middle">
          {text}
        </text>
      ))}
    </>
  );
}

/** Rings one or two minima, and draws the lowest way from one to the other. */
export function Crossing({ scene, pair }: { scene: Scene; pair: number[] }) {
  const { survey, valleys, y, left, right } = scene;
  const ends = valleys.filter(({ index }) => pair.includes(index));
  const [a, b] = ends;
  const ridge = a && b ? ridgeBetween(survey.tree.minima, a.index, b.index) : Infinity;
  const text = ridge < Infinity ? `Ridge ${formatLevel(survey, ridge)}` : "";
  const half = (characterWidth * text.length) / 2 + 6;
  return (
    <g class="basins-crossing">
      {a && b && text && (
        <>
          <path
            d={`M${a.middle} ${y(a.minimum.objective) - 9}V${y(ridge)}H${b.middle}V${y(b.minimum.objective) - 9}`}
          />
          <g
            transform={`translate(${Math.max(left + half, Math.min(right - half, (a.middle + b.middle) / 2))} ${y(ridge) - 16})`}
          >
            <rect x={-half} y={-10} width={2 * half} height={20} rx={10} />
            <text y={4} text-anchor="middle">
              {text}
            </text>
          </g>
        </>
      )}
      {ends.map(({ index, middle, minimum }) => (
        <circle key={index} cx={middle} cy={y(minimum.objective)} r={9} />
      ))}
    </g>
  );
}
