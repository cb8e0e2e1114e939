import "../../../figures/search/progress.css";
import { Choice } from "../../../components/Choice";
import { Notice } from "../../../components/Notice";
import { useNewest } from "../../../lib/useNewest";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { ProgressChart } from "../ProgressChart";
import { FilterPanel } from "./FilterPanel";
import { usePictureLink } from "./link";
import { RacePanel } from "./RacePanel";
import { TreePanel } from "./TreePanel";
import { useRace } from "./useRace";

const pictures = { gap: "Gap", filter: "Filter", tree: "Tree", race: "Race", rivals: "Rivals" };
type Picture = keyof typeof pictures;

/** The pictures of one solve, one at a time. Those that are closed cost nothing. */
export function Explanations({ run, visible }: { run: Run; visible: boolean }) {
  const [link, setLink] = usePictureLink();
  const shown = Object.hasOwn(pictures, link.show) ? (link.show as Picture) : "gap";
  // Held here, so that a race outlives a look at another picture.
  const race = useRace(run);
  if (!visible || (run.result && !run.result.weights)) return null;

  return (
    <section class="pictures stack-4" aria-label="How the answer was found">
      <Choice label="Picture" options={pictures} value={shown} onChange={(show) => setLink({ show })} />
      {shown === "gap" && <ProgressChart timeline={run.recording.timeline} measure={run.measure} />}
      {shown === "filter" && <FilterPanel run={run} />}
      {shown === "tree" && <TreePanel run={run} />}
      {shown === "race" && <RacePanel race={race} ready={run.result !== undefined} />}
      {shown === "rivals" && <Rivals run={run} />}
    </section>
  );
}

const loadSlices = () => import("../../../figures/landscape/SlicePanel");

function Rivals({ run: { problem, meaning, result } }: { run: Run }) {
  const noun = wordsFor(meaning).item;
  const { value: slices, error } = useNewest(loadSlices, []);
  if (!result) return <p class="pictures-empty">Once the solve ends, see why each {noun} beat its rivals.</p>;
  if (error) return <Notice tone="error">This picture could not be loaded. Reload the page.</Notice>;
  return slices ? <slices.SlicePanel problem={problem} result={result} /> : null;
}
