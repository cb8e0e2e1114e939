import { useRef, useState } from "preact/hooks";
import {
  type Estimate,
  type ExperimentName,
  type Plan,
  type Progress,
  planExperiment,
  runExperiment,
  type Settings,
} from "../../../wasm/client/experiment";
import { useNewest } from "../../lib/useNewest";
import { useRedraw } from "../../lib/useRedraw";
import { Findings } from "./findings";
import { keepRow, keptRows } from "./keptRows";
import { readSettings, type SettingsText } from "./settings";

export interface Proposal extends Estimate {
  settings: Settings;
  /** At first, from the trials that were kept. */
  findings: Findings;
}

/** Changes in place as trials end. */
export interface Run extends Proposal {
  progress: Progress;
  running: boolean;
  error?: Error;
}

export interface ResultsProps {
  plan: Plan;
  findings: Findings;
}

async function propose(text: SettingsText): Promise<Proposal> {
  const settings = readSettings(text);
  const estimate = await planExperiment(settings, keptRows(settings.name));
  const findings = new Findings();
  findings.update(estimate.kept.statistics ?? []);
  return { ...estimate, settings, findings };
}

/** What the text would run. Beside an error it is the last proposal that made sense. */
export function useProposal(text: SettingsText, active: Run | undefined) {
  return useNewest(() => propose(text), [text, active], { interrupt: true });
}

/** The last run of each experiment. Only one runs at a time, since they are timed. */
export function useRuns() {
  const [runs] = useState(() => new Map<ExperimentName, Run>());
  const stopper = useRef<AbortController | undefined>(undefined);
  const redraw = useRedraw();

  async function start(text: SettingsText) {
    if (stopper.current) return;
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    // useProposal reports settings that make no sense.
    const proposal = await propose(text).catch(() => undefined);
    if (proposal) {
      const run: Run = { ...proposal, progress: proposal.kept, running: true };
      runs.set(run.plan.name, run);
      redraw();
      await perform(run, signal, redraw);
    }
    stopper.current = undefined;
  }

  const active = [...runs.values()].find((run) => run.running);
  return { runs, active, start, stop: () => stopper.current?.abort() };
}

async function perform(run: Run, signal: AbortSignal, redraw: () => void) {
  const { name } = run.plan;
  const take = (progress: Progress) => {
    if (progress.row) keepRow(name, progress.row);
    run.progress = progress;
    run.findings.update(progress.statistics ?? []);
    redraw();
  };
  try {
    take(await runExperiment(run.settings, keptRows(name), { signal, onEvent: take }));
  } catch (error) {
    run.error = error as Error;
  }
  run.running = false;
  redraw();
}
