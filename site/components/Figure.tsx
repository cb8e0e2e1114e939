import "./Figure.css";
import type { ComponentChildren } from "preact";
import { useEffect, useId } from "preact/hooks";
import { present, usePresented } from "../lib/presenting";
import { SaveFigure } from "./SaveFigure";

export interface LegendEntry {
  label: string;
  /** Any CSS colour. */
  colour: string;
  dashed?: boolean;
}

export function LegendLine({ colour, dashed }: LegendEntry) {
  return <span class="legend-line" style={{ color: colour, borderTopStyle: dashed ? "dashed" : "solid" }} />;
}

interface Props {
  title: string;
  legend?: LegendEntry[];
  caption?: ComponentChildren;
  /** Lays out what is saved, where that is not the figure as it stands. */
  standIn?(): Promise<HTMLElement>;
  children: ComponentChildren;
}

/** The frame of every chart and table. It saves what it holds, less the controls, as a picture, and can be presented. */
export function Figure({ title, legend, caption, standIn, children }: Props) {
  const titleId = useId();
  const isPresented = usePresented() === titleId;
  useEffect(() => (isPresented ? () => present(undefined) : undefined), [isPresented]);
  return (
    <figure class={isPresented ? "figure stack-2 presented" : "figure stack-2"}>
      <div class="figure-head">
        <h2 id={titleId}>{title}</h2>
        {legend && (
          <ul class="legend note">
            {legend.map((entry) => (
              <li key={entry.label}>
                <LegendLine {...entry} />
                {entry.label}
              </li>
            ))}
          </ul>
        )}
        <SaveFigure title={title} titleId={titleId} standIn={standIn} />
      </div>
      {children}
      {caption && <figcaption class="note">{caption}</figcaption>}
    </figure>
  );
}
