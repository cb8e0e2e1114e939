// Finds each corner's label a place of its own.
import { area, clamp, distance, type Point } from "./geometry";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Surroundings {
  width: number;
  height: number;
  /** The convex outline of the ground, which labels keep off if they can. */
  rim: Point[];
  /** What no label may cover. */
  taken: Box[];
}

const directions = 24;
/** The gaps between a corner and its label that are tried, in pixels. */
const gaps = [8, 16, 28, 44, 70, 110, 160];
/** What a place costs, in pixels of distance: for each radian off the way out, and for each of its corners on the ground. */
const [turnCost, coverCost] = [14, 45];

export const boxAround = ([x, y]: Point, size: number): Box => ({
  x: x - size / 2,
  y: y - size / 2,
  width: size,
  height: size,
});

export const nearestIn = (box: Box, [x, y]: Point): Point => [
  clamp(x, box.x, box.x + box.width),
  clamp(y, box.y, box.y + box.height),
];

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > 0 && down > 0 ? 1 + across * down : 0;
}

function isInside(rim: Point[], point: Point): boolean {
  const turns = rim.map((from, i) => area(from, rim[(i + 1) % rim.length] ?? from, point));
  return turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0);
}

export interface LabelBox extends Box {
  /** It could not keep off the ground. */
  covers: boolean;
}

/** Each label in turn takes the cheapest box that is free, outwards from the ground and near its corner. */
export function placeLabels(labels: { at: Point; size: Point }[], { rim, ...picture }: Surroundings): LabelBox[] {
  const taken = [...picture.taken, ...labels.map(({ at }) => boxAround(at, 12))];
  const middle = (axis: 0 | 1) => rim.reduce((sum, point) => sum + point[axis], 0) / rim.length;
  return labels.map(({ at, size: [width, height] }) => {
    const outwards = Math.atan2(at[1] - middle(1), at[0] - middle(0));
    let best = { cost: Infinity, box: { ...boxAround(at, 0), covers: false } };
    for (const gap of gaps) {
      for (let i = 0; i < directions && gap < best.cost; i++) {
        const turn = 2 * Math.PI * (i / directions - 0.5);
        const [cos, sin] = [Math.cos(outwards + turn), Math.sin(outwards + turn)];
        const reach = Math.min((width / 2 + gap) / Math.abs(cos), (height / 2 + gap) / Math.abs(sin));
        const x = clamp(at[0] + reach * cos - width / 2, 0, picture.width - width);
        const y = clamp(at[1] + reach * sin - height / 2, 0, picture.height - height);
        const probes = [0, 0.5, 1].flatMap((u) => [0, 1].map((v): Point => [x + u * width, y + v * height]));
        const covered = probes.filter((point) => isInside(rim, point)).length;
        const box = { x, y, width, height, covers: covered > 0 };
        const cost =
          Math.max(gap, distance(at, nearestIn(box, at))) +
          turnCost * Math.abs(turn) +
          coverCost * covered +
          1000 * taken.reduce((sum, other) => sum + overlap(box, other), 0);
        if (cost < best.cost) best = { cost, box };
      }
    }
    taken.push(best.box);
    return best.box;
  });
}

/** A generous guess at the width of text, in units of its font's size. The build draws with no browser to ask. */
export function textWidth(text: string): number {
  const widthOf = (letter: string) =>
    letter > "\u2e7f" || /[MWmw%@…]/.test(letter)
      ? 1.05
      : /[ .,·iljt]/.test(letter)
        ? 0.4
        : /[A-Z+−]/.test(letter)
          ? 0.82
          : 0.7;
  return [...text].reduce((sum, letter) => sum + widthOf(letter), 0);
}

/** The start of a name, and its end, which often tells it from its neighbours. */
export function fitName(name: string, most: number): string {
  const letters = [...name];
  let fitted = name;
  for (let kept = Math.min(letters.length - 1, 40); textWidth(fitted) > most && kept > 2; kept--) {
    const end = Math.floor(kept / 3);
    fitted = `${letters.slice(0, kept - end).join("")}…${letters.slice(letters.length - end).join("")}`;
  }
  return fitted;
}
