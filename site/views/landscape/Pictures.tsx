import { useMemo, useRef } from "preact/hooks";
import type { Result } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { BadSetting } from "../../components/BadSetting";
import { TextButton } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { Notice, Warnings } from "../../components/Notice";
import { LinkedEveryChoice } from "../../figures/basins/LinkedEveryChoice";
import { Explorer } from "../../figures/landscape/Explorer";
import type { NamedGround } from "../../figures/landscape/ground";
import type { Opening } from "../../figures/landscape/opening";
import { Strip } from "../../figures/landscape/Strip";
import {
  defaultText,
  further,
  readSettings,
  type Settings,
  type SettingsText,
  walkTo,
  writeDelta,
} from "../../figures/landscape/settings";
import { useGround } from "../../figures/landscape/useGround";
import { reasonText } from "../../lib/labels";
import { attempt } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import type { Posed } from "../../problem/posed";
import { type UpdateLink, useLinkState } from "../../routing/route";

interface Props {
  posed: Posed;
  /** The answer to that very problem, once it is known. */
  result?: Result;
  opening: Opening;
}

/** The landscapes of the open problem. */
export function Pictures(props: Props) {
  const [linked, update] = useLinkState("landscape", defaultText);
  const settings = useMemo(() => attempt(() => readSettings(linked)), [linked]);
  if (settings instanceof InputError) {
    return <BadSetting error={settings} onReset={() => update(defaultText, { push: true })} />;
  }
  return (
    <>
      <Landscapes {...props} {...{ settings, update }} />
      <LinkedEveryChoice
        viewId="landscape"
        posed={props.posed}
        result={props.result}
        onChoice={(items) => update(walkTo(items))}
        afterChoice={<TextButton onClick={() => scrollTo(0, 0)}>See the ground there ↑</TextButton>}
      />
    </>
  );
}

const misfits = {
  choice: "The choice in the address does not fit this problem, so the ground lies around the answer.",
  rival: "That rival is held, excluded or not in this problem, so the closest rivals are shown.",
  contest: "The three items in the address do not fit this answer, so its closest rivals are shown.",
};

const loadRelaxations = () => import("../../figures/landscape/Relaxations");

function Landscapes({
  posed,
  result,
  opening,
  settings,
  update,
}: Props & { settings: Settings; update: UpdateLink<SettingsText> }) {
  const { around, show, delta, panels } = settings;
  const isOpening = posed.problem === opening.posed.problem && Object.keys(around).length === 0;
  const laid = useGround(isOpening ? undefined : posed, { ...around, result, awaited: true });
  // The opening, too, stays until the next ground is ready.
  const last = useRef<NamedGround | undefined>(undefined);
  last.current = isOpening ? opening.ground : (laid.ground ?? last.current);
  const [ground, error] = [last.current, !isOpening && laid.error];
  const loaded = useNewest(show === "relaxations" ? loadRelaxations : undefined, [show]);

  if (error) return <Notice tone="warning">{reasonText(error)}</Notice>;
  if (!ground) return <p class="land-waiting note">Laying out the ground…</p>;
  return (
    <>
      <Warnings sentences={ground.role === "guess" && !result ? [] : ground.ignored.map((part) => misfits[part])} />
      <Explorer {...{ ground, opening, settings }} onChange={update} />
      <section class="land-further stack-4" aria-label="More pictures">
        <Choice label="Picture" options={further} value={show} onChange={(show) => update({ show })} />
        {show === "deltas" && (
          <Strip
            {...{ ground, delta, panels }}
            onPanels={(panels) => update({ panels: panels.join() })}
            onPick={(delta) => update({ delta: writeDelta(delta) })}
          />
        )}
        {show === "relaxations" && loaded.value && <loaded.value.Relaxations {...{ posed, ground, delta }} />}
        {show === "relaxations" && loaded.error && (
          <Notice tone="error">This picture could not be loaded. Reload the page.</Notice>
        )}
      </section>
    </>
  );
}
