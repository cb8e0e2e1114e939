import { type ComponentChildren, createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import { TextButton } from "../../components/Button";
import { Fold } from "../../components/Fold";
import { problemState } from "../../routing/address";
import { embedCode, fullLink, sharedStateOf, shareOfferOf } from "../../routing/sharing";
import type { Lesson } from "./lesson";
import { type StepId, stepTitles, view } from "./link";

interface Props {
  id: StepId;
  lesson: Lesson;
  /** The step has yet to catch up with the lesson that it was given. */
  stale?: boolean;
  /** A first figure that leads to the main one, and the text beside it. */
  prelude?: { text: ComponentChildren; figure: ComponentChildren };
  /** What holds for any problem. */
  text: ComponentChildren;
  /** What the figure shows now. */
  finding: ComponentChildren;
  mathematics: ComponentChildren;
  /** The figure and its handle. */
  children: ComponentChildren;
}

/** True while the whole lesson is still that of the problem before the last change. */
export const Outdated = createContext(false);

export const stepElementId = (id: string) => `lesson-${id}`;

/** The frame of each step of the lesson. */
export function Step({ id, lesson, stale = false, prelude, text, finding, mathematics, children }: Props) {
  const isBusy = useContext(Outdated) || stale;
  const heading = (
    <h2>
      <span class="lesson-number">{Object.keys(stepTitles).indexOf(id) + 1}</span> {stepTitles[id]}
    </h2>
  );
  return (
    <section class="lesson-step" id={stepElementId(id)} aria-label={stepTitles[id]} aria-busy={isBusy} tabIndex={-1}>
      {prelude && (
        <div class="lesson-prelude">
          <div class="lesson-text">
            {heading}
            {prelude.text}
          </div>
          <div class="lesson-figure">{prelude.figure}</div>
        </div>
      )}
      <div class="lesson-text">
        {!prelude && heading}
        {text}
      </div>
      <div class="lesson-figure">{children}</div>
      <div class="lesson-finding" aria-live="polite">
        {finding}
      </div>
      <div class="lesson-more">
        <Fold title="The mathematics">{mathematics}</Fold>
        <ShareStep id={id} lesson={lesson} />
      </div>
    </section>
  );
}

function ShareStep({ id, lesson }: Pick<Props, "id" | "lesson">) {
  const [status, setStatus] = useState<ComponentChildren>();
  async function copy(what: string, write: typeof fullLink) {
    // Only a solve tells the receiver which items the lesson took.
    const state = { ...sharedStateOf(view.id), ...(lesson.taken === "answer" && { run: "1" }), part: id };
    const option = shareOfferOf(view.id)?.options[0];
    const text = write(view, option ? await option.pack(state) : state);
    const lack = problemState().settings.file && "It has the settings but not the data, which Copy link can add.";
    const contents = [lack, option?.detail].filter(Boolean).join(" ");
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`${what} copied. ${contents}`);
    } catch {
      setStatus(
        <>
          {contents} <input aria-label={what} readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
        </>,
      );
    }
  }
  return (
    <>
      <p class="lesson-share note">
        <TextButton onClick={() => copy("Link", fullLink)}>Link to this step</TextButton>
        <TextButton onClick={() => copy("Embed code", embedCode)}>Embed</TextButton>
      </p>
      <p class="lesson-shared note" aria-live="polite">
        {status}
      </p>
    </>
  );
}
