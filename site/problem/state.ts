// The one open problem of the whole site, and everything that can happen to it. Nothing here touches the browser.
import { type ExampleId, exampleOf, exampleSettings } from "./examples";
import { asInFile, holdsSettings, optionsIn, optionsText, withKnownChoices } from "./link";
import type { Run } from "./run";
import {
  changedKeys,
  defaults,
  methodOf,
  noExtraLimits,
  type Settings,
  type Source,
  sameData,
  sameQuestion,
} from "./settings";

import { mostItems } from "./typed/grid";

export interface ProblemState {
  settings: Settings;
  /** False until a person or a link has chosen a problem. Each view then shows an example of its own. */
  chosen: boolean;
  /** The format of file that the rules were written for: none for a file that is not yet read, or "any". */
  rulesAreFor?: string;
  /** True from when a file is opened until the person chooses its estimator. */
  choosesEstimator: boolean;
  /** What can be restored, newest first: this problem before each recent removal, then the last other one that held work. */
  earlier: { settings: Settings; isOtherProblem: boolean }[];
  /** The last problem from each other source, and the numbers of each other goal, for a change of mind. */
  bySource: Partial<Record<Source, Settings>>;
  byGoal: Record<string, Pick<Settings, "targetReturn" | "returnWeight" | "maxVolatility">>;
  /** Rises at each step that Back should undo. */
  step: number;
  /** Rises when another problem is opened, which ends what the views had set for the last. */
  openings: number;
  /** Rises when the data is replaced, which ends every result so far. */
  generation: number;
  run?: Run;
}

/** What reading a file has shown. */
export interface Outline {
  format: string;
  limits: Pick<Settings, "k" | "lower" | "upper">;
  estimator: string;
}

export type Action =
  /** A view is shown by its bare name. */
  | { type: "visit"; example: Settings }
  /** A link is followed. */
  | { type: "arrive"; settings: Settings }
  /** Back, Forward or a reload has come to an entry, which was written at this step. */
  | { type: "traverse"; settings: Settings; step: number; chosen: boolean }
  | { type: "open"; settings: Partial<Settings> }
  | { type: "switch"; source: Source }
  /** `removes` marks an edit that takes away more than a keystroke would. */
  | { type: "edit"; changes: Partial<Settings>; removes?: boolean }
  /** The open file is to be read again, in another way or with other parts. */
  | { type: "reread"; changes: Partial<Settings> }
  | { type: "read"; outline: Outline }
  | { type: "goal"; from: string; to: string }
  | { type: "undo" }
  | { type: "solve" }
  | { type: "ran"; generation: number; run: Run | undefined };

export const firstState: ProblemState = {
  ...{
    settings: exampleSettings("rivals"),
    chosen: false,
    choosesEstimator: false,
    earlier: [],
    bySource: {},
    byGoal: {},
  },
  ...{ step: 0, openings: 0, generation: 0 },
};

const firstOf: Record<Source, Settings> = {
  typed: exampleSettings("blackboard"),
  file: { ...defaults, source: "file" },
  generated: defaults,
};

export function reduce(state: ProblemState, action: Action): ProblemState {
  const { settings } = state;
  switch (action.type) {
    case "visit":
      if (state.chosen || sameQuestion(settings, action.example)) return state;
      return { ...replaced(state, action.example), chosen: false };
    case "arrive": {
      const next = arrived(state, action.settings);
      return next === state ? { ...state, chosen: true } : { ...next, step: state.step + 1 };
    }
    case "traverse":
      // Within one step only the view changes, and what has been typed since stays.
      if (action.step === state.step) return reduce(state, { type: "visit", example: action.settings });
      return { ...arrived(state, action.settings), step: action.step, chosen: action.chosen };
    case "open":
      return opened(state, { ...defaults, ...action.settings, ...methodOf(settings) });
    case "switch": {
      if (action.source === settings.source) return state;
      const last = state.bySource[action.source];
      return last ? returned(state, last) : opened(state, { ...firstOf[action.source], ...methodOf(settings) });
    }
    case "edit":
      return edited(state, action.changes, action.removes);
    case "reread": {
      const next = edited(state, action.changes);
      const [before, now] = [settings, next.settings].map((one) => optionsIn(one).estimator);
      return withoutResults({ ...next, choosesEstimator: before === now ? state.choosesEstimator : !now });
    }
    case "read":
      return fitted(state, action.outline);
    case "goal": {
      const { targetReturn, returnWeight, maxVolatility } = settings;
      const numbers = state.byGoal[action.to] ?? { targetReturn: "", returnWeight: "", maxVolatility: "" };
      const byGoal = { ...state.byGoal, [action.from]: { targetReturn, returnWeight, maxVolatility } };
      return action.to === action.from ? state : { ...edited(state, { goal: action.to, ...numbers }), byGoal };
    }
    case "undo": {
      const [previous, ...rest] = state.earlier;
      if (!previous) return state;
      if (previous.isOtherProblem) return returned({ ...state, earlier: [] }, previous.settings);
      return { ...edited(state, previous.settings), earlier: rest };
    }
    case "solve":
      return { ...state, chosen: true, settings: { ...withKnownChoices(settings)[0], run: "1" } };
    case "ran":
      return action.generation === state.generation ? answered(state, action.run) : state;
  }
}

/** The run, and whether it answers the question as it now stands. One that does not must be marked, or not shown. */
export function resultOf({ run, settings }: ProblemState): { run?: Run; isCurrent: boolean } {
  return { run, isCurrent: run !== undefined && sameQuestion(run.settings, settings) };
}

