import { TextButton } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { formatNumber, formatPercent } from "../../lib/format";
import { useNewest } from "../../lib/useNewest";
import { seeksLeastRisk } from "../../problem/build";
import { wordsFor } from "../../problem/words";
import { useLinkState } from "../../routing/route";
import { allItems, bestItems, type Choice, includesAll, rankOf, solveAmong, without } from "./choices";
import { Formula } from "./Formula";
import { formatValue, type Lesson, namesOf, ordinal } from "./lesson";
import { handleDefaults, readItems, view, writeItems } from "./link";
import { type Flag, Ranking } from "./Ranking";
import { Step } from "./Step";
import { Tiles } from "./Tiles";

/** Step 1: the reader's own choice among all of them, and the greedy one. */
export function ChooseStep({ lesson }: { lesson: Lesson }) {
  const { problem, meaning, names, noun, quantity, origins, held, places, choices, best, greedy } = lesson;
  const [link, update] = useLinkState(view.id, handleDefaults.choose);
  const picks = without([...new Set(readItems(link.picks, origins))], held).slice(-places);
  const chosen = picks.length === places ? choices.find(({ items }) => includesAll(items, picks)) : undefined;
  const { value: solved } = useNewest(
    chosen && (async () => ({ chosen, result: await solveAmong(problem, chosen.items) })),
    [problem, chosen],
  );
  const weights = solved?.chosen === chosen ? solved?.result.weights : undefined;

  const setPicks = (items: number[]) => update({ picks: writeItems(without(items, held).slice(-places), origins) });
  const toggle = (item: number) =>
    setPicks(picks.includes(item) ? picks.filter((other) => other !== item) : [...picks, item]);
  const largest = problem.budget === 1 ? 1 : Math.max(...(weights ?? []).map(Math.abs)) || 1;
  const tiles = allItems(problem).map((item) => {
    const [isHeld, weight] = [held.includes(item), weights?.[item]];
    if (!isHeld && !picks.includes(item))
      return { item, marked: false, reading: standingAlone(lesson, item), share: 0 };
    const reading = weight === undefined ? (isHeld ? "always in" : "picked") : formatWeight(lesson, item, weight);
    return { item, marked: true, faded: isHeld, reading, share: weight === undefined ? 1 : weight / largest };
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
          You may take {problem.k} of these {names.length} {noun}s
          {held.length > 0 && `, and ${namesOf(lesson, held)} must be in`}. Pick, and the solver finds the{" "}
          {wordsFor(meaning).weight}s that give the lowest <em>{quantity}</em>
          {glossOf(lesson)}. That part is easy. The hard part is yours: there are {choices.length} ways to choose
          {problem.k > 1 && `, and what one ${noun} is worth can depend on which others you take`}.
        </p>
      }
      finding={
        chosen ? (
          <>
            <p>{verdict(lesson, chosen)}</p>
            <p>
              {greedyStory(lesson)}{" "}
              {rankOf(choices, chosen.value) > 1 && (
                <TextButton onClick={() => setPicks(best.items)}>Show the best</TextButton>
              )}
            </p>
          </>
        ) : (
          <p>
            {picks.length === 0
              ? `${aloneStory(lesson)} Pick ${places}, and see where your choice ranks.`
              : `${inPlay.length} of the ${choices.length} choices have ${namesOf(lesson, picks)}. Pick ${places - picks.length} more.`}
          </p>
        )
      }
      mathematics={<Mathematics lesson={lesson} />}
    >
      <Figure title={`All ${choices.length} choices, ranked`}>
        <Tiles label={`Pick ${places}`} names={names} tiles={tiles} onPress={toggle} />
        <Ranking lesson={lesson} height={300} isLive={(choice) => inPlay.includes(choice)} flags={flags} />
      </Figure>
    </Step>
  );
}

function glossOf({ measure, meaning, isPortfolio }: Lesson): string {
  if (measure.name === "RSS") return ", the residual sum of squares";
  const isTradeOff = isPortfolio && !meaning.benchmark && meaning.goal?.return_weight === 1;
  return isTradeOff ? ", which is variance less return" : "";
}

/** A regression is solved on scaled predictors, and a person knows its coefficients in their own units. */
function formatWeight({ problem, meaning, isPortfolio }: Lesson, item: number, weight: number): string {
  if (isPortfolio && problem.budget === 1) return formatPercent(weight, 0);
  return formatNumber(weight / (meaning.regression?.scales[item] ?? 1), 3);
}

