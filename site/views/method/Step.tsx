import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import { Fold } from "../../components/Fold";
import { toggleSharing } from "../../routing/sharing";
import { type StepId, stepTitles } from "./link";

interface Props {
  id: StepId;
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
export function Step({ id, stale = false, prelude, text, finding, mathematics, children }: Props) {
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
        <button
          type="button"
          class="text-button lesson-share"
          onClick={(event) => toggleSharing(event.currentTarget, { part: id })}
        >
          Link to this step
        </button>
      </div>
    </section>
  );
}
