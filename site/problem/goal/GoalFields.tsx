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
import { periodOf } from "../words";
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
    // An index is not something to hold.
    if (benchmark) onOptions({ ...withoutColumn, drop: [...(withoutColumn.drop ?? []), benchmark] });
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
        {(goal === "track" || goal === "predict") && <GoalColumn {...props} option={goalColumns[goal]} />}
      </div>
    </FieldGroup>
  );
}

function GoalColumn({
  option,
  settings,
  reading,
  meaning,
  faults,
  onOptions,
}: Props & { option: "benchmark" | "target" }) {
  const noticeId = useId();
  const label = labelsFor(meaning)[option];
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
    const others = options.drop?.filter((name) => name !== column) ?? [];
    onOptions(corrected(corrected(options, "drop", others), option, column));
  };
  const names = [...new Set([...(summary.columns ?? []), value])].filter(Boolean);
  return (
    <>
      <Select
        {...{ label, value }}
        options={[["", "Choose…"], ...names.map((name): [string, string] => [name, name])]}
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
