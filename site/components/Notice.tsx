import "./Notice.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  tone: "warning" | "error";
  id?: string;
  children: ComponentChildren;
}

export function Notice({ tone, id, children }: Props) {
  const element = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (tone === "error") element.current?.scrollIntoView({ block: "nearest" });
  }, [tone]);
  return (
    <p ref={element} id={id} class={`notice notice-${tone}`} role={tone === "error" ? "alert" : undefined}>
      {children}
    </p>
  );
}
