import { useId, useState } from "preact/hooks";
import { ReadError, type ReadOptions, type Summary } from "../../../wasm/client/read";
import { Field, Select } from "../../components/Field";
import { NamePicker } from "../../components/NamePicker";
import { Notice } from "../../components/Notice";
import { capitalised } from "../../lib/format";
import { reasonText } from "../../lib/labels";
import { type Correction, corrected } from "./choices";

interface Props {
  corrections: Correction[];
  summary: Summary;
  options: ReadOptions;
  error?: Error;
  onOptions(options: ReadOptions): void;
}

/** Controls that show what is in force. An error stands beside the one that settles it. */
export function Corrections({ corrections, summary, options, error, onOptions }: Props) {
  const noticeId = useId();
  const fault = error instanceof ReadError ? error : undefined;
  const shown = corrections.filter(({ option, applies }) => applies || option in options || option === fault?.field);
  if (shown.length === 0) return null;

  const inForce: ReadOptions = summary;

  function control({ option, label, choices = [] }: Correction, errorId?: string) {
    const set = (value: string | string[]) => onOptions(corrected(options, option, value));
    if (option === "drop" || option === "text_columns") {
      const names = summary.columns ?? [];
      return (
        <div>
          <p class="data-label">{label}</p>
          <NamePicker {...{ label, names, errorId }} chosen={options[option] ?? []} onChange={set} />
        </div>
      );
    }
    if (option === "from" || option === "to") {
      const placeholder = (option === "from" ? summary.first_date : summary.last_date) ?? "YYYY-MM-DD";
      return <DateField {...{ label, placeholder, errorId }} value={options[option] ?? ""} onChange={set} />;
    }
    // An ambiguity has no value in force, whatever was guessed on the way to it.
    const value = String(options[option] ?? (errorId ? "" : (inForce[option] ?? "")));
    const listed = choices.some(([choice]) => choice === value);
    const all: typeof choices = listed ? choices : [[value, value || "Choose…"], ...choices];
    return <Select {...{ label, value, errorId }} options={all} onChange={set} />;
  }

  return (
    <div class="corrections">
      {shown.map((correction) => {
        const reason = correction.option === fault?.field && reasonText(fault);
        return (
          <div key={correction.option} class={`correction-${reason ? "needed" : correction.option}`}>
            {control(correction, reason ? noticeId : undefined)}
            {reason && (
              <Notice tone="error" id={noticeId}>
                {capitalised(reason)}.
              </Notice>
            )}
          </div>
        );
      })}
    </div>
  );
}

interface DateProps {
  label: string;
  value: string;
  placeholder: string;
  errorId?: string;
  onChange(value: string): void;
}

/** Reports only on Enter or on leaving, since half a date is a different date. */
function DateField({ value, onChange, ...field }: DateProps) {
  const [draft, setDraft] = useState<string>();
  const commit = () => {
    if (draft !== undefined) onChange(draft.trim());
    setDraft(undefined);
  };
  return (
    <div onChange={commit}>
      <Field {...field} value={draft ?? value} onInput={setDraft} />
    </div>
  );
}
