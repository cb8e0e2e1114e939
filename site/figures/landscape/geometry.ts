// Where an attention lies on the page. The triangle has sides of 1, and corner 0 on top.
import type { Grid, Triple } from "../../../wasm/client/landscape";

export type Point = [x: number, y: number];
/** Takes an attention to pixels, on the map or on the surface. */
export type Project = (t: Triple) => Point;

export const triangleHeight = Math.sqrt(3) / 2;
export const three = [0, 1, 2] as const;
export const centre: Triple = [2 / 3, 2 / 3, 2 / 3];

export const triple = <T>(entry: (i: 0 | 1 | 2) => T): Triple<T> => [entry(0), entry(1), entry(2)];
export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
export const cornerAt = (out: number) => triple((i) => (i === out ? 0 : 1));
export const apart = (a: Triple, b: Triple) => Math.max(...triple((i) => Math.abs(a[i] - b[i])));

export function place([a, , c]: Triple): Point {
  return [(1 - a) / 2 + (1 - c), a * triangleHeight];
}

/** The attention at a point, or at the edge beside it. */
export function attentionAt([x, y]: Point): Triple {
  const a = clamp(y / triangleHeight, 0, 1);
  const lackOfC = clamp(x - (1 - a) / 2, 0, a);
  return [a, Math.min(1 - a + lackOfC, 1), 1 - lackOfC];
}

/** The attention at a row and column of the grid, which need not be whole. */
export function gridAttention({ stops }: Grid, row: number, column: number): Triple {
  const stopAt = (index: number) => {
    const at = clamp(index, 0, stops.length - 1);
    const [low = 0, high = 1] = [stops[Math.floor(at)], stops[Math.ceil(at)]];
    return low + (at % 1) * (high - low);
  };
  const [a, b] = [stopAt(row), stopAt(column)];
  return [a, 1 - a + a * b, 1 - a * b];
}

/** Interpolates numbers given at the grid's nodes. It only places marks; no figure is read from it. */
export function between({ stops }: Grid, atNodes: ArrayLike<number>, [a, , c]: Triple): number {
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
  const node = row * stops.length + column;
  return (1 - down) * along(node) + down * along(node + stops.length);
}

export function pathThrough(points: Point[]): string {
  return points.length
    ? `M${points.map(([x, y]) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`).join("L")}`
    : "";
}

export const outline = (project: Project) => `${pathThrough(three.map((out) => project(cornerAt(out))))}Z`;
