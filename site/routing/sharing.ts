// The text of a shared link, and what a view offers to the Copy link panel.
import { useLayoutEffect } from "preact/hooks";
import { type LinkState, linkTo } from "../lib/linkFormat";
import { createStore, useStore } from "../lib/store";
import { stateOf, wholeStateOf } from "./address";
import type { View } from "./view";

/** One thing that a link could carry. */
export interface ShareOption {
  label: string;
  /** Says plainly what the receiver will and will not get. */
  detail: string;
  /** True if the receiver cannot see the problem without the sender's file. */
  lacksData?: boolean;
  /** Runs only when the person chooses this, and the result never enters their own address or history. */
  pack(state: LinkState): Promise<LinkState>;
}

export interface ShareOffer {
  /** The first is the default. */
  options: ShareOption[];
  saveFile(): Promise<void>;
}

const offers = new Map<string, ShareOffer | undefined>();

export const shareOfferOf = (viewId: string) => offers.get(viewId);

export function useShareOffer(viewId: string, offer: ShareOffer | undefined): void {
  useLayoutEffect(() => {
    offers.set(viewId, offer);
  });
}

/** The one panel that shares anything, while it is open. */
export interface Sharing {
  opener: HTMLElement;
  /** Settings that point the link at a part of the view. */
  part: LinkState;
}

const sharing = createStore<{ open?: Sharing }>({});

export const useSharing = () => useStore(sharing.subscribe, () => sharing.get().open);
export const isSharing = () => sharing.get().open !== undefined;
export const endSharing = () => sharing.update({ open: undefined });

export function toggleSharing(opener: HTMLElement, part: LinkState = {}): void {
  sharing.update({ open: sharing.get().open?.opener === opener ? undefined : { opener, part } });
}

/** The most characters of the words that an author gives a link. Every view takes these two keys. */
export const mostCharacters = { title: 80, note: 280 };
export type Words = Record<keyof typeof mostCharacters, string>;

/** Plain text on one line. Marks that reorder or hide text are dropped, so that it reads as it is written. */
export function wordsOf(viewId: string): Words {
  const plain = (key: keyof Words) => {
    const text = (stateOf(viewId)[key] ?? "").slice(0, 4 * mostCharacters[key]);
    const characters = [
      ...text
        .replace(/[\u202a-\u202e\u2066-\u2069]/g, "")
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim(),
    ];
    return characters.slice(0, mostCharacters[key]).join("") + (characters.length > mostCharacters[key] ? "…" : "");
  };
  return { title: plain("title"), note: plain("note") };
}

/** The view as it stands, but for the id of a file on this device. */
export function sharedStateOf(viewId: string): LinkState {
  const { file: _file, ...state } = wholeStateOf(viewId);
  return state;
}

export function fullLink(view: Pick<View, "id" | "title">, state: LinkState): string {
  return new URL(location.pathname + linkTo(view.id, state), location.href).href;
}

export function embedCode(view: Pick<View, "id" | "title">, state: LinkState): string {
  const source = fullLink(view, { ...state, embed: "1" }).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="DASH Solver: ${view.title}" width="100%" height="760" loading="lazy" allow="clipboard-write; fullscreen"></iframe>`;
}
