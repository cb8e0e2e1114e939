import "./why.css";
import { useId, useMemo, useRef } from "preact/hooks";
import { Button, TextButton } from "../../../components/Button";
import { Fold } from "../../../components/Fold";
import { Notice } from "../../../components/Notice";
import { formatCount } from "../../../lib/format";
import { solve } from "../../../problem/pipeline";
import { edit } from "../../../problem/useOpenProblem";
import { wordsFor } from "../../../problem/words";
import { useLinkState } from "../../../routing/route";
import { RunnersUp } from "../result/RunnersUp";
import type { PanelProps } from "../result/tabs";
import { ItemAnswer } from "./ItemAnswer";
import { ItemTable } from "./ItemTable";
import { RuleCosts } from "./RuleCosts";
import { useExplanation } from "./useExplanation";

/** The name of the item that is asked about. */
const defaults = { why: "" };
const mostSuggested = 50;
const folded = (name: string) => name.trim().toLowerCase();
const provenBest = 5;

function proveRanking() {
  edit({ nBest: String(provenBest) });
  solve();
}

/** What each rule costs, why an item is in or out, and the runners-up. */
export function WhyPanel({ run, shown }: PanelProps) {
  const { result, measure } = run;
  const [{ why }, update] = useLinkState("solve", defaults);
  const names = result?.names;
  const [asked, suggested] = useMemo(() => {
    const all = names ?? [];
    const place = all.includes(why) ? all.indexOf(why) : all.findIndex((name) => folded(name) === folded(why));
    const like = all.filter((name) => folded(name).includes(folded(why)));
    const only = like.length === 1 ? all.indexOf(like[0] ?? "") : undefined;
    return [why ? (place >= 0 ? place : only) : undefined, like.slice(0, mostSuggested)] as const;
  }, [names, why]);
  const { study, item, coversItems, isAsking, error, start, stop } = useExplanation(run, shown, asked);
  const [id, field] = [useId(), useRef<HTMLInputElement>(null)];
  if (!shown) return null;
  if (!result) return <p class="note">The answer can be explained once the solve has ended.</p>;

  const explained = { measure, result };
  const noun = wordsFor(run.meaning).item;
  const isRunning = study?.state === "running";
  function ask(item: number) {
    update({ why: names?.[item] });
    field.current?.focus();
  }
  return (
    <div class="why stack-4" aria-busy={isRunning || isAsking}>
      {error && <Notice tone="error">{error.message}</Notice>}
      <section class="stack-2">
        <h2>What each rule costs</h2>
        {(study?.state !== "finished" || study.error) && (
          <p class="why-actions">
            <Button onClick={isRunning ? stop : start}>{isRunning ? "Stop" : "Work it out"}</Button>
            {isRunning ? (
              <progress class="thin-progress" aria-label="Solves done" value={study.done / study.total} />
            ) : (
              <span class="note">
                {study && "It was stopped before the end. "}This solves again for each rule
                {coversItems && ` and each ${noun}`}, for up to {run.timeLimit} s each.
              </span>
            )}
          </p>
        )}
        {study && <RuleCosts run={run} explained={explained} rules={study.rules} />}
        {study?.state === "finished" && !study.error && study.rules.length === 0 && <p>This problem has no rules.</p>}
      </section>
      {result.weights && (
        <section class="stack-2">
          <h2>Why not this one?</h2>
          <div class="field why-field">
            <label for={id}>Any {noun}, chosen or not</label>
            <input
              {...{ id, type: "text", list: `${id}-names`, autocomplete: "off", spellcheck: false }}
              ref={field}
              value={why}
              onInput={(event) => update({ why: event.currentTarget.value })}
            />
            <datalist id={`${id}-names`}>
              {suggested.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
          </div>
          <div aria-live="polite">
            {item && <ItemAnswer run={run} explained={explained} item={item} />}
            {!item && isAsking && (
              <p class="why-actions">
                <Button onClick={stop}>Stop</Button> <span class="note">Solving, for up to {run.timeLimit} s.</span>
              </p>
            )}
            {suggested.length === 0 && <p class="note">No {noun} has that name.</p>}
          </div>
          {study && study.items.size > 0 && (
            <Fold title={`Every ${noun}`} gist={`${formatCount(study.items.size)} answers, the closest first`}>
              <ItemTable explained={explained} items={[...study.items.values()]} onAsk={ask} />
            </Fold>
          )}
        </section>
      )}
      {result.runners_up?.length ? <RunnersUp run={run} result={result} /> : null}
      {result.status === "optimal" && result.runners_up?.length && !result.ranking && run.method !== "dash" ? (
        <p>
          <TextButton onClick={proveRanking}>Prove the {provenBest} best</TextButton>
        </p>
      ) : null}
    </div>
  );
}
