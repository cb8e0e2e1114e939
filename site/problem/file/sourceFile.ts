import { InputError } from "../../../wasm/client/errors";
import { type Dataset, maxBytes, type ReadOptions, readFiles, type Summary } from "../../../wasm/client/read";
import type { Workbook } from "../../../wasm/client/workbook";
import { formatCountOf } from "../../lib/format";
import { optionsOfFile, withFileOptions, withoutRolesOf } from "./roles";

/** One of several files whose bytes follow each other. */
export interface Part {
  name: string;
  size: number;
}

/** All that is needed to open a file again as it was left. Plain data, so that it can be stored. */
export interface SourceFile {
  /** When it was picked, in milliseconds since 1970. */
  id: number;
  name: string;
  bytes: Uint8Array;
  /** Absent for a single file. */
  parts?: Part[];
  options: ReadOptions;
}

export const partsOf = ({ name, bytes, parts }: SourceFile): Part[] => parts ?? [{ name, size: bytes.length }];

export function titleOf(files: { name: string }[]): string {
  const first = files[0]?.name ?? "";
  return files.length > 1 ? `${first} and ${formatCountOf(files.length - 1, "other file")}` : first;
}

export async function sourceOf(files: File[], options: ReadOptions): Promise<SourceFile> {
  if (files.reduce((sum, { size }) => sum + size, 0) > maxBytes) {
    const subject = files.length > 1 ? "together they are" : "it is";
    throw new InputError("file", `${subject} over ${maxBytes / 2 ** 20} MB, the most that is read`, "too_large");
  }
  const bytes = new Uint8Array(await new Blob(files).arrayBuffer());
  const parts = files.length > 1 ? files.map(({ name, size }) => ({ name, size })) : undefined;
  return { id: Date.now(), name: titleOf(files), bytes, parts, options };
}

function piecesOf(source: SourceFile): { name: string; content: Uint8Array }[] {
  let end = 0;
  return partsOf(source).map(({ name, size }) => {
    end += size;
    return { name, content: source.bytes.subarray(end - size, end) };
  });
}

function filesExcept(source: SourceFile, names: string[]): File[] {
  const staying = piecesOf(source).filter(({ name }) => !names.includes(name));
  return staying.map(({ name, content }) => new File([content as Uint8Array<ArrayBuffer>], name));
}

/** Keeps what is left out and the index, as far as their assets still go by those names. */
function withAssets({ drop, benchmark, ...options }: ReadOptions, stays: (asset: string) => boolean): ReadOptions {
  return {
    ...options,
    ...(drop?.some(stays) && { drop: drop.filter(stays) }),
    ...(benchmark && stays(benchmark) && { benchmark }),
  };
}

/** A file takes the place of one of the same name. */
export async function withFiles(source: SourceFile, added: File[], summary?: Summary): Promise<SourceFile> {
  const names = added.map(({ name }) => name);
  const files = [...filesExcept(source, names), ...added];
  let { options } = source;
  if (!source.parts && files.length > 1) {
    // The only asset of a file takes the file's name once it is joined.
    options = withAssets(options, () => (summary?.columns?.length ?? 0) > 1);
    const own = withFileOptions({}, source.name, options);
    if (Object.keys(own.file_roles?.[source.name] ?? {}).length > 0) options = own;
  }
  return { ...(await sourceOf(files, options)), id: source.id || Date.now() };
}

export async function withoutFile(source: SourceFile, name: string, summary?: Summary): Promise<SourceFile> {
  const files = filesExcept(source, [name]);
  const parts = summary?.parts ?? [];
  const staying = parts.filter((part) => part.name !== name).flatMap(({ assets }) => assets ?? []);
  const leaving = parts.find((part) => part.name === name)?.assets ?? [];
  const only = files.length === 1 ? files[0] : undefined;
  // The only asset of the only file goes back to its column's name.
  const isRenamed = only && staying.length === 1;
  const options = withAssets(
    only ? optionsOfFile(source.options, only.name) : withoutRolesOf(source.options, name),
    (asset) => !isRenamed && (staying.includes(asset) || !leaving.includes(asset)),
  );
  return { ...(await sourceOf(files, options)), id: source.id };
}

/** So that a correction does not unpack the workbooks again. */
const unpacked = new WeakMap<Uint8Array, Parameters<typeof readFiles>[0]>();

export async function readSource(source: SourceFile): Promise<Dataset> {
  const files = unpacked.get(source.bytes) ?? [];
  for (const { name, content } of files.length > 0 ? [] : piecesOf(source)) {
    const naming = (error: Error) => {
      throw source.parts && error instanceof InputError ? new InputError("file", `${name}: ${error.reason}`) : error;
    };
    files.push({ name, content: await contentOf(content).catch(naming) });
  }
  unpacked.set(source.bytes, files);
  return readFiles(files, source.options);
}

/** The bytes as they are, or a workbook's cells. */
export async function contentOf(bytes: Uint8Array): Promise<Uint8Array | Workbook> {
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  return isZip ? unpackWorkbook(bytes.slice()) : bytes;
}

function unpackWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const worker = new Worker(new URL("./workbook.js", import.meta.url), { type: "module" });
  return new Promise<Workbook>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Workbook | string>) =>
      typeof data === "string" ? reject(new InputError("file", data)) : resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("The reader of workbooks could not be run. Try again, or save the sheet as CSV."));
    };
    worker.postMessage(bytes, [bytes.buffer]);
  }).finally(() => worker.terminate());
}
