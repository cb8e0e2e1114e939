import "./limits.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { RemoveButton } from "../../components/Button";
import { FieldGroup, FieldRow } from "../../components/Field";
import { reveal } from "../../lib/reveal";
import { type LimitProps, SettingField } from "./controls";
import { FileRules } from "./FileRules";
import { CommonBound, type Rule, type RuleProps, rulesFor, topics } from "./rules";

/** The limits that every problem has, and the rules that were added. */
export function LimitFields(props: RuleProps) {
  const portfolio = !props.meaning.regression;
  const isFullyInvested = props.settings.budget === "" && (!props.inFile || props.inFile.budget === 1);
  return (
    <FieldGroup title="Rules (constraints)">
      <FieldRow>
        <SettingField {...props} name="k" />
        {portfolio && <CommonBound {...props} side="lower" />}
        {portfolio && <CommonBound {...props} side="upper" />}
      </FieldRow>
      {portfolio && isFullyInvested && <p class="note">The weights sum to 100%.</p>}
      {props.settings.source === "file" && <FileRules {...props} />}
      <AddedRules {...props} rules={rulesFor(props)} />
    </FieldGroup>
  );
}

function AddedRules({ rules, names, settings, onChange }: LimitProps & { rules: Rule[] }) {
  const [opened] = useState(new Set<string>());
  // A rule that the person has handled stays even while its field is empty.
  const [handled] = useState(new Set<string>());
  const [touched, setTouched] = useState<{ title: string }>();
  const [adding, setAdding] = useState(false);
  const isSet = ({ keys, inForce }: Rule) => inForce || keys.some((key) => settings[key] !== "");
  for (const rule of rules) {
    if (isSet(rule)) opened.add(rule.title);
    else if (!rule.offered || !handled.has(rule.title)) opened.delete(rule.title);
  }

  // The button that was pressed is gone, so the focus moves to the new rule or back to the adder, before the next key.
  const newest = useRef<HTMLFieldSetElement>(null);
  const adder = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (!touched) return;
    const field =
      opened.has(touched.title) && newest.current?.querySelector<HTMLElement>("input, textarea, .text-button");
    (field || adder.current)?.focus();
  }, [touched]);

  function add({ title, needs }: Rule) {
    for (const titles of [opened, handled]) titles.add(title).add(needs ?? title);
    setTouched({ title });
    setAdding(false);
  }

  function remove({ title, keys }: Rule) {
    opened.delete(title);
    onChange(Object.fromEntries(keys.map((key) => [key, ""])), true);
    setTouched({ title });
  }

  const byTitle = new Map(rules.map((rule) => [rule.title, rule]));
  const shown = [...opened].flatMap((title) => byTitle.get(title) ?? []);
  const offers = rules.filter(({ title, offered }) => names.length > 0 && offered && !opened.has(title));
  return (
    <>
      {offers.length > 0 && (
        <button
          type="button"
          class="text-button limit-adder"
          aria-expanded={adding}
          ref={adder}
          onClick={() => setAdding(!adding)}
        >
          <span aria-hidden="true">{adding ? "−" : "+"}</span> Add a rule
        </button>
      )}
      {adding && <RuleMenu offers={offers} onAdd={add} />}
      {shown.map((rule) => (
        <fieldset
          key={rule.title}
          class="limit"
          onFocusIn={() => handled.add(rule.title)}
          ref={(element) => {
            if (element && rule.title === touched?.title) newest.current = element;
          }}
        >
          <legend>{rule.title}</legend>
          {!rule.inForce && <RemoveButton name={rule.title} onClick={() => remove(rule)} />}
          {rule.control}
          {rule.hint && <p class="note">{rule.hint}</p>}
        </fieldset>
      ))}
    </>
  );
}

function RuleMenu({ offers, onAdd }: { offers: Rule[]; onAdd(rule: Rule): void }) {
  return (
    <fieldset class="limit-offers" aria-label="Rules to add" ref={reveal}>
      {topics.map((topic) => {
        const own = offers.filter((rule) => rule.topic === topic);
        return (
          own.length > 0 && (
            <div key={topic}>
              <span class="note">{topic}</span>
              {own.map((rule) => (
                <button key={rule.title} type="button" onClick={() => onAdd(rule)}>
                  {rule.title}
                </button>
              ))}
            </div>
          )
        );
      })}
    </fieldset>
  );
}
