import "./goal.css";
import { useId } from "preact/hooks";
import { ReadError, type ReadOptions } from "../../../wasm/client/read";
import { FieldGroup, Select } from "../../components/Field";
import { Notice } from "../../components/Notice";
import { capitalised } from "../../lib/format";
import { labelsFor, reasonText } from "../../lib/labels";
import { dispatch } from "../../routing/address";
import { corrected } from "../file/choices";
import { type LimitProps, SettingField } from "../limits/controls";
import { optionsIn } from "../link";
import type { Reading } from "../reading";
import { periodOf, riskName } from "../words";
import { type Goal, goalColumns, goalNames } from "./goals";

interface Props extends LimitProps {
  goal: Goal;
  goals: Goal[];
  reading?: Reading;
  onOptions(options: ReadOptions): void;
}

/** The first choice after the file, and the one thing more that each goal needs. */
export function GoalFields(props: Props) {
  const { goal, goals, settings, meaning, onChange, onOptions } = props;
  const name = useId();
  const { benchmark, target, ...withoutColumn } = optionsIn(settings);

  function choose(next: Goal) {
    dispatch({ type: "goal", from: goal, to: next });
    if (benchmark && next !== "track" && next !== "return") onOptions(withoutIndex(optionsIn(settings)));
    else if (target) onOptions(corrected(withoutColumn, "target", ""));
  }

  return (
    <FieldGroup title="Goal">
      <div class="goals radio-outlines">
        {goals.map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === goal} onChange={() => choose(option)} />
            {option === "tradeoff" && meaning.plain ? "Least x′Σx − μ′x" : goalNames[option]}
          </label>
        ))}
      </div>
      <div class="goal-detail stack-2 field-beside">
        {(goal === "sharpe" || settings.riskFree) && (
          <SettingField {...props} name="riskFree" label={`Risk-free rate, % ${periodOf(meaning)}`} placeholder="0" />
        )}
        {goal === "target" && (
          <SettingField
            {...props}
            name="targetReturn"
            label={`Mean return of at least, % ${periodOf(meaning)}`}
            onChange={(changes) => onChange({ ...changes, goal })}
          />
        )}
        {goal === "return" && (
          <SettingField
            {...props}
            name="maxVolatility"
            label={`${riskName(meaning)} of at most, % ${periodOf(meaning)}`}
            onChange={(changes) => onChange({ ...changes, goal })}
          />
        )}
        {goal === "return" && goals.includes("track") && <GoalColumn {...props} option="benchmark" />}
        {(goal === "track" || goal === "predict") && <GoalColumn {...props} option={goalColumns[goal]} />}
      </div>
    </FieldGroup>
  );
}

/** An index is not something to hold. */
function withoutIndex({ benchmark, ...options }: ReadOptions): ReadOptions {
  return benchmark ? { ...options, drop: [...(options.drop ?? []), benchmark] } : options;
}

function GoalColumn({
  goal,
  option,
  settings,
  reading,
  meaning,
  faults,
  onOptions,
}: Props & { option: "benchmark" | "target" }) {
  const noticeId = useId();
  const isOptional = goal === "return";
  const label = isOptional ? "Risk against an index" : labelsFor(meaning)[option];
  const { summary, error } = reading ?? {};
  const options = optionsIn(settings);
  const inForce = option === "target" ? meaning.regression?.target : meaning.benchmark?.name;
  if (!summary?.columns) {
    return (
      <p class="note">
        {label}: {inForce}
      </p>
    );
  }
  const reason = error instanceof ReadError && error.field === option ? reasonText(error) : undefined;
  const value = options[option] ?? inForce ?? "";
  const choose = (column: string) => {
    if (isOptional && !column) return onOptions(withoutIndex(options));
    const others = options.drop?.filter((name) => name !== column) ?? [];
    onOptions(corrected(corrected(options, "drop", others), option, column));
  };
  const names = [...new Set([...(summary.columns ?? []), value])].filter(Boolean);
  return (
    <>
      <Select
        {...{ label, value }}
        options={[["", isOptional ? "None" : "Choose…"], ...names.map((name): [string, string] => [name, name])]}
        errorId={reason && value ? noticeId : faults.of(option)}
        onChange={choose}
      />
      {reason && value && (
        <Notice tone="error" id={noticeId}>
          {capitalised(reason)}.
        </Notice>
      )}
    </>
  );
}
