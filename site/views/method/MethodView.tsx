import "./MethodView.css";
import type { Method } from "../../../wasm/client";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { linkTo } from "../../routing/route";

export function MethodView() {
  return (
    <article class="explainer">
      <h1>How it works</h1>
      <p class="lead">
        There are 17 trillion ways to choose 10 assets out of 100. The art is to rule out nearly all of them without
        looking.
      </p>

      <h2>Filter</h2>
      <p>
        In place of a yes or a no, DASH gives each asset an <em>attention</em> between 0 and 1, and charges for weight
        on an asset that has little. Every asset starts with the same share. Step by step, attention moves to the{" "}
        <var>k</var> assets where it lowers the objective fastest, and those that are never favoured are dropped. Two
        rounds leave a few times <var>k</var>. The filter is quick, but it can drop an asset that the best answer needs.
      </p>

      <h2>Search</h2>
      <p>
        Branch-and-bound splits the choices in two: those with some asset, and those without. For each part an easier
        problem gives a <em>bound</em> that no answer in it can beat. A part whose bound is no better than the best
        answer so far is discarded whole. The others are split again.
      </p>

      <h2>Proof</h2>
      <p>
        The <em>gap</em> is how far the best answer lies above the lowest bound, in volatility, tracking error or RSS
        where the problem has one. An answer is called proven only when the gap, over all the assets, is at most one
        part in a million of its variance, RSS or objective. The best answer often comes long before its proof.
      </p>

      <h2>Three methods</h2>
      <dl>
        {(Object.keys(methodNames) as Method[]).map((method) => (
          <div key={method}>
            <dt>{methodNames[method]}</dt>
            <dd>{methodDescriptions[method]}</dd>
          </div>
        ))}
      </dl>
      <p>
        <a href={linkTo("solve")}>Try them on a problem</a>, or <a href={linkTo("gallery")}>start from an example</a>.
      </p>
    </article>
  );
}
