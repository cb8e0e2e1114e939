import "./EveryChoice.css";
import type { ComponentChildren } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import type { Result } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { BadSetting } from "../../components/BadSetting";
import { Button, TextButton } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { Notice } from "../../components/Notice";
import { formatCount, formatCountOf, formatSome } from "../../lib/format";
import { errorText, reasonText } from "../../lib/labels";
import { linkTo } from "../../lib/linkFormat";
import { attempt } from "../../lib/parse";
import { namesOf, type Posed } from "../../problem/posed";
import { wordsFor } from "../../problem/words";
import { MinimaTable } from "./MinimaTable";
import { mostCondition, readTreeSettings, type TreeText, trapsExample, treeDefaults } from "./settings";
import { isTooMany, type Survey } from "./survey";
import { TreePicture } from "./TreePicture";
import { useSurvey } from "./useSurvey";
import { finding, formatCondition, verdicts } from "./words";

export interface EveryChoiceProps {
  posed: Posed;
  /** The answer to that very problem, once it is known. */
  result?: Result;
  /** Hears the items of a minimum that is picked, from 0. */
  onChoice?(items: number[]): void;
  /** Shown once a minimum has been picked, such as a way to what `onChoice` has changed. */
  afterChoice?: ComponentChildren;
  /** With these, the caller keeps the settings, as in a link. */
  settings?: TreeText;
  onSettings?(changes: Partial<TreeText>): void;
}

/** The barrier tree of the open problem. */
export function EveryChoice({ settings, onSettings, ...props }: EveryChoiceProps) {
  const [own, setOwn] = useState(treeDefaults);
  const update = onSettings ?? ((changes: Partial<TreeText>) => setOwn({ ...own, ...changes }));
  const read = attempt(() => readTreeSettings(settings ?? own));
  if (read instanceof InputError) return <BadSetting error={read} onReset={() => update(treeDefaults)} />;
  return <Surveyed {...props} {...read} minima={(settings ?? own).minima} update={update} />;
}

interface SurveyedProps extends EveryChoiceProps, ReturnType<typeof readTreeSettings> {
  minima: string;
  update(changes: Partial<TreeText>): void;
}

function Surveyed({ posed, result, onChoice, afterChoice, condition, promising, minima, update }: SurveyedProps) {
  const { survey, busy, error, stopped, progress, stop, restart } = useSurvey(posed, result, promising, condition);
  const { item } = wordsFor(posed.meaning);
  const hasMinima = survey !== undefined && survey.tree.minima.length > 0;
  const table = useMemo(() => hasMinima && <MinimaTable survey={survey} />, [survey]);
  const useOwn = <TextButton onClick={() => update({ condition: "own" })}>Back to its own κ</TextButton>;
  return (
    <section class="basins stack-3" aria-label="Every choice at once" aria-busy={busy}>
      <Figure title="Every choice at once" caption={hasMinima && <Caption survey={survey} />}>
        <div class={survey || busy ? "basins-stage basins-reserved" : "basins-stage"}>
          {survey && (
            <div class={busy ? "basins-stale stack-2" : "stack-2"}>
              <p class="basins-finding">{finding(survey)}</p>
              <Scope survey={survey} />
              {hasMinima && (
                <TreePicture
                  survey={survey}
                  picks={minima}
                  onPicks={(minima) => update({ minima })}
                  onChoice={busy ? undefined : onChoice}
                  afterChoice={afterChoice}
                >
                  {survey.ownCondition !== undefined && (
                    <ConditionHandle own={survey.ownCondition} condition={condition} update={update} />
                  )}
                </TreePicture>
              )}
            </div>
          )}
          {busy && (
            <div class="basins-progress note">
              <progress
                class="thin-progress"
                aria-label="Choices tried"
                max={progress?.total}
                value={progress?.done ?? 0}
              />
              <span>
                {progress
                  ? `Tried ${formatCount(progress.done)} of ${formatCountOf(progress.total, "choice")}`
                  : "Getting ready"}
                {survey && ". The old tree is still on show."}
              </span>
              <Button onClick={stop}>Stop</Button>
            </div>
          )}
          {stopped && (
            <Notice tone="warning" action={<Button onClick={restart}>Start again</Button>}>
              Stopped. The tree needs every choice, so there is nothing to draw yet.
            </Notice>
          )}
          {error && isTooMany(error) && (
            <Notice
              tone="warning"
              action={<Button onClick={() => update({ promising: "1" })}>Draw the most promising {item}s</Button>}
            >
              Picking {posed.problem.k} of {formatCountOf(posed.problem.mu.length, item)} {reasonText(error)}.
            </Notice>
          )}
          {error && !isTooMany(error) && (
            <Notice tone="warning" action={condition !== undefined && useOwn}>
              There is no tree {condition === undefined ? "of this problem" : "at that κ"}. {errorText(error)}.
            </Notice>
          )}
        </div>
      </Figure>
      {table && <div class={busy ? "basins-stale" : undefined}>{table}</div>}
    </section>
  );
}

/** Says how the tree's problem differs from the person's. */
function Scope({ survey: { posed, covered, condition, measure } }: { survey: Survey }) {
  const names = namesOf(posed.problem);
  const items = formatCountOf(names.length, wordsFor(posed.meaning).item);
  return (
    <p class="basins-scope note">
      {covered && (
        <span
          title={formatSome(
            covered.map((item) => names[item] ?? ""),
            Infinity,
          )}
        >
          This covers only the {covered.length} most promising of the {items}, and the filter and forward selection see
          only those.{" "}
        </span>
      )}
      {condition !== undefined && `With κ set to ${formatCondition(condition)}, this is no longer your own problem`}
      {condition !== undefined && (measure === posed.measure ? "." : `, and it has no ${posed.measure.name}.`)}
    </p>
  );
}

function Caption({ survey }: { survey: Survey }) {
  const { item } = wordsFor(survey.posed.meaning);
  const { choices, minima } = survey.tree;
  const isAlwaysOneBowl = choices <= survey.names.length && minima.length === 1;
  return (
    <>
      {verdicts(survey).join(" ")} Each dot is a local minimum: a choice that no swap of one {item} improves. The more
      choices lead to it, the wider its valley. Dots and ridges stand at their true heights, and the slopes only join
      them. {minima.length > 1 && "Pick two dots to read the ridge between them."}
      {isAlwaysOneBowl && (
        <>
          So few choices leave no room for a trap, but{" "}
          <a href={linkTo("landscape", trapsExample)}>5 of 16 have dozens</a>.
        </>
      )}
    </>
  );
}

interface HandleProps extends Pick<SurveyedProps, "condition" | "update"> {
  own: number;
}

function ConditionHandle({ own, condition, update }: HandleProps) {
  const id = useId();
  const shown = formatCondition(condition ?? own);
  return (
    <div class="basins-handle">
      <label for={id}>
        <span>
          Condition number, <var>κ</var> = <b>{shown}</b>
        </span>
        <input
          id={id}
          type="range"
          min={0}
          max={Math.log10(mostCondition)}
          step={0.25}
          value={Math.log10(Math.min(condition ?? own, mostCondition))}
          aria-valuetext={shown}
          onInput={({ currentTarget }) =>
            update({ condition: String(Number((10 ** currentTarget.valueAsNumber).toPrecision(2))) })
          }
        />
      </label>
      <Button inactive={condition === undefined} onClick={() => update({ condition: "own" })}>
        Back to its own, {formatCondition(own)}
      </Button>
    </div>
  );
}
