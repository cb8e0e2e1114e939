// The ways to share a problem that came from a file.
import { subset } from "../../../wasm/client/sources";
import { download } from "../../lib/download";
import { formatCount, formatCountOf } from "../../lib/format";
import { packData, problemFile } from "../../lib/linkData";
import type { Cargo, ShareOffer } from "../../shell/sharing";
import type { SolveLink } from "./link";
import { buildProblem, limitsOf, type OpenedFile } from "./problem";
import type { Run } from "./useSolve";

export function shareOffer(link: SolveLink, file: OpenedFile, run: Run | undefined): ShareOffer {
  const settingsOnly: Cargo = {
    label: "Settings only",
    detail: "None of your data. The receiver needs the file too.",
    pack: async (state) => state,
  };
  const whole: Cargo = {
    label: "Settings and data",
    detail: "Anyone who has the link can read the data. Opening it sends none to a server.",
    pack: async (state) => (link.data ? state : { ...state, name: file.name, data: await packData(file.problem) }),
  };
  const solvedThisFile = run?.problem.mu === file.problem.mu;
  return {
    cargoes: [...(link.data ? [] : [settingsOnly]), whole, ...(solvedThisFile ? selectionOf(run, file) : [])],
    saveFile: async () =>
      download(`${file.name.replace(/\.\w+$/, "")}-problem.json`, problemFile(await buildProblem(link, file))),
  };
}

function selectionOf({ problem, result }: Run, file: OpenedFile): Cargo[] {
  const items = result?.weights?.flatMap((weight, item) => (weight === 0 ? [] : [item])) ?? [];
  const others = problem.mu.length - items.length;
  if (!result || items.length === 0 || others === 0) return [];
  const pack = async () => ({
    source: "file",
    ...limitsOf(problem),
    k: String(items.length),
    run: "1",
    name: file.name,
    selectedFrom: file.selectedFrom || String(problem.mu.length),
    data: await packData(await subset({ ...problem, k: items.length }, items)),
  });
  const detail = `A shorter link with their data alone. It proves nothing about the other ${formatCount(others)}.`;
  return [{ label: `Only the ${formatCountOf(items.length, "selected asset")}`, detail, pack }];
}
