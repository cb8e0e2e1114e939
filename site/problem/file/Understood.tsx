import "./file.css";
import { useEffect, useRef } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { ReadError, type ReadOptions, type Summary } from "../../../wasm/client/read";
import { TextButton } from "../../components/Button";
import { Facts } from "../../components/Facts";
import { Fold } from "../../components/Fold";
import { Notice, Warnings } from "../../components/Notice";
import { capitalised, formatCount, formatPercent } from "../../lib/format";
import { errorText, reasonText } from "../../lib/labels";
import { reveal } from "../../lib/reveal";
import { goalColumns } from "../goal/goals";
import type { Reading } from "../reading";
import { Corrections } from "./Corrections";
import { correctionsFor } from "./choices";
import { JoinedFiles } from "./JoinedFiles";
import { Losses, lossCodes } from "./Losses";
import { Preview } from "./Preview";
import { roleOptions } from "./roles";
import type { SourceFile } from "./sourceFile";
import { explanationOf, headlineOf } from "./summaryText";

interface Props {
  name: string;
  reading: Reading;
  options: ReadOptions;
  busy: boolean;
  onOptions(options: ReadOptions): void;
  onSource(source: Promise<SourceFile>): void;
}

/** What was understood of a file, with every guess open to correction. */
export function Understood({ name, reading, options, busy, onOptions, onSource }: Props) {
  const { source, file, summary, error } = reading;
  const corrections = source && summary && correctionsFor(summary);
  const controls = Object.values(corrections ?? {}).flat();
  const doubt = error instanceof ReadError && summary ? error.field : undefined;
  const asksHere = controls.some(({ option }) => option === doubt);
  const asksInGoal = !asksHere && Object.values<string | undefined>(goalColumns).includes(doubt);
  const asks = asksHere || asksInGoal;
  const explanation = file && explanationOf(file.summary);
  const warnings = file?.summary.messages?.filter(({ code }) => !lossCodes.includes(code));
  const doubtsEncoding = summary?.messages?.some(({ code }) => code === "encoding_guessed");

  // On a phone this lies below the form, and takes the person from it only when it needs them.
  const heading = useRef<HTMLElement>(null);
  const needsPerson = !file && !asksInGoal;
  useEffect(() => {
    if (needsPerson) reveal(heading.current);
  }, [needsPerson]);

  return (
    <section class="data stack-5" aria-label="What was read" aria-busy={busy}>
      <header class="data-head stack-2" ref={heading}>
        <p class="note">{name}</p>
        <h2 aria-live="polite">
          {file ? headlineOf(file) : asks ? "One thing to settle first" : "This cannot be read yet"}
        </h2>
        {explanation && <p>{explanation}</p>}
        {asksInGoal && (
          <p>
            Choose the column under Goal.
            {!options.target && error instanceof ReadError && ` ${capitalised(reasonText(error))}.`}
          </p>
        )}
      </header>
      {error && !asks && (
        <Notice tone="error">
          {name} could not be read. {error instanceof InputError ? sentenceOf(error) : error.message}
        </Notice>
      )}
      {source && error && !(error instanceof InputError) && (
        <TextButton onClick={() => onOptions(options)}>Try again</TextButton>
      )}
      {file && file.summary.rows > 0 && <SummaryFacts summary={file.summary} />}
      {summary?.preview && <Preview {...{ summary, options, onOptions }} hasFailed={!file} />}
      <Warnings sentences={(source && warnings?.map(({ text }) => text)) ?? file?.summary.warnings ?? []} />
      {summary && <Losses {...{ summary, options, onOptions }} />}
      {source && (source.parts || file?.summary.first_date) && <JoinedFiles {...{ source, summary, onSource }} />}
      {corrections && (
        <Fold title="Reading options" gist="Dates, frequency, columns to leave out" needed={asksHere || doubtsEncoding}>
          <Corrections
            corrections={[...corrections.reading, ...corrections.use]}
            {...{ summary, options, error, onOptions }}
          />
        </Fold>
      )}
      {Object.keys(options).some((option) => option !== "estimator") && (
        <TextButton onClick={() => onOptions({})}>Undo these choices</TextButton>
      )}
    </section>
  );
}

function sentenceOf(error: InputError): string {
  if (error.detail?.code === "unusable_file") return `It ${error.detail.args.predicate}.`;
  return `${capitalised(["file", ...roleOptions].includes(error.field) ? reasonText(error) : errorText(error))}.`;
}

function SummaryFacts({ summary }: { summary: Summary }) {
  const { format, first_date: first, last_date: last, frequency, shrinkage } = summary;
  const regression = format === "regression";
  return (
    <Facts
      facts={[
        [regression ? "Predictors" : "Assets", formatCount(summary.assets)],
        [regression ? "Complete rows" : "Returns", formatCount(summary.rows)],
        ["Frequency", frequency && capitalised(frequency)],
        ["From", first],
        ["To", last],
        ["Factors", summary.factors !== undefined && formatCount(summary.factors)],
        ["Shrinkage", shrinkage !== undefined && formatPercent(shrinkage, 1)],
      ]}
    />
  );
}
