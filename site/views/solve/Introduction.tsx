import "./Introduction.css";
import type { ComponentChildren } from "preact";
import { type OpenedFile, perItem } from "./problem";
import type { Settings } from "./settings";

/** Before the first solve: the problem as the form now states it. */
export function Introduction({ settings, file }: { settings: Settings; file?: OpenedFile }) {
  const problem = settings.source === "file" ? file?.problem : undefined;
  const budget = problem ? problem.budget : 1;
  const p = settings.source === "file" ? file?.summary.assets : settings.p;
  const bound = (side: "lower" | "upper", open: string) =>
    settings[side].trim().replace("-", "−") || (perItem(problem?.[side]) ? `its ${side} bound` : open);
  const riskOnly = problem !== undefined && Array.from(problem.mu).every((mean) => mean === 0);

  return (
    <section class="introduction">
      <h2 class="eyebrow">What will be solved</h2>
      <dl class="model">
        <Line lead="minimise" gloss={riskOnly ? "The portfolio’s variance." : "Risk, less expected return."}>
          <var>x</var>′Σ<var>x</var>
          {!riskOnly && (
            <>
              {" − "}
              <var>μ</var>′<var>x</var>
            </>
          )}
        </Line>
        <Line lead="holding" gloss="Every other weight is exactly 0. This is what makes it hard.">
          at most <b>{settings.k || <var>k</var>}</b> of {p || <var>p</var>} assets
        </Line>
        <Line lead="with" gloss="A weight of 1 is 100%. A negative one is a short position.">
          {bound("lower", "−∞")} ≤{" "}
          <var>
            x<sub>i</sub>
          </var>{" "}
          ≤ {bound("upper", "∞")}
        </Line>
        {budget != null && (
          <Line lead="and" gloss="The weights add up to the budget.">
            <var>x</var>
            <sub>1</sub> + … +{" "}
            <var>
              x<sub>p</sub>
            </var>{" "}
            = {budget}
          </Line>
        )}
      </dl>
      <p class="note">
        Press Solve to watch two numbers close in: the best answer so far, and a bound that no answer can beat. When
        they meet, the answer is proven.
      </p>
    </section>
  );
}

function Line({ lead, gloss, children }: { lead: string; gloss: string; children: ComponentChildren }) {
  return (
    <div>
      <dt>{lead}</dt>
      <dd class="model-formula">{children}</dd>
      <dd class="note">{gloss}</dd>
    </div>
  );
}
