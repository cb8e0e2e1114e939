import { useMemo } from "preact/hooks";
import type { Axis } from "../../../components/Chart";
import { Choice } from "../../../components/Choice";
import { Figure, type LegendEntry } from "../../../components/Figure";
import { ErrorNotice } from "../../../components/Notice";
import { chosenItems, droppedPicks } from "../../../figures/search/picks";
import type { Round, TracedStep } from "../../../figures/search/recording";
import { Scrubber } from "../../../figures/search/Scrubber";
import { droppedColour, keptColour, StrandChart } from "../../../figures/search/StrandChart";
import { strandsOf } from "../../../figures/search/strands";
import { itemColour } from "../../../lib/colour";
import { formatCount, formatNumber } from "../../../lib/format";
import { positionFrom } from "../../../lib/parse";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { Funnel } from "./Funnel";
import { usePictureLink } from "./link";
import { useLongRound } from "./useLongRound";

const attentionAt = (step: TracedStep, place: number) => step.attention[place] ?? 0;
const pullAt = (step: TracedStep, place: number) => -(step.gradient[place] ?? 0);

/** The funnel, and the paper's Figure 2 for each round. */
export function FilterPanel({ run }: { run: Run }) {
  const noun = wordsFor(run.meaning).item;
  const { recording, result } = run;
  const [link] = usePictureLink();
  const round = recording.rounds[positionFrom(link.round, 1, recording.rounds.length) - 1];
  return (
    <>
      {result && <Funnel result={result} noun={noun} />}
      {round ? (
        <RoundFigures key={round[0].round} run={run} round={round} />
      ) : (
        <p class="pictures-empty">
          {result || run.method === "exact"
            ? `The filter took no steps in this solve. The DASH method runs it whenever there are more than k ${noun}s.`
            : "The filter has taken no steps so far."}
        </p>
      )}
    </>
  );
}

export function RoundFigures({ run: { problem, meaning, recording, result }, round }: { run: Run; round: Round }) {
  const noun = wordsFor(meaning).item;
  const [link, setLink] = usePictureLink();
  const [{ items, threshold, round: number, steps: halfLife }] = round;
  const { steps, length, error } = useLongRound(problem, round, link.past === "1");
  const last = steps.length - 1;
  const now = positionFrom(link.step, 0, last);
  const onScrub = (step: number) => setLink({ step: step >= last ? "" : String(step) });

  const { strands, followable, options } = useMemo(() => {
    const chosen = chosenItems(result);
    const dropped = new Set(droppedPicks(result));
    const followable = chosen.filter((item) => items.includes(item));
    return {
      strands: strandsOf(round, chosen, result?.kept?.[number - 1]),
      followable,
      options: followable.map((item) => (
        <option key={item} value={item}>
          {result?.names[item]}
          {dropped.has(item) && " (dropped)"}
        </option>
      )),
    };
  }, [round, result, items, number]);
  const followed = followable.find((item) => String(item) === link.follow) ?? followable[0];
  const place = items.indexOf(followed ?? -1);
  const drawn = Object.values(strands).flat();
  const shared = { steps, length, strands, followed: place, now, onScrub };
  const valuesOf = (valueAt: typeof pullAt) =>
    steps.flatMap((step) => [...drawn, Math.max(place, 0)].map((at) => valueAt(step, at)));
  const [attentionTop, pulls] = useMemo(
    () => [valuesOf(attentionAt).reduce((a, b) => Math.max(a, b)), pullAxis(valuesOf(pullAt))] as const,
    [strands, last, place],
  );

  const legend: LegendEntry[] = [
    { label: result ? "Kept, not chosen" : `One ${noun}`, colour: keptColour },
    ...(strands.dropped.length > 0 ? [{ label: "Dropped", colour: droppedColour }] : []),
  ];
  const step = steps[now] ?? round[0];
  const rounds = Object.fromEntries(recording.rounds.map((_, i) => [i + 1, `Round ${i + 1}`]));

  return (
    <>
      <div class="pictures-controls">
        <Choice label="Round" options={rounds} value={String(number)} onChange={(to) => setLink({ round: to })} />
        <label class="pictures-check">
          <input
            type="checkbox"
            checked={link.past === "1"}
            onChange={(event) => setLink({ past: event.currentTarget.checked ? "1" : "", step: "" })}
          />
          Run past the half-life
        </label>
        {followed !== undefined && (
          <div class="pictures-follow">
            <label>
              <span class="pictures-swatch" style={{ background: itemColour(followed) }} />
              Follow
              <select value={followed} onChange={(event) => setLink({ follow: event.currentTarget.value })}>
                {options}
              </select>
            </label>
            <p class="note">
              attention <b>{formatNumber(attentionAt(step, place), 4)}</b>, gradient{" "}
              <b>{formatNumber(step.gradient[place], 3)}</b>
            </p>
          </div>
        )}
      </div>
      <ErrorNotice error={error} />
      <Figure
        title="Who gets the attention"
        legend={legend}
        caption={`All ${formatCount(items.length)} ${noun}s start equal. Each step shifts attention to the ${formatCount(problem.k)} that pull hardest. After ${halfLife} steps, the half-life, those never picked, which all share the lowest line, have sunk below the threshold and are dropped.${followed === undefined ? "" : ` The answer’s ${noun}s are in colour.`}`}
      >
        <StrandChart
          {...shared}
          label={`Chart of each ${noun}’s attention against the steps of the filter`}
          y={{ label: "Attention, t", domain: [0, attentionTop] }}
          valueAt={attentionAt}
          threshold={threshold}
        />
        <Scrubber label="Step" least={0} most={last} value={now} onChange={onScrub} />
      </Figure>
      <Figure
        title="Who pulls hardest"
        legend={legend}
        caption={`Each ${noun}’s pull is how fast more attention would lower the objective. Attention weakens it, so the leaders take turns and draw level, while the pull of the ignored fades away.${drawn.length < items.length ? ` Both charts draw a sample of ${drawn.length} ${noun}s.` : ""}`}
      >
        <StrandChart
          {...shared}
          label={`Chart of each ${noun}’s gradient against the steps of the filter`}
          y={pulls}
          valueAt={pullAt}
        />
      </Figure>
    </>
  );
}

/** Pulls span many powers of ten. The faintest few rest on the axis, so that the leaders have room. */
function pullAxis(pulls: number[]): Axis {
  const sorted = Float64Array.from(pulls.filter((pull) => pull > 0)).sort();
  const high = sorted.at(-1) ?? 1;
  const low = Math.min(high / 10, sorted[Math.floor(sorted.length / 20)] ?? high);
  const format = (pull: number) => (pull < 0.01 ? pull.toExponential(0).replace("-", "−") : formatNumber(pull));
  return { label: "Pull: minus the gradient, log scale", domain: [low, high], log: true, format };
}
