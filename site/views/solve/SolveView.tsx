import "./SolveView.css";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ReadOptions } from "../../../wasm/client/read";
import { Choice } from "../../components/Choice";
import { PageDropTarget } from "../../components/FilePicker";
import { Notice } from "../../components/Notice";
import { parseNumber } from "../../lib/parse";
import { arrivalsAt, shownView } from "../../routing/address";
import { linkTo, useAddress, useLinkState } from "../../routing/route";
import { useShareOffer } from "../../routing/sharing";
import { BringData } from "./file/BringData";
import { FileSource } from "./file/FileSource";
import { KeptList, KeptNote } from "./file/KeptNotes";
import type { KeptFile } from "./file/keptFiles";
import { Understood } from "./file/Understood";
import { useLinkedFile } from "./file/useLinkedFile";
import { useOpenedFile } from "./file/useOpenedFile";
import { Introduction } from "./Introduction";
import { LinkNotices } from "./LinkNotices";
import {
  isMeantForFile,
  isModestWork,
  noData,
  optionsIn,
  optionsText,
  type SolveLink,
  solveLinkDefaults,
  withKnownChoices,
} from "./link";
import { buildProblem, type OpenedFile, originOf, settingsFrom } from "./problem";
import type { SweepPoint } from "./result/NextSteps";
import { RunReport } from "./result/RunReport";
import { SolveForm } from "./SolveForm";
import { extraLimitsIn, noExtraLimits, stateSameProblem } from "./settings";
import { shareOffer } from "./shareOffer";
import { useSolve } from "./useSolve";

export function SolveView() {
  const picked = useOpenedFile();
  // Each link starts afresh, so that no result stands beside another problem's settings. A picked file stays.
  return <Workbench key={useAddress(() => arrivalsAt("solve"))} picked={picked} />;
}

