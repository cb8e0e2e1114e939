import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ListOptions, ListOutcome } from "../../../wasm/client/lists";
import { maxBytes } from "../../../wasm/client/read";
import { TextButton } from "../../components/Button";
import { Field, FieldRow, Select } from "../../components/Field";
import { DropZone } from "../../components/FilePicker";
import { Notice } from "../../components/Notice";
import { capitalised, formatBytes } from "../../lib/format";
import { reasonText } from "../../lib/labels";
import { contentOf } from "../file/sourceFile";
import { type Items, readAgainst } from "./pastedLists";

interface Props {
  label: string;
  value: string;
  placeholder: string;
  errorId?: string;
  items: Items;
  options: ListOptions;
  outcome: ListOutcome;
  /** What was understood, in a few words. */
  gist?: string;
  /** A further control, beside the choice of a column. */
  control?: ComponentChildren;
  /** What was understood, in full. */
  children?: ComponentChildren;
  /** A list that was opened is a new one, to which the last one's corrections do not apply. */
  onInput(text: string, isOpened: boolean): void;
  onColumn(column: string): void;
}

/** Holdings and returns go into the link as they stand, and a link has a greatest length. */
const mostLinkedBytes = 200 * 2 ** 10;

/** The warnings that only the file can give, since its text no longer shows their cause. */
const openingCodes = ["list_encoding", "list_sheet_chosen"];

async function open(file: File, items: Items, { kind }: ListOptions) {
  if (file.size > maxBytes) throw new Error(`${file.name} is too large for a list`);
  const content = await contentOf(new Uint8Array(await file.arrayBuffer()));
  const { list, text, error } = await readAgainst(items, content, { kind });
  if (text === "") throw new Error(`${file.name} ${reasonText(error ?? new Error("is empty"))}`);
  if (kind !== "sectors" && text.length > mostLinkedBytes)
    throw new Error(`${file.name} has over ${formatBytes(mostLinkedBytes)} of text, the most for a list`);
  return { text, notes: list.messages?.filter(({ code }) => openingCodes.includes(code)) ?? [] };
}

/** A list that is pasted or opened, with what was understood of it underneath. */
export function ListField({ items, options, outcome, gist, control, children, onInput, onColumn, ...field }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const [opening, setOpening] = useState<{ notes?: { text: string }[]; refusal?: string }>({});
  const { column = "", columns = [], messages = [] } = outcome.list;
  const { error } = outcome;
  const fault = opening.refusal ?? (error && capitalised(reasonText(error)));
  const asked = options.column ?? "";
  const choices = [...new Set([...columns, asked])].filter(Boolean).map((name): [string, string] => [name, name]);

  function pick(input: HTMLInputElement) {
    take([...(input.files ?? [])]);
    input.value = "";
  }

  function take([file]: File[]) {
    if (!file) return;
    open(file, items, options).then(
      ({ text, notes }) => {
        setOpening({ notes });
        onInput(text, true);
      },
      (refusal: Error) => setOpening({ refusal: reasonText(refusal) }),
    );
  }

  function type(text: string) {
    setOpening({});
    onInput(text, false);
  }

  // The detected column stands first, under its own name unless another was asked for.
  const detected = asked ? "As detected" : column.replaceAll(",", ", ") || "Choose…";
  const chooser = (choices.length > 1 || asked) && (
    <Select
      label="Column to read"
      options={[["", detected], ...choices.filter(([name]) => asked || name !== column)]}
      value={asked}
      onChange={onColumn}
    />
  );
  return (
    <DropZone
      class="list-field stack-2"
      prompt="Drop the file to read it as this list"
      awaitsPaste={field.value === ""}
      onFiles={take}
    >
      <Field {...field} labelHidden lines={4} onInput={type} />
      <div class="list-gist">
        <p class="note" aria-live="polite">
          {gist ?? `${field.label}.`}
        </p>
        <TextButton onClick={() => picker.current?.click()}>Open a list</TextButton>
        <input type="file" hidden ref={picker} onChange={(event) => pick(event.currentTarget)} />
      </div>
      {(chooser || control) && (
        <FieldRow>
          {chooser}
          {control}
        </FieldRow>
      )}
      {children}
      <div class="warnings stack-2" aria-live="polite">
        {fault && <p class="notice notice-error">{fault.replace(/\.?$/, ".")}</p>}
        {[...(opening.notes ?? []), ...(error ? [] : messages)].map(({ text }) => (
          <Notice key={text} tone="warning">
            {text}
          </Notice>
        ))}
      </div>
    </DropZone>
  );
}
