import "./SolveView.css";
import "../../problem/problem.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, TextButton } from "../../components/Button";
import { Fold } from "../../components/Fold";
import { Notice } from "../../components/Notice";
import { TabPanel } from "../../components/Tabs";
import { BringData } from "../../problem/file/BringData";
import { Understood } from "../../problem/file/Understood";
import { LinkNotices } from "../../problem/LinkNotices";
import { optionsIn } from "../../problem/link";
import { changeFiles, correct } from "../../problem/opening";
import { solve } from "../../problem/pipeline";
import { ReaderWarnings } from "../../problem/ReaderWarnings";
import { edit, type OpenProblem, useOpenProblem } from "../../problem/useOpenProblem";
import { arrivalsAt, dispatch, stateOf } from "../../routing/address";
import { useAddress } from "../../routing/route";
import { Introduction } from "./Introduction";
import { EarlierPins } from "./pins/Compare";
import { BroughtCheck, useOwnCheck } from "./proof/checks";
import { usePrintedReport } from "./report/handOver";
import { Offers } from "./result/Offers";
import { dataTab, RunReport, tabGroup } from "./result/RunReport";
import type { SweepPoint } from "./result/tabs";
import { useTab } from "./result/useTab";
import { SolveForm } from "./SolveForm";
import { SourceFields } from "./SourceFields";

type Pane = "result" | "data" | "bring";

export function SolveView() {
  const open = useOpenProblem("solve");
  const { settings, state, run } = open;
  const arrivals = useAddress(() => arrivalsAt("solve"));
  const [pane, setPane] = useState<Pane>("data");
  // A file first shows how it was read, and then whatever is asked of it.
  useLayoutEffect(() => setPane("data"), [state.generation]);
  useLayoutEffect(() => {
    if (!settings.file || stateOf("solve").tab) setPane("result");
  }, [arrivals]);
  const answered = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (!run) return;
    if (run.asked || answered.current === state.generation) setPane("result");
    answered.current = state.generation;
  }, [run?.recording]);

  return (
    <div class={`solve solve-${settings.source}`} data-live={open.isLive} data-settled={!open.busy && !open.isReading}>
      <LinkNotices open={open} />
      <div class="solve-question stack-4">
        <header>
          <h1>
            Pick the best <var>k</var> of <var>p</var>
          </h1>
        </header>
        <SolveForm open={open}>
          <SourceFields open={open} onOtherWays={showsBring(open, pane) ? undefined : () => setPane("bring")} />
        </SolveForm>
      </div>
      {/* A link starts afresh, so that nothing that was set for one stands beside another. */}
      <Output key={arrivals} open={open} pane={pane} onPane={setPane} />
    </div>
  );
}

function showsBring({ settings, reading, isReading }: OpenProblem, pane: Pane): boolean {
  return (
    settings.source === "file" &&
    (pane === "bring" || !(reading || isReading) || Boolean(settings.data && reading?.error))
  );
}

function Output({ open, pane, onPane }: { open: OpenProblem; pane: Pane; onPane(pane: Pane): void }) {
  const { settings, name, reading, described, isReading, isLive, isCurrent, busy, fault } = open;
  const tab = useTab();
  const fromFile = settings.source === "file";
  // An answer that nobody asked for, or that cannot be renewed, goes with its settings.
  const isGone = !isCurrent && (isLive ? fault !== undefined : !open.run?.asked);
  const { run } = open;
  const shownRun = isGone ? undefined : run;
  usePrintedReport(shownRun);
  const proof = useOwnCheck(isCurrent ? run : undefined);
  const bringing = showsBring(open, pane);
  const showsData = !shownRun || (fromFile && pane !== "result");

  function openTab(id: string) {
    onPane(id === dataTab.id ? "data" : "result");
    if (id !== dataTab.id) tab.open(id);
  }

  /** Changes only what the point stands for, and keeps whatever else has been typed. */
  function openPoint({ k, targetReturn, ridge, tab: shownOn }: SweepPoint) {
    // A generated problem has no choice of goal, and an index stays the goal beside a target.
    const isTracking = run?.meaning.benchmark !== undefined;
    const changesGoal = settings.source !== "generated" && (!isTracking || run?.problem.most_return);
    if (targetReturn !== undefined && changesGoal)
      dispatch({ type: "goal", from: settings.goal, to: isTracking ? "track" : "target" });
    edit({
      ...(k !== undefined && { k: String(k) }),
      ...(ridge !== undefined && { ridge: ridge > 0 ? String(ridge) : "" }),
      ...(targetReturn !== undefined && {
        targetReturn: String(Number((100 * targetReturn).toPrecision(10))),
        returnWeight: settings.source === "generated" ? "0" : "",
      }),
    });
    solve();
    if (shownOn) tab.open(shownOn);
  }

  function solveForLeastRisk() {
    dispatch({ type: "goal", from: settings.goal, to: "risk" });
    solve();
  }

  function solveWithCap(maxVolatility: string) {
    edit({ maxVolatility });
    solve();
  }

  function solveWithFactorModel() {
    correct({ ...optionsIn(settings), estimator: "factor" });
    solve();
  }

  const introduction = <Introduction settings={settings} file={described} isLive={isLive} />;
  return (
    <div class="solve-output stack-4">
      <BroughtCheck open={open} />
      {run && (
        <div hidden={isGone}>
          <RunReport
            {...{ run }}
            isRenewing={!isCurrent && (isLive || busy)}
            tab={showsData ? dataTab.id : tab.asked}
            onTab={openTab}
            onOpen={openPoint}
            besideHeadline={proof.offer}
          >
            {proof.check}
            {!isCurrent && !isLive && !busy && (
              <Notice tone="warning">
                The form has changed since this answer. Press Solve to bring it up to date.
              </Notice>
            )}
            {isCurrent && (
              <Offers
                run={run}
                onLeastRisk={solveForLeastRisk}
                onCap={solveWithCap}
                onRidge={(ridge) => openPoint({ ridge })}
                onFactorModel={reading?.source && solveWithFactorModel}
              />
            )}
            {isCurrent && settings.answer && !busy && (
              <div>
                <Button onClick={solve}>Search on from this answer</Button>
              </div>
            )}
            {!showsData && <ReaderWarnings reading={reading} />}
          </RunReport>
        </div>
      )}
      {!shownRun && <EarlierPins onOpened={() => openTab("answer")} />}
      <TabPanel group={shownRun && fromFile ? tabGroup : undefined} id={dataTab.id} shown={showsData}>
        {bringing && <BringData />}
        {bringing && reading?.file && <TextButton onClick={() => onPane("data")}>Back to {name}</TextButton>}
        {showsData && fromFile && !bringing && reading && (
          <Understood
            {...{ name, reading }}
            options={optionsIn(settings)}
            busy={isReading}
            onOptions={correct}
            onSource={changeFiles}
          />
        )}
        {showsData && fromFile && !bringing && described && (
          <Fold title="The problem as a formula">{introduction}</Fold>
        )}
        {showsData && !fromFile && introduction}
      </TabPanel>
    </div>
  );
}
