// People's own data inside a link: a problem file, deflated and written in URL-safe base 64.
import type { Problem } from "../../wasm/client";
import { maxLinkLength } from "./linkFormat";

const maxUnpackedBytes = 8_000_000;
/** Leaves room for the settings beside the data. */
const maxPackedLength = maxLinkLength - 10_000;
/** Deflate expands at most a thousandfold, so feeding it sips keeps any overshoot of the limit to a megabyte. */
const sipBytes = 1024;

export function problemFile(problem: Problem): Blob {
  const withPlainArrays = (_key: string, value: unknown) => (value instanceof Float64Array ? [...value] : value);
  return new Blob([JSON.stringify({ version: 1, ...problem }, withPlainArrays)], { type: "application/json" });
}

const tooLarge = () => new Error("This problem is too large for a link. Send the problem file.");

/** A regression’s observations stay behind: they are long, and the rows of someone’s table. */
export async function packData({ observations, ...problem }: Problem): Promise<string> {
  const rows = problem.sigma ?? problem.factors?.loadings ?? [];
  // A number takes at least a digit and a comma, so this refuses the largest before writing them out.
  if (2 * rows.length * (rows[0]?.length ?? 0) > maxUnpackedBytes) throw tooLarge();
  return packFile(problemFile(problem));
}

export function packJson(value: object): Promise<string> {
  return packFile(new Blob([JSON.stringify(value)]));
}

async function packFile(file: Blob): Promise<string> {
  if (file.size > maxUnpackedBytes) throw tooLarge();
  const deflated = await new Response(file.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const packed = toBase64Url(new Uint8Array(deflated));
  if (packed.length > maxPackedLength) throw tooLarge();
  return packed;
}

/** The bytes that were packed. */
export async function unpackData(packed: string): Promise<Uint8Array> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > maxUnpackedBytes) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    const inflated = inSips(fromBase64Url(packed)).pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
    return new Uint8Array(await new Response(inflated).arrayBuffer());
  } catch {
    throw new Error(
      size > maxUnpackedBytes
        ? `The data in this link unpacks to more than ${maxUnpackedBytes / 1e6} MB, the most that a link may hold.`
        : "The data in this link is damaged. Ask for the link again, or for the problem file.",
    );
  }
}

function inSips(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(output) {
      if (offset >= bytes.length) return output.close();
      output.enqueue(bytes.slice(offset, offset + sipBytes));
      offset += sipBytes;
    },
  });
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}
