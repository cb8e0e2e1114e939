import { useMemo } from "preact/hooks";
import { Button } from "../../components/Button";
import { Figure } from "../../components/Figure";
import { ErrorNotice } from "../../components/Notice";
import { Relaxations } from "../../figures/landscape/Relaxations";
import { TreeDrawing } from "../../figures/search/TreeDrawing";
import { layOut, type PlacedNode } from "../../figures/search/treeLayout";
import { formatCountOf, shorten } from "../../lib/format";
import { useNewest } from "../../lib/useNewest";
import { isEmbedded } from "../../routing/address";
import { useAddress, useLinkState } from "../../routing/route";
import { allItems } from "./choices";
import { Formula } from "./Formula";
import { formatValue, type Lesson, namesOf } from "./lesson";
import { handleDefaults, readItems, view, writeItems } from "./link";
import { Ranking } from "./Ranking";
import { Step } from "./Step";
import { isDecided, mostFractional, nextPart, type Part, type Search, split, startSearch } from "./search";
import { Tiles } from "./Tiles";

const depthInView = 4;
const longestLabel = 9;

/** The link's splits, as far as they fit. The rest stay in the link, so undoing an edit brings a proof back. */
async function replay(lesson: Lesson, text: string) {
  const splits: number[] = [];
  let search = await startSearch(lesson, lesson.choices);
  for (const item of readItems(text, lesson.origins)) {
    const next = await split(lesson, search, item);
    if (!next) break;
    search = next;
    splits.push(item);
  }
  return { lesson, text, splits, search };
}

const finiteBound = (part?: Part) => (part && Number.isFinite(part.bound) ? part.bound : undefined);
const liveChoices = ({ parts }: Search) => parts.flatMap(({ fate, choices }) => (fate === "open" ? choices : []));

/** Step 4: why a convex relaxation is a bound, and then branch-and-bound, where the reader chooses each branch. */
export function TreeStep({ lesson: newest }: { lesson: Lesson }) {
  const [link, update] = useLinkState(view.id, handleDefaults.tree);
  const { value, error } = useNewest(() => replay(newest, link.splits), [newest, link.splits]);
  const { lesson = newest, splits = [], search = { parts: [] } } = value ?? {};
  const { problem, names, noun, quantity } = lesson;
  const part = nextPart(search);
  const live = liveChoices(search);
  const setSplits = (items: number[]) => update({ splits: writeItems(items, lesson.origins) });
  // A press counts only on the tree that it was meant for.
  const splitOn = (item: number) => value?.text === link.splits && setSplits([...splits, item]);

  const tiles = allItems(problem).map((item) => {
    const share = part ? (part.indicators[item] ?? 0) : Number(search.incumbent?.items.includes(item) ?? 0);
    const faded = !part || isDecided(part, item);
    return { item, share, faded, reading: faded ? (share > 0 ? "in" : "out") : share.toFixed(2) };
  });
  const labelOf = ({ item, in: taken }: PlacedNode) =>
    item < 0 ? `all ${lesson.choices.length}` : `${taken ? "+" : "−"}${shorten(names[item] ?? "", longestLabel)}`;
  const flags = search.incumbent
    ? [{ label: part ? "Best so far" : "Proven best", items: search.incumbent.items, colour: "var(--good)" }]
    : [];
  // A frame has room for one figure.
  const embedded = useAddress(isEmbedded);
  const prelude = useMemo(() => (embedded ? undefined : preludeOf(lesson)), [lesson, embedded]);

  return (
    <Step
      id="tree"
      stale={!error && value?.lesson !== newest}
      prelude={prelude}
      text={
        <>
          <p>
            Letting every {noun} be partly in, by the perspective relaxation, gives a bound on all the choices in a set
            at once. If that is no better than an answer in hand, the whole set falls away untried.
          </p>
          <p>
            If not, split the set in two: without some {noun}, and with it. The ringed set has the lowest bound, so it
            is next. The tiles show how far its bound lets each {noun} in. Press one to split on it.
          </p>
        </>
      }
      finding={
        <>
          <p class="lesson-steady">{value && progress(lesson, search, splits.length)}</p>
          {part && lesson.condition === null && (
            <p>Σ is singular here, which weakens the bound: any {noun} whose weight has no limit need hardly be in.</p>
          )}
          {!part && splits.length > 1 && <p>Restart in another order. Is there a shorter proof?</p>}
        </>
      }
      mathematics={mathematics}
    >
      <ErrorNotice error={error} />
      <Figure
        title="Your search tree"
        caption={`Below the tree are the choices of step 1. The search cannot see their ${quantity}.`}
      >
        <Tiles label="Split on" names={names} tiles={tiles} onPress={splitOn} />
        <TreeDrawing
          nodes={layOut(search.parts)}
          count={search.parts.length}
          ringed={part?.id ?? -1}
          room={depthInView}
          labelOf={labelOf}
        />
        <Ranking
          lesson={lesson}
          height={180}
          isLive={(choice) => live.includes(choice)}
          flags={flags}
          bound={finiteBound(part)}
          floor={finiteBound(search.parts[0])}
        />
      </Figure>
      <div class="lesson-buttons handle">
        <Button inactive={!part} onClick={() => part && splitOn(mostFractional(part))}>
          Split for me
        </Button>
        <Button inactive={splits.length === 0} onClick={() => setSplits(splits.slice(0, -1))}>
          Undo
        </Button>
        <Button inactive={splits.length === 0} onClick={() => setSplits([])}>
          Restart
        </Button>
      </div>
    </Step>
  );
}

