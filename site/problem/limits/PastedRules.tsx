// The controls of the rules that are pasted lists.
import { InputError } from "../../../wasm/client/errors";
import type { List } from "../../../wasm/client/sources";
import { FieldRow, Select } from "../../components/Field";
import { capitalised, formatCountOf, formatMoney, formatNumber, formatPercent } from "../../lib/format";
import { periodOf, wordsFor } from "../words";
import { type LimitProps, SettingField } from "./controls";
import { ListField } from "./ListField";
import { ListTable } from "./ListTable";
import { holdingOptions, returnOptions, scoreOptions } from "./pastedLists";
import { useList } from "./useList";

const units = { "": "As detected", weights: "Weights", amounts: "Amounts", shares: "Shares" };

/** Enough for a fraction of a share, and too few for the rounding error of a sum. */
const shareDigits = 10;

/** It would be shown as 0.00%. */
const unseenWeight = 5e-5;

const example = (names: readonly string[], values: string[]) =>
  values.map((value, item) => `${names[item] ?? "Name"}, ${value}`).join("\n");

/** What is held now, and what it may cost to change. */
export function CurrentHoldings(props: LimitProps) {
  const { settings, names, faults, onChange } = props;
  const options = holdingOptions(settings);
  const outcome = useList(props, settings.current, options);
  const { current: held, messages } = outcome.list;
  const lacksUnit = outcome.error instanceof InputError && outcome.error.field === "current_unit";
  const guessedUnit = messages?.some(({ code }) => code === "holdings_unit_guessed");
  const unit = (lacksUnit || guessedUnit || settings.currentUnit) && (
    <Select
      label="The holdings are"
      options={Object.entries({ ...units, ...(lacksUnit && { "": "Choose…" }) })}
      value={settings.currentUnit}
      errorId={faults.of("currentUnit")}
      onChange={(currentUnit) => onChange({ currentUnit })}
    />
  );
  return (
    <>
      <ListField
        {...{ options, outcome }}
        items={props}
        label="An asset and its weight, amount or shares on each line"
        value={settings.current}
        placeholder={example(names, ["60%", "40%"])}
        errorId={faults.of("current")}
        gist={held && `${formatCountOf(held.items?.length ?? 0, "holding")}, as ${held.unit}.`}
        control={unit}
        onInput={(current, isOpened) => onChange({ current, ...(isOpened && { currentColumn: "", currentUnit: "" }) })}
        onColumn={(currentColumn) => onChange({ currentColumn, currentUnit: "" })}
      >
        <HoldingsTable {...outcome.list} />
      </ListField>
      <FieldRow>
        <SettingField {...props} name="maxTurnover" placeholder="such as 40%" />
        <SettingField {...props} name="tradeCost" placeholder="such as 0.1%" />
      </FieldRow>
    </>
  );
}

function HoldingsTable({ current, worths = [], total = 0 }: List) {
  if (!current) return null;
  const { unit, items } = current;
  // Beside weights, cash is what they lack of the whole.
  const cash = unit === "weights" && Math.abs(1 - total) > unseenWeight ? 1 - total : current.cash;
  const cells = (name: string, shares: string, worth: number) => [
    name,
    ...(unit === "shares" ? [shares] : []),
    unit === "weights" ? formatPercent(worth) : formatMoney(worth),
  ];
  return (
    <ListTable
      label="The holdings as they were read"
      headings={["Asset", ...{ shares: ["Shares", "Worth"], amounts: ["Amount"], weights: ["Weight"] }[unit]]}
      lines={items ?? []}
      cellsOf={({ item, value }, place) => cells(item, formatNumber(value, shareDigits), worths[place] ?? 0)}
      foot={[...(cash ? [cells("Cash", "", cash)] : []), cells("Total", "", unit === "weights" ? 1 : total)]}
    />
  );
}

export function ExpectedReturns(props: LimitProps) {
  const { settings, names, meaning, faults, onChange } = props;
  const options = returnOptions(settings);
  const outcome = useList(props, settings.expectedReturns, options);
  const own = outcome.list.expected_returns;
  return (
    <ListField
      {...{ options, outcome }}
      items={props}
      label={`An asset and its return ${periodOf(meaning)} on each line`}
      value={settings.expectedReturns}
      placeholder={example(names, ["8%", "5.5%"])}
      errorId={faults.of("expectedReturns")}
      gist={own && `Your own for ${formatCountOf(own.length, "asset")}.`}
      onInput={(expectedReturns, isOpened) =>
        onChange({ expectedReturns, ...(isOpened && { expectedReturnsColumn: "" }) })
      }
      onColumn={(expectedReturnsColumn) => onChange({ expectedReturnsColumn })}
    >
      {own && (
        <ListTable
          label="The returns as they were read"
          headings={["Asset", `Return ${periodOf(meaning)}`]}
          lines={own}
          cellsOf={({ item, value }) => [item, `${formatNumber(100 * value)}%`]}
        />
      )}
    </ListField>
  );
}

/** A linear rule whose coefficients come from a list, such as a floor on an ESG rating. */
export function ScoreLimit(props: LimitProps) {
  const { settings, names, meaning, faults, onChange } = props;
  const options = scoreOptions(settings);
  const outcome = useList(props, settings.scores, options);
  const { scores } = outcome.list;
  const { item } = wordsFor(meaning);
  return (
    <>
      <ListField
        {...{ options, outcome }}
        items={props}
        label="A name and its score on each line"
        value={settings.scores}
        placeholder={example(names, ["72", "58"])}
        errorId={faults.of("scores")}
        gist={scores && `Scores of ${formatCountOf(scores.length, item)}.`}
        onInput={(text, isOpened) => onChange({ scores: text, ...(isOpened && { scoresColumn: "" }) })}
        onColumn={(scoresColumn) => onChange({ scoresColumn })}
      >
        {scores && (
          <ListTable
            label="The scores as they were read"
            headings={[capitalised(item), "Score"]}
            lines={scores}
            cellsOf={(score) => [score.item, formatNumber(score.value)]}
          />
        )}
      </ListField>
      <FieldRow>
        <SettingField {...props} name="minScore" placeholder="no floor" />
        <SettingField {...props} name="maxScore" placeholder="no cap" />
      </FieldRow>
    </>
  );
}
