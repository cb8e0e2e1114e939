import "../../figures/landscape/Explorer.css";
import { useCallback, useMemo } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import type { Triple } from "../../../wasm/client/landscape";
import { BadSetting } from "../../components/BadSetting";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import { DeltaControl } from "../../figures/landscape/DeltaControl";
import { paperDelta } from "../../figures/landscape/deltas";
import { Picture } from "../../figures/landscape/Picture";
import { defaultText, readSettings, writeDelta } from "../../figures/landscape/settings";
import { minimiserStory } from "../../figures/landscape/story";
import { useGround } from "../../figures/landscape/useGround";
import { useLandscape } from "../../figures/landscape/useLandscape";
import { attempt } from "../../lib/parse";
import { useLinkState } from "../../routing/route";
import { Formula } from "./Formula";
import { type Lesson, namesOf } from "./lesson";
import { handleDefaults, view } from "./link";
import { Step } from "./Step";
import { Tiles } from "./Tiles";

const measure = { name: "objective", offset: 0, factor: 1, power: 1 };

/** The closest contest: the best swap from the best choice, and one more of its items. The rest of it stays. */
function contestOf({ choices, best }: Lesson): { rivals: Triple; staying: number[] } {
  const newcomers = (items: number[]) => items.filter((item) => !best.items.includes(item));
  const swapped = choices.find(({ items }) => newcomers(items).length === 1)?.items ?? [];
  const [second = 0, ...staying] = best.items.filter((item) => swapped.includes(item));
  const first = best.items.find((item) => !swapped.includes(item)) ?? 0;
  return { rivals: [first, second, newcomers(swapped)[0] ?? 0], staying };
}

/** Step 2: the landscape of a slice of the problem, as δ moves. */
export function AttentionStep({ lesson }: { lesson: Lesson }) {
  const [link, update] = useLinkState(view.id, handleDefaults.attention);
  const settings = attempt(() => readSettings({ ...defaultText, ...link }));
  const delta = settings instanceof InputError ? paperDelta : settings.delta;
  const setDelta = useCallback((next: number) => update({ delta: writeDelta(next) }), [update]);

  const { rivals, staying } = useMemo(() => contestOf(lesson), [lesson]);
  const posed = useMemo(() => ({ problem: lesson.problem, meaning: {}, measure }), [lesson]);
  const laid = useGround(posed, { choice: lesson.best.items, contest: rivals }).ground;
  const { drawn, settled, trail, error } = useLandscape(laid, delta);
  const { ground, frame } = (drawn?.ground === laid ? drawn : undefined) ?? { ground: laid };

  const tiles = rivals.map((item, i) => {
    const share = frame?.minimiser.t[i];
    return { item, share: share ?? 0, reading: share?.toFixed(2) ?? "–" };
  });
  const text = useMemo(
    () => (
      <>
        <p>
          A yes or a no has no slope to follow. So give each {lesson.noun} an <em>attention</em> between 0 and 1, and
          charge a penalty, <var>δ</var>, for weight on one that has little.
        </p>
        <p>
          To see it, {staying.length > 0 && `keep ${namesOf(lesson, staying)} and `}let {namesOf(lesson, rivals)}{" "}
          compete for two places. The corners are real choices, and everything between is a blend.
        </p>
      </>
    ),
    [lesson, rivals, staying],
  );

  return (
    <Step
      id="attention"
      text={text}
      finding={
        <>
          <div class="lesson-stack" aria-live="off">
            <span class="note">Attention at the lowest point, t*</span>
            <Tiles label="Attention" names={lesson.names} tiles={tiles} />
          </div>
          <p class="lesson-steady">{ground && frame && minimiserStory(ground, frame, trail)}</p>
        </>
      }
      mathematics={mathematics}
    >
      {settings instanceof InputError && (
        <BadSetting error={settings} onReset={() => update(handleDefaults.attention)} />
      )}
      <ErrorNotice error={error} />
      <div class="lesson-stack" data-delta={drawn?.delta} data-settled={settled}>
        <Figure title="The score of every blend, f*">
          {ground && <Picture scene={{ ground, frame, trail }} tallest={330} />}
        </Figure>
        <DeltaControl delta={delta} onChange={setDelta} />
      </div>
    </Step>
  );
}

const mathematics = (
  <>
    <p>
      The attentions <var>t</var> lie between 0 and 1 and sum to <var>k</var>. The height of the landscape is the best
      score that the weights can reach, within their limits, once the penalty is added.
    </p>
    <Formula of={["f^* ( t ) = min__x x^⊤ Σ x − μ^⊤ x + δ ∑__i ( 1//t_i^2 − 1 ) x_i^2"]} />
    <p>
      At an attention of 1 the penalty is nothing, and at 0 it forbids any weight. So at a corner <var>f</var>* is the
      score of step 1, whatever <var>δ</var> is. The slider gives <var>δ</var> in per cent of the least eigenvalue of Σ
      among the items of this picture, or of a millionth of their mean variance if that is more. The red line is the
      path of the lowest point as <var>δ</var> rises.
    </p>
  </>
);
