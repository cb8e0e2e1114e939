import "./LandscapeView.css";
import "../../components/Button.css";
import type { Opening } from "../../figures/landscape/opening";
import { ProblemBar } from "../../problem/ProblemBar";
import { sameQuestion } from "../../problem/settings";
import { firstState } from "../../problem/state";
import { useOpenProblem } from "../../problem/useOpenProblem";
import { linkTo } from "../../routing/route";
import { Pictures } from "./Pictures";

/** An {@link Opening} as JSON. The bundler fills it in. */
declare const FIRST_LANDSCAPE: string;

const opening: Opening = JSON.parse(FIRST_LANDSCAPE);

export function LandscapeView() {
  const open = useOpenProblem("landscape");
  const { state, stated, run, busy, isReading } = open;
  // The first problem was posed and drawn by the build, so its picture does not wait for the wasm.
  const isFirst = sameQuestion(state.settings, firstState.settings);
  const posed = isFirst ? opening.posed : stated;
  const result =
    run && sameQuestion(run.settings, isFirst ? state.settings : (stated ?? state).settings) ? run.result : undefined;
  return (
    <div class="land-view stack-4">
      <header class="land-hero">
        <div>
          <h1>Pick the best few of many</h1>
          <p class="lead">
            DASH Solver finds the best <var>k</var> of <var>p</var> assets or features, from a landscape of all the
            choices.
          </p>
        </div>
        <a class="button" href={linkTo("solve")}>
          Solve my own problem <span aria-hidden="true">→</span>
        </a>
      </header>
      <ProblemBar open={open} />
      <div class="land-pictures stack-5" data-outdated={open.fault !== undefined}>
        {posed ? <Pictures {...{ posed, result, opening }} /> : (busy || isReading) && <p class="note">Computing…</p>}
      </div>
    </div>
  );
}
