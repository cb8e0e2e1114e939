import "../../figures/search/progress.css";
import { solve } from "../../../wasm/client";
import { Button } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import { Recording, type Round, type TracedStep } from "../../figures/search/recording";
import { Scrubber } from "../../figures/search/Scrubber";
import { StrandChart } from "../../figures/search/StrandChart";
import { formatCountOf } from "../../lib/format";
import { positionFrom } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import type { Settings } from "../../problem/settings";
import { useLinkState } from "../../routing/route";
import { allItems, bestItems, includesAll, rankOf } from "./choices";
import { Formula } from "./Formula";
import { type Lesson, namesOf, ordinal } from "./lesson";
import { handleDefaults, view } from "./link";
import { canMislead, misleadingLesson } from "./misleading";
import { Step } from "./Step";
import { Tiles } from "./Tiles";

interface Props {
  lesson: Lesson;
  /** Those of the problem that the lesson was made from. */
  settings: Settings;
}

const attentionAt = (step: TracedStep, place: number) => step.attention[place] ?? 0;

async function runFilter(given: Lesson, misled: boolean) {
  const lesson = misled ? await misleadingLesson() : given;
  const recording = new Recording();
  const onProgress = recording.add.bind(recording);
  const { kept = [] } = await solve(lesson.problem, { method: "dash", threads: 1, trace: true, onProgress });
  const strands = { chosen: allItems(lesson.problem), kept: [], dropped: [] };
  return { given, misled, lesson, round: recording.rounds[0], kept, strands };
}

/** Step 3: the first round of the filter, and what it costs. */
export function FilterStep({ lesson: newest, settings }: Props) {
  const [link, update] = useLinkState(view.id, handleDefaults.filter);
  const misled = canMislead(settings) && link.mislead === "1";
  const { value: run, error } = useNewest(() => runFilter(newest, misled), [newest, misled]);
  const lesson = run?.lesson ?? newest;
  const { problem, names, noun, quantity, best } = lesson;
  const round = run?.round;
  const last = (round?.length ?? 1) - 1;
  const now = positionFrom(link.step, 0, last);
  const onScrub = (step: number) => update({ step: step >= last ? "" : String(step) });
  const isDropped = (item: number) => run?.kept[0]?.includes(item) === false;
  const gaining = round && now < last ? gainersAt(round, now) : [];
  const tiles = allItems(problem).map((item) => {
    const [share, faded] = [round?.[now]?.attention[item] ?? 0, now === last && isDropped(item)];
    return { item, share, faded, marked: gaining.includes(item), reading: faded ? "dropped" : share.toFixed(2) };
  });

  let finding = "";
  if (run && !round) finding = "The filter finds no slope to follow in this problem, so it drops nothing.";
  else if (now < last)
    finding = `At step ${now}, the slope is steepest towards ${namesOf(lesson, gaining)}. Attention flows there from the others.`;
  else if (run) finding = outcome(lesson, run.kept);

  return (
    <Step
      id="filter"
      stale={!error && (run?.given !== newest || run.misled !== misled)}
      text={
        <p>
          Now let all {names.length} compete. They start with equal attention, and each step moves a little of it to the{" "}
          {problem.k === 1 ? "one" : problem.k} that would lower the {quantity} fastest. DASH does not wait to reach the
          bottom. It stops once a neglected {noun} has lost half of its attention, and drops those that were never
          favoured. This is the <em>filter</em>.
        </p>
      }
      finding={
        <>
          <p class="lesson-steady">{finding}</p>
          {canMislead(settings) && (
            <div class="lesson-buttons">
              <Button onClick={() => update({ mislead: misled ? "" : "1" })}>
                {misled ? "Put it back" : "Mislead the filter"}
              </Button>
              <span class="note">
                {misled ? "In this step alone, Insurer’s return is 7%, not 8%." : "It takes one number."}
              </span>
            </div>
          )}
        </>
      }
      mathematics={mathematics}
    >
      <ErrorNotice error={error} />
      <Figure title="Who gets the attention">
        <Tiles label="Attention" names={names} tiles={tiles} />
        <div class="lesson-strands">
          {run && round && (
            <>
              <StrandChart
                key={round}
                label={`Chart of each ${noun}’s attention against the steps of the filter`}
                y={{ label: "Attention, t", domain: [0, Math.max(...round.flatMap(({ attention }) => attention))] }}
                valueAt={attentionAt}
                threshold={round[0].threshold}
                steps={round}
                length={last}
                strands={run.strands}
                followed={best.items.find(isDropped) ?? -1}
                now={now}
                onScrub={onScrub}
              />
              <Scrubber label="Step" least={0} most={last} value={now} onChange={onScrub} />
            </>
          )}
        </div>
      </Figure>
    </Step>
  );
}

/** The items whose attention the next step raises. */
function gainersAt(round: Round, now: number): number[] {
  const [before, after] = [round[now] ?? round[0], round[now + 1] ?? round[0]];
  return before.items.filter((_, place) => attentionAt(after, place) > attentionAt(before, place));
}

function outcome(lesson: Lesson, rounds: number[][]): string {
  const { problem, choices } = lesson;
  const all = allItems(problem);
  const [first = all, second = first] = rounds;
  const cut = (from: number[], to: number[]) =>
    namesOf(
      lesson,
      from.filter((item) => !to.includes(item)),
    ) || "nothing";
  const left = choices.filter(({ items }) => includesAll(second, items));
  const drops = `This round drops ${cut(all, first)}${rounds.length > 1 ? `, and a second round drops ${cut(first, second)}` : ""}.`;
  const remains = `That leaves ${formatCountOf(left.length, "choice")} of the ${choices.length}`;
  const value = left[0]?.value ?? Infinity;
  if (value === Infinity)
    return `${drops} ${remains}, and none that meets the limits. A slope is a guide, not a proof.`;
  const rank = rankOf(choices, value);
  if (rank === 1) return `${drops} ${remains}, and here the best is among them. The filter cannot know that.`;
  const lost = bestItems(choices).inAll.filter((item) => !second.includes(item));
  const why = lost.length > 0 ? `the best needs ${namesOf(lesson, lost)}` : "none of those that tie for best";
  return `${drops} ${remains}, but ${why}. The best that is left ranks ${ordinal(rank)}. A slope is a guide, not a proof.`;
}

const mathematics = (
  <>
    <p>
      This is the Frank-Wolfe method. The gradient comes from the weights <var>x</var> that give <var>f</var>*, which
      DASH finds here without their upper and lower limits. The corner <var>s</var> has a 1 for each of the <var>k</var>{" "}
      most negative entries.
    </p>
    <Formula of={["∂·f^*//∂·t_i = − 2·δ·x_i^2//t_i^3", "t ← ( 1 − α ) t + α s"]} />
    <p>
      With <var>α</var> = 0.05, an attention that is never favoured halves in 14 steps. The slope is small for an item
      that has little weight while all the others are at hand. Such an item may still be the best stand-in for them once
      only <var>k</var> may stay, and that is how the filter can go wrong.
    </p>
  </>
);
