// Where a ground lies on the page. Each shape fits the circle through a triangle with sides of 1.
import type { Grid, Ground, Place, Triple } from "../../../wasm/client/landscape";

export type Point = [x: number, y: number];
/** Takes a place to pixels, on the map or on the surface. */
export type Project = (place: Place) => Point;

export const three = [0, 1, 2] as const;
export const triple = <T>(entry: (i: 0 | 1 | 2) => T): Triple<T> => [entry(0), entry(1), entry(2)];
export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
export const cornerAt = (face: number, corner: number): Place => ({ face, t: triple((i) => (i === corner ? 0 : 1)) });
export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const radius = 1 / Math.sqrt(3);
const octahedronFaces = 8;

export interface Layout {
  /** The corners of each face, around the origin. */
  faces: Triple<Point>[];
  /** Each point at which faces have a corner, as one face and its corner. Those of the rim come last, in order. */
  pins: [face: number, corner: 0 | 1 | 2][];
  rim: Place[];
  /** Half the width, and the top and bottom. */
  reach: number;
  top: number;
  bottom: number;
}

/** Clockwise from the top. */
const onCircle = (turns: number, size = radius): Point => [
  size * Math.sin(2 * Math.PI * turns),
  -size * Math.cos(2 * Math.PI * turns),
];

function facesOf(count: number): Triple<Point>[] {
  if (count === 1) return [triple((i) => onCircle(-i / 3))];
  const each = (sides: number, face: (i: number) => Triple<Point>) => Array.from({ length: sides }, (_, i) => face(i));
  if (count !== octahedronFaces) {
    // A square stands on its side, which leaves room for labels.
    const at = (i: number) => onCircle((count === 4 ? i - 0.5 : i) / count);
    return each(count, (i) => [[0, 0], at(i), at(i + 1)]);
  }
  // The far faces are folded outwards, so the far corner is all four corners of a square.
  const at = (i: number) => onCircle(i / 4, radius / Math.SQRT2);
  return [
    ...each(4, (i) => [[0, 0], at(i), at(i + 1)]),
    ...each(4, (i) => [onCircle((i + 0.5) / 4), at(i), at(i + 1)]),
  ];
}

const layouts: Layout[] = [];

export function layoutOf({ faces: { length: count } }: Pick<Ground, "faces">): Layout {
  if (layouts[count]) return layouts[count];
  const faces = facesOf(count);
  const outer = faces.flatMap((_, face): Layout["pins"] => {
    if (count === 1) return three.map((corner) => [face, corner]);
    if (count !== octahedronFaces) return [[face, 1]];
    return face < 4 ? [] : ([1, 0] as const).map((corner) => [face, corner]);
  });
  const [xs, ys] = [faces.flat().map(([x]) => x), faces.flat().map(([, y]) => y)];
  layouts[count] = {
    faces,
    pins: count === 1 ? outer : [[0, 0], ...outer],
    rim: outer.map(([face, corner]) => cornerAt(face, corner)),
    ...{ reach: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) },
  };
  return layouts[count];
}

export function pointOf({ faces }: Layout, { face, t }: Place): Point {
  const [a, b, c] = faces[face] ?? (faces[0] as Triple<Point>);
  const [u, v, w] = [1 - t[0], 1 - t[1], 1 - t[2]];
  return [u * a[0] + v * b[0] + w * c[0], u * a[1] + v * b[1] + w * c[1]];
}

/** Twice the area of a triangle, with the sign of its turn. */
export const area = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The convex outline of some points, by Andrew's monotone chain. */
export function hull(points: Point[]): Point[] {
  const half = (sorted: Point[]) => {
    const chain: Point[] = [];
    for (const next of sorted) {
      while (chain.length > 1 && area(chain.at(-2) as Point, chain.at(-1) as Point, next) <= 0) chain.pop();
      chain.push(next);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The place at a point, or at the edge beside it. */
export function placeAt(layout: Layout, point: Point): Place {
  const onEach = layout.faces.map(([a, b, c], face): Place => {
    const whole = area(a, b, c);
    const down = clamp(1 - area(point, b, c) / whole, 0, 1);
    const across = clamp(area(a, b, point) / whole, 0, down);
    return { face, t: [down, Math.min(1 - down + across, 1), 1 - across] };
  });
  const miss = (place: Place) => distance(pointOf(layout, place), point);
  return onEach.reduce((best, place) => (miss(place) < miss(best) ? place : best));
}

/** The place at a row and column of a face's grid, which need not be whole. */
export function gridPlace({ stops }: Grid, face: number, row: number, column: number): Place {
  const stopAt = (index: number) => {
    const at = clamp(index, 0, stops.length - 1);
    const low = stops[Math.floor(at)] ?? 0;
    return low + (at % 1) * ((stops[Math.ceil(at)] ?? 1) - low);
  };
  const [a, b] = [stopAt(row), stopAt(column)];
  return { face, t: [a, 1 - a + a * b, 1 - a * b] };
}

/** Interpolates numbers given at the grid's nodes. It only places marks; no figure is read from it. */
export function interpolate({ stops }: Grid, atNodes: ArrayLike<number>, { face, t: [a, , c] }: Place): number {
  const locate = (stop: number) => {
    const cell = clamp(
      stops.findLastIndex((other) => other <= stop),
      0,
      stops.length - 2,
    );
    const [low = 0, high = 1] = stops.slice(cell, cell + 2);
    return [cell, (stop - low) / (high - low)] as const;
  };
  const [row, down] = locate(a);
  const [column, across] = locate(a > 0 ? (1 - c) / a : 0);
  const along = (start: number) => (1 - across) * (atNodes[start] ?? 0) + across * (atNodes[start + 1] ?? 0);
  const node = (face * stops.length + row) * stops.length + column;
  return (1 - down) * along(node) + down * along(node + stops.length);
}

export function pathThrough(points: Point[]): string {
  return points.length
    ? `M${points.map(([x, y]) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`).join("L")}`
    : "";
}

export const outline = ({ rim }: Layout, project: Project) => `${pathThrough(rim.map(project))}Z`;

/** The edges of every face. */
export function edges({ faces }: Layout, project: Project): string {
  return faces.map((_, face) => `${pathThrough(three.map((corner) => project(cornerAt(face, corner))))}Z`).join("");
}

/** Fits a layout, seen from above, into the middle of a picture. */
export function fit(layout: Layout, width: number, height: number, [side, above]: Point) {
  const scale = Math.min((width / 2 - side) / layout.reach, (height - 2 * above) / (layout.bottom - layout.top));
  const origin: Point = [width / 2, (height - scale * (layout.top + layout.bottom)) / 2];
  const project: Project = (place) => {
    const [x, y] = pointOf(layout, place);
    return [origin[0] + scale * x, origin[1] + scale * y];
  };
  return { project, pointAt: ([x, y]: Point): Point => [(x - origin[0]) / scale, (y - origin[1]) / scale] };
}
