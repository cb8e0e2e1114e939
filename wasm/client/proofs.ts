// Writing a certificate, and checking one.
import { checkCertificate, writeCertificate } from "./certificates";
import { exportFile } from "./export";
import { isRecord, packArguments, rejectUnknown } from "./pack";
import { bytesOf, posed } from "./tables";
import type {
  Certified,
  CertifiedTable,
  CertifyOptions,
  Content,
  Limits,
  Problem,
  Table,
  Verification,
  VerifyOptions,
} from "./types";

/**
 * Writes a certificate that an answer is optimal, or that the problem is infeasible.
 * A search that is aborted or runs out of time resolves with a certificate of its bound.
 */
export async function certify(problem: Problem, options: CertifyOptions = {}): Promise<Certified> {
  const { search, certificate } = await writeCertificate(problem, options);
  return { ...search, certificate: await certificate.text() };
}

/** Does as {@link certify} for a table within the limits, and also gives the problem file that they become. */
export async function certifyTable(
  table: Table,
  limits: Limits = {},
  options: CertifyOptions = {},
): Promise<CertifiedTable> {
  const { problem, meaning } = await posed(table, limits);
  const certified = await certify(problem, options);
  return { ...certified, problem: await (await exportFile(problem, { format: "problem", meaning })).text() };
}

/**
 * Checks a certificate against a problem or its file, in exact arithmetic, and reports what it proves.
 * One that is wrong resolves as `rejected`, and one that cannot be read rejects with an {@link InputError}.
 */
export async function verify(
  problem: Problem | Content,
  certificate: Content,
  options: VerifyOptions = {},
): Promise<Verification> {
  const { timeLimit, onProgress, signal, ...unknown } = { ...options };
  rejectUnknown(unknown);
  const isObject = isRecord(problem) && !(problem instanceof Blob || problem instanceof ArrayBuffer);
  const [problemFile, certificateFile] = await Promise.all([
    blobOf(isObject ? packArguments(problem).json : (problem as Content), "problem"),
    blobOf(certificate, "certificate"),
  ]);
  return checkCertificate({ problem: problemFile, certificate: certificateFile }, { timeLimit, onProgress, signal });
}

async function blobOf(content: Content, field: string): Promise<Blob> {
  return content instanceof Blob ? content : new Blob([(await bytesOf(content, field)) as Uint8Array<ArrayBuffer>]);
}
