// How the file in use and the form's settings follow each other.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ReadOptions, Summary } from "../../../wasm/client/read";
import { shownView } from "../../routing/address";
import { linkTo } from "../../routing/route";
import { type OpenedFile, settingsFrom } from "../build";
import { holdsSettings, isMeantForFile, optionsIn, type SolveLink } from "../link";
import { corrected } from "./choices";
import type { KeptFile } from "./keptFiles";
import { sampleKeyOf } from "./linkedSample";
import type { SourceFile } from "./sourceFile";
import type { useOpenedFile } from "./useOpenedFile";

interface Context {
  picked: ReturnType<typeof useOpenedFile>;
  settings: SolveLink;
  /** A link has brought settings for a file that is not open yet. */
  awaitsFile: boolean;
  /** Hears that a file is being read. It is `fresh` unless the settings were meant for it. */
  onRead(options: ReadOptions, fresh: boolean): void;
  updateLink(changes: Partial<SolveLink>): void;
}

/** With more assets than returns the sample says little, and the factor model is both calmer and quicker to prove. */
function suitsFactorModel({ format, benchmark, assets, rows }: Summary): boolean {
  return format === "history" && !benchmark && assets > rows;
}

export function useFileFlow({ picked, settings, awaitsFile, onRead, updateLink }: Context) {
  const { source, file } = (settings.source === "file" && !settings.data && picked.reading) || {};
  /** The kind of file that the form's limits were written for. Any correction that keeps the kind keeps them. */
  const limitsAreFor = useRef<string | undefined>(file?.summary.format);
  /** True from when a file is newly opened until the person chooses its estimator. */
  const choosesEstimator = useRef(false);

  // Before the first paint, so that a reload does not flash "the file is missing".
  useLayoutEffect(() => {
    if (settings.source !== "file" || settings.data) return;
    if (isMeantForFile(settings)) limitsAreFor.current ??= "link";
    const options = optionsIn(settings);
    (settings.sample ? picked.openSample(settings.sample, options) : picked.resume(options)).then((opened) => {
      if (!opened) return;
      limitsAreFor.current = opened.summary.format;
      // Otherwise the file would get the generator's bounds, which allow short positions.
      if (!holdsSettings(settings)) updateLink(settingsFrom(opened, settings.k));
    });
  }, []);

  useLayoutEffect(() => {
    if (!choosesEstimator.current || !source || !file) return;
    const estimator = suitsFactorModel(file.summary) ? "factor" : "";
    if (estimator !== (source.options.estimator ?? "")) reread(corrected(source.options, "estimator", estimator));
  }, [file]);

  async function show(options: ReadOptions, loading: Promise<OpenedFile | undefined>) {
    onRead(options, limitsAreFor.current === undefined);
    const opened = await loading;
    if (!opened) return undefined;
    if (![opened.summary.format, "link"].includes(limitsAreFor.current ?? "")) {
      const { goal, ...limits } = settingsFrom(opened, settings.k);
      // A correction that changes the kind of file keeps the goal, unless only one goal suits the new kind.
      const corrects = limitsAreFor.current !== undefined;
      const keptGoal = opened.meaning.regression ? "predict" : undefined;
      updateLink({ ...limits, goal: corrects ? keptGoal : goal });
    }
    limitsAreFor.current = opened.summary.format;
    return opened;
  }

  function pick(chosen: File[], sampleOptions?: ReadOptions) {
    if (shownView()?.id !== "solve") location.hash = linkTo("solve");
    const awaited = awaitsFile && !sampleOptions;
    limitsAreFor.current = awaited ? "link" : undefined;
    choosesEstimator.current = !awaited;
    const options = sampleOptions ?? (awaited ? optionsIn(settings) : {});
    show(options, picked.open(chosen, options));
    updateLink({ sample: sampleOptions ? sampleKeyOf(chosen[0]?.name) : "" });
  }

  async function change(making: Promise<SourceFile>) {
    const loading = picked.change(making);
    const changed = await making.catch(() => undefined);
    show(changed?.options ?? {}, loading);
    updateLink({ sample: "" });
  }

  function reopen(kept: KeptFile) {
    limitsAreFor.current = awaitsFile ? "link" : undefined;
    const options = awaitsFile ? optionsIn(settings) : kept.options;
    choosesEstimator.current = !awaitsFile && !options.estimator;
    show(options, picked.reopen(kept.id, options));
    updateLink({ sample: "" });
  }

  async function reread(options: ReadOptions) {
    return source && show(options, picked.correct({ ...source, options }));
  }

  function correct(options: ReadOptions) {
    if (options.estimator !== source?.options.estimator) choosesEstimator.current = !options.estimator;
    return reread(options);
  }

  return { pick, change, reopen, correct };
}
