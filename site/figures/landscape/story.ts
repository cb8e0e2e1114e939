// Sentences that say what the picture shows now.
import type { Frame, Spot } from "../../../wasm/client/landscape";
import { capitalised, formatCountOf, formatSome } from "../../lib/format";
import { measureName } from "../../problem/quantity";
import { estimatorName, wordsFor } from "../../problem/words";
import { three } from "./geometry";
import { bestCorners, centreNames, cornerFormatter, cornerName, isBelow, type NamedGround } from "./ground";

/** The distances in t within which the minimiser is said to be at a corner, or as near to one as to another. */
const cornerTolerance = 1e-6;
const evenTolerance = 0.005;

const counts = ["none", "one", "two", "three", "four", "five", "six", "seven"];
const listed = (parts: readonly string[]) => parts.join(", ").replace(/, (?!.*, )/s, " and ");

/** The measure's name inside a sentence. */
export const quantityOf = ({ measure }: NamedGround) =>
  measure.shrunk ? measureName(measure).replace("E", "e") : measure.name;

export function titleOf({ role, whole, faces, corners }: NamedGround): string {
  if (role !== "none" && faces.length === 1) return "Why this one and not that one";
  return whole || role === "none"
    ? `The ground between ${whole ? "all " : ""}${counts[corners.length]} choices`
    : `The ground around ${centreNames[role]}`;
}

/** What the map shows, for those who cannot see it. */
export function describeGround(ground: NamedGround): string {
  const format = cornerFormatter(ground);
  const corners = ground.corners.map(({ value }, corner) => `${cornerName(ground, corner)}: ${format(value)}`);
  return `A landscape of the ${quantityOf(ground)} between ${corners.length} choices. ${corners.join("; ")}.`;
}

/** What the corners are, and what they come to. */
export function groundStory(ground: NamedGround): string {
  const { role, corners, centre, names, meaning } = ground;
  const [format, quantity] = [cornerFormatter(ground), quantityOf(ground)];
  const middle = corners[centre] ?? { items: [], value: null };
  const inPlay = [...ground.items].filter((item) => corners.some(({ items }) => !items.includes(item)));
  if (role === "none") {
    const named = inPlay.sort((a, b) => a - b).map((item) => names[item] ?? "");
    const room = counts[ground.faces[0]?.places ?? 0];
    return `${named.slice(0, 2).join(", ")} and ${named[2]} are three ${wordsFor(meaning).item}s, and here there is room for ${room}. Each corner is one way to choose, and the ground between is a blend.`;
  }
  const subject = ground.faces.length === 1 ? "The ringed corner" : "The centre";
  const opening = `${subject} is ${role === "choice" ? `a choice of ${formatCountOf(middle.items.length, wordsFor(meaning).item)}` : centreNames[role]}`;
  const first =
    middle.value === null
      ? `${opening}, and cannot meet the limits.`
      : `${opening}, and its ${quantity} is ${format(middle.value)}.`;
  const rival = (ground.asked ? corners.slice(1, 2) : corners)
    .filter(({ items }) => items.filter((item) => !middle.items.includes(item)).length === 1)
    .reduce((best, next) => (isBelow(next.value, best.value) ? next : best));
  if (rival.value === null && !ground.asked)
    return `${first} No swap ${ground.closest ? "at all" : "shown"} can meet the limits.`;
  const taken = names[rival.items.find((item) => !middle.items.includes(item)) ?? 0];
  const dropped = names[middle.items.find((item) => !rival.items.includes(item)) ?? 0];
  // A name that is only a number would read as a figure.
  const swap = `${/^\d+$/.test(taken ?? "") ? `${wordsFor(meaning).item} ` : ""}${taken} in place of ${dropped}`;
  const [isBetter, isWorse] = [isBelow(rival.value, middle.value), isBelow(middle.value, rival.value)];
  const effect =
    isBetter || isWorse
      ? `${isBetter ? "brings it down" : "raises that"} to ${format(rival.value)}`
      : "does just as well";
  if (ground.asked) return `${first} Taking ${swap} ${rival.value === null ? "cannot meet the limits" : effect}.`;
  if (isBetter) return `${first} The best swap${ground.closest ? "" : " shown"}, ${swap}, ${effect}.`;
  const trap = role === "choice" && ground.closest ? " So no single swap improves on it." : "";
  return `${first} Its closest rival ${ground.closest ? "by one swap" : "shown"}, with ${swap}, ${effect}.${trap}`;
}

const undrawnGoals: Record<string, string> = {
  sharpe: "The Sharpe ratio",
  most_return: "The most return within a cap",
};

/** What core's landscape has no term for, by its field. */
const rules: Record<string, string> = {
  min_buy: "minimum buys",
  counts: "the rules on the number held",
  max_gross: "the cap on gross exposure",
  trade_cost: "the cost of trading",
  max_turnover: "the cap on turnover",
};

