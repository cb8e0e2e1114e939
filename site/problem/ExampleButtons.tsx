import { dispatch } from "../routing/address";
import { type ExampleId, exampleSettings, examples } from "./examples";
import type { Settings } from "./settings";

/** The small problems to start from. */
export function ExampleButtons({ settings }: { settings: Settings }) {
  const open = settings.source === "typed" && settings.typed === "" ? settings.preset : undefined;
  return (
    <fieldset class="examples" aria-label="Examples">
      {Object.entries(examples).map(([id, { title }]) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === open}
          onClick={() => dispatch({ type: "open", settings: exampleSettings(id as ExampleId) })}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
