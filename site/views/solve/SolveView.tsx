import "./SolveView.css";
import { useEffect, useState } from "preact/hooks";
import { PageDropTarget } from "../../components/FilePicker";
import { Notice } from "../../components/Notice";
import { parseNumber } from "../../lib/parse";
import { arrivalsAt, shownView } from "../../shell/address";
import { linkTo, useAddress, useLinkState } from "../../shell/route";
import { useShareOffer } from "../../shell/sharing";
import { Introduction } from "./Introduction";
import { isModestWork, noData, type SolveLink, solveLinkDefaults, unaskedLimits, withKnownChoices } from "./link";
import { buildProblem, originOf, settingsFrom } from "./problem";
import { RunReport } from "./RunReport";
import { SolveForm } from "./SolveForm";
import { shareOffer } from "./shareOffer";
import { useLinkedFile } from "./useLinkedFile";
import { useOpenedFile } from "./useOpenedFile";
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
  const file = settings.data ? linked.file : picked.file;
  const unpacking = settings.data !== "" && !linked.file && !linked.error;
  const fromFile = settings.source === "file";
  const [error, setError] = useState<Error>();
  const { run, busy, start, stop } = useSolve();
  useShareOffer("solve", fromFile && file ? shareOffer(settings, file, run) : undefined);

  // What the link that opened this asked for, until the person takes over.
  const [arrival, setArrival] = useState<SolveLink | undefined>(settings);
  const lacksFile = arrival?.source === "file" && !arrival.data && !file;
  const asksToRun = arrival?.run === "1" && unknownChoices.length === 0 && (!fromFile || linked.file !== undefined);
  const mayRun = asksToRun && isModestWork(settings, file?.summary.assets);
  useEffect(() => {
    if (mayRun) submit();
  }, [mayRun]);

  // The next link replaces this workbench, and must not share the worker with its solve.
  useEffect(() => stop, []);

  function change(changes: Partial<SolveLink>) {
    // Data that is no longer the problem must not ride along in the next link.
    const dropped = changes.source && noData;
    // Back returns to the problem that was solved, and not to each keystroke since.
    updateLink(
      { ...changes, ...dropped, run: "" },
      { push: settings.run === "1" || Boolean(dropped && settings.data) },
    );
    setArrival(undefined);
    setError(undefined);
  }

  function pick(chosen: File) {
    if (shownView()?.id !== "solve") location.hash = linkTo("solve");
    change({ source: "file" });
    picked.open(chosen).then((opened) => opened && updateLink(settingsFrom(opened)), setError);
  }

  function submit() {
    updateLink({ source: settings.source, method: settings.method, run: "1" });
    setArrival(undefined);
    setError(undefined);
    start(async () => ({
      method: settings.method,
      timeLimit: parseNumber(settings.timeLimit, "timeLimit"),
      origin: originOf(settings, file),
      meaning: (fromFile && file?.meaning) || {},
      problem: await buildProblem(settings, file),
    })).catch(setError);
  }

  return (
    <div class="solve">
      <header class="solve-title">
        <h1>
          Pick the best <var>k</var> of <var>p</var>
        </h1>
        <p class="lead">Choose a few assets out of many, and learn how close to the best possible the choice is.</p>
      </header>
      <div class="solve-notices">
        {unknownChoices.length > 0 && (
          <Notice tone="error">
            This link asks for {unknownChoices.join(" and ")}, which this version does not have. Nothing was solved.
          </Notice>
        )}
        {linked.error && <Notice tone="error">The link’s problem could not be opened. {linked.error.message}</Notice>}
        {lacksFile && (
          <Notice tone="warning">This link holds the settings but not the file. Open the file to go on.</Notice>
        )}
        {asksToRun && !mayRun && (
          <Notice tone="warning">
            This link asks for a large problem or more than {unaskedLimits.seconds} seconds of work, so it waits for you
            to press Solve.
          </Notice>
        )}
        {fromFile && file?.selectedFrom && (
          <Notice tone="warning">
            This link holds only the {file.summary.assets} selected out of {file.selectedFrom.slice(0, 12)} assets. A
            proof here says nothing about the others.
          </Notice>
        )}
      </div>
      <SolveForm
        settings={settings}
        file={file}
        reading={unpacking ? "the link’s data" : picked.reading}
        error={error}
        busy={busy}
        onChange={change}
        onFile={pick}
        onSolve={submit}
        onStop={stop}
      />
      {run ? <RunReport run={run} /> : <Introduction settings={settings} file={file} />}
      <PageDropTarget onFile={pick} />
    </div>
  );
}
