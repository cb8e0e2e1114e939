import "./LandscapeView.css";
import { useState } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import "../../components/Button.css";
import { BadSetting } from "../../components/BadSetting";
import { ErrorNotice } from "../../components/Notice";
import type { Opening } from "../../figures/landscape/opening";
import { attempt, oneOf } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import { type Market, marketKeys, type PresetId, poseMarket, presets } from "../../problem/presets";
import { stateOf } from "../../routing/address";
import { linkTo, type UpdateLink, useAddress, useLinkState } from "../../routing/route";
import { MarketEditor } from "./MarketEditor";
import { Pictures } from "./Pictures";

/** An {@link Opening} as JSON. The bundler fills it in. */
declare const FIRST_LANDSCAPE: string;

const opening: Opening = JSON.parse(FIRST_LANDSCAPE);

/** Stands for the preset's own number, so that a link holds only what was edited. */
const asPreset = "preset";
const unedited = Object.fromEntries(marketKeys.map((key) => [key, asPreset])) as Market;
const defaults = { preset: "rivals", ...unedited };
type Linked = typeof defaults;

export function LandscapeView() {
  const [linked, update] = useLinkState("landscape", defaults);
  // Someone who already has a file open goes back to it, with its rules.
  const ownProblem = useAddress(() => linkTo("solve", stateOf("solve").source ? undefined : { source: "file" }));
  const read = attempt(() => ({ preset: oneOf(presets, linked.preset, "preset") }));
  return (
    <div class="land-view stack-5">
      <header class="land-hero">
        <div>
          <h1>Pick the best few of many</h1>
          <p class="lead">
            DASH Solver finds the best <var>k</var> of <var>p</var> assets or features in this tab, starting from a
            landscape of all the choices.
          </p>
        </div>
        <a class="button" href={ownProblem}>
          Solve my own problem <span aria-hidden="true">→</span>
        </a>
      </header>
      {read instanceof InputError ? (
        <BadSetting error={read} onReset={() => update(defaults, { push: true })} />
      ) : (
        <Example {...read} linked={linked} update={update} />
      )}
    </div>
  );
}

interface ExampleProps {
  linked: Linked;
  preset: PresetId;
  update: UpdateLink<Linked>;
}

function Example({ linked, preset, update }: ExampleProps) {
  const edits = marketKeys.filter((key) => linked[key] !== asPreset);
  const market = { ...presets[preset].market, ...Object.fromEntries(edits.map((key) => [key, linked[key]])) };
  const { posed, error } = useProblem(market);
  const [editing, setEditing] = useState(edits.length > 0);
  const faulty = error instanceof InputError;

  return (
    <>
      <section class="stack-2">
        <h2 class="visually-hidden">Examples</h2>
        <div class="land-presets">
          {Object.entries(presets).map(([id, { title }]) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === preset && edits.length === 0}
              onClick={() => update({ preset: id, ...unedited }, { push: true })}
            >
              {title}
            </button>
          ))}
        </div>
        <p class="note">
          {edits.length > 0 ? "Your own three assets. Their weights sum to 100%." : presets[preset].lesson}
          {faulty && posed && " The picture shows the last numbers that made sense."}{" "}
          <button
            type="button"
            class="land-edit"
            aria-expanded={editing || faulty}
            onClick={() => setEditing(!editing)}
          >
            Edit the numbers
          </button>
        </p>
        {(editing || faulty) && (
          <MarketEditor
            market={market}
            error={error}
            onChange={(key, text) => update({ [key]: text === presets[preset].market[key] ? asPreset : text })}
          />
        )}
        {!faulty && <ErrorNotice error={error} />}
      </section>
      {posed && <Pictures {...{ posed, opening }} />}
    </>
  );
}

/** The problem for the last market that made sense. */
function useProblem(market: Market) {
  const typed = JSON.stringify(market);
  const isOpening = typed === JSON.stringify(presets.rivals.market);
  const { value, error } = useNewest(async () => (isOpening ? opening.posed : poseMarket(market)), [typed]);
  return isOpening ? { posed: opening.posed } : { posed: value, error };
}
