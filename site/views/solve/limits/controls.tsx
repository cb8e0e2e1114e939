import type { Meaning } from "../../../../wasm/client/sources";
import { Field } from "../../../components/Field";
import type { Faults } from "../faults";
import { type LabelledSetting, labelsFor, type Settings } from "../settings";

/** What each control of a limit is given. */
export interface LimitProps {
  settings: Settings;
  names: readonly string[];
  meaning: Meaning;
  faults: Faults;
  onChange(changes: Partial<Settings>): void;
}

interface FieldProps extends LimitProps {
  name: LabelledSetting;
  /** In place of the setting's own. */
  label?: string;
  labelHidden?: boolean;
  placeholder?: string;
}

/** The text field of one setting. */
export function SettingField({
  name,
  label,
  labelHidden,
  placeholder,
  settings,
  meaning,
  faults,
  onChange,
}: FieldProps) {
  return (
    <Field
      {...{ labelHidden, placeholder }}
      label={label ?? labelsFor(meaning)[name]}
      value={settings[name]}
      errorId={faults.of(name)}
      onInput={(value) => onChange({ [name]: value })}
    />
  );
}
