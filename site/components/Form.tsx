import type { ComponentChildren } from "preact";

interface Props {
  class: string;
  label?: string;
  onSubmit(): void;
  children: ComponentChildren;
}

/**
 * A form that acts on the click of its submit button, which Enter in a field also sends.
 * A sandboxed frame without allow-forms never gets as far as the submit event.
 */
export function Form({ class: className, label, onSubmit, children }: Props) {
  const submit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  const click = (event: Event) => {
    if (!event.defaultPrevented && (event.target as Element).closest("[type=submit]")) submit(event);
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the click comes from a button, which keys press too
    <form class={className} aria-label={label} onClick={click} onSubmit={submit}>
      {children}
    </form>
  );
}
