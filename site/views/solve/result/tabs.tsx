// The tabs of a report. To add one, add an entry here.
import "./NextSteps.css";
import type { ComponentChildren } from "preact";
import type { Run } from "../../../problem/run";
import { BacktestPanel } from "../backtest/BacktestPanel";
import { WhyPanel } from "../explain/WhyPanel";
import { TakeAway } from "../export/TakeAway";
import { Compare } from "../pins/Compare";
import { Explanations } from "../progress/Explanations";
import { ValidationPanel } from "../regression/ValidationPanel";
import { Sweeps } from "../sweep/Sweeps";
import { Trades } from "../trades/Trades";
import { Answer } from "./Answer";
import { SolverFigures } from "./SolverFigures";

export interface SweepPoint {
  k?: number;
  targetReturn?: number;
  ridge?: number;
  /** The tab on which to show it, if not the one that is open. */
  tab?: string;
}

export interface PanelProps {
  run: Run;
  /** False while another tab is open. */
  shown: boolean;
  onTab(id: string): void;
  onOpen(point: SweepPoint): void;
}

interface ReportTab {
  /** Its name in a link. */
  id: string;
  title: string;
  /** Absent where the tab suits every run. */
  suits?(run: Run): boolean;
  Panel(props: PanelProps): ComponentChildren;
}

export const reportTabs: ReportTab[] = [
  { id: "answer", title: "Answer", Panel: Answer },
  { id: "why", title: "Why", Panel: WhyPanel },
  {
    id: "trades",
    title: "Trades",
    suits: ({ problem, meaning }) => Boolean(problem.current || problem.trade_cost || meaning.money),
    Panel: Trades,
  },
  { id: "test", title: "Test", suits: ({ returns }) => returns !== undefined, Panel: BacktestPanel },
  { id: "test", title: "Test", suits: ({ meaning }) => meaning.regression !== undefined, Panel: ValidationPanel },
  { id: "sizes", title: "Choose k", Panel: Sweeps },
  {
    id: "compare",
    title: "Compare",
    Panel: ({ run, shown, onTab }) => shown && <Compare run={run} onOpened={() => onTab("answer")} />,
  },
  {
    id: "search",
    title: "How it was found",
    Panel: ({ run, shown }) => (
      <>
        <SolverFigures run={run} />
        <Explanations key={run.recording} run={run} visible={shown} />
      </>
    ),
  },
  { id: "download", title: "Download", Panel: ({ run }) => run.result && <TakeAway run={run} result={run.result} /> },
];
