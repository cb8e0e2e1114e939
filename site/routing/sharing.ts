// The text of a shared link, and how a view that holds someone's data offers it to the Copy link panel.
import { useLayoutEffect } from "preact/hooks";
import { type LinkState, linkTo } from "../lib/linkFormat";
import { wholeStateOf } from "./address";
import type { View } from "./view";

/** One thing that a link could carry. */
export interface ShareOption {
  label: string;
  /** Says plainly what the receiver will and will not get. */
  detail: string;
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
  return `<iframe src="${source}" title="DASH Solver: ${view.title}" width="100%" height="760" loading="lazy"></iframe>`;
}
