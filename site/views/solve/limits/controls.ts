import type { Meaning } from "../../../../wasm/client/sources";
import type { Faults } from "../faults";
import type { Settings } from "../settings";

/** What each control of a limit is given. */
export interface LimitProps {
  settings: Settings;
  names: readonly string[];
  meaning: Meaning;
  faults: Faults;
  onChange(changes: Partial<Settings>): void;
}
