import "./sweep.css";
import { Button } from "../../../components/Button";
import { Choice } from "../../../components/Choice";
import { Field } from "../../../components/Field";
import { ErrorNotice, Warnings } from "../../../components/Notice";
import { formatCountOf } from "../../../lib/format";
import { parseNumber, parseOptionalNumber } from "../../../lib/parse";
import { warningsOf } from "../../../problem/messages";
import { wordsFor } from "../../../problem/words";
import { useLinkState } from "../../../routing/route";
import type { PanelProps } from "../result/tabs";
import { sweepTally } from "../status";
import { useStudyControls } from "../useStudy";
import { CurveView } from "./CurveView";
import { useSweep } from "./useSweep";

const kinds = { sizes: "Each size", frontier: "Efficient frontier" };
const extentLabels = { sizes: "Largest k", frontier: "Points" };
/** An empty extent suits the problem. */
const defaults = { sweep: "sizes", "sweep-sizes": "", "sweep-frontier": "", "sweep-seconds": "1" };
const secondsLabel = "Seconds for each";
/** By core's name for each setting. */
const labels = { timeLimit: secondsLabel, to: extentLabels.sizes, points: extentLabels.frontier };

/** Solves the run's problem again at each size, or at each target return. */
export function Sweeps({ run, shown, onOpen }: PanelProps) {
  const [link, update] = useLinkState("solve", defaults);
  const sweeps = { sizes: useSweep("sizes", run), frontier: useSweep("frontier", run) };
  const hasFrontier = run.meaning.means !== undefined && !run.meaning.plain && !run.problem.sharpe;
  const kind = hasFrontier && link.sweep === "frontier" ? "frontier" : "sizes";
  const extentKey = `sweep-${kind}` as const;
  const { curve, start, stop } = sweeps[kind];
  const { item } = wordsFor(run.meaning);

  function begin() {
    const extent = parseOptionalNumber(link[extentKey], extentLabels[kind]);
    const timeLimit = parseNumber(link["sweep-seconds"], secondsLabel);
    for (const other of Object.values(sweeps)) other.stop();
    start(kind === "sizes" ? { sizes: { to: extent } } : { targets: { points: extent } }, timeLimit);
  }

  const controlled = {
    names: ["sweep"] as const,
    study: curve,
    start: begin,
    stop,
    settings: [link[extentKey], link["sweep-seconds"]],
  };
  const { running, error, outdated, toggle } = useStudyControls(run, shown, controlled);
  const hasAnswers = curve?.points.some((point) => point.items);
  return (
    <div class="next-step stack-3">
      <p>
        {kind === "sizes"
          ? `What is one more ${item} worth? Solve at each size, with every other limit as it is.`
          : run.problem.trade_cost
            ? "What does more return cost? Find the least risk plus trading costs at each return."
            : `What does a limit of ${formatCountOf(run.problem.k, item)} cost? Find the least risk at each return, with it and without.`}
        {kind === "frontier" &&
          run.problem.most_return &&
          " A frontier covers every level of risk, so it leaves out the cap."}
      </p>
      {hasFrontier && (
        <div class="next-step-controls">
          <Choice label="Which sweep" options={kinds} value={kind} onChange={(sweep) => update({ sweep })} />
        </div>
      )}
      <div class="next-step-controls sweep-form">
        <Field
          label={extentLabels[kind]}
          placeholder="Auto"
          value={link[extentKey]}
          onInput={(extent) => update({ [extentKey]: extent })}
        />
        <Field
          label={secondsLabel}
          value={link["sweep-seconds"]}
          onInput={(text) => update({ "sweep-seconds": text })}
        />
        <Button inactive={!run.result} onClick={toggle}>
          {running ? "End the sweep" : "Start the sweep"}
        </Button>
        <span class="note" aria-live={running ? "off" : "polite"}>
          {curve && !curve.error && sweepTally(curve)}
        </span>
      </div>
      {outdated}
      <ErrorNotice error={error} labels={labels} />
      <Warnings sentences={warningsOf((hasAnswers ? curve : curve?.points.at(-1)) ?? {}, run.meaning)} />
      {curve && hasAnswers && <CurveView key={kind} {...{ kind, curve, run, onOpen }} />}
    </div>
  );
}
