// The ways to share a problem that came from a file.

import { exportFile } from "../../wasm/client/export";
import { subset } from "../../wasm/client/sources";
import { chosenItems } from "../figures/search/picks";
import { download } from "../lib/download";
import { formatCount, formatCountOf } from "../lib/format";
import { labelsFor } from "../lib/labels";
import { packData } from "../lib/linkData";
import type { ShareOffer, ShareOption } from "../routing/sharing";
import { buildProblem, limitsOf, type OpenedFile, outlineOf } from "./build";
import { meaningOfSubset, packMeaning } from "./file/linkedMeaning";
import { bareHoldings } from "./limits/pastedLists";
import { leastRiskTerms } from "./posed";
import type { Run } from "./run";
import type { Settings } from "./settings";
import { wordsFor } from "./words";

export function shareOffer(link: Settings, file: OpenedFile, name: string, run: Run | undefined): ShareOffer {
  const own = (["current", "money", "expectedReturns", "scores"] as const)
    .filter((key) => link[key] !== "")
    .map((key) => labelsFor(file.meaning)[key].toLowerCase())
    .join(" and ");
  const holdings = () => bareHoldings(link, { names: outlineOf(link, file).names, meaning: file.meaning });
  const settingsOnly: ShareOption = {
    label: "Settings only",
    lacksData: !link.sample,
    detail: link.sample
      ? `The sample opens by its name${own && `, and the link has your ${own}`}.`
      : `None of your ${own ? `file, but it has your ${own}` : "data, but for the names in your settings"}. The receiver needs the file too.`,
    pack: async (state) => ({ ...state, ...(await holdings()) }),
  };
  const notes = file.summary.warnings;
  const whole: ShareOption = {
    label: "Settings and data",
    detail: `Anyone who has the link can read the data${own && ` and your ${own}`}. Opening it sends none to a server.`,
    // The data is the file's own problem. The limits travel as settings, so that they can still be changed.
    pack: async ({ read: _read, sample: _sample, ...state }) => ({
      ...state,
      ...(await holdings()),
      ...(!link.data && { ...(await packed(file, name)), ...(notes.length > 0 && { notes: JSON.stringify(notes) }) }),
    }),
  };
  const solvedThisFile = run?.file === file;
  return {
    options: [...(link.data ? [] : [settingsOnly]), whole, ...(solvedThisFile ? selectionOf(run, file, name) : [])],
    async saveFile() {
      const { problem, meaning } = await buildProblem(link, file);
      download(
        `${name.replace(/\.\w+$/, "")}-problem.json`,
        new Blob([await exportFile(problem, { format: "problem", meaning })]),
      );
    },
  };
}

async function packed({ problem, meaning }: Pick<OpenedFile, "problem" | "meaning">, name: string) {
  const packedMeaning = await packMeaning(meaning);
  return { name, data: await packData(problem), ...(packedMeaning && { meaning: packedMeaning }) };
}

/** Here the limits are already in the data, so none goes in the settings. */
function selectionOf({ problem, meaning, result, settings }: Run, file: OpenedFile, name: string): ShareOption[] {
  const items = chosenItems(result).sort((a, b) => a - b);
  const others = problem.mu.length - items.length;
  // Without the holdings that are sold, the trades would be wrong.
  if (!result || items.length === 0 || others === 0 || problem.current) return [];
  // A cap on risk stays in the form, where it can be changed.
  const { goal, maxVolatility } = settings;
  const uncapped = maxVolatility && meaning.means && { ...leastRiskTerms(problem), most_return: undefined };
  const pack = async () => ({
    source: "file",
    ...limitsOf(problem),
    k: String(items.length),
    run: "1",
    ...(settings.goal === "sharpe" && { goal: settings.goal, riskFree: settings.riskFree }),
    ...(uncapped && { goal, maxVolatility }),
    selectedFrom: file.selectedFrom || String(problem.mu.length),
    ...(await packed(
      {
        problem: await subset({ ...problem, ...uncapped, k: items.length }, items),
        meaning: meaningOfSubset(meaning, items, problem.names),
      },
      name,
    )),
  });
  const detail = `A shorter link with their data alone. It proves nothing about the other ${formatCount(others)}.`;
  return [{ label: `Only the ${formatCountOf(items.length, `selected ${wordsFor(meaning).item}`)}`, detail, pack }];
}
