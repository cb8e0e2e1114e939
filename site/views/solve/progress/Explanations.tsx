import "../../../figures/search/progress.css";
import { Choice } from "../../../components/Choice";
import type { Run } from "../../../problem/run";
import { ProgressChart } from "../ProgressChart";
import { FilterPanel } from "./FilterPanel";
import { usePictureLink } from "./link";
import { RacePanel } from "./RacePanel";
import { TreePanel } from "./TreePanel";
import { useRace } from "./useRace";

const pictures = { gap: "Gap", filter: "Filter", tree: "Tree", race: "Race" };
type Picture = keyof typeof pictures;

/** The pictures of one solve, one at a time. Those that are closed cost nothing. */
export function Explanations({ run, visible }: { run: Run; visible: boolean }) {
  const [link, setLink] = usePictureLink();
  const shown = Object.hasOwn(pictures, link.show) ? (link.show as Picture) : "gap";
  // Held here, so that a race outlives a look at another picture.
  const race = useRace(run);
  if (!visible) return null;
  if (run.result && !run.result.weights)
    return <p class="note">There is no answer, and so no search for one to draw.</p>;

  return (
    <section class="pictures stack-4" aria-label="How the answer was found">
      <Choice label="Picture" options={pictures} value={shown} onChange={(show) => setLink({ show })} />
      {shown === "gap" && <ProgressChart timeline={run.recording.timeline} measure={run.measure} />}
      {shown === "filter" && <FilterPanel run={run} />}
      {shown === "tree" && <TreePanel run={run} />}
      {shown === "race" && <RacePanel race={race} ready={run.result !== undefined} />}
    </section>
  );
}
