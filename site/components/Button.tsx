import "./Button.css";
import type { ComponentChildren } from "preact";

interface Props {
  /** A submit button is its form's main action, and looks it. */
  type?: "button" | "submit";
  /** Unlike `disabled`, this keeps the keyboard's focus. */
  inactive?: boolean;
  onClick?(): void;
  children: ComponentChildren;
}

export function Button({ type = "button", inactive, onClick, children }: Props) {
  const click = (event: Event) => (inactive ? event.preventDefault() : onClick?.());
  return (
    <button class="button" type={type} aria-disabled={inactive} onClick={click}>
      {children}
    </button>
  );
}

/** A lesser action, which looks like a link. */
export function TextButton({ onClick, children }: Pick<Props, "onClick" | "children">) {
  return (
    <button class="text-button" type="button" onClick={onClick}>
      {children}
    </button>
  );
}

/** A small cross. */
export function RemoveButton({ name, onClick }: { name: string; onClick(): void }) {
  return (
    <button class="remove-button" type="button" aria-label={`Remove ${name}`} onClick={onClick}>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M1 1l8 8M9 1l-8 8" />
      </svg>
    </button>
  );
}
