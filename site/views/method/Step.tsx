import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { TextButton } from "../../components/Button";
import { Fold } from "../../components/Fold";
import { stateOf } from "../../routing/address";
import { embedCode, fullLink } from "../../routing/sharing";
import { type StepId, stepTitles, view } from "./link";

interface Props {
  id: StepId;
  /** The figure and the finding are still those of the problem before the last change. */
  stale?: boolean;
  /** What holds for any problem. */
  text: ComponentChildren;
  /** What the figure shows now. */
  finding: ComponentChildren;
  mathematics: ComponentChildren;
  /** The figure and its handle. */
  children: ComponentChildren;
}

export const stepElementId = (id: string) => `lesson-${id}`;

/** The frame of each step of the lesson. */
export function Step({ id, stale, text, finding, mathematics, children }: Props) {
  return (
    <section class="lesson-step" id={stepElementId(id)} aria-label={stepTitles[id]} aria-busy={stale} tabIndex={-1}>
      <div class="lesson-text">
        <h2>
          <span class="lesson-number">{Object.keys(stepTitles).indexOf(id) + 1}</span> {stepTitles[id]}
        </h2>
        {text}
      </div>
      <div class="lesson-figure">{children}</div>
      <div class="lesson-finding" aria-live="polite">
        {finding}
      </div>
      <div class="lesson-more">
        <Fold title="The mathematics">{mathematics}</Fold>
        <ShareStep id={id} />
      </div>
    </section>
  );
}

function ShareStep({ id }: { id: StepId }) {
  const [status, setStatus] = useState<ComponentChildren>();
  async function copy(what: string, write: typeof fullLink) {
    const text = write(view, { ...stateOf(view.id), part: id });
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`${what} copied.`);
    } catch {
      setStatus(<input aria-label={what} readOnly value={text} onFocus={(event) => event.currentTarget.select()} />);
    }
  }
  return (
    <p class="lesson-share note">
      <span aria-live="polite">{status}</span>
      <TextButton onClick={() => copy("Link", fullLink)}>Link to this step</TextButton>
      <TextButton onClick={() => copy("Embed code", embedCode)}>Embed</TextButton>
    </p>
  );
}
