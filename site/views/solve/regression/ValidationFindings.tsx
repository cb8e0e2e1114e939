import type { Score, ValidationReport } from "../../../../wasm/client/regression";
import { Button } from "../../../components/Button";
import { Figure } from "../../../components/Figure";
import { Fold } from "../../../components/Fold";
import { Notice, Warnings } from "../../../components/Notice";
import { Table } from "../../../components/Table";
import { formatCount, formatCountOf, formatNumber } from "../../../lib/format";
import { warningsOf } from "../../../problem/messages";
import type { PanelProps } from "../result/tabs";
import { ErrorChart } from "./ErrorChart";
import { FrequencyGrid } from "./FrequencyGrid";

export const errorText = (score: Score) => `${formatNumber(score.cv_rmse, 4)} ± ${formatNumber(score.cv_se, 2)}`;

/** Which sizes the finished folds favour. */
export function findingOf({ least, one_standard_error: simplest, scores, folds, planned }: ValidationReport) {
  if (!least || !simplest) return undefined;
  const opening = folds < planned ? `On ${folds} of ${planned} folds, the` : "The";
  const ridge = least.ridge > 0 ? `a ridge of ${formatNumber(least.ridge)}` : "no ridge";
  const withRidge = scores.some((score) => score.ridge > 0) ? ` with ${ridge}` : "";
  const smaller =
    simplest.k < least.k
      ? `The smallest size within one standard error of that is k = ${simplest.k}.`
      : "No smaller size is within one standard error of that.";
  return `${opening} held-out error is least at k = ${least.k}${withRidge}: ${errorText(least)}. ${smaller}`;
}

/** What the finished folds show, and the two choices that follow. */
export function ValidationFindings({
  report,
  run,
  onOpen,
}: Pick<PanelProps, "run" | "onOpen"> & { report: ValidationReport }) {
  const { least, one_standard_error: simplest, scores, folds, planned } = report;
  if (!least || !simplest) {
    return folds < planned ? null : <Notice tone="warning">No size has an answer in every fold.</Notice>;
  }
  const own = scores.filter(({ ridge }) => ridge === least.ridge);
  const comparesRidges = own.length < scores.length;
  const take = ({ k }: Score) => (
    <Button
      key={k}
      inactive={!run.result}
      onClick={() => onOpen({ k, ridge: comparesRidges ? least.ridge : undefined, tab: "answer" })}
    >
      Solve with k = {k}
    </Button>
  );
  const notes = [
    `The root mean squared error of ${run.meaning.regression?.target} over ${formatCountOf(report.rows, "held-out row")}, with one standard error either side.`,
    "The dashed line is the least error plus its standard error.",
    comparesRidges && "Thin lines are the other ridges.",
    "The least of many errors is itself a little optimistic.",
  ];
  return (
    <>
      <p class="lead">{findingOf(report)}</p>
      <div class="next-step-controls">{(simplest.k < least.k ? [least, simplest] : [least]).map(take)}</div>
      {folds === planned && <Warnings sentences={warningsOf(report, run.meaning)} />}
      {report.unproven > 0 && (
        <Notice tone="warning">
          Not proven best: {formatCount(report.unproven)} of the folds’ answers, drawn hollow. More seconds for each may
          change these errors.
        </Notice>
      )}
      <Figure title="Held-out error against k" caption={notes.filter(Boolean).join(" ")}>
        <ErrorChart {...{ scores, least, simplest }} />
      </Figure>
      <FrequencyGrid scores={own} folds={folds} marked={least.k} names={run.problem.names ?? []} />
      <Fold title="The errors as a table">
        <Table class="validation-table" headings={["k", "Ridge", "Held-out RMSE", "Folds not proven"]}>
          {scores.map((score) => (
            <tr key={`${score.ridge} ${score.k}`}>
              <th scope="row">{score.k}</th>
              <td>{formatNumber(score.ridge)}</td>
              <td>{errorText(score)}</td>
              <td>{score.unproven}</td>
            </tr>
          ))}
        </Table>
      </Fold>
    </>
  );
}
