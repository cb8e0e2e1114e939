import "./problem.css";
import { useState } from "preact/hooks";
import { Button, TextButton } from "../components/Button";
import { Field } from "../components/Field";
import { formatCount, formatCountOf } from "../lib/format";
import { labelsFor } from "../lib/labels";
import { useNewest } from "../lib/useNewest";
import { linkTo } from "../routing/route";
import { ExampleButtons } from "./ExampleButtons";
import { exampleOf } from "./examples";
import { faultsOf } from "./faults";
import { goalNames, goalOf } from "./goal/goals";
import { LinkNotices } from "./LinkNotices";
import { mayStart, solve, stop } from "./pipeline";
import { ReaderWarnings } from "./ReaderWarnings";
import { rulesIn } from "./settings";
import { edit, type OpenProblem } from "./useOpenProblem";
import { WayBack } from "./WayBack";
import { wordsFor } from "./words";

const loadEditor = async () => (await import("./typed/Editor")).Editor;

/** Names the open problem in a view that only shows it, and lets a typed one be edited there. */
export function ProblemBar({ open }: { open: OpenProblem }) {
  const { settings, name, reading, described, stated, isStated, isReading, fault, busy, isLive, state } = open;
  const [editing, setEditing] = useState(false);
  const isTyped = settings.source === "typed";
  const showsEditor = isTyped && (editing || reading?.error !== undefined);
  const { value: Editor, error: lost } = useNewest(showsEditor ? loadEditor : undefined, [showsEditor]);
  const meaning = described?.meaning ?? {};
  const error = showsEditor ? (open.error ?? lost) : settings.data ? open.error : fault;
  const { message } = faultsOf(error, undefined, settings, meaning);
  const story = settings.typed === "" && isTyped ? exampleOf(settings)?.story : undefined;
  const hasData = reading?.file !== undefined || settings.source === "generated";
  const waits = hasData && !isReading && !isStated && !busy && !fault && !mayStart(state.settings, reading?.file);

  return (
    <section class="problem-bar stack-2" aria-label="The open problem">
      <LinkNotices open={open} />
      <ExampleButtons settings={settings} />
      <p class="problem-line">
        <b>{name}</b> <span class="note">{story ?? gistOf(open)}</span>{" "}
        <span class="problem-actions">
          {isTyped && (
            <button type="button" class="text-button" aria-expanded={showsEditor} onClick={() => setEditing(!editing)}>
              Edit the numbers
            </button>
          )}
          <a class="text-button" href={linkTo("solve")}>
            {hasData || reading || isReading ? "Goal and rules" : "Open a file"}
          </a>
          <WayBack state={state} />
          {busy && !isLive && <TextButton onClick={stop}>Stop solving</TextButton>}
        </span>
      </p>
      {message && (
        <p class="notice notice-error" role="alert">
          {message}
        </p>
      )}
      {fault && stated && <p class="note">The faded pictures are those of the last problem that made sense.</p>}
      {waits && (
        <div>
          <Button onClick={solve}>Solve</Button>
        </div>
      )}
      <ReaderWarnings reading={reading} />
      {showsEditor && Editor && (
        <div class="problem-editor" onFocusIn={() => setEditing(true)}>
          <Editor settings={settings} error={reading?.error} />
          <Field label={labelsFor(meaning).k} value={settings.k} onInput={(k) => edit({ k })} />
        </div>
      )}
    </section>
  );
}

function gistOf({ settings, described }: OpenProblem): string {
  const isGenerated = settings.source === "generated";
  if (!described && !isGenerated) return "";
  const { meaning = {}, summary } = described ?? {};
  const items = summary ? formatCountOf(summary.assets, wordsFor(meaning).item) : formatCount(Number(settings.p) || 0);
  const goal = goalOf(settings, meaning, summary);
  const ownObjective =
    isGenerated ||
    (meaning.plain && goal === "tradeoff") ||
    (summary?.format === "problem" && !settings.goal && !meaning.goal);
  const labels: Record<string, string> = labelsFor(meaning);
  const rules = rulesIn(settings);
  return [
    `Best ${settings.k} of ${items}`,
    !ownObjective && (meaning.regression ? `Predict ${meaning.regression.target}` : goalNames[goal]),
    ...rules.map((key) => (key === "lift" ? "Some of the file’s rules lifted" : labels[key])),
  ]
    .filter(Boolean)
    .join(" · ");
}
