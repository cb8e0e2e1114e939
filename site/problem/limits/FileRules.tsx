import { rulesOf } from "../../../wasm/client/sources";
import { useNewest } from "../../lib/useNewest";
import type { LimitProps } from "./controls";
import { listOf, listText } from "./lists";

/** The rules that a problem file brings. Each is in force until it is unticked. */
export function FileRules({ settings, inFile, faults, onChange }: LimitProps) {
  const { value: rules = [] } = useNewest(async () => (inFile ? rulesOf(inFile) : []), [inFile]);
  const lifted = listOf(settings, "lift");
  if (rules.length === 0) return null;
  const toggle = (place: string) =>
    onChange({
      lift: listText(lifted.includes(place) ? lifted.filter((other) => other !== place) : [...lifted, place]),
    });
  return (
    <fieldset class="limit file-rules">
      <legend>The file’s own rules</legend>
      <div>
        {rules.map(({ place, text }) => (
          <label key={place}>
            <input
              type="checkbox"
              checked={!lifted.includes(place)}
              aria-describedby={faults.of("lift")}
              onChange={() => toggle(place)}
            />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
