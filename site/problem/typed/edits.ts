// What a change to the grid does to the settings, whose rules name its items.
import { listOf, listText } from "../limits/lists";
import { optionsIn, optionsText } from "../link";
import type { Settings } from "../settings";
import { factorNames, firstEntryColumn, freeName, type Grid, namesIn, writeGrid } from "./grid";

export function withItemAdded(grid: Grid): Grid {
  const { terms, rows } = grid;
  const name = freeName(namesIn(grid));
  if (terms === "table") return { terms, rows: rows.map((cells, row) => [...cells, row === 0 ? name : ""]) };
  const entries = Array<string>(terms === "factors" ? factorNames.length : rows.length).fill("0");
  return { terms, rows: [...rows, [name, "0", terms === "covariance" ? "1" : "20", ...entries]] };
}

/** The item goes with its place in each list of names. A linear rule that names it stays, and says what it lacks. */
export function removalOf(item: number, grid: Grid, settings: Settings): Partial<Settings> {
  const { terms } = grid;
  const rows =
    terms === "table"
      ? grid.rows.map((cells) => cells.toSpliced(item, 1))
      : grid.rows
          .map((cells, row) =>
            terms !== "factors" && row > item ? cells.toSpliced(firstEntryColumn + item, 1) : cells,
          )
          .toSpliced(item, 1);
  const items = namesIn(grid).length - (terms === "table" ? 2 : 1);
  return {
    ...writeGrid({ terms, rows }),
    ...renamed(settings, namesIn(grid)[item] ?? "", undefined),
    ...(Number(settings.k) > items && { k: String(items) }),
  };
}

/** The rules after an item has taken another name, or has gone. */
export function renamed(settings: Settings, from: string, to: string | undefined): Partial<Settings> {
  const inList = (names: string[]) => names.flatMap((name) => (name === from ? (to ?? []) : name));
  const { target, ...options } = optionsIn(settings);
  return {
    hold: listText(inList(listOf(settings, "hold"))),
    exclude: listText(inList(listOf(settings, "exclude"))),
    bounds: listText(
      listOf(settings, "bounds").flatMap((row) => inList([row[0]]).map((name) => row.with(0, name) as typeof row)),
    ),
    groups: listText(listOf(settings, "groups").map((row) => row.with(3, inList(row[3])) as typeof row)),
    ...(to !== undefined && { linear: listText(listOf(settings, "linear").map((rule) => renamedIn(rule, from, to))) }),
    ...(target === from && { read: optionsText({ ...options, ...(to && { target: to }) }) }),
  };
}

const isWord = (name: string) => /^\p{L}[\p{L}\d]*$/u.test(name);

function renamedIn(rule: string, from: string, to: string): string {
  const literal = from.replace(/[^\p{L}\d]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  // A name that could pass for a number is known only in quotes.
  const bare = /^\p{L}/u.test(from) ? `|(?<!["\\p{L}]\\d*)${literal}(?![\\p{L}\\d"])` : "";
  return rule.replace(new RegExp(`"${literal}"${bare}`, "gu"), () => (isWord(to) ? to : `"${to}"`));
}