function aloneStory(lesson: Lesson): string {
  const { singles, noun, held } = lesson;
  const able = singles.filter(({ value }) => value < Infinity).length;
  const alone = held.length > 0 ? `alone with ${namesOf(lesson, held)}` : "alone";
  if (able === 0) return `No ${noun} can meet the limits ${alone}.`;
  return `Each tile says how its ${noun} ranks ${alone}${able < singles.length ? ", if it can meet the limits so" : ""}.`;
}

function standingAlone({ singles }: Lesson, item: number): string {
  const value = singles.find(({ items }) => items.includes(item))?.value ?? Infinity;
  return value < Infinity ? `${ordinal(rankOf(singles, value))} alone` : "–";
}

function verdict(lesson: Lesson, { items, value }: Choice): string {
  if (value === Infinity) return `${namesOf(lesson, items)} cannot meet the limits.`;
  const rank = rankOf(lesson.choices, value);
  const standing = `Your choice’s ${lesson.quantity} is ${formatValue(lesson, value)}, which ranks ${ordinal(rank)} of ${lesson.choices.length}.`;
  return `${standing} ${rank === 1 ? "Nothing beats it." : `The lowest is ${formatValue(lesson, lesson.best.value)}.`}`;
}

function greedyStory(lesson: Lesson): string {
  const { greedy, choices, noun, names, held, places } = lesson;
  if (places === 1) return "With one place to fill, trying each in turn is a proof. With more, it is not.";
  if (!greedy)
    return `Taking the best ${noun} one at a time cannot even begin here, since none meets the limits alone.`;
  const rank = rankOf(choices, greedy.value);
  const taking = `The greedy way, taking the best one at a time, gives ${without(greedy.items, held)
    .map((item) => names[item])
    .join(", then ")}`;
  if (rank === 1)
    return `${taking}. Here that happens to be a best choice, but nothing in the method could tell you so.`;
  const { inAny } = bestItems(choices);
  const astray = greedy.items.filter((item) => !inAny.includes(item)).slice(0, 1);
  const why = astray.length > 0 ? `, and the best choice has no place for ${namesOf(lesson, astray)}` : "";
  return `${taking}, and ranks only ${ordinal(rank)}. It never takes a pick back${why}.`;
}

function Mathematics({ lesson }: { lesson: Lesson }) {
  const { problem, meaning, measure, quantity, isPortfolio } = lesson;
  const { budget } = problem;
  const limits = ["‖ x ‖_0 ≤ k", "l ≤ x ≤ u", ...(budget == null ? [] : [`∑__i x_i = ${formatNumber(budget)}`])];
  return (
    <>
      <p>
        The {meaning.regression ? "scaled coefficients" : "weights"} are <var>x</var>, and at most <var>k</var> of them
        may differ from 0. {termsOf(lesson)}{" "}
        {measure.name !== "objective" &&
          `The ${quantity} rises and falls with this sum, so one choice is best for both.`}
      </p>
      <Formula of={["min__x x^⊤ Σ x − μ^⊤ x", ...limits]} />
      <p>
        {problem.constraints?.length ? "The problem’s linear rules apply as well. " : ""}Once the items are chosen, this
        is a convex quadratic programme. It is the choice that makes it NP-hard. The entries of Σ off its diagonal are
        why greed can fail: two items that are poor alone may{" "}
        {isPortfolio ? "cancel each other’s risk" : "be good together"}.
      </p>
    </>
  );
}

function termsOf({ problem, meaning, isPortfolio }: Lesson): string {
  if (meaning.regression) return "Σ holds the predictors’ products with each other, and μ twice those with the target.";
  if (!isPortfolio) return "Σ and μ are the problem’s own numbers.";
  if (seeksLeastRisk(problem)) return "Σ holds the covariances, and μ is 0, since the goal gives no weight to return.";
  const returns = "the expected returns, times the weight that the goal gives them";
  if (!meaning.benchmark) return `Σ holds the covariances, and μ ${returns}.`;
  return `Σ holds the covariances, and μ twice those with the index${meaning.goal?.return_weight ? `, plus ${returns}` : ""}.`;
}
