// The rules that can be added. To add one, add an entry here and its fields to typedLimits.ts.

import type { ComponentChildren } from "preact";
import { FieldRow } from "../../components/Field";
import { NamePicker } from "../../components/NamePicker";
import { labelsFor } from "../../lib/labels";
import { perItem } from "../build";
import type { Goal } from "../goal/goals";
import type { LabelledSetting, Settings } from "../settings";
import { periodOf, wordsFor } from "../words";
import { type LimitProps, SettingField } from "./controls";
import { Groups } from "./Groups";
import { LinearRules } from "./LinearRules";
import { listOf, listText } from "./lists";
import { OwnBounds } from "./OwnBounds";
import { CurrentHoldings, ExpectedReturns, ScoreLimit } from "./PastedRules";
import { RiskReturn } from "./RiskReturn";

export const topics = ["Which", "How much", "Trading", "Return"] as const;

/** A rule stays out of sight until it is asked for, or has a value. */
export interface Rule {
  title: string;
  topic: (typeof topics)[number];
  keys: (keyof Settings)[];
  offered: boolean;
  /** The file has such a rule, so it shows even with nothing typed. */
  inForce?: boolean;
  hint?: string;
  /** The title of a rule that this one is no use without. */
  needs?: string;
  control: ComponentChildren;
}

export interface RuleProps extends LimitProps {
  goal?: Goal;
}

export function CommonBound({ side, ...props }: RuleProps & { side: "lower" | "upper" }) {
  return (
    <SettingField {...props} name={side} placeholder={perItem(props.inFile?.[side]) ? "as in file" : "no limit"} />
  );
}

export function rulesFor(props: RuleProps): Rule[] {
  const { settings, names, meaning, faults, goal, inFile, onChange } = props;
  const labels = labelsFor(meaning);
  const { item, weight } = wordsFor(meaning);
  const portfolio = !meaning.regression;
  const textColumns = meaning.regression?.text_columns?.map(({ name }) => name) ?? [];
  const hasMeans = meaning.means !== undefined || settings.expectedReturns !== "";

  const rule = (key: LabelledSetting, topic: Rule["topic"], offered: boolean) => ({
    title: labels[key],
    keys: [key],
    ...{ topic, offered },
  });
  const field = (name: LabelledSetting, placeholder: string) => (
    <SettingField {...props} {...{ name, placeholder }} labelHidden />
  );
  const picker = (key: "hold" | "exclude") => (
    <NamePicker
      label={labels[key]}
      names={textColumns.length > 0 ? [...new Set([...textColumns, ...names])] : names}
      chosen={listOf(settings, key)}
      errorId={faults.of(key)}
      onChange={(chosen) => onChange({ [key]: listText(chosen) })}
    />
  );

  const coefficientBounds: Rule = {
    ...rule("lower", "How much", true),
    title: "Bounds for all",
    keys: ["lower", "upper"],
    hint: "In the table’s own units. A minimum of 0 allows no negative coefficient.",
    control: (
      <FieldRow>
        <CommonBound {...props} side="lower" />
        <CommonBound {...props} side="upper" />
      </FieldRow>
    ),
  };
  // Where least risk is the goal, a target return is another goal and not a rule.
  const targetReturn: Rule = {
    ...rule("targetReturn", "Return", hasMeans && goal !== "risk"),
    control: (
      <SettingField
        {...props}
        name="targetReturn"
        label={`Expected (mean) return of at least, % ${periodOf(meaning)}`}
        placeholder="no target"
      />
    ),
  };
  return [
    {
      ...rule("hold", "Which", true),
      hint: `These always count towards k.${portfolio ? " A minimum if held keeps their weight from 0." : ""}${textColumns.length > 0 ? " A text column stands for all its dummies." : ""}`,
      control: picker("hold"),
    },
    { ...rule("exclude", "Which", true), hint: "These are never chosen.", control: picker("exclude") },
    {
      ...rule("groups", "Which", portfolio),
      keys: ["groups", "mostPerGroup"],
      control: <Groups {...props} />,
    },
    {
      ...rule("fewest", "Which", portfolio),
      needs: labels.minBuy,
      hint: "Only a weight of the minimum if held counts as a holding.",
      control: field("fewest", "such as 8"),
    },
    {
      ...rule("minBuy", "How much", portfolio),
      hint: `Each ${item} gets nothing, or at least this (a semicontinuous weight).`,
      control: field("minBuy", inFile?.min_buy ? "as in file" : "such as 2%"),
    },
    {
      ...rule("mostDummies", "Which", textColumns.length > 0),
      hint: "Each level but the first is a predictor of its own, a dummy.",
      control: field("mostDummies", "such as 1"),
    },
    ...(portfolio ? [] : [coefficientBounds]),
    {
      ...rule("ridge", "How much", !portfolio),
      hint: "Adds this × the sum of squared coefficients to the RSS, for predictors centred and scaled to length 1. The Test tab can choose it.",
      control: field("ridge", "such as 0.1"),
    },
    {
      ...rule("bounds", "How much", true),
      hint: "An empty cell keeps the common limit.",
      control: <OwnBounds {...props} />,
    },
    {
      ...rule("linear", "How much", true),
      hint: `On the ${weight}s, by name, with <=, >= or =.`,
      control: <LinearRules {...props} />,
    },
    {
      ...rule("scores", "How much", portfolio),
      keys: ["scores", "scoresColumn", "minScore", "maxScore"],
      hint: "Limits the sum of each weight times its score, such as an ESG rating.",
      control: <ScoreLimit {...props} />,
    },
    {
      ...rule("budget", "How much", portfolio),
      inForce: portfolio && inFile !== undefined && inFile.budget !== 1,
      hint: "What the weights sum to. 0 is market neutral, and “none” leaves the sum free.",
      control: field("budget", !inFile || inFile.budget === 1 ? "100%" : `as in file: ${inFile.budget ?? "none"}`),
    },
    {
      ...rule("maxGross", "How much", portfolio),
      hint: "Long plus short positions. 160% is a 130/30 portfolio. A min weight below 0 allows short positions.",
      control: field("maxGross", "such as 160%"),
    },
    {
      ...rule("current", "Trading", portfolio),
      keys: ["current", "currentColumn", "currentUnit", "maxTurnover", "tradeCost"],
      hint: `Turnover is buys plus sells. The cost is a share of each trade, weighed against what the trade gains in ${periodOf(meaning)}.`,
      control: <CurrentHoldings {...props} />,
    },
    {
      ...rule("money", "Trading", portfolio),
      hint: `Current holdings are part of it, so less than they are worth is a withdrawal. The trades are then in money${meaning.prices ? " and whole shares" : ""}.`,
      control: field("money", "such as 25000"),
    },
    ...(goal === "target" ? [] : [targetReturn]),
    {
      ...rule("expectedReturns", "Return", portfolio && (hasMeans || goal !== undefined)),
      keys: ["expectedReturns", "expectedReturnsColumn"],
      hint: goal === "risk" && !settings.returnWeight ? "Least risk takes no account of returns." : undefined,
      control: <ExpectedReturns {...props} />,
    },
    {
      ...rule(
        "returnWeight",
        "Return",
        hasMeans && goal !== "sharpe" && goal !== "return" && (goal === "tradeoff" || settings.source !== "typed"),
      ),
      hint: "Minimises variance − W × return, both in fractions. At W = 0.1, 1% more return is worth 0.001 more variance.",
      control: <RiskReturn {...props} />,
    },
  ];
}
