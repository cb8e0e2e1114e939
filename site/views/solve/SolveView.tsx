import "./SolveView.css";
import { useState } from "preact/hooks";
import { PageDropTarget } from "../../components/FilePicker";
import { parseNumber } from "../../lib/parse";
import { linkTo } from "../../shell/route";
import { Introduction } from "./Introduction";
import { buildProblem, settingsFrom } from "./problem";
import { RunReport } from "./RunReport";
import { SolveForm } from "./SolveForm";
import { defaultSettings, type Settings } from "./settings";
import { useOpenedFile } from "./useOpenedFile";
import { useSolve } from "./useSolve";

export function SolveView() {
  const [settings, setSettings] = useState(defaultSettings);
  const { file, reading, open } = useOpenedFile();
  const [error, setError] = useState<Error>();
  const { run, busy, start, stop } = useSolve();

  function change(changes: Partial<Settings>) {
    setSettings((current) => ({ ...current, ...changes }));
    setError(undefined);
  }

  function pick(picked: File) {
    location.hash = linkTo("solve");
    change({ source: "file" });
    open(picked).then((opened) => opened && change(settingsFrom(opened)), setError);
  }

  function submit() {
    setError(undefined);
    start(async () => ({
      method: settings.method,
      timeLimit: parseNumber(settings.timeLimit, "timeLimit"),
      origin: settings.source === "file" && file ? file.name : `Synthetic problem, seed ${settings.seed}`,
      problem: await buildProblem(settings, file),
    })).catch(setError);
  }

  return (
    <div class="solve">
      <header class="solve-title">
        <h1>
          Pick the best <var>k</var> of <var>p</var>
        </h1>
        <p class="lead">Choose a few assets out of many, and learn how close to the best possible the choice is.</p>
      </header>
      <SolveForm
        settings={settings}
        file={file}
        reading={reading}
        error={error}
        busy={busy}
        onChange={change}
        onFile={pick}
        onSolve={submit}
        onStop={stop}
      />
      {run ? <RunReport run={run} /> : <Introduction settings={settings} file={file} />}
      <PageDropTarget onFile={pick} />
    </div>
  );
}
