import type { ExplainedItem } from "../../../../wasm/client";
import { Button } from "../../../components/Button";
import { formatSome } from "../../../lib/format";
import { listOf, listText } from "../../../problem/limits/lists";
import { solve } from "../../../problem/pipeline";
import type { Run } from "../../../problem/run";
import { edit } from "../../../problem/useOpenProblem";
import { wordsFor } from "../../../problem/words";
import { problemState, wholeStateOf } from "../../../routing/address";
import { linkTo } from "../../../routing/route";
import { Proof } from "./Proof";
import { type Explained, itemSentence } from "./sentences";
import { formatWeight } from "./totals";

/** The best answer with one item's choice reversed, and the ways on from it. */
export function ItemAnswer({ run, explained, item }: { run: Run; explained: Explained; item: ExplainedItem }) {
  const { names, weights } = explained.result;
  const { name, selected, drops = [], takes = [], chosen = [] } = item;
  const listed = (items: number[], weightOf: (item: number) => number | undefined) =>
    formatSome(items.map((other) => `${names[other]} (${formatWeight(run, other, weightOf(other) ?? 0)})`));
  function adopt() {
    const key = selected ? "exclude" : "hold";
    edit({ [key]: listText([...new Set([...listOf(problemState().settings, key), name])]) }, true);
    solve();
  }
  // A ground has only choices that are one swap from its centre.
  const swaps = Math.max(drops.length, takes.length);
  const place =
    swaps > 1
      ? { choice: chosen.map((other) => other + 1).join(), rival: "" }
      : { choice: "", rival: String(item.item + 1) };
  const ground = { ...wholeStateOf("landscape"), items: "", ...place };
  const ownRule = item.status === "infeasible" && listOf(run.settings, selected ? "hold" : "exclude").includes(name);
  return (
    <div class="why-item stack-2">
      <p>
        {itemSentence(explained, item)} <Proof explained={explained} solve={item} />
      </p>
      {ownRule && <p>That is because you have {selected ? "held" : "excluded"} it.</p>}
      {item.held_at_zero && (
        <p>
          It would take a place, but be held at a {wordsFor(run.meaning).weight} of 0. Only a minimum size would give it
          more.
        </p>
      )}
      {drops.length > 0 && <p>What goes: {listed(drops, (other) => weights?.[other])}.</p>}
      {takes.length > 0 && <p>What comes: {listed(takes, (other) => item.weights?.[chosen.indexOf(other)])}.</p>}
      {item.objective !== null && (
        <p class="why-actions">
          <Button onClick={adopt}>{selected ? "Exclude it and solve" : "Hold it and solve"}</Button>
          <a class="text-button" href={linkTo("landscape", ground)}>
            {swaps > 1 ? `It is ${swaps} swaps away. See the ground around it` : "See the ground between them"}{" "}
            <span aria-hidden="true">→</span>
          </a>
        </p>
      )}
    </div>
  );
}
