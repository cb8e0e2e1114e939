import { frameOf, probeAt, type Triple, trailOf } from "../../../wasm/client/landscape";
import type { Problem } from "../../../wasm/client/types";
import { afterRest, useNewest } from "../../lib/useNewest";
import { trailDeltas } from "./deltas";
import type { Opening } from "./opening";

/** A point costs about the square of the number of items, so larger slices get fewer points. */
function detailFor({ mu: { length } }: Problem) {
  if (length <= 12) return { coarse: 18, fine: 80, trail: trailDeltas };
  if (length <= 60) return { coarse: 14, fine: 48, trail: trailDeltas };
  return { coarse: 8, fine: 28, trail: trailDeltas.filter((_, i) => i % 6 === 0) };
}

function tasksFor(problem: Problem, delta: number) {
  const { coarse, fine, trail } = detailFor(problem);
  const draw = (cells: number) => async (signal: AbortSignal) => ({
    problem,
    delta,
    frame: await frameOf(problem, delta, cells, signal),
  });
  const follow = async (signal: AbortSignal) => ({ problem, spots: await trailOf(problem, trail, signal) });
  return { coarse: draw(coarse), fine: afterRest(draw(fine)), trail: afterRest(follow) };
}

/** Keeps a picture in step with the controls: coarse while they move, and fine once they rest. */
export function useLandscape(problem: Problem | undefined, delta: number, t?: Triple, opening?: Opening) {
  const tasks = problem && tasksFor(problem, delta);
  const coarse = useNewest(tasks?.coarse, [problem, delta]);
  const fine = useNewest(tasks?.fine, [problem, delta], { interrupt: true });
  const probe = useNewest(problem && t && (() => probeAt(problem, delta, t)), [problem, delta, String(t)]);
  const trail = useNewest(tasks?.trail, [problem], { interrupt: true }).value;

  const built = opening && opening.posed.problem === problem ? { ...opening, problem } : undefined;
  const sharp = [fine.value, built].find((drawn) => drawn && drawn.problem === problem && drawn.delta === delta);
  const drawn = sharp ?? coarse.value ?? built;
  return {
    drawn,
    settled: sharp !== undefined,
    probe: probe.value ?? (String(built?.probe.t) === String(t) && built?.delta === delta ? built.probe : undefined),
    trail: built?.trail ?? (trail?.problem === drawn?.problem ? trail?.spots : undefined),
    error: coarse.error,
  };
}
