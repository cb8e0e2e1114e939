import "./limits.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../../../wasm/client";
import { RemoveButton } from "../../../components/Button";
import { Field, FieldGroup, FieldRow } from "../../../components/Field";
import { NamePicker } from "../../../components/NamePicker";
import { reveal } from "../../../lib/reveal";
import type { Goal } from "../goal/goals";
import { perItem } from "../problem";
import { labelsFor, type Settings } from "../settings";
import { periodOf, wordsFor } from "../words";
import type { LimitProps } from "./controls";
import { Groups } from "./Groups";
import { listOf, listText } from "./lists";
import { OwnBounds } from "./OwnBounds";
import { RiskReturn } from "./RiskReturn";

/** A limit that stays out of sight until it is asked for, or has a value. */
interface Extra {
  title: string;
  keys: (keyof Settings)[];
  offered: boolean;
  hint: string;
  control: ComponentChildren;
}

export function LimitFields(props: LimitProps & { goal?: Goal; inFile?: Problem }) {
  const { settings, names, meaning, faults, goal, inFile, onChange } = props;
  const labels = labelsFor(meaning);
  const { item } = wordsFor(meaning);
  const portfolio = !meaning.regression;
  const hasMeans = meaning.means !== undefined;

  const field = (key: "k" | "lower" | "upper" | "minBuy" | "targetReturn", placeholder?: string, unit?: string) => (
    <Field
      label={unit ?? labels[key]}
      labelHidden={key === "minBuy"}
      value={settings[key]}
      placeholder={placeholder}
      errorId={faults.of(key)}
      onInput={(value) => onChange({ [key]: value })}
    />
  );
  const bound = (side: "lower" | "upper") => field(side, perItem(inFile?.[side]) ? "as in file" : "no limit");
  const picker = (key: "hold" | "exclude") => (
    <NamePicker
      label={labels[key]}
      names={names}
      chosen={listOf(settings, key)}
      errorId={faults.of(key)}
      onChange={(chosen) => onChange({ [key]: listText(chosen) })}
    />
  );
  const extra = (
    key: keyof typeof labels & keyof Settings,
    offered: boolean,
    hint: string,
    control: ComponentChildren,
  ): Extra => ({
    title: labels[key],
    keys: [key],
    ...{ offered, hint, control },
  });

  const coefficientBounds: Extra = {
    title: "Bounds for all",
    keys: ["lower", "upper"],
    offered: true,
    hint: "In the table’s own units. A minimum of 0 allows no negative coefficient.",
    control: (
      <FieldRow>
        {bound("lower")}
        {bound("upper")}
      </FieldRow>
    ),
  };
  // Where least risk is the goal, a target return is another goal and not a rule.
  const targetReturn = extra(
    "targetReturn",
    hasMeans && goal !== "risk",
    "",
    field("targetReturn", "no target", `Expected (mean) return of at least, % ${periodOf(meaning)}`),
  );
  const extras = [
    extra(
      "minBuy",
      portfolio,
      `Each ${item} gets nothing, or at least this (a semicontinuous weight).`,
      field("minBuy", inFile?.min_buy ? "as in file" : "such as 2%"),
    ),
    extra(
      "hold",
      true,
      `These always count towards k.${portfolio ? " A minimum if held keeps their weight from 0." : ""}`,
      picker("hold"),
    ),
    extra("exclude", true, "These are never chosen.", picker("exclude")),
    ...(goal === "target" ? [] : [targetReturn]),
    extra(
      "returnWeight",
      hasMeans,
      "Minimises variance − W × return, both in fractions. At W = 0.1, 1% more return is worth 0.001 more variance.",
      <RiskReturn {...props} />,
    ),
    extra("groups", portfolio, "Limits on a group’s summed weight. Groups may overlap.", <Groups {...props} />),
    ...(portfolio ? [] : [coefficientBounds]),
    extra("bounds", true, "An empty cell keeps the common limit.", <OwnBounds {...props} />),
  ];

  return (
    <FieldGroup title="Rules (constraints)">
      <FieldRow>
        {field("k")}
        {portfolio && bound("lower")}
        {portfolio && bound("upper")}
      </FieldRow>
      <Extras extras={extras} {...{ names, settings, onChange }} />
    </FieldGroup>
  );
}

interface ExtrasProps extends Pick<LimitProps, "names" | "settings" | "onChange"> {
  extras: Extra[];
}

function Extras({ extras, names, settings, onChange }: ExtrasProps) {
  const [opened] = useState(new Set<string>());
  // A limit that the person has handled stays even while its field is empty, until the items change.
  const handled = useMemo(() => new Set<string>(), [names]);
  const [touched, setTouched] = useState<{ title: string }>();
  const [adding, setAdding] = useState(false);
  const isSet = ({ keys }: Extra) => keys.some((key) => settings[key] !== "");
  for (const extra of extras) {
    if (isSet(extra)) opened.add(extra.title);
    else if (!extra.offered || !handled.has(extra.title)) opened.delete(extra.title);
  }

  // The button that was pressed is gone, so the focus moves to what took its place, before the next key.
  const successor = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (touched)
      (successor.current?.querySelector<HTMLElement>("input, textarea, .text-button") ?? successor.current)?.focus();
  }, [touched]);
  const keepIfTouched = (title?: string) => (element: HTMLElement | null) => {
    if (element && (title ? title === touched?.title : !opened.has(touched?.title ?? ""))) successor.current = element;
  };

  function toggle({ title, keys }: Extra) {
    const wasOpen = opened.delete(title);
    if (wasOpen) onChange(Object.fromEntries(keys.map((key) => [key, ""])));
    else for (const titles of [opened, handled]) titles.add(title);
    setTouched({ title });
    setAdding(false);
  }

  const byTitle = new Map(extras.map((extra) => [extra.title, extra]));
  const shown = [...opened].flatMap((title) => byTitle.get(title) ?? []);
  const offers = extras.filter(({ title, offered }) => names.length > 0 && offered && !opened.has(title));
  return (
    <>
      {shown.map((extra) => (
        <fieldset
          key={extra.title}
          class="limit"
          onFocusIn={() => handled.add(extra.title)}
          ref={keepIfTouched(extra.title)}
        >
          <legend>{extra.title}</legend>
          <RemoveButton name={extra.title} onClick={() => toggle(extra)} />
          {extra.control}
          {extra.hint && <p class="note">{extra.hint}</p>}
        </fieldset>
      ))}
      {offers.length > 0 && (
        <button
          type="button"
          class="limit-adder"
          aria-expanded={adding}
          ref={keepIfTouched()}
          onClick={() => setAdding(!adding)}
        >
          <span aria-hidden="true">{adding ? "−" : "+"}</span> Add a rule
        </button>
      )}
      {adding && (
        <fieldset class="limit-offers" aria-label="Rules to add" ref={reveal}>
          {offers.map((extra) => (
            <button key={extra.title} type="button" onClick={() => toggle(extra)}>
              {extra.title}
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}
