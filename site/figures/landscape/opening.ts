// The first picture. The build computes it with core, so that it is there before the wasm is.
import { type Frame, frameOf, type Spot, trailOf } from "../../../wasm/client/landscape";
import type { Posed } from "../../problem/posed";
import { firstState } from "../../problem/state";
import { statedIn } from "../../problem/stated";
import { paperDelta, trailDeltas } from "./deltas";
import { layGround, type NamedGround } from "./ground";

export interface Opening {
  posed: Posed;
  ground: NamedGround;
  delta: number;
  frame: Frame;
  trail: Spot[];
}

export async function computeOpening(): Promise<Opening> {
  const { problem, meaning, measure } = await statedIn(firstState.settings);
  const posed = { problem, meaning, measure };
  const ground = await layGround(posed, {});
  // JSON has no typed arrays.
  ground.problem.sigma = ground.problem.sigma?.map((row) => Array.from(row));
  const frame = await frameOf(ground, { delta: paperDelta, cells: 56 });
  // More digits would move no contour, and would double the download.
  frame.grid.values = frame.grid.values.map((value) => value && Number(value.toPrecision(8)));
  return { posed, ground, delta: paperDelta, frame, trail: await trailOf(ground, trailDeltas) };
}
