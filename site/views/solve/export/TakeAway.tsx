import { useState } from "preact/hooks";
import type { Result } from "../../../../wasm/client";
import { type ExportRequest, exportFile } from "../../../../wasm/client/export";
import { provenanceOf } from "../../../../wasm/client/provenance";
import { Button } from "../../../components/Button";
import { Choice } from "../../../components/Choice";
import { Fold } from "../../../components/Fold";
import { ErrorNotice } from "../../../components/Notice";
import { download } from "../../../lib/download";
import { capitalised, formatCount } from "../../../lib/format";
import { optionsIn } from "../../../problem/link";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { saveReport } from "../report/handOver";
import { useFileRules } from "../report/statement";

const startFormats = { start: "Gurobi", scipStart: "SCIP", cplexStart: "CPLEX" };

/** The answer and its problem as files. */
export function TakeAway({ run, result }: { run: Run; result: Result }) {
  const { problem, meaning, figures } = run;
  const fileRules = useFileRules(run);
  const [scope, setScope] = useState<"whole" | "cut">("whole");
  const [objective, setObjective] = useState<"scaled" | "plain">("scaled");
  const [startFormat, setStartFormat] = useState<keyof typeof startFormats>("start");
  const [writing, setWriting] = useState<string>();
  const [error, setError] = useState<Error>();
  const { weights, kept } = result;
  const words = wordsFor(meaning);
  const size = problem.mu.length;
  const canCut = (kept?.at(-1)?.length ?? size) < size;
  const model = scope === "cut" ? "model-cut" : "model";

  async function save(name: string, format: ExportRequest["format"]) {
    setWriting(name);
    setError(undefined);
    try {
      const file = await exportFile(problem, {
        format,
        meaning,
        weights,
        kept: scope === "cut" ? kept : undefined,
        scaled: objective === "scaled",
      });
      download(name, new Blob([file], { type: "application/octet-stream" }));
    } catch (fault) {
      setError(fault as Error);
    }
    setWriting(undefined);
  }

  const saver = (label: string, name: string, format: ExportRequest["format"]) => (
    <Button inactive={writing === name} onClick={() => save(name, format)}>
      {label}
    </Button>
  );
  function saveResult() {
    const { method, timeLimit, nBest, filter } = run;
    const made = {
      ...provenanceOf({ method, timeLimit, nBest, filter }),
      reading: optionsIn(run.settings),
      limits: run.limits,
    };
    download(
      "result.json",
      new Blob([JSON.stringify({ ...result, ...figures, ...made })], { type: "application/json" }),
    );
  }

  return (
    <div class="next-step stack-3">
      <p>Hand over a report of the data, the rules, the answer and any test of it.</p>
      <div class="next-step-controls">
        <Button onClick={() => saveReport(run, fileRules)}>Report as HTML</Button>
        <Button onClick={() => print()}>Print the report</Button>
      </div>
      <p>Take the answer to a spreadsheet, or the problem with all its rules to another program.</p>
      <div class="next-step-controls">
        {weights && saver(`${capitalised(words.weight)}s as CSV`, `${words.weight}s.csv`, "csv")}
        <Button onClick={saveResult}>Result as JSON</Button>
        {saver("Problem as JSON", "problem.json", "problem")}
      </div>
      <Fold title="Carry on in Gurobi, CPLEX or SCIP">
        <p class="note">
          The model has every limit.{" "}
          {objective === "scaled"
            ? "It is scaled to suit a solver, and free weights get bounds where safe ones are known. The top of the file leads back to your units. "
            : "Unscaled, it can give a solver a wrong optimum, or no bound. "}
          {weights && "Load the start after the model, and the solver begins from this answer. "}
          {canCut &&
            `The cut model has only the ${words.item}s that the filter kept or this answer uses: it is quicker to solve, but may miss the best.`}
        </p>
        <div class="next-step-controls">
          {canCut && (
            <Choice
              label="Which model"
              options={{ whole: `All ${formatCount(size)}`, cut: "Cut by the filter" }}
              value={scope}
              onChange={setScope}
            />
          )}
          <Choice
            label="Scale"
            options={{ scaled: "Scaled", plain: "Unscaled" }}
            value={objective}
            onChange={setObjective}
          />
          {saver("Model as LP", `${model}.lp`, "lp")}
        </div>
        {weights && (
          <div class="next-step-controls">
            <Choice label="Which solver" options={startFormats} value={startFormat} onChange={setStartFormat} />
            {saver("Start as MST", `${model}.mst`, startFormat)}
          </div>
        )}
      </Fold>
      <ErrorNotice error={error} />
    </div>
  );
}
