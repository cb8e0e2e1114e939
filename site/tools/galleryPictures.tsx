// Follows each of the gallery's links with core, and draws the result with the page's own figures.
// bundle.js builds and calls this.
import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { type SolveEvent, solve } from "../../wasm/client";
import { backtest } from "../../wasm/client/backtest";
import { frameOf, trailOf } from "../../wasm/client/landscape";
import { crossValidate, type ValidationProgress, type ValidationReport } from "../../wasm/client/regression";
import { Drawing, UnmeasuredWidth } from "../components/Chart";
import { surveyor } from "../figures/basins/survey";
import { sceneOf, Terrain } from "../figures/basins/TreeDrawing";
import { ContourMap } from "../figures/landscape/ContourMap";
import { trailDeltas } from "../figures/landscape/deltas";
import { fit, layoutOf } from "../figures/landscape/geometry";
import { layGround } from "../figures/landscape/ground";
import { compare, titles } from "../figures/landscape/Relaxations";
import { defaultText, readSettings } from "../figures/landscape/settings";
import { SmallMap } from "../figures/landscape/Thumbnail";
import { detailFor } from "../figures/landscape/useLandscape";
import { Recording } from "../figures/search/recording";
import type { LinkState } from "../lib/linkFormat";
import { splitLink } from "../problem/link";
import { migrated } from "../problem/migration";
import { type Run, requestOf } from "../problem/run";
import { statedIn } from "../problem/stated";
import { type Example, examples } from "../views/gallery/examples";
import { Findings } from "../views/solve/backtest/Findings";
import { testDefaults, typedPlan } from "../views/solve/backtest/plan";
import { type Estimator, type EstimatorTest, rulesOf } from "../views/solve/backtest/useBacktest";
import { ProgressChart } from "../views/solve/ProgressChart";
import { RoundFigures } from "../views/solve/progress/FilterPanel";
import { RaceCharts } from "../views/solve/progress/RaceCharts";
import { TreePanel } from "../views/solve/progress/TreePanel";
import { type Heat, runLanes } from "../views/solve/progress/useRace";
import { ValidationFindings } from "../views/solve/regression/ValidationFindings";
import { connectTo } from "./localCore";

/** A little wider than a card, so that a chart has the card's shape. */
const [width, mapHeight] = [420, 300];
const { signal } = new AbortController();
const ignore = () => undefined;

const statedBy = (viewId: string, state: LinkState) => statedIn(splitLink(migrated({ viewId, state }).state).settings);

/** The settings of a link to the Landscape view, and the ground that it opens on. */
async function groundIn(state: LinkState) {
  const settings = readSettings({ ...defaultText, ...state });
  const posed = await statedBy("landscape", state);
  const { weights } = await solve(posed.problem);
  return { ...settings, ground: await layGround(posed, { ...settings.around, weights: weights ?? undefined }) };
}

async function landscape(state: LinkState) {
  const { ground, delta, panel, step } = await groundIn(state);
  const scene = {
    ground,
    frame: await frameOf(ground, { delta, cells: detailFor(ground).small }),
    trail: await trailOf(ground, trailDeltas),
    step: panel === "path" ? step : undefined,
  };
  return <ContourMap scene={scene} width={width} height={mapHeight} />;
}

