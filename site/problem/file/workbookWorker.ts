// Unpacks one xlsx file. It is bundled alone, as workbook.js, and loaded only when such a file is opened.
import { unzipSync } from "fflate";
import { maxBytes } from "../../../wasm/client/read";
import { joinSheets, type Workbook } from "../../../wasm/client/workbook";
import { readSheets } from "./xlsx";

const isXml = (name: string) => /\.(xml|rels)$/i.test(name);

async function unpack(bytes: Uint8Array): Promise<Workbook> {
  // This pass only reads the directory. Later, no part is given more room than it declared there.
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize, size: stored }) => {
      if (isXml(name)) size += Math.max(originalSize, stored);
      return false;
    },
  });
  if (size > maxBytes) throw new RangeError(`it unpacks to more than ${maxBytes / 2 ** 20} MB; save one sheet as CSV`);
  return joinSheets(readSheets(unzipSync(bytes, { filter: ({ name }) => isXml(name) })));
}

addEventListener("message", ({ data }: MessageEvent<Uint8Array>) => {
  const reasonOf = (error: Error) =>
    error instanceof RangeError ? error.message : "it is an archive, but not an xlsx workbook that can be opened";
  unpack(data).then(postMessage, (error) => postMessage(reasonOf(error)));
});
