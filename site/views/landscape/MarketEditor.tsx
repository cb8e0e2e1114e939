import { useId } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { Field, FieldGroup, FieldRow } from "../../components/Field";
import { Notice } from "../../components/Notice";
import { three } from "../../figures/landscape/geometry";
import { assetNames, type Market, type MarketKey, pairNames, type Quantity, quantities } from "../../problem/presets";

interface Props {
  market: Market;
  error?: Error;
  onChange(key: MarketKey, text: string): void;
}

const groups = Object.entries(quantities).map(([quantity, title]) => ({
  title: `${title}, %`,
  fields: three.map((i) => ({ key: `${quantity as Quantity}${assetNames[i]}` as const, label: assetNames[i] })),
}));
const correlations = {
  title: "Correlation",
  fields: pairNames.map((pair) => ({ key: `corr${pair}` as const, label: [...pair].join(", ") })),
};
const layout = [...groups.slice(0, 2), correlations, ...groups.slice(2)];

export function MarketEditor({ market, error, onChange }: Props) {
  const errorId = useId();
  const fault = error instanceof InputError ? error : undefined;
  const isAtFault = (key: MarketKey) =>
    fault?.field === key || (fault?.field === "correlation" && key.startsWith("corr"));
  return (
    <div class="land-editor">
      {layout.map(({ title, fields }) => (
        <FieldGroup key={title} title={title}>
          <FieldRow>
            {fields.map(({ key, label }) => (
              <Field
                key={key}
                label={label}
                value={market[key]}
                errorId={isAtFault(key) ? errorId : undefined}
                onInput={(text) => onChange(key, text)}
              />
            ))}
          </FieldRow>
          {fields.some(({ key }) => isAtFault(key)) && (
            <Notice tone="error" id={errorId}>
              {fault?.reason.replace(/^./, (first) => first.toUpperCase())}
            </Notice>
          )}
        </FieldGroup>
      ))}
    </div>
  );
}
