import "./MethodView.css";
import { useEffect, useRef } from "preact/hooks";
import { Button, TextButton } from "../../components/Button";
import { Notice } from "../../components/Notice";
import { errorText } from "../../lib/labels";
import { exampleSettings } from "../../problem/examples";
import { ProblemBar } from "../../problem/ProblemBar";
import { mayStart, solve } from "../../problem/pipeline";
import { ReaderWarnings } from "../../problem/ReaderWarnings";
import { useOpenProblem } from "../../problem/useOpenProblem";
import { arrivalsAt, claimKeys, dispatch, isEmbedded } from "../../routing/address";
import { useAddress, useLinkState } from "../../routing/route";
import { AttentionStep } from "./AttentionStep";
import { ChooseStep } from "./ChooseStep";
import { Closing } from "./Closing";
import { FilterStep } from "./FilterStep";
import { HardStep } from "./HardStep";
import { handleDefaults, partDefaults, type StepId, stepTitles, view } from "./link";
import { Outdated, stepElementId } from "./Step";
import { TreeStep } from "./TreeStep";
import { useLesson } from "./useLesson";

const stepIds = Object.keys(stepTitles) as StepId[];
// A step that is not drawn, or not yet, still owns its keys.
claimKeys(view.id, Object.values(handleDefaults).flatMap(Object.keys));

function goTo(id: string) {
  const step = document.getElementById(stepElementId(id));
  step?.scrollIntoView();
  step?.focus({ preventScroll: true });
}

const openEight = () => dispatch({ type: "open", settings: exampleSettings("eight") });

/** The lesson: the open problem, in five steps. */
export function MethodView() {
  const open = useOpenProblem(view.id);
  const { lesson, refusal, settings, stale } = useLesson(open);
  const [{ part }, updatePart] = useLinkState(view.id, partDefaults);
  const linkedStep = stepIds.find((id) => id === part);
  const alone = useAddress(isEmbedded) && linkedStep;
  const arrival = useAddress(() => arrivalsAt(view.id));
  const ready = lesson !== undefined;
  // Once for each link, so that an edit which brings the steps back does not pull the page away from the editor.
  const visited = useRef<number>(undefined);
  useEffect(() => {
    if (!ready || visited.current === arrival) return;
    visited.current = arrival;
    if (linkedStep && !alone) goTo(linkedStep);
  }, [ready, linkedStep, alone, arrival]);

  const hasData = open.reading?.file !== undefined || open.settings.source === "generated";
  const isComing =
    !open.fault && (open.isReading || open.busy || (hasData && mayStart(open.settings, open.reading?.file)));
  const steps = lesson &&
    settings && {
      choose: <ChooseStep lesson={lesson} />,
      attention: <AttentionStep lesson={lesson} />,
      filter: <FilterStep lesson={lesson} settings={settings} />,
      tree: <TreeStep lesson={lesson} />,
      hard: <HardStep lesson={lesson} />,
    };

  return (
    <article class={alone ? "lesson lesson-alone" : "lesson"}>
      <header class="stack-3">
        <h1>How it works</h1>
        <p class="lead">
          There are 17 trillion ways to choose 10 assets out of 100. The art is to rule out nearly all of them without
          looking. Here is how, on a problem so small that we can look at every one, and check.
        </p>
      </header>
      {!alone && (
        <nav class="lesson-contents" aria-label="Steps">
          {stepIds.map((id, i) => (
            <button
              key={id}
              type="button"
              onClick={() => {
                updatePart({ part: id });
                goTo(id);
              }}
            >
              <span class="lesson-number">{i + 1}</span> {stepTitles[id]}
            </button>
          ))}
        </nav>
      )}
      {part && !linkedStep && <Notice tone="warning">The lesson has no step “{part}”, so all of it is shown.</Notice>}
      <div class="lesson-problem">
        {alone && lesson ? (
          <>
            <p class="note">{open.name}</p>
            <ReaderWarnings reading={open.reading} />
          </>
        ) : (
          <ProblemBar open={open} />
        )}
        <div class="lesson-departures" aria-busy={stale}>
          {refusal && (
            <Notice tone="warning" action={<Button onClick={openEight}>Open the eight assets</Button>}>
              The lesson cannot show this problem. {errorText(refusal).replace(/\.?$/, ".")}
            </Notice>
          )}
          {lesson && lesson.departures.length > 0 && (
            <Notice tone="warning">
              The lesson simplifies this problem. {lesson.departures.join(" ")}{" "}
              {lesson.taken === "first" && !open.isCurrent && !stale && (
                <TextButton onClick={solve}>Solve it, and use the answer’s {lesson.noun}s</TextButton>
              )}
            </Notice>
          )}
        </div>
      </div>
      {!steps && !refusal && isComing && <p class="lesson-waiting note">Computing every figure…</p>}
      <Outdated.Provider value={stale}>{steps && (alone ? steps[alone] : Object.values(steps))}</Outdated.Provider>
      {!alone && <Closing />}
    </article>
  );
}
