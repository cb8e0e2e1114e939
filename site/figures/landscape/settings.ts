// What the person has chosen, as the text that a link holds.
import { InputError } from "../../../wasm/client/errors";
import type { Triple } from "../../../wasm/client/landscape";
import { oneOf, parseNumber } from "../../lib/parse";
import { leastDelta, mostDelta, paperDelta } from "./deltas";
import { clamp } from "./geometry";

/** How far rounding may leave the sum of the probe's two coordinates below 1. */
const sumTolerance = 1e-12;

export const modes = { map: "Map", surface: "3D" };
export const tools = { probe: "Probe a point", path: "Follow the filter" };
/** The length of core's path. */
export const mostSteps = 42;

export const defaultText = { delta: String(paperDelta), mode: "map", tool: "probe", probe: "0.5,0.8", step: "14" };
export type SettingsText = typeof defaultText;

export interface Settings {
  delta: number;
  mode: keyof typeof modes;
  tool: keyof typeof tools;
  probe: Triple;
  step: number;
}

/** Throws an InputError for the first value that makes no sense. */
export function readSettings(text: SettingsText): Settings {
  const [delta, step] = [parseNumber(text.delta, "delta"), parseNumber(text.step, "step")];
  if (delta < leastDelta || delta > mostDelta) {
    throw new InputError("delta", `must be from ${leastDelta} to ${mostDelta}`, "out_of_range");
  }
  if (!Number.isInteger(step) || step < 0 || step > mostSteps) {
    throw new InputError("step", `must be a whole number from 0 to ${mostSteps}`, "out_of_range");
  }
  const [mode, tool] = [oneOf(modes, text.mode, "mode"), oneOf(tools, text.tool, "tool")];
  return { delta, step, mode, tool, probe: readProbe(text.probe) };
}

function readProbe(text: string): Triple {
  const [a = -1, b = -1, ...more] = text.split(",").map((part) => parseNumber(part, "probe"));
  if (more.length > 0 || a > 1 || b > 1 || a + b < 1 - sumTolerance) {
    throw new InputError("probe", "must be two attentions of at most 1 that sum to 1 or more", "out_of_range");
  }
  return [a, b, clamp(2 - a - b, 0, 1)];
}

export function writeProbe([a, b]: Triple): string {
  const first = Math.round(1000 * a);
  // Rounding must not push the point over the edge.
  return `${first / 1000},${Math.max(Math.round(1000 * b), 1000 - first) / 1000}`;
}

export const writeDelta = (delta: number) => String(Number(delta.toPrecision(3)));
