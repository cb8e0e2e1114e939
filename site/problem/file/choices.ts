// The choices that a person has in how a file is read.

import type { ReadOptions, Summary } from "../../../wasm/client/read";
import { formatNumber } from "../../lib/format";
import { labelAt } from "../../lib/labels";
import { roleOptions } from "./roles";

export interface Correction {
  option: keyof ReadOptions;
  label: string;
  /** Absent for the dates and the lists of columns, which have controls of their own. */
  choices?: [value: string, label: string][];
  applies: boolean;
}

const named = (names: string[] = []) => names.map((name): [string, string] => [name, name]);
const frequencies = { 252: "Daily, 252", 365: "Daily, 365", 52: "Weekly, 52", 12: "Monthly, 12", 4: "Quarterly, 4" };

const encodings = {
  "windows-1252": "Western, Windows-1252",
  "windows-1250": "Central European, Windows-1250",
  "iso-8859-2": "Central European, ISO 8859-2",
  "windows-1251": "Cyrillic, Windows-1251",
  "koi8-r": "Cyrillic, KOI8-R",
  "windows-1253": "Greek, Windows-1253",
  "windows-1254": "Turkish, Windows-1254",
  "windows-1255": "Hebrew, Windows-1255",
  "windows-1256": "Arabic, Windows-1256",
  "windows-1257": "Baltic, Windows-1257",
  "windows-1258": "Vietnamese, Windows-1258",
  "windows-874": "Thai, Windows-874",
  gbk: "Simplified Chinese, GBK",
  big5: "Traditional Chinese, Big5",
  shift_jis: "Japanese, Shift JIS",
  "euc-jp": "Japanese, EUC-JP",
  "euc-kr": "Korean, EUC-KR",
  macintosh: "Mac Roman",
};
const coverages = [50, 80, 90, 95, 99, 100].map((percent): [string, string] => [
  String(percent / 100),
  `${percent}% of the rows`,
]);

/** What to do with the table, and then how to read it. */
export function correctionsFor(summary: Summary): Record<"use" | "reading", Correction[]> {
  const { format, columns = [], sheets = [], sections = [], value_columns = [], periods_per_year } = summary;
  const [history, table, dated] = [format === "history", summary.preview !== undefined, Boolean(summary.first_date)];
  const choose = (option: keyof ReadOptions, applies: boolean, choices: Correction["choices"]) => ({
    option,
    label: labelAt(option),
    applies,
    choices,
  });
  const periods = {
    ...(periods_per_year && { [periods_per_year]: formatNumber(periods_per_year, 5) }),
    ...frequencies,
    1: "Yearly, 1",
  };
  const published = format === "orlib-port" || summary.layout === "orlib-indtrack";
  const free = table && !published;
  return {
    // The goal has the controls for an index and, where that is the likely use, for a column to predict.
    use: [
      choose("target", free && history && dated && columns.length > 0, [
        ["", "None"],
        // A flag is no asset, but it can be predicted.
        ...named([...new Set([...columns, ...(summary.dropped ?? []).map(({ name }) => name)])]),
      ]),
    ].filter(({ applies }) => applies),
    reading: [
      choose("encoding", Boolean(summary.encoding), Object.entries(encodings)),
      choose("sheet", sheets.length > 1, named(sheets)),
      choose(
        "section",
        sections.length > 1,
        sections.map((title, place) => [String(place + 1), `${place + 1}. ${title}`]),
      ),
      choose("content", free && format !== "regression", [
        ["prices", "Prices"],
        ["returns", "Returns, 0.01 is 1%"],
        ["percent", "Returns, 1 is 1%"],
        ["covariance", "Covariances"],
      ]),
      choose("value_column", value_columns.length > 1, named(value_columns)),
      choose("periods_per_year", history || format === "covariance" || format === "orlib-port", [
        ...(periods_per_year ? [] : [["", "Not known"] as [string, string]]),
        ...Object.entries(periods).reverse(),
      ]),
      choose("date_order", Boolean(summary.date_order), [
        ["dmy", "Day, month, year"],
        ["mdy", "Month, day, year"],
        ["ymd", "Year, month, day"],
      ]),
      choose("decimal", Boolean(summary.decimal), [
        ["point", "Point, 1,234.5"],
        ["comma", "Comma, 1.234,5"],
      ]),
      choose("header", Boolean(summary.header), [
        ["yes", "Names"],
        ["no", "Data"],
      ]),
      choose("min_coverage", Boolean(summary.rows_lost), [["", "Any share of the rows"], ...coverages]),
      choose("gap_level", Boolean(summary.suggest_gap_level), [
        ["", "A missing value"],
        ["true", "A level of its own"],
      ]),
      choose("fold_column", format === "regression", [["", "None"], ...named(columns)]),
      { option: "text_columns", label: labelAt("text_columns"), applies: format === "regression" },
      { option: "from", label: labelAt("from"), applies: history && dated },
      { option: "to", label: labelAt("to"), applies: history && dated },
      { option: "drop", label: labelAt("drop"), applies: columns.length > 0 },
    ],
  };
}

const ofOneTable = [
  "value_column",
  "drop",
  "benchmark",
  "target",
  "min_coverage",
  "gap_level",
  "fold_column",
  "text_columns",
  ...roleOptions,
] as const;
const ofHistories = ["content", "value_column", "from", "to", "periods_per_year", "benchmark", ...roleOptions] as const;

/** The options that a change to each leaves without a meaning. */
const outdated: Partial<Record<keyof ReadOptions, readonly (keyof ReadOptions)[]>> = {
  sheet: ["section", "header", ...ofOneTable, ...ofHistories],
  section: [...ofOneTable, ...ofHistories],
  header: ofOneTable,
  encoding: ofOneTable,
  target: [...ofHistories, "gap_level", "fold_column"],
};

export function corrected(options: ReadOptions, option: keyof ReadOptions, value: string | string[]): ReadOptions {
  // Columns stay text when another becomes the target, unless it is one of them or there is none.
  const endsText = option === "target" && (value === "" || options.text_columns?.includes(String(value)));
  const gone = [option, ...(outdated[option] ?? []), endsText && "text_columns"];
  const kept = Object.entries(options).filter(([key]) => !gone.includes(key));
  const isJson = ["section", "periods_per_year", "min_coverage", "gap_level"].includes(option);
  return Object.fromEntries(value.length > 0 ? [...kept, [option, isJson ? JSON.parse(String(value)) : value]] : kept);
}
