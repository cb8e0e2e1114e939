import { Field } from "../../components/Field";
import { goalOf } from "../goal/goals";
import type { LimitProps } from "./controls";

const stops = [0, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];

/** W in variance − W·return, by hand or by number. */
export function RiskReturn({ settings, meaning, faults, onChange }: LimitProps) {
  // The paper's objective has the whole of μ in it. A file's is its own.
  const untouched = settings.source === "generated" || goalOf(settings, meaning) === "tradeoff" ? "1" : "";
  const weight = Number(settings.returnWeight || untouched);
  const nearest = stops.findLastIndex((stop) => stop <= weight);
  return (
    <div class="risk-return">
      <div>
        <input
          type="range"
          aria-label="From least risk to most return"
          aria-valuetext={`W = ${weight}`}
          max={stops.length - 1}
          value={Math.max(0, nearest)}
          onInput={(event) => onChange({ returnWeight: String(stops[event.currentTarget.valueAsNumber]) })}
        />
        <p class="note" aria-hidden="true">
          <span>Least risk</span>
          <span>Most return</span>
        </p>
      </div>
      <Field
        label="Weight on return, W"
        labelHidden
        value={settings.returnWeight}
        placeholder={untouched ? `W = ${untouched}` : "W"}
        errorId={faults.of("returnWeight")}
        onInput={(returnWeight) => onChange({ returnWeight })}
      />
    </div>
  );
}
