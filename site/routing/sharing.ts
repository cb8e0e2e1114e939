// How a view that holds someone's data offers it to the Copy link panel.
import { useLayoutEffect } from "preact/hooks";
import type { LinkState } from "../lib/linkFormat";

/** One thing that a link could carry. */
export interface ShareOption {
  label: string;
  /** Says plainly what the receiver will and will not get. */
  detail: string;
  /** Runs only when the person chooses this, and the result never enters their own address or history. */
  pack(state: LinkState): Promise<LinkState>;
}

export interface ShareOffer {
  /** The first is the address as it stands. */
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
