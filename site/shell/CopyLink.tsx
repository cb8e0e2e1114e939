import "./CopyLink.css";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Button } from "../components/Button";
import { ErrorNotice, Notice } from "../components/Notice";
import { formatCount } from "../lib/format";
import type { LinkState } from "../lib/linkFormat";
import { embedCode, fullLink, type ShareOption, sharedStateOf, shareOfferOf } from "../routing/sharing";
import type { View } from "../routing/view";

/** Some chat programs cut a message at this length. */
const safeLength = 2000;

/** Copies the link at once, and opens a panel with the other ways to share. */
export function CopyLink({ view }: { view: View }) {
  const [open, setOpen] = useState(false);
  const frame = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const closeIfOutside = ({ target }: Event) => {
      if (!frame.current?.contains(target as Node)) setOpen(false);
    };
    const closeOnEscape = ({ key }: KeyboardEvent) => {
      if (key !== "Escape") return;
      setOpen(false);
      frame.current?.querySelector("button")?.focus();
    };
    document.addEventListener("pointerdown", closeIfOutside, listening);
    document.addEventListener("focusin", closeIfOutside, listening);
    document.addEventListener("keydown", closeOnEscape, listening);
    addEventListener("hashchange", () => setOpen(false), listening);
    return () => listening.abort();
  }, [open]);

  return (
    <div class="share" ref={frame}>
      <button class="share-button" type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true">
          <path d="M6 10l4-4M7 4l1.4-1.4a3.5 3.5 0 0 1 5 5L12 9M9 12l-1.4 1.4a3.5 3.5 0 0 1-5-5L4 7" />
        </svg>
        Copy link
      </button>
      {open && <SharePanel view={view} />}
    </div>
  );
}

function SharePanel({ view }: { view: View }) {
  const [offer] = useState(() => shareOfferOf(view.id));
  const [selected, setSelected] = useState(offer?.options[0]);
  const [state, setState] = useState<LinkState | undefined>(offer ? undefined : sharedStateOf(view.id));
  const [status, setStatus] = useState("");
  const [error, setError] = useState<Error>();
  const newest = useRef(selected);
  const group = useId();
  const link = state && fullLink(view, state);
  const tooLong = link !== undefined && link.length > safeLength;

  async function copy(what: string, text: string) {
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`${what} copied`);
    } catch {
      setStatus("The browser would not copy. Select the text and copy it.");
    }
  }

  useEffect(() => {
    if (link) copy("Link", link);
  }, [link]);

  useEffect(() => {
    if (selected) choose(selected);
  }, []);

  async function choose(chosen: ShareOption) {
    newest.current = chosen;
    setSelected(chosen);
    setState(undefined);
    setError(undefined);
    setStatus("Packing…");
    const packed = await chosen.pack(sharedStateOf(view.id)).catch((cause: Error) => cause);
    if (newest.current !== chosen) return;
    if (packed instanceof Error) {
      setError(packed);
      setStatus("Nothing copied");
    } else setState(packed);
  }

  return (
    <section class="share-panel stack-3" aria-label="Share">
      <p class="share-status" aria-live="polite">
        {status}
      </p>
      {offer && (
        <div class="share-options" role="radiogroup" aria-label="What the link carries">
          {offer.options.map((option) => (
            <label key={option.label}>
              <input type="radio" name={group} checked={option === selected} onChange={() => choose(option)} />
              {option.label}
              <span class="note">{option.detail}</span>
            </label>
          ))}
        </div>
      )}
      {link && <Snippet label="Link" text={link} onCopy={copy} />}
      {tooLong && (
        <Notice tone="warning">
          This link has {formatCount(link.length)} characters. Chat programs may cut it past {formatCount(safeLength)}
          {offer ? ", so the problem file is safer." : "."}
        </Notice>
      )}
      <ErrorNotice error={error} />
      {offer && (tooLong || error) && (
        <Button onClick={() => offer.saveFile().catch(setError)}>Save the problem file</Button>
      )}
      {state && <Snippet label="Embed code" text={embedCode(view, state)} onCopy={copy} />}
    </section>
  );
}

function Snippet({ label, text, onCopy }: { label: string; text: string; onCopy(what: string, text: string): void }) {
  const id = useId();
  return (
    <div class="share-snippet">
      <label class="note" for={id}>
        {label}
      </label>
      <input id={id} type="text" readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
      <Button onClick={() => onCopy(label, text)}>
        Copy<span class="visually-hidden"> this {label.toLowerCase()}</span>
      </Button>
    </div>
  );
}
