import "./SolveView.css";
import { useEffect, useState } from "preact/hooks";
import { TextButton } from "../../components/Button";
import { PageDropTarget } from "../../components/FilePicker";
import { Fold } from "../../components/Fold";
import { Notice } from "../../components/Notice";
import { TabPanel } from "../../components/Tabs";
import { parseNumber, parseOptionalNumber } from "../../lib/parse";
import { buildProblem, originOf, settingsFrom } from "../../problem/build";
import { BringData } from "../../problem/file/BringData";
import { FileSource } from "../../problem/file/FileSource";
import { KeptList, KeptNote } from "../../problem/file/KeptNotes";
import { linkedSampleId } from "../../problem/file/linkedSample";
import { Understood } from "../../problem/file/Understood";
import { useFileFlow } from "../../problem/file/useFileFlow";
import { useLinkedFile } from "../../problem/file/useLinkedFile";
import { useOpenedFile } from "../../problem/file/useOpenedFile";
import {
  holdsSettings,
  isMeantForFile,
  isModestWork,
  linkDefaults,
  noData,
  optionsText,
  type SolveLink,
  withKnownChoices,
} from "../../problem/link";
import { useSolve } from "../../problem/run";
import { extraLimitsIn, noExtraLimits, settingsForGoal, stateSameProblem } from "../../problem/settings";
import { shareOffer } from "../../problem/shareOffer";
import { arrivalsAt } from "../../routing/address";
import { useAddress, useLinkState } from "../../routing/route";
import { useShareOffer } from "../../routing/sharing";
import { Introduction } from "./Introduction";
import { LinkNotices } from "./LinkNotices";
import { Offers } from "./result/Offers";
import { dataTab, RunReport, tabGroup } from "./result/RunReport";
import type { SweepPoint } from "./result/tabs";
import { useTab } from "./result/useTab";
import { SolveForm } from "./SolveForm";

export function SolveView() {
  const picked = useOpenedFile();
  // Each link starts afresh, so that no result stands beside another problem's settings. A picked file stays.
  return <Workbench key={useAddress(() => arrivalsAt("solve"))} picked={picked} />;
}

