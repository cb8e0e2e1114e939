// Does what the open problem's settings call for: reads its data, poses it and solves it. The newest input wins.
import type { Summary } from "../../wasm/client/read";
import { createStore } from "../lib/store";
import { dispatch, problemState, shownView, stateOf, subscribe } from "../routing/address";
import { buildProblem, type OpenedFile, outlineOfFile, type Stated } from "./build";
import { takeLegacyFileId } from "./file/openFiles";
import { isModestWork, withKnownChoices } from "./link";
import { type Reading, readingOf } from "./reading";
import { perform, type Run, requestOf } from "./run";
import { type Settings, sameData, sameQuestion } from "./settings";
import { resultOf } from "./state";
import { mostItems } from "./typed/grid";

export interface Pipeline {
  /** While the same problem is read again, this is still the last reading. */
  reading?: Reading;
  isReading: boolean;
  /** The last data of this problem that could be read. The form outlasts a half-typed number by it. */
  described?: OpenedFile;
  /** Why a file that was offered could not be opened at all. */
  refusal?: Error;
  /** The last settings of this problem that could be posed. */
  stated?: Stated;
  /** Why the present settings cannot be posed or solved. */
  error?: Error;
  /** The link brought an answer that failed its check. */
  isAnswerRefused?: boolean;
  busy: boolean;
}

export const pipeline = createStore<Pipeline>({ isReading: false, busy: false });

/** A solve that nobody asked for shows its progress only once it is slow, so that typing does not flicker. */
const quietMilliseconds = 250;

interface Job {
  settings: Settings;
  generation: number;
  solves: boolean;
  /** It begins by checking the answer that a link brought. */
  isSent: boolean;
  stopper: AbortController;
  /** Set once a newer job has taken its place. */
  overtaken?: boolean;
  ended?: Promise<void>;
}

let seen: { settings: Settings; generation: number; openings: number } | undefined;
let job: Job | undefined;
let pressed = false;

/** Whether the problem is small enough to be solved at every keystroke. */
export function solvesAsTyped(linked: Settings, file: OpenedFile | undefined): boolean {
  const { source, p } = linked;
  const items = source === "generated" ? Number(p) : (file?.summary.assets ?? Infinity);
  return (source === "typed" || (items >= 1 && items <= mostItems)) && mayStart(linked, file);
}

/** Whether work may begin without a press of Solve. */
export function mayStart(linked: Settings, file: OpenedFile | undefined): boolean {
  return withKnownChoices(linked)[1].length === 0 && isModestWork(linked, file?.summary.assets);
}

export function solve(): void {
  pressed = true;
  dispatch({ type: "solve" });
}

export const stop = () => job?.stopper.abort();

function follow(): void {
  const { settings, generation, openings } = problemState();
  const before = seen;
  seen = { settings, generation, openings };
  if (generation !== before?.generation) abandon();
  if (openings !== before?.openings)
    pipeline.update({ reading: undefined, described: undefined, stated: undefined, isAnswerRefused: false });
  if (before && !sameQuestion(before.settings, settings)) pipeline.update({ error: undefined, refusal: undefined });
  if (generation !== before?.generation || !sameData(before.settings, settings)) read(settings);
  else advance();
}

let newestRead = 0;

async function read(settings: Settings): Promise<void> {
  const turn = ++newestRead;
  pipeline.update({ isReading: true, error: undefined, refusal: undefined });
  let reading = await readingOf(withKnownChoices(settings)[0]);
  if (turn !== newestRead) return;
  const { file } = reading ?? {};
  if (file) dispatch({ type: "read", outline: outlineOfFile(file) });
  if (turn !== newestRead) return;
  const last = pipeline.get().reading?.summary;
  if (reading?.error && last) reading = { ...reading, summary: withChoices(reading.summary, last) };
  const described = file ?? (settings.source === "typed" ? pipeline.get().described : undefined);
  pipeline.update({ reading, described, isReading: false });
  advance();
}

/** A wrong correction can fail before the columns are known, and must not take its own control away. */
function withChoices(summary: Summary | undefined, last: Summary): Summary {
  return summary?.preview ? summary : { ...last, warnings: [], messages: [] };
}

function advance(): void {
  const { settings, generation, run } = problemState();
  const { reading, isReading } = pipeline.get();
  if (isReading) return;
  const [asked, file, view] = [pressed, reading?.file, shownView()?.id];
  pressed = false;
  if (!file && settings.source !== "generated") return void abandon();
  const may = mayStart(settings, file);
  const isSent = !asked && !run && settings.answer !== "" && mayStart({ ...settings, timeLimit: "" }, file);
  // A landscape lies round the answer, while the lesson solves for itself.
  const solves =
    isSent || asked || solvesAsTyped(settings, file) || (may && (settings.run === "1" || view === "landscape"));
  if (!solves && !(may && view === "method")) return;
  const isDone = job && !job.overtaken && sameQuestion(job.settings, settings) && (job.solves || !solves);
  if (isDone && !asked) return;
  const last = job?.ended;
  abandon();
  const next: Job = { settings, generation, solves, isSent, stopper: new AbortController() };
  job = next;
  pipeline.update({ busy: solves, error: undefined });
  next.ended = Promise.resolve(last).then(() => work(next, reading, asked || settings.run === "1"));
}

function abandon(): void {
  if (!job || job.overtaken) return;
  job.overtaken = true;
  job.stopper.abort();
  pipeline.update({ busy: false });
}

async function work(own: Job, reading: Reading | undefined, asked: boolean): Promise<void> {
  const { settings, generation } = own;
  const begun = performance.now();
  const show = (run: Run) => {
    const isWorthShowing = asked || run.result || performance.now() - begun > quietMilliseconds;
    if (!own.overtaken && isWorthShowing) dispatch({ type: "ran", generation, run });
  };
  try {
    if (own.overtaken) return;
    const stated = await buildProblem(settings, reading?.file);
    if (own.overtaken) return;
    pipeline.update({ stated });
    if (!own.solves) return;
    const request = { ...requestOf(stated, reading), asked };
    const { signal } = own.stopper;
    if (own.isSent) {
      const received = await (await import("./received")).receivedRun(request, signal);
      if (received) show(received);
      else if (!signal.aborted) pipeline.update({ isAnswerRefused: true });
      // The pictures of a search need one.
      const { show: picture, tab } = stateOf("solve");
      if ((received && !picture && tab !== "search") || !mayStart(settings, reading?.file)) return;
    }
    const { run, isCurrent } = resultOf(problemState());
    const start = isCurrent && problemState().settings.answer ? (run?.result?.weights ?? undefined) : undefined;
    await perform({ ...request, start }, signal, show);
  } catch (error) {
    if (own.overtaken) return;
    const { run, settings: now } = problemState();
    // A run that failed on the way must not seem to be still at work.
    if (run && !run.result) dispatch({ type: "ran", generation, run: undefined });
    if (sameQuestion(settings, now)) pipeline.update({ error: error as Error });
  } finally {
    if (!own.overtaken) pipeline.update({ busy: false });
  }
}

const legacyFile = takeLegacyFileId();
const { settings: first } = problemState();
if (legacyFile && first.source === "file" && !first.file && !first.data && !first.sample) {
  dispatch({ type: "edit", changes: { file: legacyFile } });
  if (first.run === "1") dispatch({ type: "solve" });
}
subscribe(follow);
follow();
