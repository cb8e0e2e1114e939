// Keeps every view's settings, and the address in step with those of the view on show.
import { type Link, type LinkFault, type LinkState, linkTo, readLink } from "../lib/linkFormat";
import type { View, Views } from "./view";

export interface Refusal {
  fault: LinkFault | "unknown view";
  /** What the link says, if that can still be opened. */
  remains?: Link;
}

/** Safari refuses more than 100 changes of address in 30 seconds. */
const writeInterval = 350;
const noSettings: LinkState = {};

const states = new Map<string, LinkState>();
const arrivals = new Map<string, number>();
const claimed = new Set<string>();
const listeners = new Set<() => void>();
let shown: View | undefined;
let refusal: Refusal | undefined;
let embedded = false;
let lastFragment: string | undefined;
let unwritten = false;
let pause: number | undefined;

export const shownView = () => shown;
export const linkRefusal = () => refusal;
export const isEmbedded = () => embedded;
export const stateOf = (viewId: string) => states.get(viewId) ?? noSettings;
/** Rises whenever a link, Back or Forward brings other settings to the view. */
export const arrivalsAt = (viewId: string) => arrivals.get(viewId) ?? 0;

/** Notes that a part of the view understands these keys. */
export function claimKeys(viewId: string, keys: string[]): void {
  for (const key of keys) claimed.add(`${viewId}?${key}`);
}

export function unknownKeys({ id, laterKeys }: View): string[] {
  return Object.keys(stateOf(id)).filter((key) => !claimed.has(`${id}?${key}`) && !laterKeys?.includes(key));
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Shows whichever of `views` the address names, now and after each change. */
export function followAddress(views: Views): void {
  const read = () => readAddress(views);
  addEventListener("popstate", read);
  addEventListener("hashchange", read);
  // A click may leave this history entry and a key may reload it, so it must be up to date first.
  addEventListener("click", flush, { capture: true });
  addEventListener("beforeunload", flush);
  read();
}

export function setState(viewId: string, state: LinkState, push = false): void {
  if (sameSettings(state, stateOf(viewId))) return;
  if (push) flush();
  states.set(viewId, state);
  if (viewId === shown?.id) {
    unwritten = true;
    if (push) write("pushState");
    else if (pause === undefined) writeThenPause();
  }
  notify();
}

/** Opens a link that was refused, as far as it could be read. */
export function openAnyway({ viewId, state }: Link): void {
  location.replace(linkTo(viewId, state));
}

function readAddress(views: Views): void {
  if (location.hash === lastFragment) return;
  lastFragment = location.hash;
  unwritten = false;
  const { link, fault } = readLink(location.hash || linkTo(views[0].id));
  const view = views.find(({ id }) => id === link?.viewId);
  if (link && view && !fault) show(view, link.state);
  else {
    shown = undefined;
    refusal = { fault: fault ?? "unknown view", remains: view && link };
  }
  notify();
}

function show(view: View, linked: LinkState | undefined): void {
  shown = view;
  refusal = undefined;
  // A bare name leads to the view as it was left, unless Back has returned to a time when it had no settings.
  if (linked || history.state === "visited") {
    const { embed, ...state } = linked ?? noSettings;
    // A link that is followed inside a frame does not bring the masthead back.
    embedded = embed === "1" || (embedded && window.top !== window);
    if (!sameSettings(state, stateOf(view.id))) {
      states.set(view.id, state);
      arrivals.set(view.id, arrivalsAt(view.id) + 1);
    }
  } else if (Object.keys(stateOf(view.id)).length > 0 || embedded) write("replaceState");
  else history.replaceState("visited", "");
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
  history[how]("visited", "", linkTo(shown.id, { ...stateOf(shown.id), ...(embedded && { embed: "1" }) }));
  lastFragment = location.hash;
}

function sameSettings(a: LinkState, b: LinkState): boolean {
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => a[key] === b[key]);
}

function notify(): void {
  for (const listener of listeners) listener();
}
