import { useId } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { relax, withCondition } from "../../../wasm/client/relaxation";
import { BadSetting } from "../../components/BadSetting";
import { Chart, type Plot } from "../../components/Chart";
import { Figure } from "../../components/Figure";
import { Notice } from "../../components/Notice";
import { clamp } from "../../figures/landscape/geometry";
import { formatCountOf, formatNumber } from "../../lib/format";
import { errorText } from "../../lib/labels";
import { attempt, parseOptionalNumber } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import { axisFormat, measureName } from "../../problem/quantity";
import { useLinkState } from "../../routing/route";
import { allItems, beats, inQuantity, rankChoices, solveAmong } from "./choices";
import { Formula } from "./Formula";
import { formatValue, type Lesson } from "./lesson";
import { handleDefaults, view } from "./link";
import { Step } from "./Step";
import { countSplits, startSearch } from "./search";

/** Eight to a decade, to two digits. */
const kappas = Array.from({ length: 25 }, (_, i) => Number((10 ** (i / 8)).toPrecision(2)));
const [leastKappa, mostKappa] = [Math.min(...kappas), Math.max(...kappas)];

/** Half the width of the label at the problem's own κ. */
const labelRoom = 40;
/** Keeps the curve clear of that label. */
const headroom = 1.12;

interface Stop {
  kappa: number;
  best: number;
  bound: number;
}

async function sweep(lesson: Lesson, signal: AbortSignal) {
  const { condition: own, problem: given } = lesson;
  async function stopAt(kappa: number): Promise<Stop[]> {
    const problem = await withCondition(given, kappa);
    signal.throwIfAborted();
    const [{ objective }, { bound }] = await Promise.all([solveAmong(problem, allItems(problem)), relax(problem)]);
    if (objective === null || bound === null) return [];
    // No data have an altered Σ that would fit them better than perfectly.
    if (kappa !== own && lesson.measure.non_negative && objective + lesson.measure.offset < 0) return [];
    const altered = { ...lesson, problem };
    return [{ kappa, best: inQuantity(altered, objective), bound: inQuantity(altered, bound) }];
  }
  const wanted = own && own <= mostKappa ? [...new Set([...kappas, own])].sort((a, b) => a - b) : kappas;
  return { lesson, stops: (await Promise.all(wanted.map(stopAt))).flat() };
}

/** What a proof takes at one stop: the search of step 4, left to itself. */
async function effortAt(lesson: Lesson, stop: Stop, signal: AbortSignal) {
  const altered = { ...lesson, problem: await withCondition(lesson.problem, stop.kappa) };
  const choices = await rankChoices(altered);
  return { stop, splits: await countSplits(altered, await startSearch(altered, choices), signal) };
}

function nearest(stops: Stop[], kappa: number): Stop | undefined {
  const distance = (stop: Stop) => Math.abs(Math.log(stop.kappa / kappa));
  return stops.toSorted((a, b) => distance(a) - distance(b))[0];
}

function readKappa(text: string): number | undefined {
  const kappa = parseOptionalNumber(text, "kappa");
  if (kappa === undefined || (kappa >= leastKappa && kappa <= mostKappa)) return kappa;
  throw new InputError("kappa", `must be from ${leastKappa} to ${mostKappa}`, "out_of_range");
}

const gapOf = ({ best, bound }: Stop) => (beats(bound, best) ? best - bound : 0);
const formatKappa = (kappa: number) => formatNumber(kappa, 3);

