// The first picture. The build computes it with core, so that it is there before the wasm is.
import { type Frame, frameOf, type Probe, probeAt, type Spot, trailOf } from "../../../wasm/client/landscape";
import type { Posed } from "../../problem/posed";
import { firstState } from "../../problem/state";
import { statedIn } from "../../problem/stated";
import { trailDeltas } from "./deltas";
import { defaultText, readSettings } from "./settings";

export interface Opening {
  posed: Posed;
  delta: number;
  frame: Frame;
  probe: Probe;
  trail: Spot[];
}

export async function computeOpening(): Promise<Opening> {
  const { delta, probe } = readSettings(defaultText);
  const { problem, meaning, measure } = await statedIn(firstState.settings);
  const posed = { problem, meaning, measure };
  const frame = await frameOf(problem, delta, 56);
  // More digits would move no contour, and would double the download.
  frame.grid.values = frame.grid.values.map((value) => value && Number(value.toPrecision(8)));
  return {
    posed,
    delta,
    frame,
    probe: await probeAt(problem, delta, probe),
    trail: await trailOf(problem, trailDeltas),
  };
}
