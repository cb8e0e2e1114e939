import { RemoveButton, TextButton } from "../../components/Button";
import { Field } from "../../components/Field";
import type { LimitProps } from "./controls";
import { listOf, listText } from "./lists";

/** Rules such as 2A + C <= 1, one to a line. */
export function LinearRules({ settings, names, faults, onChange }: LimitProps) {
  const typed = listOf(settings, "linear");
  const rules = typed.length > 0 ? typed : [""];
  const set = (changed: string[], removes?: boolean) =>
    onChange({ linear: listText(changed.some(Boolean) ? changed : []) }, removes);
  const [first = "A", second = "B"] = names.slice(0, 2).map((name) => (/^\d+$/.test(name) ? `x${name}` : name));
  return (
    <>
      {rules.map((rule, place) => {
        const { errorId, start, end } = faults.ofLinear(rule);
        const wrong = rule.slice(start, end);
        const pointer = start !== undefined && (
          <code class="linear-pointer">
            {rule.slice(0, start)}
            <mark>{wrong || " "}</mark>
            {rule.slice(end)}
          </code>
        );
        return (
          <div key={place} class="linear-rule">
            <Field
              label={`Linear rule ${place + 1}`}
              labelHidden
              value={rule}
              placeholder={`2 ${first} + ${second} <= 1`}
              note={pointer}
              errorId={errorId}
              onInput={(text) => set(rules.with(place, text))}
            />
            {rules.length > 1 && (
              <RemoveButton name={`linear rule ${place + 1}`} onClick={() => set(rules.toSpliced(place, 1), true)} />
            )}
          </div>
        );
      })}
      {rules.at(-1) && <TextButton onClick={() => set([...rules, ""])}>Another linear rule</TextButton>}
    </>
  );
}
