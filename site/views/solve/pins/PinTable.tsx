import "../../../components/Table.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { TextButton } from "../../../components/Button";
import { Warnings } from "../../../components/Notice";
import { aligned, differs, type Line, unlikeBases } from "./comparison";
import type { Digest } from "./digest";
import type { Pin } from "./keptPins";
import { longestName, openPin, removePin, renamePin } from "./pinning";

interface Props {
  pins: Pin[];
  /** The answer on show, unless it is the pin `twin`. */
  present?: Digest;
  twin?: Pin;
  onOpened(): void;
}

/** A column for each answer. */
export function PinTable({ pins, present, twin, onOpened }: Props) {
  const digests = [...(present ? [present] : []), ...pins.map(({ digest }) => digest)];
  const unlike = new Intl.ListFormat("en-GB").format(unlikeBases(digests));
  const status = { label: "Status", cells: digests.map(({ status }) => status) };
  const part = (title: string, lines: Line[]) =>
    lines.length > 0 && (
      <tbody key={title}>
        <tr>
          <th scope="rowgroup" colSpan={digests.length + 1} class="eyebrow">
            {title}
          </th>
        </tr>
        {lines.map(({ label, cells }) => (
          <tr>
            <th scope="row">{label}</th>
            {cells.map((text) => (
              <td>{text ?? "–"}</td>
            ))}
          </tr>
        ))}
      </tbody>
    );
  return (
    <>
      <Warnings
        sentences={
          unlike ? [`These answers rest on different ${unlike}, so the figures in a row are not like for like.`] : []
        }
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section class="pins" aria-label="Answers side by side" tabIndex={0}>
        <table class="table table-ruled">
          <thead>
            <tr>
              <td />
              {present && (
                <th scope="col">
                  <b>This answer</b>
                  <div class="note">Not pinned</div>
                </th>
              )}
              {pins.map((pin) => (
                <Heading key={pin.id} {...{ pin, onOpened }} isPresent={pin === twin} />
              ))}
            </tr>
          </thead>
          {part("Settings that differ", aligned(digests.map(({ settings }) => settings)).filter(differs))}
          {part(unlike ? "Figures, not like for like" : "Figures", [
            status,
            ...aligned(digests.map(({ figures }) => figures)),
          ])}
          {[...new Set(digests.map(({ unit }) => unit))].map((unit) =>
            part(unit, aligned(digests.map((digest) => (digest.unit === unit ? digest.holdings : [])))),
          )}
        </table>
      </section>
    </>
  );
}

function Heading({ pin, isPresent, onOpened }: { pin: Pin; isPresent: boolean; onOpened(): void }) {
  const [isRenaming, setRenaming] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, [isRenaming]);

  function rename(typed: string) {
    setRenaming(false);
    if (typed.trim() && typed.trim() !== pin.name) renamePin(pin, typed.trim());
  }

  function press({ key, currentTarget }: { key: string; currentTarget: HTMLInputElement }) {
    if (key === "Escape") currentTarget.value = pin.name;
    if (key === "Escape" || key === "Enter") currentTarget.blur();
  }

  const action = (verb: string, onClick: () => void) => (
    <TextButton onClick={onClick}>
      {verb}
      <span class="visually-hidden"> {pin.name}</span>
    </TextButton>
  );
  return (
    <th scope="col">
      {isRenaming ? (
        <input
          ref={input}
          type="text"
          aria-label="New name"
          maxLength={longestName}
          defaultValue={pin.name}
          onKeyDown={press}
          onBlur={(event) => rename(event.currentTarget.value)}
        />
      ) : (
        <b>{pin.name}</b>
      )}
      <div class="note">
        {isPresent ? "This answer" : new Date(pin.id).toLocaleDateString("en-GB", { dateStyle: "medium" })}
      </div>
      <div class="note">
        {action("Open", async () => (await openPin(pin)) && onOpened())} {action("Rename", () => setRenaming(true))}{" "}
        {action("Remove", () => removePin(pin))}
      </div>
    </th>
  );
}
