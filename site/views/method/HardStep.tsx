import { useMemo } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { withCondition } from "../../../wasm/client/relaxation";
import { Button } from "../../components/Button";
import { ErrorNotice } from "../../components/Notice";
import { EveryChoice } from "../../figures/basins/EveryChoice";
import { readTreeSettings, trapsExample, treeDefaults } from "../../figures/basins/settings";
import { measureOfStretched } from "../../figures/basins/survey";
import { formatCondition } from "../../figures/basins/words";
import { formatCountOf } from "../../lib/format";
import { attempt } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import { splitLink } from "../../problem/link";
import { statedIn } from "../../problem/stated";
import { useLinkState } from "../../routing/route";
import { beats, rankChoices } from "./choices";
import { Formula } from "./Formula";
import { formatValue, type Lesson } from "./lesson";
import { handleDefaults, view } from "./link";
import { Step } from "./Step";
import { countSplits, startSearch } from "./search";

/** What a proof takes at one κ: the search of step 4, left to itself. */
async function effortAt(lesson: Lesson, condition: number | undefined, signal: AbortSignal) {
  const problem = condition && { ...(await withCondition(lesson.problem, condition)), offset: undefined };
  const posed = problem ? { ...lesson, problem, measure: measureOfStretched(lesson.measure) } : lesson;
  signal.throwIfAborted();
  const choices = problem ? await rankChoices(posed) : lesson.choices;
  const start = await startSearch(posed, choices);
  const [lowest, bound] = [choices[0]?.value ?? Infinity, start.parts[0]?.bound ?? -Infinity];
  return { lesson, condition, posed, lowest, bound, splits: await countSplits(posed, start, signal) };
}

/** Ten items seldom have room for many traps. */
const largerProblem = () => statedIn(splitLink(trapsExample).settings);
const largerName = `${trapsExample.k} of ${trapsExample.p}`;

/** Step 5: the valleys among all the choices, and the work of a proof, as κ moves. */
export function HardStep({ lesson }: { lesson: Lesson }) {
  const [link, update] = useLinkState(view.id, handleDefaults.hard);
  const settings = useMemo(() => ({ ...treeDefaults, condition: link.condition, minima: link.minima }), [link]);
  const read = attempt(() => readTreeSettings(settings));
  const condition = read instanceof InputError ? undefined : read.condition;
  const isLarger = link.larger === "1";
  const larger = useNewest(isLarger ? largerProblem : undefined, [isLarger]);
  const posed = isLarger ? larger.value : lesson;
  // The tree says why, if there is no problem at this κ.
  const { value: effort, error } = useNewest(
    isLarger ? undefined : (signal) => effortAt(lesson, condition, signal),
    [lesson, condition, isLarger],
    { interrupt: true },
  );
  const isCurrent = effort?.lesson === lesson && effort.condition === condition;
  const proof = isCurrent ? proofStory(effort) : error ? "There is no proof to count here." : "Counting the splits…";

  return (
    <Step
      id="hard"
      text={
        <>
          <p>
            From any choice, keep swapping one {lesson.noun} for a better one. You end at the bottom of a{" "}
            <em>valley</em>, and unless that is the deepest, it is a trap.
          </p>
          <p>
            The higher the <em>condition number</em> <var>κ</var>, the more the {lesson.noun}s can cancel each other,
            and the more each one’s worth depends on the rest. One bowl then tends to break into traps, and the bound of
            step 4 weakens. The paper’s main finding is that this makes a proof harder. Drag <var>κ</var>, and see
            whether this problem agrees.
          </p>
        </>
      }
      finding={
        <>
          <p class="lesson-steady">
            {isLarger
              ? `This step now shows another problem: ${largerName} made-up items. Drag κ down to 1, and up again.`
              : proof}
          </p>
          <div class="lesson-buttons">
            <Button onClick={() => update({ larger: isLarger ? "" : "1", condition: "" })}>
              {isLarger ? "Back to the lesson’s problem" : `Try ${largerName}`}
            </Button>
            {!isLarger && <span class="note">It has room for more traps.</span>}
          </div>
        </>
      }
      mathematics={mathematics}
    >
      <ErrorNotice error={isLarger ? larger.error : undefined} />
      {posed && (
        <EveryChoice
          key={isLarger}
          posed={posed}
          settings={settings}
          onSettings={({ condition, minima }) => update({ condition, minima })}
        />
      )}
    </Step>
  );
}

function proofStory({ lesson, condition, posed, lowest, bound, splits }: Awaited<ReturnType<typeof effortAt>>): string {
  const kappa = formatCondition(condition ?? lesson.condition ?? Infinity);
  const own = lesson.taken ? `that of these ${lesson.names.length} ${lesson.noun}s` : "this problem’s own";
  const where = `At κ\u00a0=\u00a0${kappa}${condition === undefined ? `, ${own},` : ""}`;
  const quantity = posed.measure === lesson.measure ? lesson.quantity : posed.measure.name;
  const gap = formatValue(posed, beats(bound, lowest) ? lowest - bound : 0, 2);
  const first = Number.isFinite(bound) ? `the gap down to the first bound is ${gap}` : "there is no first bound";
  return `${where} the lowest ${quantity} is ${formatValue(posed, lowest)}, and ${first}. “Split for me” would need ${formatCountOf(splits, "split")} for a proof.`;
}

const mathematics = (
  <>
    <p>
      <var>κ</var> is the largest eigenvalue of Σ over the least. The slider moves every eigenvalue of Σ towards or away
      from their mean <var>m</var>, which keeps the mean of its diagonal. It chooses the stretch <var>a</var> that gives
      the <var>κ</var> on show.
    </p>
    <Formula of={["κ = λ_max//λ_min", "Σ ← a Σ + ( 1 − a ) m I", "d = 0.999 λ_min"]} />
    <p>
      At <var>κ</var> = 1 nearly all of Σ is in <var>d</var>, and the items do not interact through it. As <var>κ</var>{" "}
      grows, <var>d</var> falls towards 0. The relaxation can then spread its weight over many items at almost no
      charge, so it tends to say little about a choice of <var>k</var>.
    </p>
  </>
);
