import { contours } from "d3-contour";
import { interpolateYlGnBu } from "d3-scale-chromatic";
import { useId, useMemo } from "preact/hooks";
import type { Frame, Grid } from "../../../wasm/client/landscape";
import { gridAttention, outline, type Project, pathThrough, three, triple } from "./geometry";

const palettes: string[][] = [];

/** One colour for each band, from the deep valley to the pale peaks. */
export function bandColours({ levels }: Grid): string[] {
  palettes[levels.length] ??= Array.from({ length: levels.length + 1 }, (_, band) =>
    interpolateYlGnBu(0.9 - (0.84 * band) / Math.max(levels.length, 1)),
  );
  return palettes[levels.length] ?? [];
}

/** For each level, the outline of all that lies above it. */
function outlinesAbove(grid: Grid, project: Project): string[] {
  const values = grid.values.map((value) => value ?? 1e100);
  const tracer = contours().size([grid.stops.length, grid.stops.length]);
  return grid.levels.map((level) =>
    tracer
      .contour(values, level)
      .coordinates.flat()
      // d3 puts a node in the middle of its pixel.
      .map((ring) => `${pathThrough(ring.map(([x = 0, y = 0]) => project(gridAttention(grid, y - 0.5, x - 0.5))))}Z`)
      .join(""),
  );
}

/** The filled contours of a frame, or an empty triangle until there is one. `project` must be memoised. */
export function Terrain({ frame, project }: { frame?: Frame; project: Project }) {
  const bands = useMemo(() => {
    if (!frame || frame.minimiser.value === null) return undefined;
    const colours = bandColours(frame.grid);
    const outlines = [outline(project), ...outlinesAbove(frame.grid, project)];
    return outlines.map((d, band) => <path key={band} d={d} fill={colours[band]} />);
  }, [frame, project]);
  return (
    <g>
      <path class="land-ground" d={outline(project)} />
      <g class="land-bands">{bands}</g>
      {frame && <Hatching frame={frame} project={project} />}
      <path class="land-rim" d={outline(project)} />
    </g>
  );
}

/** A barred pair is a single point, so it is given a cap that can be seen. */
const capSize = 0.1;

export function Hatching({ frame, project }: { frame: Frame; project: Project }) {
  const id = useId();
  const cap = (out: number) =>
    pathThrough(
      three.map((other) => project(triple((i) => 1 - (i === out ? 1 - capSize : 0) - (i === other ? capSize : 0)))),
    );
  const barred = three.filter((out) => frame.corners[out].value === null);
  if (barred.length === 0) return null;
  return (
    <g class="land-hatching">
      <pattern id={id} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="5" height="5" />
        <path class="land-stripe" d="M2.5 0V5" />
      </pattern>
      <path d={frame.minimiser.value === null ? outline(project) : barred.map(cap).join("")} fill={`url(#${id})`} />
    </g>
  );
}
