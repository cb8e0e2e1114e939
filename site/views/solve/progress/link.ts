import { useLinkState } from "../../../routing/route";

/** Empty is the latest: the last step, the last tree, its last node. `race` is each method's seconds. */
export const defaults = { show: "gap", round: "1", step: "", past: "", follow: "", tree: "", node: "", race: "" };

/** Which picture of the solve is open, and where it stands. */
export function usePictureLink() {
  return useLinkState("solve", defaults);
}
