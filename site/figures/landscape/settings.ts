// What the person has chosen, as the text that a link holds.
import { InputError } from "../../../wasm/client/errors";
import type { GroundQuery, Place, Triple } from "../../../wasm/client/landscape";
import { oneOf, parseNumber } from "../../lib/parse";
import { leastDelta, mostDelta, paperDelta, stripDeltas } from "./deltas";
import { clamp, type Point } from "./geometry";

/** How far rounding may leave the sum of the probe's two coordinates below 1. */
const sumTolerance = 1e-12;

export const modes = { map: "Map", surface: "3D" };
const tools = { probe: true, path: true };
/** The pictures below the ground. */
export const further = { deltas: "As δ rises", relaxations: "Three relaxations" };
/** The length of core's path. */
export const mostSteps = 42;
const mostPanels = 9;
/** In degrees above the floor. */
const [leastTilt, mostTilt] = [5, 90];

export const defaultText = {
  ...{ delta: String(paperDelta), mode: "map", tool: "probe", probe: "0.5,0.8", face: "1", step: "14" },
  ...{ choice: "", rival: "", items: "", show: "deltas", angle: "", panels: stripDeltas.join() },
};
export type SettingsText = typeof defaultText;

export interface Settings {
  delta: number;
  mode: keyof typeof modes;
  /** The probe's table stays folded until the probe has been put somewhere. */
  panel: "corners" | keyof typeof tools;
  probe: Place;
  step: number;
  /** Has only the keys that the link gives. */
  around: Omit<GroundQuery, "weights">;
  show: keyof typeof further;
  /** The turn and the tilt of the surface, in degrees, once it has been turned. */
  angle?: Point;
  /** The δ of each panel of the strip. */
  panels: number[];
}

/** Throws an InputError for the first value that makes no sense. */
export function readSettings(text: SettingsText): Settings {
  const [delta, step] = [readDelta(text.delta, "delta"), parseNumber(text.step, "step")];
  if (!Number.isInteger(step) || step < 0 || step > mostSteps) {
    throw new InputError("step", `must be a whole number from 0 to ${mostSteps}`, "out_of_range");
  }
  const [mode, tool] = [oneOf(modes, text.mode, "mode"), oneOf(tools, text.tool, "tool")];
  const [face = 0] = readIndices(text, "face", 1) ?? [];
  const isProbed = text.probe !== defaultText.probe || text.face !== defaultText.face;
  const [choice, rival, contest] = [
    readIndices(text, "choice"),
    readIndices(text, "rival", 1),
    readIndices(text, "items", 3),
  ];
  return {
    ...{ delta, step, mode, show: oneOf(further, text.show, "show") },
    ...{ angle: readAngle(text.angle), panels: readPanels(text.panels) },
    panel: tool === "probe" && !isProbed ? "corners" : tool,
    probe: { face, t: readProbe(text.probe) },
    around: { ...(choice && { choice }), ...(rival && { rival: rival[0] }), ...(contest && { contest }) },
  };
}

function readDelta(text: string, key: string): number {
  const delta = parseNumber(text, key);
  if (delta < leastDelta || delta > mostDelta) {
    throw new InputError(key, `must be from ${leastDelta} to ${mostDelta}`, "out_of_range");
  }
  return delta;
}

/** In rising order, and each once. */
export function readPanels(text: string): number[] {
  const deltas = new Set((text.match(/[^\s,%]+/g) ?? [""]).map((part) => readDelta(part, "panels")));
  if (deltas.size > mostPanels) throw new InputError("panels", `must be at most ${mostPanels} values`, "out_of_range");
  return [...deltas].sort((a, b) => a - b);
}

function readAngle(text: string): Point | undefined {
  if (text === "") return undefined;
  const [turn = 0, tilt = 0, ...more] = text.split(",").map((part) => parseNumber(part, "angle"));
  if (more.length > 0 || Math.abs(turn) > 360 || tilt < leastTilt || tilt > mostTilt) {
    throw new InputError(
      "angle",
      `must be a turn within ±360 and a tilt from ${leastTilt} to ${mostTilt}`,
      "out_of_range",
    );
  }
  return [turn, tilt];
}

export function writeAngle([turn, tilt]: Point): Partial<SettingsText> {
  return { angle: [turn % 360, clamp(tilt, leastTilt, mostTilt)].map((degrees) => degrees.toFixed(1)).join() };
}

/** A link counts from 1. */
function readIndices(text: SettingsText, key: keyof SettingsText, count?: number): number[] | undefined {
  if (text[key] === "") return undefined;
  const parts = text[key].split(",");
  if (parts.length !== (count ?? parts.length) || !parts.every((part) => /^[1-9]\d{0,6}$/.test(part))) {
    const wanted = count === 1 ? "a whole number" : `${count ?? "some"} whole numbers, with commas between them,`;
    throw new InputError(key, `must be ${wanted} from 1 up`, "out_of_range");
  }
  return parts.map((part) => Number(part) - 1);
}

/** Makes a choice the centre. No items is the answer. */
export function walkTo(items: readonly number[]): Partial<SettingsText> {
  return { choice: items.map((item) => item + 1).join(), rival: "", items: "" };
}

function readProbe(text: string): Triple {
  const [a = -1, b = -1, ...more] = text.split(",").map((part) => parseNumber(part, "probe"));
  if (more.length > 0 || a > 1 || b > 1 || a + b < 1 - sumTolerance) {
    throw new InputError("probe", "must be two attentions of at most 1 that sum to 1 or more", "out_of_range");
  }
  return [a, b, clamp(2 - a - b, 0, 1)];
}

/** It always writes three decimals, so that no place is taken for the default. */
export function writeProbe({ face, t: [a, b] }: Place): Partial<SettingsText> {
  const first = Math.round(1000 * a);
  // Rounding must not push the point over the edge.
  const thousandths = [first, Math.max(Math.round(1000 * b), 1000 - first)];
  return { face: String(face + 1), probe: thousandths.map((part) => (part / 1000).toFixed(3)).join() };
}

export const writeDelta = (delta: number) => String(Number(delta.toPrecision(3)));
