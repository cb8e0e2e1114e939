// The controls of the rules that are pasted lists.
import { InputError } from "../../../../wasm/client/errors";
import { FieldRow, Select } from "../../../components/Field";
import { formatCountOf } from "../../../lib/format";
import { periodOf } from "../words";
import { type LimitProps, SettingField } from "./controls";
import { ListField } from "./ListField";
import { readPasted } from "./pastedLists";
import { useList } from "./useList";

const units = { "": "As headed", weights: "Weights", amounts: "Amounts", shares: "Shares" };

const example = (names: readonly string[], values: string[]) =>
  values.map((value, item) => `${names[item] ?? "Name"}, ${value}`).join("\n");

/** What is held now, and what it may cost to change. */
export function CurrentHoldings(props: LimitProps) {
  const { settings, names, meaning, faults, onChange } = props;
  const { current, currentUnit } = settings;
  const outcome = useList(() => readPasted(settings, "current", props), [current, currentUnit, names, meaning]);
  const held = outcome.list?.current;
  const lacksUnit = outcome.error instanceof InputError && outcome.error.field === "current_unit";
  const guessedUnit = outcome.list?.messages?.some(({ code }) => code === "holdings_unit_guessed");
  return (
    <>
      <ListField
        {...outcome}
        label="An asset and its weight, amount or shares on each line"
        value={current}
        placeholder={example(names, ["60%", "40%"])}
        errorId={faults.of("current")}
        gist={held && `${formatCountOf(held.items?.length ?? 0, "holding")}, as ${held.unit}.`}
        onInput={(text) => onChange({ current: text })}
      />
      {(lacksUnit || guessedUnit || currentUnit) && (
        <Select
          label="The holdings are"
          options={Object.entries(units)}
          value={currentUnit}
          errorId={faults.of("currentUnit")}
          onChange={(unit) => onChange({ currentUnit: unit })}
        />
      )}
      <FieldRow>
        <SettingField {...props} name="maxTurnover" placeholder="such as 40%" />
        <SettingField {...props} name="tradeCost" placeholder="such as 0.1%" />
      </FieldRow>
    </>
  );
}

export function ExpectedReturns(props: LimitProps) {
  const { settings, names, meaning, faults, onChange } = props;
  const outcome = useList(() => readPasted(settings, "expectedReturns", props), [settings.expectedReturns, names]);
  const own = outcome.list?.expected_returns;
  return (
    <ListField
      {...outcome}
      label={`An asset and its return ${periodOf(meaning)} on each line`}
      value={settings.expectedReturns}
      placeholder={example(names, ["8%", "5.5%"])}
      errorId={faults.of("expectedReturns")}
      gist={own && `Your own for ${formatCountOf(own.length, "asset")}.`}
      onInput={(expectedReturns) => onChange({ expectedReturns })}
    />
  );
}
