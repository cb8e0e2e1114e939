// The ways in which a file, a sample or pasted text becomes the open problem.
import type { ReadOptions } from "../../wasm/client/read";
import { isPasted } from "../components/FilePicker";
import { dispatch, problemState, shownView } from "../routing/address";
import { linkTo } from "../routing/route";
import { brought, certificatesAmong } from "./file/certificate";
import { keepCopy, keepCorrections } from "./file/keeping";
import type { KeptFile } from "./file/keptFiles";
import { holdFile } from "./file/openFiles";
import type { Sample } from "./file/samples";
import { type SourceFile, sourceOf } from "./file/sourceFile";
import { isMeantForFile, optionsText } from "./link";
import { pipeline } from "./pipeline";
import { pastedProblem } from "./typed/paste";

/**
 * What was dropped or pasted on the page, or chosen. A small matrix that is pasted opens in the editor.
 * A certificate is checked against the problem that comes with it, or else the open one.
 */
export async function bring(offered: File[]): Promise<void> {
  const [certificate, ...more] = await certificatesAmong(offered);
  const files = offered.filter((file) => file !== certificate);
  const [first] = files;
  const typed = first && isPasted(first) ? await pastedProblem(await first.text()) : undefined;
  // Only Solve shows how a file was read.
  if (!(typed ? shownView()?.example : shownView()?.id === "solve")) await showSolve();
  if (typed) return dispatch({ type: "open", settings: typed });
  const refusal = more.length > 0 ? new Error("Only one certificate can be checked at a time") : undefined;
  pipeline.update({ refusal });
  if (refusal) return;
  if (!first) return brought.update({ certificate, problemId: undefined });
  await withFile(sourceOf(files, {}), (source) => {
    open(source);
    brought.update({ ...(certificate && { certificate }), problemId: source.id });
  });
}

function showSolve(): Promise<unknown> {
  const shown = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
  location.hash = linkTo("solve");
  return shown;
}

async function withFile(making: Promise<SourceFile>, use: (source: SourceFile) => void): Promise<void> {
  try {
    const source = await making;
    holdFile(source);
    keepCopy(source);
    use(source);
  } catch (refusal) {
    pipeline.update({ refusal: refusal as Error });
  }
}

/** A link's settings may be waiting for just this file. */
export function open({ id, options }: Pick<KeptFile, "id" | "options">): void {
  const { settings } = problemState();
  const { reading, isReading } = pipeline.get();
  if (settings.source === "file" && !reading && !isReading && isMeantForFile(settings)) {
    dispatch({ type: "reread", changes: { file: String(id) } });
  } else dispatch({ type: "open", settings: { source: "file", file: String(id), read: optionsText(options) } });
}

export function openSample({ key, options }: Sample): void {
  dispatch({ type: "open", settings: { source: "file", sample: key, read: optionsText(options) } });
}

/** Reads the open data again in another way. */
export function correct(options: ReadOptions): void {
  const { source } = pipeline.get().reading ?? {};
  if (source) keepCorrections({ ...source, options });
  dispatch({ type: "reread", changes: { read: optionsText(options) } });
}

/** Reads the open files with some added or removed. */
export function changeFiles(making: Promise<SourceFile>): Promise<void> {
  return withFile(making, ({ id, options }) =>
    dispatch({ type: "reread", changes: { file: String(id), sample: "", read: optionsText(options) } }),
  );
}
