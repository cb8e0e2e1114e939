import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../components/Button";
import { ErrorNotice, Notice } from "../components/Notice";
import { formatCount } from "../lib/format";
import type { LinkState } from "../lib/linkFormat";
import { useNewest } from "../lib/useNewest";
import { arrivalsAt, problemState } from "../routing/address";
import {
  embedCode,
  endSharing,
  fullLink,
  mostCharacters,
  type Sharing,
  sharedStateOf,
  shareOfferOf,
  type Words,
  wordsOf,
} from "../routing/sharing";
import type { View } from "../routing/view";
import { QrCode } from "./QrCode";

/** Some chat programs cut a message at this length. */
const safeLength = 2000;

/** What the person has written for each view's link, which lasts until another problem or link is opened. */
const drafts = new Map<string, Words>();
const draftKey = ({ id }: View) => String([id, arrivalsAt(id), problemState().openings]);

/** Copies the link at once and after each change, and offers the other ways to share it. */
export function SharePanel({ view, sharing }: { view: View; sharing: Sharing }) {
  const [offer] = useState(() => shareOfferOf(view.id));
  const [selected, setSelected] = useState(offer?.options[0]);
  const [words, setWords] = useState(() => drafts.get(draftKey(view)) ?? wordsOf(view.id));
  const [status, setStatus] = useState("");
  const [saveError, setSaveError] = useState<Error>();
  const panel = useRef<HTMLElement>(null);
  const group = useId();
  useDismissal(panel, sharing);

  const packing = useNewest(async () => {
    const { title: _title, note: _note, ...state }: LinkState = { ...sharedStateOf(view.id), ...sharing.part };
    return { option: selected, state: selected ? await selected.pack(state) : state };
  }, [selected]);
  const error = packing.error ?? saveError;
  const packed = !packing.error && packing.value?.option === selected ? packing.value?.state : undefined;
  const written = Object.entries(words).flatMap(([key, text]) => (text.trim() ? [[key, text.trim()]] : []));
  const state = packed && { ...packed, ...Object.fromEntries(written) };
  const link = state && fullLink(view, state);
  const tooLong = link !== undefined && link.length > safeLength;

  async function copy(what: string, text: string) {
    const isCopied = await copyText(text, panel.current?.querySelector(`[data-copies="${what}"]`));
    const lack = selected?.lacksData ? ", without your data" : "";
    setStatus(isCopied ? `${what} copied${lack}` : "This page may not use the clipboard. Select the text and copy it.");
  }

  useLayoutEffect(() => {
    setStatus("");
    if (link) copy("Link", link);
  }, [link]);

  const wordField = (key: keyof Words, label: string) => (
    <input
      type="text"
      aria-label={label}
      placeholder={`${label}, if you like`}
      maxLength={mostCharacters[key]}
      value={words[key]}
      onInput={(event) => {
        const next = { ...words, [key]: event.currentTarget.value };
        drafts.set(draftKey(view), next);
        setWords(next);
      }}
    />
  );

  return (
    <section class="share-panel stack-3" aria-label="Share" tabIndex={-1} ref={panel}>
      <p class="share-status" aria-live="polite">
        {packing.error ? "Nothing copied" : link ? status : "Packing…"}
      </p>
      {offer && (
        <div class="share-options" role="radiogroup" aria-label="What the link carries">
          {offer.options.map((option) => (
            <label key={option.label}>
              <input type="radio" name={group} checked={option === selected} onChange={() => setSelected(option)} />
              {option.label}
              <span class="note">{option.detail}</span>
            </label>
          ))}
        </div>
      )}
      <div class="share-words stack-2">
        {wordField("title", "A title")}
        {wordField("note", "A short note")}
      </div>
      {link && <Snippet label="Link" text={link} onCopy={copy} />}
      {tooLong && (
        <Notice tone="warning">
          This link has {formatCount(link.length)} characters. Chat programs may cut it past {formatCount(safeLength)}
          {offer ? ", so the problem file is safer." : "."}
        </Notice>
      )}
      <ErrorNotice error={error} />
      {offer && (tooLong || error) && (
        <Button onClick={() => offer.saveFile().catch(setSaveError)}>Save the problem file</Button>
      )}
      {state && <Snippet label="Embed code" text={embedCode(view, state)} onCopy={copy} />}
      {link && <QrCode link={link} title={words.title} />}
    </section>
  );
}

/** A frame is seldom allowed the clipboard, but may still copy what is selected in it. */
async function copyText(text: string, field: HTMLInputElement | null | undefined): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const typing = document.activeElement;
    field?.focus();
    field?.select();
    const isCopied = field?.value === text && document.execCommand("copy");
    if (typing instanceof HTMLInputElement && !typing.readOnly) typing.focus();
    return isCopied;
  }
}

/** Takes the focus, and closes on Escape or once the person turns to something else. */
function useDismissal(panel: { current: HTMLElement | null }, { opener }: Sharing) {
  useLayoutEffect(() => {
    panel.current?.focus({ preventScroll: true });
    const listening = new AbortController();
    const closeIfOutside = ({ target }: Event) => {
      if (![panel.current, opener].some((part) => part?.contains(target as Node))) endSharing();
    };
    const closeOnEscape = ({ key }: KeyboardEvent) => {
      if (key !== "Escape" || document.querySelector("dialog[open]")) return;
      endSharing();
      opener.focus();
    };
    document.addEventListener("pointerdown", closeIfOutside, listening);
    document.addEventListener("focusin", closeIfOutside, listening);
    document.addEventListener("keydown", closeOnEscape, listening);
    addEventListener("hashchange", endSharing, listening);
    return () => listening.abort();
  }, [panel, opener]);
}

function Snippet({ label, text, onCopy }: { label: string; text: string; onCopy(what: string, text: string): void }) {
  const id = useId();
  return (
    <div class="share-snippet">
      <label class="note" for={id}>
        {label}
      </label>
      <input
        id={id}
        type="text"
        readOnly
        data-copies={label}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button onClick={() => onCopy(label, text)}>
        Copy<span class="visually-hidden"> this {label.toLowerCase()}</span>
      </Button>
    </div>
  );
}
