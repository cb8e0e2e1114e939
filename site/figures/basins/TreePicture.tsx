import type { ComponentChildren } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import { capitalised } from "../../lib/format";
import { pointerIn } from "../../lib/pointer";
import { useWidth } from "../../lib/useWidth";
import { ridgeBetween } from "./layout";
import type { Survey } from "./survey";
import { Crossing, diamond, heightFor, sceneOf, Terrain } from "./TreeDrawing";
import { describeMinimum, finding, formatLevel, listItems, nameOfMinimum } from "./words";

interface Props {
  survey: Survey;
  /** The minimum that was picked last, and the one before, as a link holds them. */
  picks: string;
  onPicks(picks: string): void;
  onChoice?(items: number[]): void;
  afterChoice?: ComponentChildren;
  /** Controls, which go straight under the picture. */
  children: ComponentChildren;
}

/** A link names a minimum by its items, from 1, since its rank changes with the problem. */
function nameInLink({ tree, origin }: Survey, index: number): string {
  return tree.minima[index]?.items.map((item) => origin(item) + 1).join() ?? "";
}

/** What is no minimum of this tree is passed over. */
function readPicks(survey: Survey, picks: string): number[] {
  const names = picks ? picks.split("_", 2) : [];
  return names
    .map((name) => survey.tree.minima.findIndex((_, index) => nameInLink(survey, index) === name))
    .filter((index) => index >= 0);
}

/** The tree, in which any two minima can be picked to read the ridge between them. */
export function TreePicture({ survey, picks, onPicks, onChoice, afterChoice, children }: Props) {
  const id = useId();
  const [frame, width] = useWidth();
  const height = heightFor(width);
  const scene = useMemo(() => sceneOf(survey, width), [survey, width]);
  const terrain = useMemo(() => <Terrain scene={scene} />, [scene]);
  const linked = useMemo(() => readPicks(survey, picks), [survey, picks]);
  const hasPicked = linked.length > 0;
  const picked = hasPicked ? linked : [0];
  // The minimum under the pointer or the keyboard.
  const [pointer, setPointer] = useState<{ survey: Survey; index?: number }>();
  const pointed = pointer?.survey === survey ? pointer.index : undefined;
  const pair = [...new Set([...(pointed === undefined ? [] : [pointed]), ...picked])].slice(0, 2);
  const [active = 0] = pair;
  const { valleys } = scene;

  const point = (index?: number) => setPointer({ survey, index });
  function pick(index: number) {
    const newest = [...new Set([index, ...picked])].slice(0, 2);
    point();
    onPicks(newest.map((minimum) => nameInLink(survey, minimum)).join("_"));
    onChoice?.(survey.tree.minima[index]?.items.map(survey.origin) ?? []);
  }
  /** A dot is a small target, so the nearest one counts, and distance across counts for more. */
  function nearest(event: MouseEvent): number {
    const [x, y] = pointerIn(frame.current as Element, event);
    const distances = valleys.map(({ middle, minimum }) =>
      Math.hypot(x - middle, (y - scene.y(minimum.objective)) / 3),
    );
    return valleys[distances.indexOf(Math.min(...distances))]?.index ?? 0;
  }
  function onKeyDown(event: KeyboardEvent) {
    const at = valleys.findIndex(({ index }) => index === active);
    const byRank = (step: number) => valleys.find(({ index }) => index === active + step)?.index;
    const moves: Record<string, number | undefined> = {
      ArrowLeft: valleys[at - 1]?.index,
      ArrowRight: valleys[at + 1]?.index,
      ArrowDown: byRank(-1),
      ArrowUp: byRank(1),
      Home: 0,
    };
    if (event.key === "Enter" || event.key === " ") pick(active);
    else if (Object.hasOwn(moves, event.key)) point(moves[event.key] ?? active);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div ref={frame} class="basins-frame">
        <svg class="drawing" role="img" aria-label={finding(survey)} height={height} viewBox={`0 0 ${width} ${height}`}>
          {terrain}
          {(hasPicked || pointed !== undefined) && <Crossing scene={scene} pair={pair} />}
        </svg>
        <div
          class="basins-targets"
          role="listbox"
          tabIndex={0}
          aria-label="Local minima"
          aria-activedescendant={`${id}-${active}`}
          onKeyDown={onKeyDown}
          onClick={(event) => pick(nearest(event))}
          onPointerMove={(event) => event.pointerType === "mouse" && point(nearest(event))}
          onPointerLeave={() => pointed !== undefined && point()}
          onBlur={() => pointed !== undefined && point()}
        >
          <Option id={`${id}-${active}`} survey={survey} index={active} isPicked={active === picked[0]} />
        </div>
      </div>
      <Key>{hasPicked && afterChoice}</Key>
      {children}
      <Reading survey={survey} pair={pair} />
    </>
  );
}

/** Only the active option is there to be read out. The table has the rest. */
function Option({ id, survey, index, isPicked }: { id: string; survey: Survey; index: number; isPicked: boolean }) {
  const { minima } = survey.tree;
  const minimum = minima[index];
  const place = { "aria-posinset": index + 1, "aria-setsize": minima.length };
  return (
    <div key={id} id={id} class="visually-hidden" role="option" tabIndex={-1} aria-selected={isPicked} {...place}>
      {minimum &&
        `${capitalised(nameOfMinimum(index))}: ${listItems(survey, minimum)}; ${describeMinimum(survey, minimum)}`}
    </div>
  );
}

function Key({ children }: { children: ComponentChildren }) {
  const marks = {
    "Kept by the filter": <circle class="basins-dot basins-kept" r={4} />,
    "Lost by the filter": <circle class="basins-dot" r={4} />,
    "Where forward selection ends": <path class="basins-forward" d={diamond} />,
  };
  return (
    <ul class="legend basins-key note">
      {Object.entries(marks).map(([label, mark]) => (
        <li key={label}>
          <svg viewBox="-7 -7 14 14" aria-hidden="true">
            {mark}
          </svg>
          {label}
        </li>
      ))}
      {children && <li class="basins-after unsaved">{children}</li>}
    </ul>
  );
}

function Reading({ survey, pair }: { survey: Survey; pair: number[] }) {
  const { minima } = survey.tree;
  const [a = 0, b] = pair;
  const ridge = b === undefined ? undefined : ridgeBetween(minima, a, b);
  return (
    <div class="basins-reading">
      {pair.map((index) => {
        const minimum = minima[index];
        return (
          minimum && (
            <p key={index}>
              <span>
                <b>{capitalised(nameOfMinimum(index))}</b> {listItems(survey, minimum)}
              </span>
              <span class="note">{describeMinimum(survey, minimum)}</span>
            </p>
          )
        );
      })}
      <p role="status">
        {ridge !== undefined && (
          <>
            <span>
              <b>{ridge < Infinity ? "Ridge" : "No way across"}</b> {ridge < Infinity && formatLevel(survey, ridge)}
            </span>
            <span class="note">
              {ridge < Infinity ? "Any chain of swaps gets this bad." : "Every chain of swaps breaks a rule."}
            </span>
          </>
        )}
      </p>
    </div>
  );
}
