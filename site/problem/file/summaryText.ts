// What was read, in words.
import type { Summary } from "../../../wasm/client/read";
import { formatCountOf } from "../../lib/format";
import type { OpenedFile } from "../build";
import { wordsFor } from "../words";

export function headlineOf({ summary, meaning }: OpenedFile): string {
  const items = formatCountOf(summary.assets, wordsFor(meaning).item);
  if (meaning.regression) return `${items} of ${meaning.regression.target}`;
  switch (summary.format) {
    case "history":
      return `${summary.content === "prices" ? "Prices" : "Returns"} of ${items}`;
    case "covariance":
      return `Covariances of ${items}`;
    case "orlib-port":
      return `An OR-Library portfolio of ${items}`;
    default:
      return `A problem of ${items}`;
  }
}

const contents: Record<string, string> = {
  prices: "prices",
  returns: "returns",
  percent: "returns in per cent",
  covariance: "a covariance matrix",
};

const layouts = {
  wide: "Each column is an asset.",
  long: "Each row is one asset on one date.",
  quotes: "Each asset has several columns of quotes.",
  "orlib-indtrack": "It is an OR-Library index-tracking file.",
};

export function explanationOf({ format, layout, content = "", content_reason, files }: Summary): string {
  if (format === "regression") return "An intercept is always fitted. A column of text becomes dummy predictors.";
  const why = content_reason && `The numbers are read as ${contents[content]}, because ${content_reason}.`;
  const shape = files ? `The ${files} files are joined on their dates.` : layout && layouts[layout];
  return [shape, why].filter(Boolean).join(" ");
}
