import "./Field.css";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  label: ComponentChildren;
  value: string;
  /** Says what leaving the field empty means. */
  placeholder?: string;
  /** The id of the notice that says what is wrong with this field, if anything is. */
  errorId?: string;
  onInput(value: string): void;
}

/** A text field. Numbers use it too, because type="number" discards what it cannot read. */
export function Field({ label, value, placeholder, errorId, onInput }: Props) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        autocomplete="off"
        spellcheck={false}
        value={value}
        placeholder={placeholder}
        aria-invalid={errorId !== undefined}
        aria-describedby={errorId}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </div>
  );
}

/** A titled part of a form. */
export function FieldGroup({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <fieldset class="field-group">
      <legend class="eyebrow">{title}</legend>
      {children}
    </fieldset>
  );
}

/** Fields side by side. */
export function FieldRow({ children }: { children: ComponentChildren }) {
  return <div class="field-row">{children}</div>;
}
