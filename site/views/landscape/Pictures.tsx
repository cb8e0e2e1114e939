import type { Result } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { BadSetting } from "../../components/BadSetting";
import { Explorer } from "../../figures/landscape/Explorer";
import { triple } from "../../figures/landscape/geometry";
import type { Opening } from "../../figures/landscape/opening";
import { Strip } from "../../figures/landscape/Strip";
import { defaultText, readSettings, writeDelta } from "../../figures/landscape/settings";
import { attempt } from "../../lib/parse";
import { namesOf, type Posed } from "../../problem/posed";
import { useLinkState } from "../../routing/route";

interface Props {
  posed: Posed;
  /** The answer to that very problem, once it is known. */
  result?: Result;
  opening: Opening;
}

/** The landscapes of the open problem. */
export function Pictures({ posed: { problem }, opening }: Props) {
  const [linked, update] = useLinkState("landscape", defaultText);
  const settings = attempt(() => readSettings(linked));
  if (settings instanceof InputError) {
    return <BadSetting error={settings} onReset={() => update(defaultText, { push: true })} />;
  }
  const names = namesOf(problem);
  return (
    <>
      <Explorer
        title="Two of three made-up assets"
        caption={caption}
        items={triple((index) => ({ name: names[index] ?? "", index }))}
        onChange={update}
        {...{ problem, opening, settings }}
      />
      <Strip problem={problem} delta={settings.delta} onPick={(delta) => update({ delta: writeDelta(delta) })} />
    </>
  );
}

const caption =
  "Each corner is a real choice of two assets. In between, an asset is only partly in: its attention t is below 1. Colour is f*, the least risk minus return to be had there. The red line is where the lowest point t* goes as δ rises, dotted where it leaps.";
