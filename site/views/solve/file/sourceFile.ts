import { InputError } from "../../../../wasm/client/errors";
import { type Dataset, maxBytes, type ReadOptions, read } from "../../../../wasm/client/read";
import type { Workbook } from "../../../../wasm/client/workbook";

/** All that is needed to open a file again as it was left. Plain data, so that it can be stored. */
export interface SourceFile {
  /** When it was picked, in milliseconds since 1970. */
  id: number;
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > maxBytes) throw new InputError("file", `it is over ${maxBytes / 2 ** 20} MB, the most that is read`);
  return new Uint8Array(await file.arrayBuffer());
}

/** So that a correction does not unpack the workbook again. */
const workbooks = new WeakMap<Uint8Array, Workbook>();

export async function readSource({ bytes, options }: SourceFile): Promise<Dataset> {
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  if (isZip && !workbooks.has(bytes)) workbooks.set(bytes, await unpackWorkbook(bytes));
  return read(workbooks.get(bytes) ?? bytes, options);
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
    worker.postMessage(bytes);
  }).finally(() => worker.terminate());
}
