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
