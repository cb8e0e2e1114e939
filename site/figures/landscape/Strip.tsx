import { type Frame, frameOf } from "../../../wasm/client/landscape";
import type { Problem } from "../../../wasm/client/types";
import { Figure } from "../../components/Figure";
import { afterRest, useNewest } from "../../lib/useNewest";
import { stripDeltas } from "./deltas";
import { type Project, place } from "./geometry";
import { Terrain } from "./Terrain";

interface Props {
  problem?: Problem;
  delta: number;
  onPick(delta: number): void;
}

const project: Project = (t) => {
  const [x, y] = place(t);
  return [6 + 148 * x, 6 + 148 * y];
};

/** The paper's Figure 1 as it was printed: small panels for rising δ. */
export function Strip({ problem, delta, onPick }: Props) {
  const task =
    problem && afterRest((signal) => Promise.all(stripDeltas.map((panel) => frameOf(problem, panel, 28, signal))));
  const frames = useNewest(task, [problem], { interrupt: true }).value;
  return (
    <Figure
      title="The same landscape as δ rises"
      caption="A small δ leaves one wide basin that is easy to descend. A large δ raises the middle until the lowest point is a corner, but then poor corners become traps too. DASH keeps δ small, and only reads which way the basin leans. δ is in per cent of min(λmin, min diag Σ), and each panel has its own colour scale."
    >
      <div class="land-strip">
        {stripDeltas.map((panel, i) => (
          <button key={panel} type="button" aria-pressed={panel === delta} onClick={() => onPick(panel)}>
            <Panel frame={frames?.[i]} />δ = {panel}%
          </button>
        ))}
      </div>
    </Figure>
  );
}

function Panel({ frame }: { frame?: Frame }) {
  const lowest = frame && frame.minimiser.value !== null && project(frame.minimiser.t);
  return (
    <svg viewBox="0 0 160 140" aria-hidden="true">
      <Terrain frame={frame} project={project} />
      <g class="land-minimiser">{lowest && <circle cx={lowest[0]} cy={lowest[1]} r="4" />}</g>
    </svg>
  );
}
