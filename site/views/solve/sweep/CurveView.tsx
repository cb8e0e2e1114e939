import { useState } from "preact/hooks";
import type { JudgedPoint } from "../../../../wasm/client/sweep";
import { Choice } from "../../../components/Choice";
import { Figure } from "../../../components/Figure";
import { capitalised, formatCountOf } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { estimatorName, isShrunk, wordsFor } from "../../../problem/words";
import type { SweepPoint } from "../result/tabs";
import { Membership } from "./Membership";
import { realisedRisks, returnOf, riskOf, sharpeOf, size, sizeMeasures } from "./measures";
import { Readout } from "./Readout";
import { curveColour, referenceColour, SweepChart } from "./SweepChart";
import type { Curve, SweepKind } from "./useSweep";

interface Props {
  kind: SweepKind;
  curve: Curve;
  run: Run;
  onOpen(point: SweepPoint): void;
}

/** The pictures of one sweep, which grow as its points arrive. */
export function CurveView({ kind, curve, run, onOpen }: Props) {
  const { problem, meaning } = run;
  const { item } = wordsFor(meaning);
  const [pointed, onPoint] = useState<JudgedPoint>();
  const [measureName, setMeasureName] = useState("");
  const isFrontier = kind === "frontier";

  const answered = curve.points.filter((point) => point.items);
  // Each point then has the least variance plus costs, so the risk with any k is no floor under the risk with k.
  const hasReference = isFrontier && !problem.trade_cost;
  const reference = answered.filter((point) => hasReference && point.unconstrained);
  const points = answered.filter((point) => !point.unconstrained);
  // A frontier arrives from the top down.
  if (isFrontier) points.reverse();
  const current = pointed && points.includes(pointed) ? pointed : (curve.best ?? points.at(isFrontier ? 0 : -1));

  function open(point: JudgedPoint) {
    onPoint(point);
    if (!run.result) return;
    // The point of least risk has no target, and any below its own return gives it.
    const floor = point.target_return ?? Math.floor(1e4 * (point.figures.return ?? 0)) / 1e4;
    onOpen(isFrontier ? { targetReturn: floor } : { k: point.k });
  }
  const pointing = { points, current, onPoint, onOpen: open };
  const nameOf = (index: number) => problem.names?.[index] ?? String(index + 1);

  const measures = sizeMeasures(run);
  const measure = measures.find(({ name }) => name === measureName) ?? measures[0];
  const [across, up] = isFrontier ? [riskOf(meaning), returnOf(meaning)] : [size, measure];
  const bestSharpe = isShrunk(meaning) ? "Best est. Sharpe" : "Best Sharpe";
  const legend = [
    { label: `At most ${formatCountOf(problem.k, item)}`, colour: curveColour },
    { label: "Any number", colour: referenceColour, dashed: true },
  ];
  const notes = [
    "Solid points are proven best, and hollow ones are not.",
    "Click one to open it.",
    hasReference && "The dashed line has no limit on k and no minimum if held.",
    isFrontier && !hasReference && "Each point has the least variance plus trading costs. Its return is before costs.",
    run.returns && "Figures are in-sample, unless called estimated.",
    isShrunk(meaning) && `Proofs and bounds are on the ${estimatorName(meaning)} estimate.`,
    meaning.regression &&
      !meaning.regression.ridge &&
      "RSS can only fall with k; the others charge for each predictor.",
    meaning.regression && "The Test tab chooses k by cross-validation.",
  ];

  return (
    <>
      {!isFrontier && measures.length > 1 && (
        <div class="next-step-controls">
          <Choice
            label="What to plot"
            options={Object.fromEntries(measures.map(({ name }) => [name, name]))}
            value={measure.name}
            onChange={setMeasureName}
          />
        </div>
      )}
      <Figure
        title={isFrontier ? "Efficient frontier" : `${measure.name} against k`}
        legend={hasReference ? legend : undefined}
        caption={notes.filter(Boolean).join(" ")}
      >
        <SweepChart
          {...{ ...pointing, across, up, reference }}
          best={curve.best}
          bestLabel={isFrontier ? bestSharpe : "Least BIC"}
        />
      </Figure>
      {current && (
        <>
          <Readout
            {...{ ...pointing, current, nameOf }}
            measures={
              isFrontier
                ? [up, ...realisedRisks(run), sharpeOf(meaning), across]
                : [{ ...size, name: "k =" }, ...measures]
            }
            canOpen={run.result !== undefined}
          />
          <Membership
            {...{ ...pointing, nameOf }}
            title={`${capitalised(item)}s chosen at each ${isFrontier ? "return" : "size"}`}
            measure={isFrontier ? up : size}
          />
        </>
      )}
    </>
  );
}
