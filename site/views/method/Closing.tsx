import type { Method } from "../../../wasm/client";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { linkTo } from "../../routing/route";

/** From the small problem to large ones. The findings are those of docs/paper.md. */
export function Closing() {
  return (
    <section class="lesson-closing">
      <div>
        <h2>At full size</h2>
        <p>
          With thousands of assets and a high <var>κ</var>, no tree is finished in time, and what counts is the best
          answer when the time is up. The paper’s idea is to filter first and search only what is kept.
        </p>
        <p>
          It found that this loses on 100 assets with a high <var>κ</var>, where the filter drops the best, and that
          holds here. It also found that on 3,000 assets it always leads early on. Against this solver’s own search,
          that holds only in part: mostly where <var>κ</var> is highest.{" "}
          <a href={linkTo("experiments")}>Run its experiments yourself</a>.
        </p>
      </div>
      <div>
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
      </div>
    </section>
  );
}