function Workbench({ picked }: { picked: ReturnType<typeof useOpenedFile> }) {
  const [link, updateLink] = useLinkState("solve", linkDefaults);
  const [settings, unknownChoices] = withKnownChoices(link);
  const linked = useLinkedFile(settings);
  const fromFile = settings.source === "file";
  const reading = fromFile ? (settings.data ? linked.reading : picked.reading) : undefined;
  const file = reading?.file;
  const pending = settings.data && !linked.reading && !linked.error ? "the link’s data" : picked.pending;
  const [error, setError] = useState<Error>();
  const { run, busy, start, stop, forget } = useSolve();
  const [pane, setPane] = useState<"result" | "data" | "bring">("result");
  const tab = useTab();
  useShareOffer("solve", file && shareOffer(settings, file, run));

  // What the link that opened this asked for, until the person takes over.
  const [arrival, setArrival] = useState<SolveLink | undefined>(settings);
  const lacksFile = arrival?.source === "file" && !arrival.data && !reading && !pending;
  // The file that was open before this link must not be taken for its sample.
  const [earlierFile] = useState(picked.reading?.file);
  const hasData = !fromFile || linked.reading !== undefined || Boolean(settings.sample && file && file !== earlierFile);
  const asksToRun = arrival?.run === "1" && unknownChoices.length === 0 && hasData;
  const mayRun = asksToRun && isModestWork(settings, file?.summary.assets);
  useEffect(() => {
    if (mayRun) submit(settings);
  }, [mayRun]);

  // The next link replaces this workbench, and must not share the worker with its solve.
  useEffect(() => stop, []);

  const files = useFileFlow({
    ...{ picked, settings, updateLink },
    awaitsFile: lacksFile && isMeantForFile(arrival),
    onRead(options, fresh) {
      change({ source: "file", ...noData, read: optionsText(options), ...(fresh && { goal: "", riskFree: "" }) });
      forget();
      setPane("data");
      if (fresh) tab.reset();
    },
  });

  function change(changes: Partial<SolveLink>) {
    // Data that is no longer the problem must not ride along in the next link, nor limits that name its items.
    const dropped = changes.source &&
      changes.source !== settings.source && { ...noData, ...noExtraLimits, read: "", sample: "" };
    const losesWork = settings.data ? dropped || changes.data === "" : dropped && extraLimitsIn(settings).length > 0;
    // Back returns to the problem that was solved or dropped, and not to each keystroke since.
    updateLink({ ...dropped, ...changes, run: "" }, { push: settings.run === "1" || Boolean(losesWork) });
    setArrival(undefined);
    setError(undefined);
  }

  function changeForm(changes: Partial<SolveLink>) {
    const returnsTo = changes.source === "file" ? picked.reading : undefined;
    change({
      ...changes,
      ...(returnsTo?.source && { read: optionsText(returnsTo.source.options) }),
      ...(returnsTo?.file && settingsFrom(returnsTo.file, settings.k)),
    });
    if (!changes.source) return;
    forget();
    setPane("data");
    tab.reset();
  }

  function submit(asked: SolveLink, source = asked.data ? linked.reading?.file : picked.reading?.file) {
    if (busy) return;
    updateLink({ ...asked, run: "1" }, { push: settings.run === "1" && asked !== settings });
    setArrival(undefined);
    setError(undefined);
    start(async () => {
      const timeLimit = parseNumber(asked.timeLimit, "timeLimit");
      const nBest = parseOptionalNumber(asked.nBest, "nBest") ?? 1;
      const stated = await buildProblem(asked, source);
      setPane("result");
      return {
        ...stated,
        file: source,
        settings: asked,
        method: asked.method,
        timeLimit,
        nBest,
        origin: originOf(asked, source),
      };
    }).catch(setError);
  }

  /** A sweep belongs to the problem that was solved, whatever has been typed since. */
  function openPoint({ k, targetReturn, ridge, tab: shownOn }: SweepPoint) {
    submit({
      ...settings,
      ...run?.settings,
      ...(k !== undefined && { k: String(k) }),
      ...(ridge !== undefined && { ridge: ridge > 0 ? String(ridge) : "" }),
      ...(targetReturn !== undefined && {
        targetReturn: String(Number((100 * targetReturn).toPrecision(10))),
        returnWeight: "0",
        goal: "",
      }),
    });
    if (shownOn) tab.open(shownOn);
  }

  async function solveWithFactorModel() {
    const options = { ...reading?.source?.options, estimator: "factor" };
    const opened = await files.correct(options);
    if (opened) submit({ ...settings, read: optionsText(options) }, opened);
  }

  function openTab(id: string) {
    setPane(id === dataTab.id ? "data" : "result");
    if (id !== dataTab.id) tab.open(id);
  }

  const showsBring = fromFile && (pane === "bring" || !(reading || pending));
  const showsData = !run || (fromFile && pane !== "result");
  const introduction = <Introduction settings={settings} file={file} />;
  return (
    <div class="solve">
      <LinkNotices
        {...{ unknownChoices, file }}
        lacksFile={lacksFile && holdsSettings(arrival)}
        dataError={linked.error}
        waitsForSolve={asksToRun && !mayRun}
      />
      <div class="solve-question stack-4">
        <header>
          <h1>
            Pick the best <var>k</var> of <var>p</var>
          </h1>
        </header>
        <SolveForm
          {...{ settings, reading, error, busy }}
          fileSource={
            <FileSource
              name={reading?.name}
              pending={pending}
              onFiles={files.pick}
              onOtherWays={showsBring ? undefined : () => setPane("bring")}
            >
              {reading?.source && reading.source.id !== linkedSampleId && (
                <KeptNote kept={picked.kept} id={reading.source.id} />
              )}
            </FileSource>
          }
          answered={settings.run === "1" && !busy && !error ? run : undefined}
          isReading={pending !== undefined}
          onChange={changeForm}
          onOptions={files.correct}
          onSolve={() => submit(settings)}
          onStop={stop}
        />
      </div>
      <div class="solve-output stack-4">
        {run && (
          <RunReport run={run} tab={showsData ? dataTab.id : tab.asked} onTab={openTab} onOpen={openPoint}>
            {!busy && !stateSameProblem(run.settings, settings) ? (
              <Notice tone="warning">
                The form has changed since this answer. Press Solve to bring it up to date.
              </Notice>
            ) : (
              <Offers
                run={run}
                onLeastRisk={() => submit({ ...settings, ...settingsForGoal("risk") })}
                onRidge={(ridge) => openPoint({ ridge })}
                onFactorModel={reading?.source && solveWithFactorModel}
              />
            )}
          </RunReport>
        )}
        <TabPanel group={run && fromFile ? tabGroup : undefined} id={dataTab.id} shown={showsData}>
          {showsBring && (
            <BringData onFiles={files.pick}>
              <KeptList kept={picked.kept} onOpen={files.reopen} />
            </BringData>
          )}
          {showsBring && reading && <TextButton onClick={() => setPane("data")}>Back to {reading.name}</TextButton>}
          {showsData && !showsBring && reading && (
            <Understood
              reading={reading}
              busy={pending !== undefined}
              onOptions={files.correct}
              onSource={files.change}
            />
          )}
          {showsData && !showsBring && file && <Fold title="The problem as a formula">{introduction}</Fold>}
          {showsData && !fromFile && introduction}
        </TabPanel>
      </div>
      <PageDropTarget onFiles={files.pick} />
    </div>
  );
}
