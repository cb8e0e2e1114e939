import { useRef, useState } from "preact/hooks";
import { InputError } from "../../../../wasm/client/errors";
import type { List } from "../../../../wasm/client/sources";
import { TextButton } from "../../../components/Button";
import { Field } from "../../../components/Field";
import { capitalised } from "../../../lib/format";

interface Props {
  label: string;
  value: string;
  placeholder: string;
  errorId?: string;
  /** What was understood, in a few words. */
  gist?: string;
  list?: List;
  error?: Error;
  onInput(text: string): void;
}

/** A list goes into the link as it stands, and a link has a greatest length. */
const mostKilobytes = 200;

async function textOf(file: File): Promise<string> {
  if (file.size > mostKilobytes * 2 ** 10)
    throw new Error(`${file.name} is over ${mostKilobytes} KB, the most for a list`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  if (text.includes("\0")) throw new Error(`${file.name} is not text. Paste its cells here, or save it as CSV`);
  return text;
}

/** A list that is pasted or opened, with what was understood of it underneath. */
export function ListField({ gist, list, error, onInput, ...field }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Error>();
  const fault = refusal ?? error;

  function set(text: string) {
    setRefusal(undefined);
    onInput(text);
  }

  function open(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (file) textOf(file).then(set, setRefusal);
    input.value = "";
  }

  return (
    <div class="list-field">
      <Field {...field} labelHidden lines={4} onInput={set} />
      <TextButton onClick={() => picker.current?.click()}>Open a list</TextButton>
      <input type="file" hidden ref={picker} onChange={(event) => open(event.currentTarget)} />
      <div class="note" aria-live="polite">
        {fault ? (
          <p class="list-doubt">{capitalised(fault instanceof InputError ? fault.reason : fault.message)}.</p>
        ) : (
          <p>{gist ?? `${field.label}.`}</p>
        )}
        {list?.messages?.map(({ text }) => (
          <p key={text} class="list-doubt">
            {text}
          </p>
        ))}
      </div>
    </div>
  );
}