function preludeOf(lesson: Lesson) {
  const text = (
    <>
      <p>
        The filter can give us an answer, but no proof. For that we need a <em>bound</em>: a floor under the{" "}
        {lesson.quantity} of every choice in a set.
      </p>
      <p>
        There is more than one way to fill in the ground of step 2 between its corners. If the ground is <em>convex</em>
        , a single bowl, its lowest point can be found for certain, and no corner lies below it.
      </p>
    </>
  );
  return { text, figure: <Relaxations posed={lesson} ground={lesson.ground} /> };
}

function progress(lesson: Lesson, search: Search, splits: number): string {
  const { incumbent } = search;
  const [part, total] = [nextPart(search), lesson.choices.length];
  if (!part) {
    const effort = splits === 0 ? "with no split at all" : `in ${formatCountOf(splits, "split")}`;
    return `Proven ${effort}: none of the ${total} choices beats ${namesOf(lesson, incumbent?.items ?? [])}, at ${formatValue(lesson, incumbent?.value ?? Infinity)}.`;
  }
  const source = `${splits === 0 ? "the best that the filter left: " : ""}${namesOf(lesson, incumbent?.items ?? [])}`;
  const answer = incumbent
    ? `The answer in hand is ${source}, at ${formatValue(lesson, incumbent.value)}.`
    : "No answer is in hand yet.";
  const bound = Number.isFinite(part.bound)
    ? `The lowest bound, the orange line, is ${formatValue(lesson, part.bound)}.`
    : "There is no bound yet.";
  return `${answer} ${bound} Still in play: ${liveChoices(search).length} of the ${total} choices.`;
}

const mathematics = (
  <>
    <p>
      The bound is the <em>perspective relaxation</em>. Take from every entry on the diagonal of Σ the part <var>d</var>{" "}
      that can be spared, which is just under the least eigenvalue of Σ, or 0 if Σ is singular, and divide it by how far
      the item is in.
    </p>
    <Formula of={["min x^⊤ ( Σ − d I ) x − μ^⊤ x + d ∑__i x_i^2//t_i", "∑__i t_i ≤ k", "l t_i ≤ x_i ≤ u t_i"]} />
    <p>
      The minimum is over both <var>x</var> and <var>t</var>. Every real choice is one such <var>t</var>, so none can
      lie below the minimum. Unlike <var>f</var>*, this problem is convex, so its minimum can be found for certain. A
      split fixes one <var>t</var> at 0 or 1, which never lowers the bound. A set is solved once it has one choice left,
      or its relaxation is itself a choice of <var>k</var> items. “Split for me” takes the <var>t</var> nearest to a
      half.
    </p>
  </>
);
