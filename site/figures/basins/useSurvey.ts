import { useMemo, useRef, useState } from "preact/hooks";
import type { Result } from "../../../wasm/client";
import { useNewest } from "../../lib/useNewest";
import type { Posed } from "../../problem/posed";
import { mostUnaskedSeconds } from "../../routing/useLinkedStudy";
import { itemsOf, type Survey, surveyor } from "./survey";

interface Outcome {
  request: object;
  survey?: Survey;
  error?: Error;
  stopped?: boolean;
}

/** The tree of the newest input. Until that is known, `survey` is the one before, and `busy` is set. */
export function useSurvey(posed: Posed, result: Result | undefined, promising: boolean, condition?: number) {
  const answer = promising && result?.weights ? itemsOf(result.weights) : undefined;
  const surveyAt = useMemo(() => surveyor(posed, promising, answer), [posed, promising, answer?.join()]);
  /** The work that the person has asked for after it was stopped, which then has no limit on its time. */
  const [insisted, setInsisted] = useState<{ surveyAt: unknown }>();
  const request = useMemo(() => ({}), [surveyAt, condition, insisted]);
  const [progress, setProgress] = useState({ request, done: 0, total: 0 });
  const stopper = useRef<AbortController | undefined>(undefined);

  async function work(superseded: AbortSignal): Promise<Outcome> {
    const controller = new AbortController();
    const { signal } = controller;
    const stop = () => controller.abort();
    stopper.current = controller;
    superseded.addEventListener("abort", stop);
    const timer = insisted?.surveyAt === surveyAt ? undefined : setTimeout(stop, 1000 * mostUnaskedSeconds);
    try {
      const survey = await surveyAt(condition, { signal, onProgress: (now) => setProgress({ request, ...now }) });
      return { request, survey };
    } catch (error) {
      return signal.aborted ? { request, stopped: true } : { request, error: error as Error };
    } finally {
      clearTimeout(timer);
    }
  }

  const { value } = useNewest(work, [request], { interrupt: true });
  const busy = value?.request !== request;
  return {
    busy,
    survey: value?.survey,
    error: busy ? undefined : value.error,
    stopped: !busy && value.stopped,
    progress: progress.request === request && progress.total > 0 ? progress : undefined,
    stop: () => stopper.current?.abort(),
    restart: () => setInsisted({ surveyAt }),
  };
}
