import { useLinkState } from "../../../routing/route";
import { studyDefaults } from "../../../routing/useLinkedStudy";
import { defaults as pictureDefaults } from "../progress/link";

/** Empty leaves the choice of tab to the problem. */
const defaults = { tab: "", why: "", show: pictureDefaults.show, ...studyDefaults };

/** The tab that the link asks for. One that names a picture asks for the tab that has the pictures. */
export function useTab() {
  const [{ tab, show }, update] = useLinkState("solve", defaults);
  return {
    asked: tab || (show === defaults.show ? "" : "search"),
    open: (id: string) => update({ tab: id }),
    reset: () => update(defaults),
  };
}
