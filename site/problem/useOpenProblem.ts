// How a view sees the open problem.
import { useRef } from "preact/hooks";
import { useStore } from "../lib/store";
import { dispatch, problemState, shownView, subscribe } from "../routing/address";
import { useShareOffer } from "../routing/sharing";
import { withKnownChoices } from "./link";
import { pipeline, solvesAsTyped } from "./pipeline";
import { nameOf } from "./reading";
import { type Settings, sameQuestion } from "./settings";
import { shareOffer } from "./shareOffer";
import { resultOf } from "./state";

function snapshot() {
  const [state, work] = [problemState(), pipeline.get()];
  const [settings, unknownChoices] = withKnownChoices(state.settings);
  const { reading, stated, isReading } = work;
  const { run, isCurrent } = resultOf(state);
  return {
    ...{ ...work, state, work, settings, unknownChoices, run, isCurrent },
    name: nameOf(settings, reading?.source?.name),
    /** The first thing that stands between the settings and an answer. */
    fault: reading?.error ?? work.error,
    isLive: solvesAsTyped(state.settings, work.described),
    /** False while `stated` is that of earlier settings. */
    isStated: stated !== undefined && !isReading && sameQuestion(stated.settings, state.settings),
  };
}

export type OpenProblem = ReturnType<typeof snapshot>;

function subscribeToBoth(listener: () => void) {
  const ends = [subscribe(listener), pipeline.subscribe(listener)];
  return () => {
    for (const end of ends) end();
  };
}

/** A view that is out of sight keeps what it last saw, and so does no work for a problem that is being typed. */
export function useOpenProblem(viewId: string): OpenProblem {
  const last = useRef<OpenProblem | undefined>(undefined);
  const open = useStore(subscribeToBoth, () => {
    const seen = last.current;
    const isFresh = seen?.state === problemState() && seen.work === pipeline.get();
    if (seen && (isFresh || shownView()?.id !== viewId)) return seen;
    last.current = snapshot();
    return last.current;
  });
  const { settings, reading, name, run } = open;
  // The selected items alone have an answer, but none of the other views' pictures.
  useShareOffer(
    viewId,
    settings.source === "file" && reading?.file
      ? shareOffer(settings, reading.file, name, viewId === "solve" ? run : undefined)
      : undefined,
  );
  return open;
}

export const edit = (changes: Partial<Settings>, removes?: boolean) => dispatch({ type: "edit", changes, removes });