function Workbench({ picked }: { picked: ReturnType<typeof useOpenedFile> }) {
  const [link, updateLink] = useLinkState("solve", solveLinkDefaults);
  const [settings, unknownChoices] = withKnownChoices(link);
  const linked = useLinkedFile(settings);
  const fromFile = settings.source === "file";
  const reading = fromFile ? (settings.data ? linked.reading : picked.reading) : undefined;
  const file = reading?.file;
  const pending = settings.data && !linked.reading && !linked.error ? "the link’s data" : picked.pending;
  const [error, setError] = useState<Error>();
  const { run, busy, start, stop, forget } = useSolve();
  const [pane, setPane] = useState<"result" | "data" | "bring">("result");
  useShareOffer("solve", file && shareOffer(settings, file, run));

  // What the link that opened this asked for, until the person takes over.
  const [arrival, setArrival] = useState<SolveLink | undefined>(settings);
  const lacksFile = arrival?.source === "file" && !arrival.data && !reading && !pending;
  const asksToRun = arrival?.run === "1" && unknownChoices.length === 0 && (!fromFile || linked.reading !== undefined);
  const mayRun = asksToRun && isModestWork(settings, file?.summary.assets);
  useEffect(() => {
    if (mayRun) submit(settings);
  }, [mayRun]);

  // The next link replaces this workbench, and must not share the worker with its solve.
  useEffect(() => stop, []);

  /** The kind of file that the form's limits were written for. Any correction that keeps the kind keeps them. */
  const limitsAreFor = useRef<string | undefined>(file?.summary.format);

  // Before the first paint, so that a reload does not flash "the file is missing".
  useLayoutEffect(() => {
    if (!fromFile || settings.data) return;
    if (isMeantForFile(settings)) limitsAreFor.current ??= "link";
    picked.resume(optionsIn(settings)).then((opened) => {
      if (opened) limitsAreFor.current = opened.summary.format;
    });
  }, []);

  function change(changes: Partial<SolveLink>) {
    // Data that is no longer the problem must not ride along in the next link, nor limits that name its items.
    const dropped = changes.source && changes.source !== settings.source && { ...noData, ...noExtraLimits, read: "" };
    const losesWork = settings.data ? dropped || changes.data === "" : dropped && extraLimitsIn(settings).length > 0;
    // Back returns to the problem that was solved or dropped, and not to each keystroke since.
    updateLink({ ...dropped, ...changes, run: "" }, { push: settings.run === "1" || Boolean(losesWork) });
    setArrival(undefined);
    setError(undefined);
  }

  function changeForm(changes: Partial<SolveLink>) {
    if (changes.source) setPane(changes.source === "file" ? "data" : "result");
    const returnsTo = changes.source === "file" ? picked.reading : undefined;
    change({
      ...changes,
      ...(returnsTo?.source && { read: optionsText(returnsTo.source.options) }),
      ...(returnsTo?.file && settingsFrom(returnsTo.file, settings.k)),
    });
  }

  async function showRead(options: ReadOptions, loading: Promise<OpenedFile | undefined>) {
    change({ source: "file", ...noData, read: optionsText(options) });
    forget();
    setPane("data");
    const opened = await loading;
    if (!opened) return;
    if (![opened.summary.format, "link"].includes(limitsAreFor.current ?? "")) {
      updateLink(settingsFrom(opened, settings.k));
    }
    limitsAreFor.current = opened.summary.format;
  }

  const awaitsFile = lacksFile && isMeantForFile(arrival);

  function pick(chosen: File, sampleOptions?: ReadOptions) {
    if (shownView()?.id !== "solve") location.hash = linkTo("solve");
    const awaited = awaitsFile && !sampleOptions;
    limitsAreFor.current = awaited ? "link" : undefined;
    const options = sampleOptions ?? (awaited ? optionsIn(settings) : {});
    showRead(options, picked.open(chosen, options));
  }

  function reopen(kept: KeptFile) {
    limitsAreFor.current = awaitsFile ? "link" : undefined;
    const options = awaitsFile ? optionsIn(settings) : kept.options;
    showRead(options, picked.reopen(kept.id, options));
  }

  function correct(options: ReadOptions) {
    if (reading?.source) showRead(options, picked.correct({ ...reading.source, options }));
  }

  function submit(asked: SolveLink) {
    if (busy) return;
    updateLink({ ...asked, run: "1" }, { push: settings.run === "1" && asked !== settings });
    setArrival(undefined);
    setError(undefined);
    const source = asked.data ? linked.reading?.file : picked.reading?.file;
    start(async () => {
      const timeLimit = parseNumber(asked.timeLimit, "timeLimit");
      const stated = await buildProblem(asked, source);
      setPane("result");
      return { ...stated, settings: asked, method: asked.method, timeLimit, origin: originOf(asked, source) };
    }).catch(setError);
  }

  /** A sweep belongs to the problem that was solved, whatever has been typed since. */
  function openPoint({ k, targetReturn }: SweepPoint) {
    submit({
      ...settings,
      ...run?.settings,
      ...(k !== undefined && { k: String(k) }),
      ...(targetReturn !== undefined && {
        targetReturn: String(Number((100 * targetReturn).toPrecision(10))),
        returnWeight: "0",
      }),
    });
  }

  const showsResult = run !== undefined && (pane === "result" || !fromFile);
  const showsBring = fromFile && !showsResult && (pane === "bring" || !(reading || pending));
  return (
    <div class="solve">
      <header class="solve-title">
        <h1>
          Pick the best <var>k</var> of <var>p</var>
        </h1>
        <p class="lead">Choose a few assets or predictors out of many, and learn how near the best you are.</p>
      </header>
      <LinkNotices
        {...{ unknownChoices, lacksFile, file }}
        dataError={linked.error}
        waitsForSolve={asksToRun && !mayRun}
      />
      <SolveForm
        {...{ settings, file, error, busy }}
        fileSource={
          <FileSource
            name={reading?.name}
            pending={pending}
            onFile={pick}
            onOtherWays={showsBring ? undefined : () => setPane("bring")}
          >
            {reading?.source && <KeptNote kept={picked.kept} id={reading.source.id} />}
          </FileSource>
        }
        conflict={(settings.run === "1" && !busy && !error && run?.result?.conflict) || []}
        reading={pending !== undefined}
        undecided={reading?.summary?.format === "table"}
        onChange={changeForm}
        onSolve={() => submit(settings)}
        onStop={stop}
      />
      <div class="solve-output">
        {reading && (run || showsBring) && (
          <Choice
            label="What to show"
            options={{ data: "What was read", ...(run && { result: "The answer" }) } as Record<typeof pane, string>}
            value={showsResult ? "result" : pane}
            onChange={setPane}
          />
        )}
        {showsResult && !busy && !stateSameProblem(run.settings, settings) && (
          <Notice tone="warning">The form has changed since this answer. Press Solve to bring it up to date.</Notice>
        )}
        {run && (
          <div hidden={!showsResult}>
            <RunReport run={run} onOpen={openPoint} />
          </div>
        )}
        {showsBring && (
          <BringData onFile={pick}>
            <KeptList kept={picked.kept} onOpen={reopen} />
          </BringData>
        )}
        {!showsResult && !showsBring && (
          <>
            {reading && <Understood reading={reading} busy={pending !== undefined} onOptions={correct} />}
            {(file || !fromFile) && <Introduction settings={settings} file={file} />}
          </>
        )}
      </div>
      <PageDropTarget onFile={pick} />
    </div>
  );
}