/** Step 5: the gap between the best choice and the first bound, against κ. */
export function HardStep({ lesson: newest }: { lesson: Lesson }) {
  const id = useId();
  const [link, update] = useLinkState(view.id, handleDefaults.hard);
  const { value, error } = useNewest((signal) => sweep(newest, signal), [newest], { interrupt: true });
  const { lesson = newest, stops = [] } = error ? {} : (value ?? {});
  const linked = attempt(() => readKappa(link.condition));
  const stop = nearest(stops, (linked instanceof InputError ? undefined : linked) ?? lesson.condition ?? mostKappa);
  const { value: effort } = useNewest(stop && ((signal) => effortAt(lesson, stop, signal)), [lesson, stop], {
    interrupt: true,
  });
  const moveTo = (to?: Stop) => to && update({ condition: to.kappa === lesson.condition ? "" : String(to.kappa) });
  const widest = Math.max(...stops.map(gapOf)) || 1;

  return (
    <Step
      id="hard"
      lesson={lesson}
      stale={lesson !== newest}
      text={
        <p>
          A proof has to close the <em>gap</em> between the best choice and the first bound. That bound draws its
          strength from the part of Σ that no mix of {lesson.noun}s can cancel. The higher the <em>condition number</em>{" "}
          <var>κ</var>, the less of that there is. Drag <var>κ</var>, and watch the gap.
        </p>
      }
      finding={
        stop && (
          <>
            <p class="lesson-steady">
              At <var>κ</var> = {formatKappa(stop.kappa)}
              {stop.kappa === lesson.condition && ", this problem’s own,"} the lowest {lesson.quantity} is{" "}
              {formatValue(lesson, stop.best)} and the gap is {formatValue(lesson, gapOf(stop), 2)}. “Split for me”
              would need {effort?.stop === stop ? formatCountOf(effort.splits, "split") : "…"} for a proof.
            </p>
            <p>
              {offTheScale(lesson)} {trend(lesson, stops)}
            </p>
          </>
        )
      }
      mathematics={mathematics}
    >
      {linked instanceof InputError && <BadSetting error={linked} onReset={() => update(handleDefaults.hard)} />}
      {error && <Notice tone="warning">κ cannot be varied in this problem. {errorText(error)}.</Notice>}
      <div class="lesson-stack lesson-gap">
        {stop && (
          <>
            <Figure title="The gap before any split">
              <Chart
                label="Chart of the gap against κ"
                height={320}
                x={{ label: "Condition number κ, log scale", domain: [leastKappa, mostKappa], log: true }}
                y={{
                  label: `${measureName(lesson.measure)}: the lowest less the bound`,
                  format: axisFormat(lesson.measure),
                  domain: [0, headroom * widest],
                }}
                onDrag={(kappa) => moveTo(nearest(stops, kappa))}
              >
                {(plot) => <Gap plot={plot} stops={stops} now={stop} own={lesson.condition} />}
              </Chart>
            </Figure>
            <div>
              <div class="land-control-head">
                <label for={id}>
                  Condition number, <var>κ</var>
                </label>
                <span class="land-reading">{formatKappa(stop.kappa)}</span>
              </div>
              <input
                id={id}
                class="land-slider"
                type="range"
                max={stops.length - 1}
                value={stops.indexOf(stop)}
                aria-valuetext={formatKappa(stop.kappa)}
                onInput={(event) => moveTo(stops[event.currentTarget.valueAsNumber])}
              />
            </div>
          </>
        )}
      </div>
    </Step>
  );
}

function Gap({ plot, stops, now, own }: { plot: Plot; stops: Stop[]; now: Stop; own: number | null }) {
  const { x, y, left, right, top, bottom, through } = plot;
  const curve = through(stops.map((stop) => [stop.kappa, gapOf(stop)]));
  const [across, height] = [x(now.kappa), y(gapOf(now))];
  return (
    <>
      <path d={`${curve}V${bottom}H${left}Z`} fill="var(--bound)" opacity={0.1} />
      {own !== null && own <= mostKappa && (
        <>
          <path d={`M${x(own)} ${top + 14}V${bottom}`} stroke="var(--muted)" stroke-dasharray="1 3" />
          <text
            x={clamp(x(own), left + labelRoom, right - labelRoom)}
            y={top + 8}
            text-anchor="middle"
            class="drawing-label"
          >
            this problem
          </text>
        </>
      )}
      <path class="drawing-line" d={curve} stroke="var(--bound)" stroke-width={2} />
      <path d={`M${across} ${height}V${bottom}`} stroke="var(--accent)" stroke-width={2} />
      <circle cx={across} cy={height} r={5} fill="var(--accent)" stroke="var(--paper)" />
    </>
  );
}

function offTheScale({ condition }: Lesson): string {
  if (condition !== null && condition <= mostKappa) return "";
  const own = condition === null ? "infinite, since Σ is singular" : formatKappa(condition);
  return `This problem’s own κ is ${own}. That is off the scale, so each point here is an altered problem.`;
}

/** A gap that grows by less than this factor, over a hundredfold κ, shows no trend. */
const clearGrowth = 1.25;

/** Sets the paper's finding beside this problem, at a low κ and the highest. */
function trend(lesson: Lesson, stops: Stop[]): string {
  const [low, high] = [nearest(stops, 10), stops.at(-1)];
  if (!low || !high) return "";
  const [from, to] = [low, high].map(
    (stop) => `${formatValue(lesson, gapOf(stop), 2)} at κ\u00a0=\u00a0${formatKappa(stop.kappa)}`,
  );
  const verdict = gapOf(high) > clearGrowth * gapOf(low) ? "This problem agrees" : "This problem does not show it";
  return `The paper found that a higher κ makes a proof harder. ${verdict}: the gap is ${from}, and ${to}.`;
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
