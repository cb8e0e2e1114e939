import "../../figures/landscape/Explorer.css";
import { useCallback, useMemo } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { BadSetting } from "../../components/BadSetting";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import { DeltaControl } from "../../figures/landscape/DeltaControl";
import { paperDelta } from "../../figures/landscape/deltas";
import { Picture } from "../../figures/landscape/Picture";
import { defaultText, readSettings, writeDelta } from "../../figures/landscape/settings";
import { minimiserStory } from "../../figures/landscape/story";
import { useLandscape } from "../../figures/landscape/useLandscape";
import { attempt } from "../../lib/parse";
import { wordsFor } from "../../problem/words";
import { useLinkState } from "../../routing/route";
import { without } from "./choices";
import { Formula } from "./Formula";
import { type Lesson, namesOf } from "./lesson";
import { handleDefaults, view } from "./link";
import { Step } from "./Step";
import { Tiles } from "./Tiles";

/** Step 2: the landscape of the closest contest, as δ moves. */
export function AttentionStep({ lesson }: { lesson: Lesson }) {
  const [link, update] = useLinkState(view.id, handleDefaults.attention);
  const settings = attempt(() => readSettings({ ...defaultText, ...link }));
  const delta = settings instanceof InputError ? paperDelta : settings.delta;
  const setDelta = useCallback((next: number) => update({ delta: writeDelta(next) }), [update]);

  const { ground } = lesson;
  const { drawn, settled, drawing, trail, error } = useLandscape(ground, delta);
  const frame = drawn?.ground === ground ? drawn.frame : undefined;

  const { items = [], places = 2 } = ground.faces[frame?.minimiser.face ?? 0] ?? {};
  const tiles = items.map((place, i) => {
    const t = frame?.minimiser.t[i];
    const share = t === undefined || places === 2 ? t : 1 - t;
    return { item: ground.items[place] ?? 0, share: share ?? 0, reading: share?.toFixed(2) ?? "–" };
  });
  const text = useMemo(() => <Text lesson={lesson} />, [lesson]);

  return (
    <Step
      id="attention"
      text={text}
      finding={
        <>
          <div class="lesson-stack" aria-live="off">
            <span class="note">Attention at the lowest point</span>
            <Tiles label="Attention" names={lesson.names} tiles={tiles} />
          </div>
          <p class="lesson-steady">{frame && minimiserStory(ground, frame, trail)}</p>
        </>
      }
      mathematics={mathematics}
    >
      {settings instanceof InputError && (
        <BadSetting error={settings} onReset={() => update(handleDefaults.attention)} />
      )}
      <ErrorNotice error={error} />
      <div class="lesson-stack" data-delta={drawn?.delta} data-settled={settled} data-drawing={drawing}>
        <Figure title={`The ${lesson.quantity} of every blend, with its penalty`}>
          <Picture scene={{ ground, frame, trail: frame && trail }} tallest={330} />
        </Figure>
        <DeltaControl delta={delta} onChange={setDelta} />
      </div>
    </Step>
  );
}

function Text({ lesson }: { lesson: Lesson }) {
  const { noun, ground, places, meaning } = lesson;
  const staying = ground.items.filter((item) => ground.corners.every(({ items }) => items.includes(item)));
  return (
    <>
      <p>
        A yes or a no has no slope to follow. So give each {noun} an <em>attention</em> between 0 and 1, and charge a
        penalty, <var>δ</var>, on the {wordsFor(meaning).weight} of one that has little.
      </p>
      <p>
        To see it, {staying.length > 0 && `keep ${namesOf(lesson, staying)} and `}let{" "}
        {namesOf(lesson, without(ground.items, staying))} compete for {places === 1 ? "one place" : "two places"}. The
        corners are real choices, and everything between is a blend.
      </p>
    </>
  );
}

const mathematics = (
  <>
    <p>
      The attentions <var>t</var> lie between 0 and 1 and sum to <var>k</var>. The relaxed objective, which the paper
      calls <var>f</var>*, is the least that the weights can reach, within their limits, once the penalty is added.
    </p>
    <Formula of={["f^* ( t ) = min__x x^⊤ Σ x − μ^⊤ x + δ ∑__i ( 1//t_i^2 − 1 ) x_i^2"]} />
    <p>
      At an attention of 1 the penalty is nothing, and at 0 it forbids any weight. So at a corner <var>f</var>* is the
      objective of that choice, whatever <var>δ</var> is. The slider gives <var>δ</var> in per cent of the least
      eigenvalue of Σ among the items of this picture, or of a millionth of the mean of its diagonal if that is more.
      The red line is the path of the lowest point as <var>δ</var> rises.
    </p>
  </>
);
