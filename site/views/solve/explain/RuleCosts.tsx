import type { ExplainedRule } from "../../../../wasm/client";
import { formatSome } from "../../../lib/format";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { Proof } from "./Proof";
import { type Explained, ruleSentence } from "./sentences";
import { totalsOf, totalText } from "./totals";

/** A line for each rule, the dearest first. */
export function RuleCosts({ run, explained, rules }: { run: Run; explained: Explained; rules: ExplainedRule[] }) {
  const { weights, names } = explained.result;
  const { weight, answer } = wordsFor(run.meaning);
  const totals = totalsOf(run);
  function standing({ place, binding, at_limit, change }: ExplainedRule) {
    const total = totals.find((total) => total.place === place);
    if (at_limit) return `At this limit: ${formatSome(at_limit.map((item) => names[item] ?? ""))}.`;
    if (binding) return total && `It is at its limit of ${totalText(run, total)}.`;
    const room = total ? `It has room, at ${totalText(run, total)}` : `No ${weight} is at this limit`;
    return weights && `${room}${change && change < 0 ? ", but it bars a better selection" : ""}.`;
  }
  // Weights that need sum to nothing are no portfolio.
  const listed = rules.filter(({ field }) => field !== "budget" || answer !== "portfolio" || !weights);
  const gain = ({ status, change = 0 }: ExplainedRule) => (status === "unbounded" ? -Number.MAX_VALUE : change);
  return (
    <ul class="why-rules">
      {listed
        .toSorted((a, b) => gain(a) - gain(b))
        .map((rule) => (
          <li key={rule.place}>
            <span>
              {ruleSentence(explained, rule, weight)} <span class="note">{standing(rule)}</span>
            </span>
            <Proof explained={explained} solve={rule} />
          </li>
        ))}
    </ul>
  );
}
