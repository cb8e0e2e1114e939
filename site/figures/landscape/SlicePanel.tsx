import { useId, useMemo } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { type Frame, sliceOf, type Triple } from "../../../wasm/client/landscape";
import type { Problem, Result } from "../../../wasm/client/types";
import { BadSetting } from "../../components/BadSetting";
import { Notice } from "../../components/Notice";
import { formatCountOf, formatNumber } from "../../lib/format";
import { errorText } from "../../lib/labels";
import { useNewest } from "../../lib/useNewest";
import { Explorer } from "./Explorer";
import { three, triple } from "./geometry";
import { bestCorners, type Items } from "./items";
import { readPicks, useSliceLink, writePicks } from "./useSliceLink";

interface Props {
  problem: Problem;
  result: Result;
}

const labels = ["Chosen", "Also chosen", "Rival"] as const;

/** What core's landscape has no term for, by the field that it refuses. */
const undrawableRules: Record<string, string> = {
  sharpe: "the best Sharpe ratio as a goal",
  counts: "a rule on the number held, in all or from a group",
  max_gross: "a cap on gross exposure",
  trade_cost: "a cost of trading",
  max_turnover: "a cap on turnover",
};

/** Why this one and not that one: the landscape of two chosen items and a rival. */
export function SlicePanel({ problem, result }: Props) {
  const { chosen, rivals } = useMemo(() => candidatesOf(result), [result]);
  const [first, second] = chosen;
  if (first === undefined || second === undefined || rivals[0] === undefined) {
    return <p class="note">This picture needs an answer with two chosen items, and one that was left out.</p>;
  }
  return <Comparison {...{ problem, result, chosen, rivals }} closest={writePicks([first, second, rivals[0]])} />;
}

/** The closest contest first: the lightest of the chosen, and the rivals that the filter kept longest. */
function candidatesOf({ weights, kept = [] }: Result) {
  const size = (item: number) => Math.abs(weights?.[item] ?? 0);
  const all = [...(weights ?? []).keys()];
  return {
    chosen: all.filter(size).sort((a, b) => size(a) - size(b)),
    rivals: [...new Set([...kept.toReversed().flat(), ...all])].filter((item) => size(item) === 0),
  };
}

function Comparison(props: Props & { chosen: number[]; rivals: number[]; closest: string }) {
  const { problem, result, chosen, rivals, closest } = props;
  const id = useId();
  const { items: linkedItems, settings, update, reset } = useSliceLink();
  const [picks, fits] = useMemo(() => {
    const linked = readPicks(linkedItems || closest, chosen, rivals);
    return [linked ?? (readPicks(closest, chosen, rivals) as Triple), linked !== undefined] as const;
  }, [linkedItems, closest, chosen, rivals]);

  const { value: slice, error } = useNewest(async () => {
    const kept = chosen.filter((item) => !picks.includes(item));
    return { picks, problem: await sliceOf(problem, [...picks, ...kept]) };
  }, [problem, chosen, picks]);
  const shown = slice?.picks ?? picks;
  const items = useMemo(
    () => triple((i) => ({ index: shown[i], name: result.names[shown[i]] ?? "" })),
    [shown, result],
  );

  // Picking the item that the other list shows exchanges the two.
  const pick = (slot: number, item: number) =>
    update({
      items: writePicks(triple((i) => (i === slot ? item : picks[i] === item ? (picks[slot] ?? item) : picks[i]))),
    });
  // Thousands of options must not be compared again at every move of δ.
  const options = useMemo(
    () =>
      [chosen, chosen, rivals].map((list) =>
        list.map((item) => (
          <option key={item} value={item}>
            {result.names[item]}
          </option>
        )),
      ),
    [chosen, rivals, result],
  );

  const undrawable = error instanceof InputError && undrawableRules[error.field];
  if (undrawable) {
    return (
      <p class="pictures-empty">
        This picture cannot show {undrawable}. Solve without that to compare the answer with its rivals.
      </p>
    );
  }
  if (settings instanceof InputError) return <BadSetting error={settings} onReset={reset} />;
  return (
    <div class="land-slice stack-3">
      {!fits && (
        <Notice tone="warning">The items named in the address do not fit this answer, so others are compared.</Notice>
      )}
      <div class="land-picks">
        {three.map((slot) => (
          <div key={slot}>
            <label for={id + slot}>{labels[slot]}</label>
            <select
              id={id + slot}
              value={picks[slot]}
              onChange={(event) => pick(slot, Number(event.currentTarget.value))}
            >
              {options[slot]}
            </select>
          </div>
        ))}
      </div>
      {error ? (
        <Notice tone="warning">{errorText(error)}</Notice>
      ) : (
        <Explorer
          key={String(shown)}
          title="Why this one and not that one"
          finding={(frame) => verdict(frame, items)}
          caption={captionFor(problem, chosen.length - 2)}
          problem={slice?.problem}
          items={items}
          settings={settings}
          onChange={update}
        />
      )}
    </div>
  );
}

/** The answer is corner 2, which leaves the rival out. */
function verdict(frame: Frame, items: Items): string {
  const [answer, best] = [frame.corners[2].value, bestCorners(frame)];
  if (answer === null) return "";
  const swaps = ([0, 1] as const).map((out) => {
    const { value } = frame.corners[out];
    const swap = `Taking ${items[2].name} in place of ${items[out].name}`;
    if (value === null) return `${swap} cannot meet the limits`;
    if (best.includes(out) && best.includes(2)) return `${swap} makes no difference`;
    return `${swap} ${value > answer ? "raises" : "lowers"} the objective by ${formatNumber(Math.abs(value - answer), 3)}`;
  });
  return `${swaps.join(". ")}.`;
}

function captionFor(problem: Problem, others: number): string {
  const sentences = [
    "The right-hand corner is the answer, and each of the others swaps the rival in.",
    others > 0 &&
      `The rest of the selection, ${formatCountOf(others, "item")}, stays and is weighted afresh at every point.`,
    "min_buy" in problem && "The picture leaves minimum buys aside.",
  ];
  return sentences.filter(Boolean).join(" ");
}
