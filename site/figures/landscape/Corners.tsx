// The choices of a ground: a dot and a label for each, and a button that walks there.
import { itemColour } from "../../lib/colour";
import { cornerAt, distance, hull, layoutOf, type Point, type Project, pathThrough } from "./geometry";
import { bestCorners, cornerFormatter, cornerName, type NamedGround, partsOf } from "./ground";
import { boxAround, fitName, type LabelBox, nearestIn, placeLabels, textWidth } from "./labels";

/** In pixels, as Picture.css has them. */
const [fontSize, lineHeight] = [13, 15.5];
/** A label further than this from its corner is tied to it by a line. */
const leaderFrom = 15;
/** The switch between map and 3D, which stands in the sky of a picture wider than `skyFrom`. */
const [modeSwitch, skyFrom] = [{ x: 0, y: 0, width: 104, height: 42 }, 544];

interface Word {
  item: number;
  name: string;
  before?: string;
  after?: string;
}

export interface Pin {
  corner: number;
  at: Point;
  /** The centre of a ring has none, since it would hide the valley. The key names it. */
  label?: { lines: Word[][]; figure: string; box: LabelBox };
}

function linesOf(ground: NamedGround, corner: number, room: number): Word[][] {
  const { has, lacks } = partsOf(ground, corner);
  const word = (item: number, before = "", after = ""): Word => ({
    ...{ item, before, after },
    name: fitName(ground.names[item] ?? "", room - textWidth(`●${before}${after}`)),
  });
  if (lacks !== undefined) return [has.map((item) => word(item, "", " in")), [word(lacks, "", " out")]];
  const words = has.map((item, i) => word(item, i > 0 ? " + " : ""));
  return widthOf(words) <= room ? [words] : words.map((one) => [one]);
}

const widthOf = (words: Word[]) =>
  textWidth(words.map(({ before, name, after }) => `${before}● ${name}${after}`).join(""));

/** In relief, labels also keep off the floor and the walls above it. */
export function pinsOf(ground: NamedGround, project: Project, width: number, height: number, onFloor = project): Pin[] {
  const layout = layoutOf(ground);
  const [best, format] = [bestCorners(ground), cornerFormatter(ground)];
  const room = Math.min(width / (ground.faces.length === 1 ? 2.4 : 3.4), 160) / fontSize;
  const pins = layout.pins.map(([face, i]) => ({
    corner: ground.triangles[face]?.[i] ?? 0,
    at: project(cornerAt(face, i)),
  }));
  const hubs = pins.splice(0, pins.length - layout.rim.length);
  const labels = pins.map(({ corner, at }) => {
    const lines = linesOf(ground, corner, room);
    const figure = format(ground.corners[corner]?.value ?? null) + (best.includes(corner) ? " · best" : "");
    const widest = Math.max(textWidth(figure), ...lines.map(widthOf));
    return { corner, at, lines, figure, size: [fontSize * widest, lineHeight * (lines.length + 1) + 2] as Point };
  });
  const taken = [...hubs.map(({ at }) => boxAround(at, 24)), ...(width > skyFrom ? [modeSwitch] : [])];
  const boxes = placeLabels(labels, {
    width,
    height,
    taken,
    rim: hull([...layout.rim.map(project), ...layout.rim.map(onFloor)]),
  });
  return [
    ...hubs,
    ...labels.map(({ corner, at, ...label }, i) => ({ corner, at, label: { ...label, box: boxes[i] as LabelBox } })),
  ];
}

export function Corners({ ground, pins }: { ground: NamedGround; pins: Pin[] }) {
  const best = bestCorners(ground);
  return pins.map(({ corner, at, label }, i) => (
    <g
      key={i}
      class={best.includes(corner) ? "land-corner land-best" : "land-corner"}
      data-value={ground.corners[corner]?.value}
    >
      {label && <Label {...label} at={at} />}
      {ground.role !== "none" && corner === ground.centre && (
        <path class="land-centre" d={`M${at[0] + 10} ${at[1]}a10 10 0 1 0 0 .01`} />
      )}
      <circle cx={at[0]} cy={at[1]} r="4.5" />
    </g>
  ));
}

function Label({ lines, figure, box, at }: NonNullable<Pin["label"]> & { at: Point }) {
  const { covers, ...plate } = box;
  const nearest = nearestIn(box, at);
  // Text hugs the side of its box that is nearest the corner, since the box is only a guess at its width.
  const side = Math.abs(at[0] - box.x - box.width / 2) < box.width / 3 ? 0.5 : at[0] < box.x + box.width / 2 ? 0 : 1;
  return (
    <>
      <rect class={covers ? "land-plate land-covering" : "land-plate"} {...plate} rx="5" />
      {distance(nearest, at) > leaderFrom && <path class="land-rim" d={pathThrough([at, nearest])} />}
      <g
        class="land-label"
        transform={`translate(${(box.x + side * box.width).toFixed(1)} ${(box.y - 2).toFixed(1)})`}
        text-anchor={["start", "middle", "end"][2 * side]}
      >
        {lines.map((words, line) => (
          <text key={line} class="land-names" y={lineHeight * (line + 1)}>
            {words.map(({ item, name, before, after }) => (
              <tspan key={item}>
                {before}
                <tspan fill={itemColour(item)}>●&#8202;</tspan>
                {name}
                {after && <tspan class="land-move">{after}</tspan>}
              </tspan>
            ))}
          </text>
        ))}
        <text y={lineHeight * (lines.length + 1)}>{figure}</text>
      </g>
    </>
  );
}

export function WalkButtons({
  ground,
  pins,
  onWalk,
}: {
  ground: NamedGround;
  pins: Pin[];
  onWalk(items: number[]): void;
}) {
  return pins.map(({ corner, at, label }, i) => {
    if (!label || corner === ground.centre) return null;
    const { x, y, width, height } = label.box;
    const name = `Walk to ${cornerName(ground, corner)}`;
    return (
      <button
        key={i}
        type="button"
        class="land-walk"
        title={name}
        aria-label={name}
        style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }}
        onClick={() => onWalk(ground.corners[corner]?.items ?? [])}
      >
        <span style={{ left: `${at[0] - x}px`, top: `${at[1] - y}px` }} />
      </button>
    );
  });
}
