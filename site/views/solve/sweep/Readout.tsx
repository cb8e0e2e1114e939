import type { JudgedPoint } from "../../../../wasm/client/sweep";
import { Button } from "../../../components/Button";
import { formatSome } from "../../../lib/format";
import { boundSentence } from "../../../problem/quantity";
import type { Measure } from "./measures";
import type { Pointing } from "./SweepChart";

interface Props extends Pointing {
  current: JudgedPoint;
  points: JudgedPoint[];
  measures: Measure[];
  canOpen: boolean;
  nameOf(item: number): string;
}

function proofOf(point: JudgedPoint): string {
  const { status, measure, standing, k } = point;
  if (status === "optimal") return measure.shrunk ? "Proven best by that estimate" : "Proven best";
  return `Not proven. ${boundSentence(measure, standing, k)}`;
}

/** One point in words, and the keyboard's way to each. */
export function Readout({ current, points, measures, canOpen, nameOf, onPoint, onOpen }: Props) {
  const values = measures.flatMap(({ name, of, format }) => {
    const value = of(current);
    return value === undefined ? [] : [`${name} ${format(value)}`];
  });
  const summary = [...values, proofOf(current)].join(" · ");
  const names = formatSome((current.items ?? []).map(nameOf), 20);
  return (
    <div class="sweep-readout handle">
      <input
        type="range"
        aria-label="Point"
        aria-valuetext={`${summary}. ${names}`}
        max={points.length - 1}
        value={points.indexOf(current)}
        onInput={(event) => onPoint(points[event.currentTarget.valueAsNumber] ?? current)}
        onKeyDown={(event) => {
          if (event.key === "Enter") onOpen(current);
        }}
      />
      <Button inactive={!canOpen} onClick={() => onOpen(current)}>
        Open this point
      </Button>
      <p>
        {summary}
        <span class="note">{names}</span>
      </p>
    </div>
  );
}