/** What outlasts a reload. */
export const savedPart = ({ run: _run, ...saved }: ProblemState): ProblemState => saved;

/** False for a problem that one click would give again. */
function holdsWork(settings: Settings): boolean {
  const origin = exampleOf(settings) ? exampleSettings(settings.preset as ExampleId) : firstOf[settings.source];
  return changedKeys({ ...settings, ...methodOf(defaults) }, origin ?? defaults).some((key) => !isOutcome(key));
}

const isOutcome = (key: keyof Settings) => key === "run" || key === "answer";

/** After these, another solve would not simply find the same answer again. */
const unfinished = ["time_limit", "stopped", "memory_limit"];

/** The `answer` setting that brings this run's answer back. It is empty where another solve would do that. */
export function unprovenAnswer({ result, problem }: Run): string {
  const weights = result && unfinished.includes(result.status) && problem.mu.length > mostItems && result.weights;
  return (weights || []).flatMap((weight, item) => (weight === 0 ? [] : [item + 1])).join();
}

/** Notes in the settings that they were solved, and how far, unless solving them again takes no time. */
function answered(state: ProblemState, run: Run | undefined): ProblemState {
  const { settings } = state;
  if (!run?.result || run.problem.mu.length <= mostItems || !sameQuestion(run.settings, settings))
    return { ...state, run };
  return { ...state, run, settings: { ...settings, run: "1", answer: unprovenAnswer(run) } };
}

function withoutResults(state: ProblemState): ProblemState {
  return { ...state, run: undefined, generation: state.generation + 1 };
}

function replaced(state: ProblemState, settings: Settings): ProblemState {
  const last = state.settings;
  return withoutResults({
    ...state,
    ...{ settings, chosen: true, rulesAreFor: "any", choosesEstimator: false, byGoal: {} },
    earlier: holdsWork(last)
      ? [{ settings: last, isOtherProblem: true }]
      : otherProblem(state).filter((one) => !sameQuestion(one.settings, settings)),
    bySource: { ...state.bySource, [last.source]: last },
    openings: state.openings + 1,
  });
}

const otherProblem = ({ earlier }: ProblemState) => earlier.filter(({ isOtherProblem }) => isOtherProblem);

function returned(state: ProblemState, settings: Settings): ProblemState {
  return { ...replaced(state, settings), step: state.step + 1 };
}

function opened(state: ProblemState, settings: Settings): ProblemState {
  return { ...returned(state, settings), rulesAreFor: undefined, choosesEstimator: !optionsIn(settings).estimator };
}

function arrived(state: ProblemState, linked: Settings): ProblemState {
  const last = state.settings;
  // A link that was made for a file, but does not bring it, applies to the one that was opened last.
  const lacksData = linked.source === "file" && !linked.file && !linked.data && !linked.sample;
  const file = lacksData && (last.source === "file" ? last : state.bySource.file)?.file;
  const settings = file ? { ...linked, file } : linked;
  if (changedKeys(last, settings).length === 0) return state;
  const next = { ...replaced(state, settings), rulesAreFor: holdsSettings(linked) ? "any" : undefined };
  if (!sameData(last, settings)) return next;
  // Back within one problem needs no other way forward than Forward.
  return { ...next, openings: state.openings, byGoal: state.byGoal, earlier: otherProblem(state) };
}

/** Each is a whole copy of the settings, and all are saved with every entry of the history. */
const mostUndone = 10;

function edited(state: ProblemState, changes: Partial<Settings>, removes = false): ProblemState {
  const last = state.settings;
  const settings = { ...last, ...changes, run: "", answer: "" };
  if (changedKeys(last, settings).every(isOutcome)) return state;
  const removals = state.earlier.filter(({ isOtherProblem }) => !isOtherProblem);
  return {
    ...state,
    ...{ settings, chosen: true },
    earlier: [
      ...(removes ? [{ settings: last, isOtherProblem: false }, ...removals.slice(0, mostUndone - 1)] : []),
      ...otherProblem(state),
    ],
    // Back returns to what was solved or removed, and not to each keystroke since.
    step: state.step + Number(removes || last.run === "1"),
  };
}

/** Gives a file that has just been read its own k and bounds, unless the rules were written for it. */
function fitted(state: ProblemState, { format, limits, estimator }: Outline): ProblemState {
  const { settings: last, rulesAreFor } = state;
  if (last.source !== "file") return state;
  let next: ProblemState = { ...state, rulesAreFor: format };
  if (rulesAreFor !== "any" && rulesAreFor !== format) {
    // A correction that changes the kind of file keeps the goal, unless only one goal suits the new kind.
    const goal = rulesAreFor && format === "regression" ? "predict" : last.goal;
    const fresh = { ...noExtraLimits, ...limits, goal };
    const losesRules = changedKeys(last, { ...last, ...noExtraLimits, goal: last.goal }).length > 0;
    next = edited(next, fresh, losesRules);
  } else if (last.lower === asInFile) {
    next.settings = { ...last, lower: limits.lower, upper: limits.upper };
  }
  const { estimator: inUse = "", ...options } = optionsIn(last);
  if (!state.choosesEstimator || last.data || estimator === inUse) return next;
  const read = optionsText({ ...options, ...(estimator && { estimator }) });
  return withoutResults({ ...next, settings: { ...next.settings, read } });
}
