import "./Introduction.css";
import type { ComponentChildren } from "preact";
import { formatCountOf } from "../../lib/format";
import { labelsFor } from "../../lib/labels";
import { type OpenedFile, perItem, seeksLeastRisk } from "../../problem/build";
import { rulesIn, type Settings } from "../../problem/settings";
import { wordsFor } from "../../problem/words";

/** Before a solve: the problem as the form now states it. Without a file, it is a generated one. */
export function Introduction({ settings, file, isLive }: { settings: Settings; file?: OpenedFile; isLive: boolean }) {
  const { problem, meaning = {} } = file ?? {};
  const { item, weight } = wordsFor(meaning);
  const typedBudget = settings.budget.trim();
  const budget = typedBudget || (problem ? problem.budget : 1);
  const p = file?.summary.assets ?? settings.p;
  const bound = (side: "lower" | "upper") =>
    settings[side].trim().replace("-", "−") || (perItem(problem?.[side]) && `its ${side} bound`);
  const others = otherLimits(settings, file);

  return (
    <section class="introduction stack-2">
      <h2 class="eyebrow">What will be solved</h2>
      <dl class="model">
        <Objective settings={settings} file={file} />
        <Line
          lead={meaning.regression ? "using" : "holding"}
          gloss={`Every other ${weight} is exactly 0. This cardinality constraint is what makes it hard.`}
        >
          at most <b>{settings.k || <var>k</var>}</b> of {p || <var>p</var>} {item}s
        </Line>
        {(bound("lower") || bound("upper")) && (
          <Line
            lead="with"
            gloss={
              meaning.regression
                ? "In the table’s own units."
                : "A weight of 1 is 100%. A negative one is a short position."
            }
          >
            {bound("lower") && `${bound("lower")} ≤ `}
            <var>
              x<sub>i</sub>
            </var>
            {bound("upper") && ` ≤ ${bound("upper")}`}
          </Line>
        )}
        {budget != null && typedBudget.toLowerCase() !== "none" && (
          <Line lead="and" gloss="The weights add up to the budget.">
            <var>x</var>
            <sub>1</sub> + … +{" "}
            <var>
              x<sub>p</sub>
            </var>{" "}
            = {budget}
          </Line>
        )}
        {others.length > 0 && (
          <Line lead="within" gloss={`${others.join(". ")}.`}>
            {formatCountOf(others.length, "more kind")} of limit
          </Line>
        )}
      </dl>
      {!isLive && (
        <p class="note">
          Press Solve to watch two numbers close in: the best answer so far, and a bound that no answer can beat. When
          they meet, the answer is proven.
        </p>
      )}
    </section>
  );
}

function otherLimits(settings: Settings, file: OpenedFile | undefined): string[] {
  const labels = labelsFor(file?.meaning ?? {});
  const { min_buy, hold, exclude, constraints, counts, max_gross, max_turnover } = file?.problem ?? {};
  const typed = rulesIn(settings)
    .filter((key) => !["returnWeight", "budget", "lift"].includes(key))
    .map((key) => labels[key]);
  const hasOwn = [min_buy, hold, exclude, constraints, counts, max_gross, max_turnover].some((limit) => limit != null);
  return hasOwn ? [...typed, "The file’s own limits"] : typed;
}

function Objective({ settings, file }: { settings: Settings; file?: OpenedFile }) {
  const returnWeight = settings.returnWeight.trim();
  if (settings.goal === "sharpe" || (!settings.goal && file?.problem.sharpe)) {
    return (
      <Line
        lead="maximise"
        gloss="The Sharpe ratio: the return above the risk-free rate r, for each unit of volatility."
      >
        (<var>μ</var>′<var>x</var> − <var>r</var>) / √(<var>x</var>′Σ<var>x</var>)
      </Line>
    );
  }
  const { regression, benchmark } = file?.meaning ?? {};
  if (settings.goal === "return" || settings.maxVolatility || (!settings.goal && file?.problem.most_return)) {
    const risk = benchmark ? `tracking error against ${benchmark.name}` : "volatility";
    return (
      <Line lead="maximise" gloss={`The mean return, while the ${risk} stays within its cap.`}>
        <var>μ</var>′<var>x</var>
      </Line>
    );
  }
  if (regression) {
    return (
      <Line lead="minimise" gloss={`The residual sum of squares in ${regression.target}, with an intercept c.`}>
        ‖<var>y</var> − <var>c</var> − <var>Ax</var>‖²
      </Line>
    );
  }
  const withReturn = returnWeight
    ? Number(returnWeight) !== 0
    : settings.goal === "tradeoff" || !file || !(benchmark || seeksLeastRisk(file.problem));
  const risk = benchmark
    ? `The variance of the portfolio’s return less that of ${benchmark.name}`
    : "The portfolio’s variance";
  return (
    <Line
      lead="minimise"
      gloss={
        file?.meaning.plain
          ? "The paper’s objective."
          : withReturn
            ? `${risk}, less a reward for expected return.`
            : `${risk}.`
      }
    >
      {benchmark ? (
        <>
          Var(<var>r</var>′<var>x</var> − <var>b</var>)
        </>
      ) : (
        <>
          <var>x</var>′Σ<var>x</var>
        </>
      )}
      {withReturn && (
        <>
          {` − ${returnWeight} `}
          <var>μ</var>′<var>x</var>
        </>
      )}
    </Line>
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
