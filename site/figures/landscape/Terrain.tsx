import { contours } from "d3-contour";
import { interpolateYlGnBu } from "d3-scale-chromatic";
import { useId, useMemo } from "preact/hooks";
import type { Grid, Ground } from "../../../wasm/client/landscape";
import { cornerAt, edges, gridPlace, layoutOf, outline, type Project, pathThrough, three, triple } from "./geometry";

const palettes: string[][] = [];

/** One colour for each band, from the deep valley to the pale peaks. */
export function bandColours({ levels }: Pick<Grid, "levels">): string[] {
  palettes[levels.length] ??= Array.from({ length: levels.length + 1 }, (_, band) =>
    interpolateYlGnBu(0.9 - (0.84 * band) / Math.max(levels.length, 1)),
  );
  return palettes[levels.length] ?? [];
}

/** For each level, the outline of all that lies above it on any face. */
function outlinesAbove(grid: Grid, values: number[], levels: number[], project: Project): string[] {
  const side = grid.stops.length;
  const tracer = contours().size([side, side]);
  const faces = Array.from({ length: values.length / side ** 2 }, (_, face) =>
    values.slice(face * side ** 2, (face + 1) * side ** 2),
  );
  const traced = (face: number, level: number) =>
    tracer
      .contour(faces[face] ?? [], level)
      .coordinates.flat()
      // d3 puts a node in the middle of its pixel.
      .map((ring) => `${pathThrough(ring.map(([x = 0, y = 0]) => project(gridPlace(grid, face, y - 0.5, x - 0.5))))}Z`)
      .join("");
  const ranges = faces.map((onFace) => [Math.min(...onFace), Math.max(...onFace)] as const);
  const whole = (face: number) => `${pathThrough(three.map((corner) => project(cornerAt(face, corner))))}Z`;
  const above = (level: number) =>
    ranges.map(([least, most], face) => (level > most ? "" : level <= least ? whole(face) : traced(face, level)));
  return levels.map((level) => above(level).join(""));
}

interface Props {
  ground: Ground;
  grid?: Grid;
  /** Must be memoised. */
  project: Project;
}

/** The filled contours of a grid, or the bare ground until there is one. */
export function Terrain({ ground, grid, project }: Props) {
  const layout = layoutOf(ground);
  const bands = useMemo(() => {
    if (!grid?.values.some((value) => value !== null)) return undefined;
    const [colours, values] = [bandColours(grid), grid.values.map((value) => value ?? 1e100)];
    const outlines = [outline(layout, project), ...outlinesAbove(grid, values, grid.levels, project)];
    return outlines.map((d, band) => <path key={band} d={d} fill={colours[band]} />);
  }, [layout, grid, project]);
  return (
    <g>
      <path class="land-ground" d={outline(layout, project)} />
      <g class="land-bands">{bands}</g>
      {grid && <Hatching {...{ ground, grid, project }} />}
      {layout.faces.length > 1 && <path class="land-edges" d={edges(layout, project)} />}
      <path class="land-rim" d={outline(layout, project)} />
    </g>
  );
}

/** A barred choice can be a single point, so it is given a cap that can be seen. */
const capSize = 0.1;
/** Hatching ends this share of a cell from the last node that meets the limits. */
const hatchReach = 0.01;

/** Marks where the limits cannot be met. */
export function Hatching({ ground: { triangles, corners }, grid, project }: Required<Props>) {
  const id = useId();
  if (!grid.values.includes(null)) return null;
  const cap = (face: number, out: number) =>
    three.map((other) =>
      project({ face, t: triple((i) => 1 - (i === out ? 1 - capSize : 0) - (i === other ? capSize : 0)) }),
    );
  const caps = triangles.flatMap((triangle, face) =>
    three.filter((i) => corners[triangle[i]]?.value === null).map((i) => pathThrough(cap(face, i))),
  );
  const barred = grid.values.map((value) => Number(value === null));
  return (
    <g class="land-hatching">
      <pattern id={id} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="5" height="5" />
        <path class="land-stripe" d="M2.5 0V5" />
      </pattern>
      <path d={caps.join("")} fill={`url(#${id})`} />
      <path d={outlinesAbove(grid, barred, [hatchReach], project)[0]} fill={`url(#${id})`} fill-rule="evenodd" />
    </g>
  );
}
