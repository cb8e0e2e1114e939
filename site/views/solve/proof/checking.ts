// The two kinds of check: of the proof behind the answer on show, and of a certificate that was brought.
import type { CertifyProgress } from "../../../../wasm/client";
import {
  checkCertifiable,
  checkCertificate,
  type ProofFiles,
  writeCertificate,
} from "../../../../wasm/client/certificates";
import { exportFile } from "../../../../wasm/client/export";
import { formatCount, formatCountOf, formatPercent } from "../../../lib/format";
import { buildProblem, outlineOfFile, type Stated } from "../../../problem/build";
import type { Reading } from "../../../problem/reading";
import type { Run } from "../../../problem/run";
import { changedKeys, noExtraLimits, type Settings } from "../../../problem/settings";
import { broughtFindings, broughtRefusal, type Findings, ownFindings, ownRefusal, unreadFindings } from "./findings";

export interface Progress {
  step: string;
  amount?: string;
  share?: number;
}

export interface Watcher {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** A certified search goes without the solver's quickest bounds, so it gets this many times the solve's limit. */
const timeFactor = 10;

export async function checkOwn(run: Run, watcher: Watcher): Promise<Findings> {
  const { problem, meaning, result } = run;
  const [timeLimit, begun] = [timeFactor * run.timeLimit, performance.now()];
  const onProgress = ({ nodes, bytes }: CertifyProgress) =>
    watcher.onProgress({
      step: "Writing the certificate",
      amount: `${formatCountOf(nodes, "node")}, ${formatCount(Math.ceil(bytes / 1000))} KB`,
      share: (performance.now() - begun) / 1000 / timeLimit,
    });
  try {
    await checkCertifiable(problem);
    const options = { start: result?.weights, timeLimit, onProgress };
    const { search, certificate } = await writeCertificate(problem, options, watcher.signal);
    const files = { problem: await problemFileOf(run), certificate };
    return { ...ownFindings(run, search, await check(run, files, watcher)), files };
  } catch (error) {
    return ownRefusal(error as Error, meaning);
  }
}

export async function checkBrought(
  { certificate, problemId }: { certificate: File; problemId?: number },
  settings: Settings,
  reading: Reading | undefined,
  watcher: Watcher,
): Promise<Findings> {
  if (reading?.error) return unreadFindings(reading.error, reading.source?.name);
  let stated: Stated | undefined;
  try {
    stated = await buildProblem(settings, reading?.file);
    await checkCertifiable(stated.problem);
    const untouched = untouchedFile(settings, reading);
    const problem = untouched ?? (await problemFileOf(stated));
    const report = await check(stated, { problem, certificate }, watcher);
    return broughtFindings(stated, report, { usesForm: !untouched, cameWithIt: reading?.source?.id === problemId });
  } catch (error) {
    return broughtRefusal(error as Error, stated?.meaning ?? {}, certificate.name);
  }
}

const problemFileOf = ({ problem, meaning }: Stated) => exportFile(problem, { format: "problem", meaning });

/** A problem file's own bytes if the form changes nothing, so that nothing of the solver's comes between it and the checker. */
function untouchedFile(settings: Settings, { source, file }: Reading = {}): Blob | undefined {
  if (!source || source.parts || file?.summary.format !== "problem" || settings.read !== "") return undefined;
  const asOpened = { ...settings, ...noExtraLimits, ...outlineOfFile(file).limits };
  return changedKeys(settings, asOpened).length === 0 ? new Blob([source.bytes as Uint8Array<ArrayBuffer>]) : undefined;
}

function check({ file }: Stated, files: ProofFiles, { signal, onProgress }: Watcher) {
  const step = "Checking the certificate in exact arithmetic";
  if (!signal.aborted) onProgress({ step });
  return checkCertificate(files, {
    fromTable: file?.summary.format === "history" || file?.summary.format === "regression",
    onProgress: ({ share }) => onProgress({ step, share, amount: formatPercent(share, 0) }),
    signal,
  });
}
