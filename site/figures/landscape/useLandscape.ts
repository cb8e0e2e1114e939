import { frameOf, type Ground, type Place, probeAt, trailOf } from "../../../wasm/client/landscape";
import { afterRest, useNewest } from "../../lib/useNewest";
import { trailDeltas } from "./deltas";
import type { NamedGround } from "./ground";
import type { Opening } from "./opening";

/** The side of each face's grid. A point costs about the square of the number of items, so more get fewer points. */
export function detailFor({ items: { length }, faces }: Ground) {
  const shared = (cells: number) => Math.ceil(cells / faces.length ** 0.45);
  const every = (nth: number) => trailDeltas.filter((_, i) => i % nth === nth - 1);
  if (length <= 24) return { coarse: shared(17), small: shared(32), fine: shared(88), trail: trailDeltas };
  if (length <= 60) return { coarse: shared(14), small: shared(24), fine: shared(56), trail: every(2) };
  return { coarse: shared(8), small: shared(14), fine: shared(32), trail: every(8) };
}

function tasksFor(ground: NamedGround, delta: number, withPath: boolean) {
  const { coarse, fine, trail } = detailFor(ground);
  const draw = (cells: number, no_path: boolean) => async (signal: AbortSignal) => ({
    ground,
    delta,
    frame: await frameOf(ground, { delta, cells, no_path }, signal),
  });
  const follow = async (signal: AbortSignal) => ({ ground, spots: await trailOf(ground, trail, signal) });
  return { coarse: draw(coarse, !withPath), fine: afterRest(draw(fine, false)), trail: afterRest(follow) };
}

interface Options {
  /** Where to probe. */
  place?: Place;
  /** The filter's path is on show, so even a coarse frame needs it. */
  withPath?: boolean;
  opening?: Opening;
}

/** Keeps a picture in step with the controls: coarse while they move, and fine once they rest. */
export function useLandscape(
  ground: NamedGround | undefined,
  delta: number,
  { place, withPath = false, opening }: Options = {},
) {
  const tasks = ground && tasksFor(ground, delta, withPath);
  const coarse = useNewest(tasks?.coarse, [ground, delta, withPath]);
  const fine = useNewest(tasks?.fine, [ground, delta], { interrupt: true });
  const probing = ground && place && (async () => ({ ground, probe: await probeAt(ground, delta, place) }));
  const probed = useNewest(probing, [ground, delta, JSON.stringify(place)]).value;
  const { value: trail, error: trailError } = useNewest(tasks?.trail, [ground], { interrupt: true });

  const built = opening?.ground === ground ? opening : undefined;
  const sharp = [fine.value, built].find((drawn) => drawn && drawn.ground === ground && drawn.delta === delta);
  const drawn = sharp ?? (built && coarse.value?.ground !== ground ? built : coarse.value);
  const isWhole = sharp && (built || trail?.ground === ground);
  return {
    /** The newest frame, with the ground and the δ that it is of. */
    drawn,
    settled: sharp !== undefined,
    /** For `data-drawing`, on which an animation waits before it takes a frame. */
    drawing: isWhole ? undefined : fine.error || trailError ? "failed" : "pending",
    probe: place && probed?.ground.faces.length === drawn?.ground.faces.length ? probed : undefined,
    trail: built?.trail ?? (trail?.ground === drawn?.ground ? trail?.spots : undefined),
    error: coarse.error,
  };
}
