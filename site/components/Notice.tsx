import "./Notice.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { reveal } from "../lib/reveal";

interface Props {
  tone: "warning" | "error";
  id?: string;
  children: ComponentChildren;
}

export function Notice({ tone, id, children }: Props) {
  const element = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (tone === "error") reveal(element.current);
  }, [tone]);
  return (
    <p ref={element} id={id} class={`notice notice-${tone}`} role={tone === "error" ? "alert" : undefined}>
      {children}
    </p>
  );
}

export function Warnings({ sentences }: { sentences: string[] }) {
  if (sentences.length === 0) return null;
  return (
    <div class="warnings">
      {sentences.map((sentence) => (
        <Notice key={sentence} tone="warning">
          {sentence}
        </Notice>
      ))}
    </div>
  );
}
