import "./Chart.css";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useId } from "preact/hooks";
import { formatNumber } from "../lib/format";
import { pointerIn } from "../lib/pointer";
import { type Point, type Range, type Scale, scaleOf, ticksOf } from "../lib/scale";
import { useWidth } from "../lib/useWidth";

interface DrawingProps {
  /** What the picture shows, for those who cannot see it. */
  label: string;
  height: number | ((width: number) => number);
  children(width: number): ComponentChildren;
}

/** A drawing's width until its place is measured. The build, which has no page to measure, sets one. */
export const UnmeasuredWidth = createContext(0);

/** An SVG as wide as its place, in CSS pixels, so that its text keeps its size on any screen. */
export function Drawing({ label, height, children }: DrawingProps) {
  const [frame, width] = useWidth(useContext(UnmeasuredWidth));
  const pixels = typeof height === "number" ? height : height(width);
  return (
    <div ref={frame}>
      <svg class="drawing" role="img" aria-label={label} height={pixels} viewBox={`0 0 ${width} ${pixels}`}>
        {width > 0 && children(width)}
      </svg>
    </div>
  );
}

export interface Axis extends Range {
  label: string;
  format?(value: number): string;
}

export interface Plot {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** SVG path data through some points of the data. */
  through(points: Point[]): string;
}

interface ChartProps {
  label: string;
  height: number;
  x: Axis;
  y: Axis;
  /** Hears the x value under a pressed or dragged pointer. Offer a keyboard control too. */
  onDrag?(x: number): void;
  children(plot: Plot): ComponentChildren;
}

const characterWidth = 7.5;
/** Room for a dot that sits on the edge of the plot. */
const bleed = 5;

/** Labelled axes around whatever `children` draws, which is cut off at their ends. */
export function Chart({ label, height, x: xAxis, y: yAxis, onDrag, children }: ChartProps) {
  const clip = useId();
  const [top, bottom, right] = [28, height - 40, 14];
  const labelled = (axis: Axis, count: number) =>
    ticksOf(axis, count).map((value) => ({ value, text: (axis.format ?? formatNumber)(value) }));
  const yTicks = labelled(yAxis, (bottom - top) / 42);
  const left = 10 + characterWidth * Math.max(4, ...yTicks.map(({ text }) => text.length));

  function draw(width: number) {
    const x = scaleOf(xAxis, left, width - right);
    const y = scaleOf(yAxis, bottom, top);
    const through = (points: Point[]) =>
      points.map((point, i) => `${i ? "L" : "M"}${x(point[0])} ${y(point[1])}`).join("");
    const drag = (event: PointerEvent) => {
      const svg = (event.currentTarget as SVGElement).ownerSVGElement as SVGSVGElement;
      if (event.buttons === 1) onDrag?.(x.invert(pointerIn(svg, event)[0]));
    };
    const area = {
      x: left - bleed,
      y: top - bleed,
      width: Math.max(0, width - right - left + 2 * bleed),
      height: bottom - top + 2 * bleed,
    };
    return (
      <>
        <text y={12}>{yAxis.label}</text>
        {yTicks.map(({ value, text }) => (
          <g key={value} transform={`translate(0 ${y(value)})`}>
            <path class="drawing-grid" d={`M${left} 0H${width - right}`} />
            <text x={left - 8} y={4} text-anchor="end">
              {text}
            </text>
          </g>
        ))}
        <path class="drawing-axis" d={`M${left} ${bottom}H${width - right}`} />
        {labelled(xAxis, (width - left) / 70).map(({ value, text }) => (
          <g key={value} transform={`translate(${x(value)} ${bottom})`}>
            <path class="drawing-axis" d="M0 0v4" />
            <text y={18} text-anchor="middle">
              {text}
            </text>
          </g>
        ))}
        <text x={(left + width - right) / 2} y={height - 4} text-anchor="middle">
          {xAxis.label}
        </text>
        <clipPath id={clip}>
          <rect {...area} />
        </clipPath>
        <g clip-path={`url(#${clip})`}>{children({ x, y, left, right: width - right, top, bottom, through })}</g>
        {onDrag && <rect class="drawing-handle" {...area} fill="none" onPointerDown={drag} onPointerMove={drag} />}
      </>
    );
  }

  return (
    <Drawing label={label} height={height}>
      {draw}
    </Drawing>
  );
}
