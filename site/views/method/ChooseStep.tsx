import { useMemo } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { BadSetting } from "../../components/BadSetting";
import { TextButton } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { formatNumber, formatPercent } from "../../lib/format";
import { attempt } from "../../lib/parse";
import { useNewest } from "../../lib/useNewest";
import { useLinkState } from "../../routing/route";
import { allItems, bestItems, type Choice, includesAll, rankOf, solveAmong } from "./choices";
import { Formula } from "./Formula";
import { formatScore, type Lesson, namesOf, ordinal } from "./lesson";
import { handleDefaults, readItems, view, writeItems } from "./link";
import { type Flag, Ranking } from "./Ranking";
import { Step } from "./Step";
import { Tiles } from "./Tiles";

/** Step 1: the reader's own choice among all of them, and the greedy one. */
export function ChooseStep({ lesson }: { lesson: Lesson }) {
  const { problem, names, noun, choices, best, greedy } = lesson;
  const [link, update] = useLinkState(view.id, handleDefaults.choose);
  const linked = useMemo(
    () => attempt(() => [...new Set(readItems(link.picks, "picks", names.length))].slice(-problem.k)),
    [link.picks, names, problem],
  );
  const picks = linked instanceof InputError ? [] : linked;
  const chosen = picks.length === problem.k ? choices.find(({ items }) => includesAll(items, picks)) : undefined;
  const { value: solved } = useNewest(
    chosen && (async () => ({ chosen, result: await solveAmong(problem, chosen.items) })),
    [problem, chosen],
  );
  const weights = solved?.chosen === chosen ? solved?.result.weights : undefined;

  const setPicks = (items: number[]) => update({ picks: writeItems(items.slice(-problem.k)) });
  const toggle = (item: number) =>
    setPicks(picks.includes(item) ? picks.filter((other) => other !== item) : [...picks, item]);
  const tiles = allItems(problem).map((item) => {
    const [marked, weight] = [picks.includes(item), weights?.[item]];
    const written = weight !== undefined && (problem.budget === 1 ? formatPercent(weight, 0) : formatNumber(weight, 2));
    return {
      item,
      marked,
      reading: marked ? written || "picked" : standingAlone(lesson, item),
      share: marked ? (weight ?? 1) : 0,
    };
  });
  const flags: Flag[] = [];
  if (chosen) {
    flags.push({ label: "Best", items: best.items, colour: "var(--good)" });
    if (greedy) flags.push({ label: "Greedy", items: greedy.items, colour: "var(--bound)" });
    flags.push({ label: "Yours", items: chosen.items, colour: "var(--accent)" });
  }
  const inPlay = choices.filter(({ items }) => includesAll(items, picks));

  return (
    <Step
      id="choose"
      text={
        <p>
          You may hold {problem.k} of these {names.length} {noun}s. Pick them, and the solver finds the weights that
          give the lowest <em>score</em>
          {noun === "asset" && ", which is risk less return"}. That part is easy. The hard part is yours: there are{" "}
          {choices.length} ways to choose, and what one {noun} is worth can depend on which others you take.
        </p>
      }
      finding={
        chosen ? (
          <>
            <p>{verdict(lesson, chosen)}</p>
            <p>
              {greedyStory(lesson)}{" "}
              {rankOf(choices, chosen.score) > 1 && (
                <TextButton onClick={() => setPicks(best.items)}>Show the best</TextButton>
              )}
            </p>
          </>
        ) : (
          <p>
            {picks.length === 0
              ? `${aloneStory(lesson)} Pick ${problem.k}, and see where they rank together.`
              : `${inPlay.length} of the ${choices.length} choices have ${namesOf(lesson, picks)}. Pick ${problem.k - picks.length} more.`}
          </p>
        )
      }
      mathematics={mathematics}
    >
      {linked instanceof InputError && <BadSetting error={linked} onReset={() => setPicks([])} />}
      <Figure title={`All ${choices.length} choices, ranked`}>
        <Tiles label={`Pick ${problem.k}`} names={names} tiles={tiles} onPress={toggle} />
        <Ranking lesson={lesson} height={300} isLive={(choice) => inPlay.includes(choice)} flags={flags} />
      </Figure>
    </Step>
  );
}

function aloneStory({ singles, noun }: Lesson): string {
  const able = singles.filter(({ score }) => score < Infinity).length;
  if (able === 0) return `No ${noun} can meet the limits alone.`;
  return `Each tile says how its ${noun} ranks when held alone${able < singles.length ? ", if it can be" : ""}.`;
}

function standingAlone({ singles }: Lesson, item: number): string {
  const score = singles.find(({ items }) => items.includes(item))?.score ?? Infinity;
  return score < Infinity ? `${ordinal(rankOf(singles, score))} alone` : "–";
}

function verdict(lesson: Lesson, { items, score }: Choice): string {
  if (score === Infinity) return `${namesOf(lesson, items)} cannot meet the limits, so they have no score.`;
  const rank = rankOf(lesson.choices, score);
  const standing = `Your choice scores ${formatScore(score)} and ranks ${ordinal(rank)} of ${lesson.choices.length}.`;
  return `${standing} ${rank === 1 ? "Nothing beats it." : `The best scores ${formatScore(lesson.best.score)}.`}`;
}

function greedyStory(lesson: Lesson): string {
  const { greedy, choices, noun, names } = lesson;
  if (!greedy)
    return `Taking the best ${noun} one at a time cannot even begin here, since none meets the limits alone.`;
  const rank = rankOf(choices, greedy.score);
  const taking = `The greedy way, taking the best one at a time, gives ${greedy.items.map((item) => names[item]).join(", then ")}`;
  if (rank === 1)
    return `${taking}. Here that happens to be a best choice, but nothing in the method could tell you so.`;
  const { inAny } = bestItems(choices);
  const astray = greedy.items.filter((item) => !inAny.includes(item)).slice(0, 1);
  const why = astray.length > 0 ? `, and the best choice has no place for ${namesOf(lesson, astray)}` : "";
  return `${taking}, and ranks only ${ordinal(rank)}. It never takes a pick back${why}.`;
}

const mathematics = (
  <>
    <p>
      The weights are <var>x</var>. In a portfolio, Σ holds the covariances and <var>μ</var> the expected returns, so
      the score is variance less return. At most <var>k</var> weights may differ from 0.
    </p>
    <Formula of={["min__x x^⊤ Σ x − μ^⊤ x", "‖ x ‖_0 ≤ k", "l ≤ x ≤ u", "∑__i x_i = 1"]} />
    <p>
      The budget need not be 1, and a problem without one, such as a regression, has no last condition. Once the items
      are chosen, this is a convex quadratic programme. It is the choice that makes it NP-hard. The entries of Σ off its
      diagonal are why greed can fail: two items that are poor alone may cancel each other’s risk.
    </p>
  </>
);
