import "./Field.css";
import "./NamePicker.css";
import { useId, useState } from "preact/hooks";
import { formatCount, formatSome } from "../lib/format";
import { nameFinder, searchNames } from "../lib/names";
import { faultAttributes } from "./Field";

export interface NameSearchProps {
  label: string;
  names: readonly string[];
  /** Those that are not offered again. */
  chosen: string[];
  placeholder?: string;
  errorId?: string;
  onAdd(names: string[]): void;
}

const mostOffered = 7;

/** Finds names in a long list as they are typed, and takes a pasted list of them at once. */
export function NameSearch({ label, names, chosen, placeholder, errorId, onAdd }: NameSearchProps) {
  const listId = useId();
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const [unknown, setUnknown] = useState<string[]>([]);
  const taken = new Set(chosen);
  const matches = open ? searchNames(names, query).filter((name) => !taken.has(name)) : [];
  const offered = matches.slice(0, mostOffered);

  function type(text: string, offering: boolean) {
    setQuery(text);
    setActive(0);
    setOpen(offering);
    setUnknown([]);
  }

  function add(added: string[]) {
    onAdd([...new Set(added)].filter((name) => !taken.has(name)));
    type("", false);
  }

  function addList(text: string) {
    const find = nameFinder(names);
    const typed = text
      .split(/[\r\n\t]/)
      .flatMap((cell) => (find(cell) === undefined ? cell.split(/[,;]/) : [cell]))
      .filter((name) => name.trim() !== "");
    add(typed.flatMap((name) => find(name) ?? []));
    setUnknown(typed.filter((name) => find(name) === undefined));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      setActive(offered.length > 0 ? (active + step + offered.length) % offered.length : 0);
      setOpen(true);
    } else if (event.key === "Escape") setOpen(false);
    else if (event.key === "Enter" && (query || offered.length > 0)) addList(offered[active] ?? query);
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (!/[\n\t,;]/.test(text)) return;
    event.preventDefault();
    addList(text);
  }

  // A name typed in full counts even without Enter, or Solve would pass over it.
  function onBlur() {
    const name = nameFinder(names)(query);
    if (name !== undefined) return add([name]);
    setOpen(false);
    if (query.trim()) setUnknown([query]);
  }

  return (
    <div class="field name-search">
      <input
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        placeholder={placeholder ?? `Search ${formatCount(names.length)} names, or paste a list`}
        aria-label={label}
        aria-expanded={offered.length > 0}
        aria-controls={listId}
        aria-activedescendant={offered.length > 0 ? `${listId}-${active}` : undefined}
        {...faultAttributes(errorId)}
        value={query}
        onInput={(event) => type(event.currentTarget.value, true)}
        onClick={() => setOpen(true)}
        {...{ onKeyDown, onPaste, onBlur }}
      />
      <div class="name-offers" id={listId} role="listbox" aria-label="Matching names" hidden={offered.length === 0}>
        {offered.map((name, place) => (
          <div
            key={name}
            id={`${listId}-${place}`}
            class="one-line"
            role="option"
            tabIndex={-1}
            aria-selected={place === active}
            onMouseDown={(event) => {
              event.preventDefault();
              add([name]);
            }}
          >
            {name}
          </div>
        ))}
      </div>
      <p class="note name-unknown" aria-live="polite">
        {unknown.length > 0 && `Not found: ${formatSome(unknown)}.`}
      </p>
    </div>
  );
}
