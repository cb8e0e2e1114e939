import "./Figure.css";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { SaveFigure } from "./SaveFigure";

export interface LegendEntry {
  label: string;
  /** Any CSS colour. */
  colour: string;
  dashed?: boolean;
}

interface Props {
  title: string;
  legend?: LegendEntry[];
  caption?: ComponentChildren;
  children: ComponentChildren;
}

/** The frame of every chart and table. It saves what it holds, less the controls, as a picture. */
export function Figure({ title, legend, caption, children }: Props) {
  const titleId = useId();
  return (
    <figure class="figure">
      <div class="figure-head">
        <h2 id={titleId}>{title}</h2>
        {legend && (
          <ul class="legend note">
            {legend.map(({ label, colour, dashed }) => (
              <li key={label}>
                <span class="legend-line" style={{ color: colour, borderTopStyle: dashed ? "dashed" : "solid" }} />
                {label}
              </li>
            ))}
          </ul>
        )}
        <SaveFigure title={title} titleId={titleId} />
      </div>
      {children}
      {caption && <figcaption class="note">{caption}</figcaption>}
    </figure>
  );
}
