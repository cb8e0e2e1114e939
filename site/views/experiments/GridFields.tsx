import { useState } from "preact/hooks";
import type { Cell, Plan } from "../../../wasm/client/experiment";
import { Field } from "../../components/Field";
import type { UpdateLink } from "../../routing/route";
import { distinct } from "./findings";
import { noChanges, type SettingsText } from "./settings";

type Key = keyof typeof noChanges;

export const fieldLabels: Record<Key, string> = {
  p: "Items p",
  k: "Places k",
  kappa: "Condition κ",
  factors: "Factors",
  seeds: "Seeds",
  budgets: "Seconds",
  methods: "Methods",
};

interface Props {
  text: SettingsText;
  update: UpdateLink<SettingsText>;
  plan?: Plan;
  /** The field that is wrong, and the id of the notice that says why. */
  fault?: { field: string; id: string };
}

/** Lists that replace the grid's own, which show as placeholders. */
export function GridFields({ text, update, plan, fault }: Props) {
  const keys = (Object.keys(noChanges) as Key[]).filter(
    (key) => key !== "methods" || text.name !== "filter" || text.methods !== "",
  );
  const [opened, setOpened] = useState(false);
  return (
    <details
      class="lab-changes"
      open={opened || keys.some((key) => text[key] !== "")}
      onToggle={(event) => setOpened(event.currentTarget.open)}
    >
      <summary>Change the grid</summary>
      <div class="lab-fields">
        {keys.map((key) => (
          <Field
            key={key}
            label={fieldLabels[key]}
            value={text[key]}
            placeholder={plan && valuesOf(plan, key).join(", ")}
            errorId={fault?.field === key ? fault.id : undefined}
            onInput={(value) => update({ [key]: value })}
          />
        ))}
      </div>
      <p class="note">Separate values with commas. Left empty, k and the factors are shares of each p.</p>
    </details>
  );
}

function valuesOf(plan: Plan, key: Key): (string | number)[] {
  if (key === "seeds") return [plan.seeds];
  if (key === "budgets" || key === "methods") return plan[key];
  const isChosen = (cell: Cell) => (cell.case ?? "base") === "base";
  return distinct(plan.cells.filter(isChosen).map((cell) => cell[key]));
}
