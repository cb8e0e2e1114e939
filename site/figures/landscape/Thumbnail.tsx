import { useMemo } from "preact/hooks";
import type { Frame, Ground } from "../../../wasm/client/landscape";
import { cornerAt, fit, layoutOf, type Project } from "./geometry";
import { bestCorners } from "./ground";
import { Terrain } from "./Terrain";

interface Props {
  ground: Ground;
  frame?: Frame;
  /** In the units of the marks, so a larger one makes them finer. */
  width: number;
  /** Without one, the picture is hidden from screen readers. */
  description?: string;
}

const margin = 9;

/** A map with no labels, which fills its container: the terrain, the best corner and the lowest point. */
export function Thumbnail({ ground, frame, width, description }: Props) {
  const layout = layoutOf(ground);
  const height =
    Math.round(Math.min((layout.bottom - layout.top) / layout.reach / 2, 1) * (width - 2 * margin)) + 2 * margin;
  const { project } = useMemo(() => fit(layout, width, height, [margin, margin]), [layout, width, height]);
  return (
    <svg
      class="land-thumbnail"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={description}
      aria-hidden={!description}
    >
      <SmallMap {...{ ground, frame, project }} />
    </svg>
  );
}

export function SmallMap({ ground, frame, project }: { ground: Ground; frame?: Frame; project: Project }) {
  const best = bestCorners(ground);
  const lowest = frame && frame.minimiser.value !== null && project(frame.minimiser);
  return (
    <>
      <Terrain ground={ground} grid={frame?.grid} project={project} />
      {layoutOf(ground).pins.map(([face, i], pin) => {
        const [x, y] = project(cornerAt(face, i));
        return (
          best.includes(ground.triangles[face]?.[i] ?? -1) && <circle key={pin} class="land-goal" cx={x} cy={y} r="7" />
        );
      })}
      <g class="land-minimiser">{lowest && <circle cx={lowest[0]} cy={lowest[1]} r="4" />}</g>
    </>
  );
}
