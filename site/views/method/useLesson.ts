import { useNewest } from "../../lib/useNewest";
import type { Stated } from "../../problem/build";
import type { OpenProblem } from "../../problem/useOpenProblem";
import { excerptOf, mostItems } from "./excerpt";
import { type Lesson, prepare } from "./lesson";

interface Prepared {
  stated: Stated;
  lesson?: Lesson;
  /** Why this problem makes no lesson. */
  refusal?: Error;
}

/** The lesson of the open problem. While it is `stale`, it is still that of the settings before the last change. */
export function useLesson({ stated, isStated, run, isCurrent, busy, state }: OpenProblem) {
  const isLarge = stated !== undefined && stated.problem.mu.length > mostItems;
  const answer = isLarge && isCurrent ? run?.result : undefined;
  // The answer decides which items are shown, so one that is on its way is waited for.
  const isReady = isStated && !(isLarge && busy);
  const { openings } = state;

  async function prepared(stated: Stated): Promise<Prepared> {
    try {
      return { stated, lesson: await prepare(await excerptOf(stated, answer)) };
    } catch (error) {
      return { stated, refusal: error as Error };
    }
  }
  const task = stated && isReady ? async () => ({ ...(await prepared(stated)), answer, openings }) : undefined;
  const { value } = useNewest(task, [stated, answer, isReady, openings]);
  const { lesson, refusal, stated: source } = value?.openings === openings ? value : ({} as Partial<Prepared>);
  const stale = !isReady || source !== stated || value?.answer !== answer;
  return { lesson, refusal, settings: source?.settings, stale };
}
