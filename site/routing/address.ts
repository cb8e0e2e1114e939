// Keeps the open problem and every view's settings, and the address in step with those of the view on show.
import { type Link, type LinkFault, type LinkState, linkTo, readLink } from "../lib/linkFormat";
import { linkStateOf, splitLink } from "../problem/link";
import { migrated } from "../problem/migration";
import { defaults } from "../problem/settings";
import { type Action, firstState, type ProblemState, reduce, savedPart } from "../problem/state";
import type { View, Views } from "./view";

export interface Refusal {
  fault: LinkFault | "unknown view";
  /** What the link says, if that can still be opened. */
  remains?: Link;
}

/** Safari refuses more than 100 changes of address in 30 seconds. */
const writeInterval = 350;
const keysOfEveryView = ["title", "note"];
const noSettings: LinkState = {};

const states = new Map<string, LinkState>();
const arrivals = new Map<string, number>();
const claimed = new Set<string>();
const listeners = new Set<() => void>();
let allViews: readonly View[] = [];
let problem = firstState;
let shown: View | undefined;
let refusal: Refusal | undefined;
let embedded = false;
let landed = false;
let lastFragment: string | undefined;
let unwritten = false;
let pause: number | undefined;

export const shownView = () => shown;
export const linkRefusal = () => refusal;
/** True from when a link has opened the page until the person goes elsewhere. */
export const isLanding = () => landed;
export const isEmbedded = () => embedded;
export const problemState = () => problem;
/** The view's own settings. */
export const stateOf = (viewId: string) => states.get(viewId) ?? noSettings;
/** Rises whenever a link, Back or Forward brings other settings to the view. */
export const arrivalsAt = (viewId: string) => arrivals.get(viewId) ?? 0;

/** All that a link to the view needs: its own settings, and the problem if it shows one. */
export function wholeStateOf(viewId: string): LinkState {
  const showsProblem = allViews.some(({ id, example }) => id === viewId && example);
  return { ...(showsProblem && linkStateOf(problem.settings)), ...stateOf(viewId) };
}

/** The only way to change the open problem. */
export function dispatch(action: Action): void {
  const [before, next] = [problem, reduce(problem, action)];
  if (next === before) return;
  const push = next.step !== before.step;
  if (push) flush();
  adopt(next);
  if (next.settings !== before.settings) record(push);
  notify();
}

function adopt(next: ProblemState): void {
  if (next.openings !== problem.openings) {
    for (const { id, example, lastingKeys = [] } of allViews) {
      const lasting = Object.entries(stateOf(id)).filter(([key]) => lastingKeys.includes(key));
      if (example) states.set(id, Object.fromEntries(lasting));
    }
  }
  problem = next;
}

/** Notes that a part of the view understands these keys. */
export function claimKeys(viewId: string, keys: string[]): void {
  for (const key of keys) claimed.add(`${viewId}?${key}`);
}

export function unknownKeys({ id, laterKeys = [] }: View): string[] {
  return Object.keys(stateOf(id)).filter(
    (key) => !claimed.has(`${id}?${key}`) && ![...laterKeys, ...keysOfEveryView].includes(key),
  );
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Shows whichever of `views` the address names, now and after each change. */
export function followAddress(views: Views): void {
  allViews = views;
  // What a reload would otherwise lose: the ways back, and the problem while a view that has none is on show.
  const saved = savedInEntry();
  if (saved) problem = { ...firstState, ...saved, settings: { ...defaults, ...saved.settings } };
  const read = () => readAddress(views);
  addEventListener("popstate", read);
  addEventListener("hashchange", read);
  // A click may leave this history entry and a key may reload it, so it must be up to date first.
  addEventListener("click", flush, { capture: true });
  addEventListener("beforeunload", flush);
  const isSent = history.state === null && readLink(location.hash).link?.state !== undefined;
  read();
  landed = isSent;
}

export function setState(viewId: string, state: LinkState, push = false): void {
  if (sameSettings(state, stateOf(viewId))) return;
  if (push) flush();
  states.set(viewId, state);
  if (viewId === shown?.id) record(push);
  notify();
}

function record(push: boolean): void {
  unwritten = true;
  if (push) write("pushState");
  else if (pause === undefined) writeThenPause();
}

/** Opens a link that was refused, as far as it could be read. */
export function openAnyway({ viewId, state }: Link): void {
  location.replace(linkTo(viewId, state));
}

function readAddress(views: Views): void {
  if (location.hash === lastFragment) return;
  lastFragment = location.hash;
  unwritten = false;
  landed = false;
  const { link, fault } = readLink(location.hash || linkTo(views[0].id));
  const view = views.find(({ id }) => id === link?.viewId);
  if (link && view && !fault) show(view, link.state);
  else {
    shown = undefined;
    refusal = { fault: fault ?? "unknown view", remains: view && link };
  }
  notify();
}

const savedInEntry = (): ProblemState | undefined => history.state?.problem;

function show(named: View, linked: LinkState | undefined): void {
  refusal = undefined;
  shown = named;
  const isNew = history.state === null;
  // A bare name leads to the view as it was left, unless Back has returned to a time when it had no settings.
  if (linked || !isNew) arrive(named, linked);
  else if (named.example) adopt(reduce(problem, { type: "visit", example: named.example }));
  // A link stays as it came until something changes.
  if (linked && isNew && shown === named) history.replaceState({ problem: savedPart(problem) }, "");
  else write("replaceState");
}

function arrive(named: View, linked: LinkState | undefined): void {
  const { embed, ...given } = linked ?? noSettings;
  // A link that is followed inside a frame does not bring the masthead back.
  embedded = embed === "1" || (embedded && window.top !== window);
  const [{ generation }, ownBefore] = [problem, new Map(states)];
  let own: LinkState = given;
  if (named.example) {
    const { viewId, state } = migrated({ viewId: named.id, state: given });
    const parts = splitLink(state);
    shown = allViews.find(({ id }) => id === viewId);
    own = parts.own;
    const settings = linked ? parts.settings : named.example;
    const { step, chosen = true } = savedInEntry() ?? {};
    adopt(
      reduce(problem, step === undefined ? { type: "arrive", settings } : { type: "traverse", settings, step, chosen }),
    );
  }
  const { id } = shown ?? named;
  states.set(id, own);
  const isNews = problem.generation !== generation || !sameSettings(own, ownBefore.get(id) ?? noSettings);
  if (isNews) arrivals.set(id, arrivalsAt(id) + 1);
}

function writeThenPause(): void {
  pause = unwritten ? window.setTimeout(writeThenPause, writeInterval) : undefined;
  flush();
}

function flush(): void {
  if (unwritten) write("replaceState");
}

function write(how: "pushState" | "replaceState"): void {
  unwritten = false;
  // The address may have moved on before its event has come.
  if (!shown || location.hash !== lastFragment) return;
  const state = { ...wholeStateOf(shown.id), ...(embedded && { embed: "1" }) };
  const isBare = !embedded && Object.keys(shown.example && problem.chosen ? state : stateOf(shown.id)).length === 0;
  const bare = location.hash === "" ? location.href : linkTo(shown.id);
  history[how]({ problem: savedPart(problem) }, "", isBare ? bare : linkTo(shown.id, state));
  lastFragment = location.hash;
}

function sameSettings(a: LinkState, b: LinkState): boolean {
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => a[key] === b[key]);
}

function notify(): void {
  for (const listener of listeners) listener();
}
