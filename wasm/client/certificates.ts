// The calls of the proofs' program. Not part of the public interface.
import type { Payload } from "../protocol";
import { type CallOptions, Connection, connection } from "./connection";
import { InputError } from "./errors";
import { packArguments, packProblem, rejectUnknown } from "./pack";
import { withoutMatrices } from "./sources";
import type { CertifiedSearch, CertifyOptions, Problem, Verification, VerifyOptions } from "./types";

/** The checker's limit on each file, which must be known before the file is read. */
const mostMegabytes = 256;

/** JSON has no infinity. */
const finite = (seconds?: number) => (seconds === Infinity ? Number.MAX_VALUE : seconds);

/**
 * Makes one call in a worker of its own, which holds up no solve and gives its memory back afterwards.
 * `abandon` ends that worker and rejects, and so acts at once even inside a download or a factorisation.
 */
async function callApart<Event>(name: string, request: Payload, options: CallOptions<Event>, abandon?: AbortSignal) {
  abandon?.throwIfAborted();
  const own = new Connection("proofs");
  let onAbort = () => {};
  try {
    return await new Promise<Payload>((resolve, reject) => {
      onAbort = () => reject(abandon?.reason);
      abandon?.addEventListener("abort", onAbort);
      own.call(name, request, options).then(resolve, reject);
    });
  } finally {
    abandon?.removeEventListener("abort", onAbort);
    own.close();
  }
}

/** Rejects if the problem has a rule that no certificate covers. The solver's own program knows that. */
export async function checkCertifiable(problem: Problem): Promise<void> {
  await connection.ask("certifiable", packProblem(withoutMatrices(problem), {}));
}

/** The options' signal ends the search with its bound so far, while `abandon` leaves nothing. */
export async function writeCertificate(problem: Problem, options: CertifyOptions, abandon?: AbortSignal) {
  const { timeLimit, start, onProgress, signal, ...unknown } = { ...options };
  rejectUnknown(unknown);
  const request = packProblem(problem, { timeLimit: finite(timeLimit), start });
  const { json, blob } = await callApart("certify", request, { onEvent: onProgress, signal }, abandon);
  return { search: JSON.parse(json) as CertifiedSearch, certificate: blob as Blob };
}

export interface ProofFiles {
  problem: Blob;
  certificate: Blob;
}

export async function checkCertificate(
  { problem, certificate }: ProofFiles,
  { timeLimit, fromTable, onProgress, signal }: VerifyOptions & { fromTable?: boolean },
): Promise<Verification> {
  for (const [field, { size }] of Object.entries({ problem, certificate })) {
    if (size > mostMegabytes * 2 ** 20) throw new InputError(field, `is over ${mostMegabytes} MB`, "too_large");
  }
  const request = {
    ...packArguments({ timeLimit: finite(timeLimit), fromTable, problemSize: problem.size }),
    file: new Uint8Array(await new Blob([problem, certificate]).arrayBuffer()),
  };
  const onEvent = (share: number) => onProgress?.({ share });
  return JSON.parse((await callApart("verify", request, { onEvent }, signal)).json);
}
