import { TextButton } from "../components/Button";
import { dispatch } from "../routing/address";
import { fileNameOf } from "./file/openFiles";
import { nameOf } from "./reading";
import type { ProblemState } from "./state";

/** Offers what was last replaced or removed. */
export function WayBack({ state }: { state: ProblemState }) {
  const [previous] = state.earlier;
  if (!previous) return null;
  const { settings, isOtherProblem } = previous;
  const name = nameOf(settings, fileNameOf(settings.file) ?? (settings.sample ? "the sample" : "your file"));
  const isSameFile = settings.file !== "" && settings.file === state.settings.file;
  return (
    <TextButton onClick={() => dispatch({ type: "undo" })}>
      <span aria-hidden="true">↶ </span>
      {isOtherProblem ? `Back to ${isSameFile ? "the settings before" : name}` : "Undo"}
    </TextButton>
  );
}
