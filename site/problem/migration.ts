// Links of the first releases, in which each view had a problem of its own, in today's keys.
import type { Link, LinkState } from "../lib/linkFormat";
import { type ExampleId, exampleSettings, examples, gridIn } from "./examples";
import { asInFile, linkStateOf, splitLink } from "./link";
import { defaults, type Settings } from "./settings";
import {
  cellAt,
  type Grid,
  type Place,
  placeOfEntry,
  returnColumn,
  riskColumn,
  withCell,
  writeGrid,
} from "./typed/grid";

type Arrival = Required<Link>;

export function migrated({ viewId, state }: Arrival): Arrival {
  if (viewId === "solve") return fromSolve(state);
  if ("source" in state) return { viewId, state };
  return { viewId, state: viewId === "method" ? fromLesson(state) : fromLandscape(state) };
}

/** The picture "Rivals" had the landscape's keys after this prefix. */
export const rivalsDefaults = { items: "", delta: "10", mode: "map", tool: "probe", probe: "0.5,0.8", step: "14" };
const rivalsPrefix = "slice-";

function fromSolve(state: LinkState): Arrival {
  const isOfRivals = (key: string) => Object.keys(rivalsDefaults).some((known) => key === rivalsPrefix + known);
  const others = Object.entries(state).filter(
    ([key, value]) => !isOfRivals(key) && `${key}=${value}` !== "show=rivals",
  );
  if (state.show !== "rivals" || (state.tab ?? "search") !== "search") {
    return { viewId: "solve", state: Object.fromEntries(others) };
  }
  const picture = Object.keys(rivalsDefaults).flatMap((key) => {
    const value = state[rivalsPrefix + key];
    return value === undefined ? [] : [[key, value]];
  });
  const problem = linkStateOf(splitLink(state).settings);
  return { viewId: "landscape", state: { ...problem, delta: rivalsDefaults.delta, ...Object.fromEntries(picture) } };
}

const letters = ["A", "B", "C"];
const marketPlaces = new Map<string, Place>(
  letters.flatMap((name, i) => [
    [`ret${name}`, [i, returnColumn]],
    [`vol${name}`, [i, riskColumn]],
    ...letters.slice(0, i).map((other, j): [string, Place] => [`corr${other}${name}`, placeOfEntry(i, j)]),
  ]),
);

function fromLandscape({ preset = "rivals", ...state }: LinkState): LinkState {
  const isKnown = Object.hasOwn(examples, preset);
  let settings: Settings = exampleSettings(isKnown ? (preset as ExampleId) : "rivals");
  const own = { ...state };
  /** Takes a number out of the link. The word "preset" stood for the preset's own. */
  const take = (key: string) => {
    delete own[key];
    return state[key] === "preset" ? undefined : state[key];
  };

  const before = gridIn(settings);
  let grid = before;
  for (const [key, place] of marketPlaces) {
    const text = take(key);
    if (text !== undefined && text !== cellAt(grid, place)) grid = withCell(grid, place, text);
  }
  if (grid !== before) settings = { ...settings, ...writeGrid(grid) };

  const presetBounds: string[][] = JSON.parse(settings.bounds || "[]");
  const bounds = letters.flatMap((name, i) => {
    const [lower, upper] = [take(`min${name}`), take(`max${name}`)];
    const row = [name, lower ? `${lower}%` : "", upper ? `${upper}%` : (presetBounds[i]?.[2] ?? ""), ""];
    return row[1] || row[2] ? [row] : [];
  });
  return { ...linkStateOf({ ...settings, preset, bounds: bounds.length > 0 ? JSON.stringify(bounds) : "" }), ...own };
}

function fromLesson({ numbers = "", k = "3", data = "", kappa, ...own }: LinkState): LinkState {
  const example = exampleSettings("eight");
  const settings: Settings = data
    ? { ...defaults, source: "file", data, k, lower: asInFile }
    : { ...example, k, ...(numbers && writeGrid(lessonGrid(gridIn(example), numbers.split("_")))) };
  return { ...linkStateOf(settings), ...own, ...(kappa !== undefined && { condition: kappa }) };
}

/** Each asset had five numbers: its return, three loadings and its own risk. Any other count gives a damaged grid. */
function lessonGrid(example: Grid, numbers: string[]): Grid {
  const width = 5;
  if (numbers.length !== width * example.rows.length) return { ...example, rows: [["?"]] };
  const rows = example.rows.map(([name = ""], item) => {
    const [mean = "", ...risks] = numbers.slice(width * item, width * (item + 1));
    return [name, mean, ...risks.slice(-1), ...risks.slice(0, -1)];
  });
  return { ...example, rows };
}