/** Where the picture is not quite the problem. */
export function caveats(ground: NamedGround): string[] {
  const { left_out, role, filled, names, k, meaning } = ground;
  const size = ground.corners[0]?.items.length ?? k;
  const noun = wordsFor(meaning).item;
  const goal = left_out.find((field) => Object.hasOwn(undrawnGoals, field));
  const left = left_out.filter((field) => field !== goal).map((field) => rules[field] ?? `“${field}”`);
  return [
    role === "guess" && `With no answer to start from, the centre holds the ${noun}s that do best on their own.`,
    role !== "guess" &&
      role !== "none" &&
      filled.length > 0 &&
      `The centre’s spare ${filled.length > 1 ? "places go" : "place goes"} to ${formatSome(filled.map((item) => names[item] ?? ""))}.`,
    size < Math.min(k, names.length - 1) &&
      `The centre uses ${size} of its ${k} places, and the rest stay empty in this picture.`,
    goal !== undefined &&
      `${undrawnGoals[goal]} has no landscape of this kind, so this one shows the least ${quantityOf(ground)}${ground.floored ? " that earns at least the answer’s return" : ""}.`,
    ground.measure.shrunk === true &&
      `These figures are the ${estimatorName(meaning)} estimate, which is what the solver compares. Those measured on the returns themselves can differ.`,
    left.length > 0 && `The picture leaves out ${listed(left)}, so a corner can look better than it is.`,
  ].filter((sentence) => sentence !== false);
}

export function minimiserStory(ground: NamedGround, frame: Frame, trail?: Spot[]): string {
  const { face, t, value } = frame.minimiser;
  const isTriangle = ground.faces.length === 1;
  if (value === null) {
    return `${isTriangle ? "Even all three together cannot" : "No blend of these choices can"} meet the limits. Widen them.`;
  }
  if (frame.grid.levels.length === 0) return "The landscape is level: it makes no difference which is left out.";
  const kind = isTriangle && ground.faces[0]?.places === 2 ? "pair" : "choice";
  const best = bestCorners(ground);
  if (best.length === 0) return `No ${kind} here can meet the limits, so the lowest point stays clear of every corner.`;

  const cornerOf = ({ face, t }: Spot) => ground.triangles[face]?.[t.indexOf(Math.min(...t))] ?? 0;
  const [nearest, away] = [cornerOf(frame.minimiser), Math.min(...t)];
  const name = cornerName(ground, nearest);
  const theBest = `the best ${kind}${isTriangle || ground.whole ? "" : " here"}`;
  if (away < cornerTolerance)
    return `The lowest point has reached ${name}, ${theBest}. δ lifts the ground, but never the corners.`;
  const even = three.filter((i) => t[i] - away < evenTolerance).map((i) => ground.triangles[face]?.[i] ?? 0);
  if (even.length === 3)
    return `The lowest point sits in the middle of ${isTriangle ? "the" : "a"} triangle, and favours no ${kind}.`;
  if (even.length === 2 && !even.every((corner) => best.includes(corner))) {
    return `The lowest point is a blend that lies as near to ${even.map((corner) => cornerName(ground, corner)).join(" as to ")}.`;
  }
  if (best.includes(nearest)) {
    const last = trail?.at(-1);
    const arrives = last && Math.min(...last.t) < cornerTolerance && cornerOf(last) === nearest;
    return `The lowest point is still a blend, but it leans to ${name}, ${theBest}.${arrives ? " Raise δ and watch it go." : ""}`;
  }
  return `The lowest point leans to ${name}, though ${theBest} is ${cornerName(ground, best[0] ?? 0)}. A slope is a guide, not a proof.`;
}

export function captionOf(ground: NamedGround): string {
  const { faces, role, meaning } = ground;
  const noun = wordsFor(meaning).item;
  const staying = ground.items.filter((item) => ground.corners.every(({ items }) => items.includes(item))).length;
  const shape =
    faces.length === 8
      ? "The six choices form an octahedron, folded out flat: the four outer corners are one choice. "
      : faces.length > 1
        ? "Each outer corner is one swap from the centre. "
        : "";
  return [
    `${shape}Between corners, each ${noun} may be only partly in: its attention t is below 1, and its ${wordsFor(meaning).weight} pays a penalty.`,
    `Colour is the least ${quantityOf(ground)} to be had there, penalty included: the paper’s f*.`,
    staying > 0 &&
      `${capitalised(formatCountOf(staying, `other ${noun}`))} ${staying > 1 ? "stay" : "stays"} in throughout, and all are fitted afresh at every point.`,
    role !== "none" && "Click a corner to walk there.",
  ]
    .filter(Boolean)
    .join(" ");
}
