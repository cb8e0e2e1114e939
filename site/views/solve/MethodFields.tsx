import { Choice } from "../../components/Choice";
import { FieldRow, Select } from "../../components/Field";
import { Fold } from "../../components/Fold";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { corrected } from "../../problem/file/choices";
import { type LimitProps, SettingField } from "../../problem/limits/controls";
import { optionsIn } from "../../problem/link";
import { correct } from "../../problem/opening";
import type { Reading } from "../../problem/reading";

const estimators = { "ledoit-wolf": "Ledoit-Wolf", factor: "Factor model", sample: "Sample" };
const gradients = { "": "Closed form", envelope: "From the QP" };
const fields = ["timeLimit", "nBest", "alpha", "filterDelta", "rounds"] as const;

/** How to solve, which most people leave folded. */
export function MethodFields({ reading, ...controls }: LimitProps & { reading?: Reading }) {
  const { settings, faults, onChange } = controls;
  const { summary, source } = reading ?? {};
  const options = optionsIn(settings);
  const estimator = summary?.format === "history" ? (options.estimator ?? summary.estimator) : undefined;
  const gist = [
    estimator && estimators[estimator as keyof typeof estimators],
    methodNames[settings.method],
    Number(settings.nBest) > 1 && `the ${settings.nBest} best`,
    `up to ${settings.timeLimit} s`,
  ];
  const field = (name: (typeof fields)[number], placeholder?: string) => (
    <SettingField {...controls} name={name} placeholder={placeholder} />
  );
  return (
    <Fold
      title="Method"
      gist={gist.filter(Boolean).join(" · ")}
      needed={settings.source === "generated" || fields.some((name) => faults.of(name))}
    >
      <div class="solve-method">
        <Choice
          label="Method"
          options={methodNames}
          value={settings.method}
          onChange={(method) => onChange({ method })}
        />
        {field("timeLimit")}
      </div>
      <p class="note">{methodDescriptions[settings.method]}</p>
      {settings.method === "dash" && (
        <>
          <FieldRow>
            {field("alpha", "0.05")}
            {field("filterDelta", "1")}
          </FieldRow>
          <FieldRow>
            {field("rounds", "2")}
            <Select
              label="Gradient"
              options={Object.entries(gradients)}
              value={settings.gradient}
              onChange={(gradient) => onChange({ gradient })}
            />
          </FieldRow>
        </>
      )}
      {field("nBest", "1")}
      {source && estimator && (
        <Select
          label="Covariance estimator"
          options={Object.entries(estimators)}
          value={estimator}
          onChange={(chosen) => correct(corrected(options, "estimator", chosen))}
        />
      )}
    </Fold>
  );
}