async function relaxations(state: LinkState) {
  const { ground, delta } = await groundIn(state);
  const { frames } = await compare(ground, delta, detailFor(ground).small);
  const panel = width / frames.length;
  const { project } = fit(layoutOf(ground), panel, panel, [4, 4]);
  return (
    <svg width={width} height={mapHeight} role="img" aria-label="Three relaxations">
      {frames.map((frame, i) => (
        <g key={i} transform={`translate(${i * panel} ${(mapHeight - panel) / 2 - 14})`}>
          <SmallMap {...{ ground, frame, project }} />
          <text class="land-names" x={panel / 2} y={panel + 22} text-anchor="middle">
            {Object.values(titles)[i]}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The run that a link to the Solve view asks for, before it is solved. */
async function runOf(state: LinkState): Promise<Run> {
  return { ...requestOf(await statedBy("solve", state), undefined), recording: new Recording() };
}

async function solved(state: LinkState): Promise<Run> {
  const run = await runOf(state);
  const { problem, method, timeLimit, recording } = run;
  const onProgress = (event: SolveEvent) => recording.add(event);
  const result = await solve(problem, { method, timeLimit, onProgress, trace: true });
  recording.finish(result);
  return { ...run, result };
}

const figures: Record<Example["picture"], (state: LinkState) => Promise<VNode>> = {
  landscape,
  relaxations,
  tree: async (state) => <TreePanel run={await solved(state)} />,

  async basins(state) {
    const scene = sceneOf(await surveyor(await statedBy("landscape", state), false)(undefined, {}), width, mapHeight);
    return (
      <Drawing label="" height={mapHeight}>
        {() => <Terrain scene={scene} />}
      </Drawing>
    );
  },

  async filter(state) {
    const run = await solved(state);
    const [round] = run.recording.rounds;
    if (!round) throw new Error("The filter took no steps.");
    return <RoundFigures run={run} round={round} />;
  },

  async gap(state) {
    const { recording, measure } = await solved(state);
    return <ProgressChart timeline={recording.timeline} measure={measure} />;
  },

  async race(state) {
    const { problem, measure } = await runOf(state);
    const heat: Heat = { seconds: Number(state.race), measure, lanes: [], state: "finished" };
    await runLanes(problem, heat, signal, ignore);
    return <RaceCharts heat={heat} />;
  },

  async test(state) {
    const run = await runOf(state);
    const { returns, meaning, method, recording } = run;
    if (!returns) throw new Error("A walk-forward test needs a history.");
    const plan = typedPlan({ ...testDefaults, ...state }, returns.assets[0]?.length ?? 0, meaning.periods_per_year);
    const test: EstimatorTest = { estimator: meaning.estimator as Estimator };
    const onReport = (report: EstimatorTest["report"]) => {
      test.report = report;
    };
    await backtest({ ...plan, ...rulesOf(run), meaning, returns, method }, { onReport, signal });
    return <Findings comparison={{ recording, plan, tests: [test], state: "finished" }} {...{ run, returns }} />;
  },

  async validation(state) {
    const run = await runOf(state);
    const { file, limits = {}, method } = run;
    const reports: ValidationReport[] = [];
    const onProgress = ({ report }: ValidationProgress) => reports.push(report);
    if (file) {
      const request = {
        problem: file.problem,
        meaning: file.meaning,
        plan: { sizes: {} },
        limits,
        method,
        timeLimit: 1,
      };
      await crossValidate(request, { onProgress, signal });
    }
    const report = reports.at(-1);
    if (!report) throw new Error("Cross-validation needs a table.");
    return <ValidationFindings report={report} run={run} onOpen={ignore} />;
  },
};

/** The figure's first drawing, made to scale with its card and to share a page with the others. */
function drawingIn(figure: VNode, idPrefix: string): string {
  const html = renderToString(<UnmeasuredWidth.Provider value={width}>{figure}</UnmeasuredWidth.Provider>);
  const [, attributes, shapes] = html.match(/<svg([^>]* role="img"[^>]*)>(.*?)<\/svg>/s) ?? [];
  const height = attributes?.match(/ height="([\d.]+)"/)?.[1];
  if (!shapes || !height) throw new Error(`The gallery's ${idPrefix} has no drawing.`);
  const kind = attributes?.includes('class="drawing"') ? ' class="drawing"' : "";
  const scoped = shapes.replace(/ id="|url\(#/g, `$&${idPrefix}-`);
  return `<svg${kind} viewBox="0 0 ${width} ${height}">${scoped}</svg>`;
}

/** An SVG for each example, as JSON. */
export async function compute(wasm: Buffer): Promise<string> {
  await connectTo(wasm);
  // The figures' controls ask about motion. They are left out of a card.
  Object.assign(globalThis, { matchMedia: () => ({ matches: true }) });
  const pictures: string[] = [];
  for (const { picture, state } of examples) {
    pictures.push(drawingIn(await figures[picture](state), `card${pictures.length}`));
  }
  return JSON.stringify(pictures);
}
