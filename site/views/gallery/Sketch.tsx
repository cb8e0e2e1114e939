// The cards' drawings. They show an idea and no data, so the gallery needs no solver to appear.
import type { JSX } from "preact";
import { itemColour } from "../../lib/colour";

const sketches = { bowl: Bowl, corners: Corners, picks: Picks, filter: Filter, tree: Tree, crowd: Crowd };
export type SketchKind = keyof typeof sketches;

export function Sketch({ kind }: { kind: SketchKind }) {
  const Drawing = sketches[kind];
  return (
    <svg class="sketch" viewBox="0 0 320 160" aria-hidden="true">
      <Drawing />
    </svg>
  );
}

const times = <Entry,>(count: number, make: (i: number) => Entry) => Array.from({ length: count }, (_, i) => make(i));
/** From 0 to 1, irregular but the same on every visit. */
const scatter = (i: number) => Math.abs(Math.sin(12.9898 * (i + 1)) * 43758.5453) % 1;

type Point = readonly [x: number, y: number];
const vertices: Point[] = [
  [160, 18],
  [88, 142],
  [232, 142],
];

function Triangle({
  id,
  hollows,
  rings,
  children,
}: {
  id: string;
  hollows: Point[];
  rings: number;
  children?: JSX.Element;
}) {
  const points = vertices.join(" ");
  return (
    <>
      <clipPath id={id}>
        <polygon points={points} />
      </clipPath>
      <polygon points={points} fill="var(--surface)" />
      <g clip-path={`url(#${id})`} fill="var(--accent)" fill-opacity={0.11} stroke="var(--surface)" stroke-width={0.5}>
        {hollows.map(([x, y], n) => times(rings - 2 * n, (i) => <circle cx={x} cy={y} r={10 * (i + 1)} />))}
      </g>
      <polygon points={points} stroke="var(--edge)" />
      {children}
      {vertices.map(([x, y], item) => (
        <circle key={x} cx={x} cy={y} r={5} fill={itemColour(item)} stroke="var(--wash)" stroke-width={2} />
      ))}
    </>
  );
}

function Bowl() {
  return (
    <Triangle id="sketch-bowl" hollows={[[152, 106]]} rings={8}>
      <circle cx={152} cy={106} r={4} fill="var(--bound)" stroke="var(--surface)" stroke-width={1.5} />
    </Triangle>
  );
}

function Corners() {
  return (
    <Triangle id="sketch-corners" hollows={vertices.toReversed()} rings={8}>
      <path d="M160 101Q186 106 226 138" stroke="var(--bound)" stroke-width={4} stroke-dasharray="0 8" />
    </Triangle>
  );
}

function Picks() {
  const picked = [3, 14, 28, 37, 41, 52, 66, 79, 84, 93];
  return (
    <g>
      {times(100, (i) => {
        const look = picked.includes(i)
          ? { r: 6.5, fill: itemColour(i) }
          : { r: 2.5, fill: "var(--edge)", opacity: 0.5 };
        return <circle cx={27 + 14 * (i % 20)} cy={40 + 20 * Math.floor(i / 20)} {...look} />;
      })}
    </g>
  );
}

function Filter() {
  const curve = (end: number, bend: number) => `M24 104C${70 + 80 * bend} ${104 - 30 * bend} 130 ${end} 296 ${end}`;
  return (
    <g>
      {times(14, (i) => (
        <path d={curve(122 + 1.4 * i, scatter(i))} stroke="var(--edge)" opacity={0.4} />
      ))}
      {times(4, (i) => (
        <path d={curve(24 + 17 * i, scatter(i + 20))} stroke={itemColour(i)} stroke-width={2} />
      ))}
      <path d={curve(127, 1)} stroke="var(--bound)" stroke-width={2} />
      <path d="M24 114H296" stroke="var(--ink)" stroke-dasharray="3 4" />
    </g>
  );
}

function Tree() {
  const pruned = [5, 12, 9, 28, 17];
  const answer = 59;
  const depthOf = (node: number) => Math.floor(Math.log2(node));
  const leadsTo = (node: number, end: number) => node <= end && end >> (depthOf(end) - depthOf(node)) === node;
  const placeOf = (node: number): Point => [
    16 + 288 * ((node + 0.5) / 2 ** depthOf(node) - 1),
    20 + 24 * depthOf(node),
  ];
  const nodes = times(63, (i) => i + 1).filter((node) => !pruned.some((cut) => cut !== node && leadsTo(cut, node)));
  const colourOf = (node: number) => (leadsTo(node, answer) ? "var(--accent)" : "var(--edge)");
  return (
    <g>
      {nodes.slice(1).map((node) => (
        <path
          key={node}
          d={`M${placeOf(node >> 1)}L${placeOf(node)}`}
          stroke={colourOf(node)}
          stroke-width={leadsTo(node, answer) ? 2.5 : 1}
        />
      ))}
      {nodes.map((node) => {
        const [x, y] = placeOf(node);
        const fill = pruned.includes(node) ? "var(--bound)" : colourOf(node);
        return <circle key={node} cx={x} cy={y} r={node === answer ? 5 : 3} fill={fill} />;
      })}
    </g>
  );
}

function Crowd() {
  const place = (i: number) => [22 + 276 * scatter(2 * i), 18 + 124 * scatter(2 * i + 1)].map((at) => at.toFixed(1));
  return (
    <g>
      <path d={times(3000, (i) => `M${place(i)}h0`).join("")} stroke="var(--edge)" stroke-width={1.3} opacity={0.6} />
      {times(30, (i) => (
        <path d={`M${place(97 * i)}h0`} stroke={itemColour(i)} stroke-width={7} />
      ))}
    </g>
  );
}
