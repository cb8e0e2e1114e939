import type { Problem } from "../../../wasm/client";
import type { Meaning } from "../../../wasm/client/sources";
import { MoneyField } from "../../components/MoneyField";
import { PercentField, type PercentScale, weightScale } from "../../components/PercentField";
import { labelsFor } from "../../lib/labels";
import type { Faults } from "../faults";
import type { LabelledSetting, Settings } from "../settings";

/** What each control of a limit is given. */
export interface LimitProps {
  settings: Settings;
  names: readonly string[];
  meaning: Meaning;
  faults: Faults;
  inFile?: Problem;
  /** `removes` asks for a way back. */
  onChange(changes: Partial<Settings>, removes?: boolean): void;
}

interface FieldProps extends LimitProps {
  name: LabelledSetting;
  /** In place of the setting's own. */
  label?: string;
  labelHidden?: boolean;
  placeholder?: string;
}

const scales: Partial<Record<LabelledSetting, PercentScale>> = {
  lower: weightScale,
  upper: weightScale,
  budget: { one: 100, unusual: 5 },
  minBuy: { one: 100, unusual: 0.5 },
  maxGross: { one: 100, unusual: 5 },
  maxTurnover: { one: 100, unusual: 2 },
  tradeCost: { one: 100, unusual: 0.02 },
  targetReturn: { one: 1, unusual: 0.5 },
  maxVolatility: { one: 1, unusual: 0.5 },
  riskFree: { one: 1, unusual: 0.1 },
};

/** False for a setting that is no share of anything, as a regression's bounds are not. */
export function scaleOf(name: LabelledSetting, { regression }: Meaning): PercentScale | false {
  return !regression && (scales[name] ?? false);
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
  const Control = name === "money" ? MoneyField : PercentField;
  return (
    <Control
      scale={scaleOf(name, meaning)}
      {...{ labelHidden, placeholder }}
      label={label ?? labelsFor(meaning)[name]}
      value={settings[name]}
      errorId={faults.of(name)}
      onInput={(value) => onChange({ [name]: value })}
    />
  );
}
