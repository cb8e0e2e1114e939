// A ground with what it takes to speak of it in the person's own terms.
import { type Ground, type GroundQuery, groundOf } from "../../../wasm/client/landscape";
import { type Meaning, type Measure, measureOf } from "../../../wasm/client/sources";
import { formatNumber } from "../../lib/format";
import { leastRiskTerms, namesOf, type Posed } from "../../problem/posed";
import { measured } from "../../problem/quantity";

/** The relative difference up to which two values tie. */
const tieTolerance = 1e-10;
const halfTolerance = 1e-12;

export interface NamedGround extends Ground {
  /** Of the whole problem's items. */
  names: readonly string[];
  k: number;
  meaning: Meaning;
  /** The answer's quantity, or the nearest to it that can be drawn. */
  measure: Measure;
  /** What the centre is. A triangle of all that is in play has none, and a guess stands in for an unknown answer. */
  role: "answer" | "choice" | "guess" | "none";
  /** The answer was known, so for a Sharpe ratio or the most return, its return is a floor. */
  floored: boolean;
  /** Corner 1 has a rival that was asked for by name. */
  asked: boolean;
}

export async function layGround(posed: Posed, query: GroundQuery, signal?: AbortSignal): Promise<NamedGround> {
  const ground = await groundOf(posed.problem, query, signal);
  const { weights, choice, rival, contest } = query;
  const { problem, meaning } = posed;
  const centre = ground.corners[ground.centre]?.items ?? [];
  const isAnswer = weights?.every((weight, item) => weight === 0 || centre.includes(item));
  const isGiven = choice && !ground.ignored.includes("choice");
  const isCentred = ground.faces.length > 1 || (contest && !ground.ignored.includes("contest"));
  const role = !isCentred ? "none" : isAnswer ? "answer" : isGiven ? "choice" : "guess";
  return {
    ...ground,
    names: namesOf(problem),
    k: problem.k,
    meaning,
    measure: await drawnMeasure(posed, ground),
    role,
    floored: weights !== undefined,
    asked: rival !== undefined && ground.faces.length > 1 && !ground.ignored.includes("rival"),
  };
}

async function drawnMeasure({ problem, meaning, measure }: Posed, { left_out }: Ground): Promise<Measure> {
  const { sharpe, most_return, trade_cost, ...plain } = problem;
  if (!sharpe && !most_return) return left_out.includes("trade_cost") ? measureOf(plain, meaning) : measure;
  return measureOf({ ...plain, ...leastRiskTerms(problem) }, { ...meaning, goal: { kind: "least-risk" } });
}

/** Whether the first value is below the second by more than rounding. Null is out of reach. */
export function isBelow(a: number | null, b: number | null): boolean {
  return a !== null && (b === null || a < b - tieTolerance * Math.max(Math.abs(a), Math.abs(b)));
}

/** The corners that no other beats. */
export function bestCorners({ corners }: Ground): number[] {
  return corners.flatMap(({ value }, i) =>
    value === null || corners.some((other) => isBelow(other.value, value)) ? [] : [i],
  );
}

/** Writes objectives as the measure's quantity, with the fewest digits, from four, that tell these apart. */
export function formatterFor(measure: Measure, objectives: (number | null)[]): (objective: number | null) => string {
  const values = objectives.flatMap((objective) => (objective === null ? [] : [measured(measure, objective)]));
  const distinct = (digits: number) => new Set(values.map((value) => value.toPrecision(digits))).size;
  let digits = 4;
  while (distinct(digits) < distinct(8)) digits++;
  return (objective) => formatObjective(measure, objective, digits);
}

/** Trailing zeros stay, so that values line up and none looks rounder than it is. */
export function formatObjective(measure: Measure, objective: number | null, digits: number): string {
  if (objective === null) return "out of reach";
  // Round numbers give values that end in an exact half, which the last bit must not tip either way.
  const value = (measure.share ? 100 : 1) * measured(measure, objective) * (1 - halfTolerance);
  const text = formatNumber(value, digits);
  const written = text.replace(/\D/g, "").replace(/^0+/, "").length;
  const zeros = text === "0" || text.includes("e") ? "" : "0".repeat(Math.max(digits - written, 0));
  return text + (zeros && !text.includes(".") ? "." : "") + zeros + (measure.share ? "%" : "");
}

export const cornerFormatter = ({ measure, corners }: NamedGround) =>
  formatterFor(
    measure,
    corners.map(({ value }) => value),
  );

/** The items that tell a corner from the others: those in it, or the swap that leads to it from the centre. */
export function partsOf({ faces, items, corners, centre }: Ground, corner: number): { has: number[]; lacks?: number } {
  const [own = [], middle = []] = [corners[corner]?.items, corners[centre]?.items];
  if (own.length <= 2) return { has: own };
  if (faces.length === 1 || corners.length < faces.length) {
    return { has: own.filter((item) => corners.some((other) => !other.items.includes(item))) };
  }
  return {
    has: items.filter((item) => own.includes(item) && !middle.includes(item)),
    lacks: middle.find((item) => !own.includes(item)),
  };
}

export const centreNames = { answer: "the answer", choice: "this choice", guess: "a first guess", none: "" };

/** Such as "Gold + Oil", "Gold for Oil" or "the answer". */
export function cornerName(ground: NamedGround, corner: number): string {
  const { has, lacks } = partsOf(ground, corner);
  const names = has.map((item) => ground.names[item]).join(" + ");
  return lacks === undefined ? names || centreNames[ground.role] : `${names} for ${ground.names[lacks]}`;
}
