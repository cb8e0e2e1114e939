// Rewrites a wasm file with its data in one segment. Go's linker cuts the data at every run
// of zeros, and the offsets of those 70,000 segments are a tenth of the gzipped download.
import { readFileSync, writeFileSync } from "node:fs";

const [dataSection, i32Const, end] = [11, 0x41, 0x0b];
const path = process.argv[2];
const wasm = readFileSync(path);
let at = 8;

function readNumber() {
  let value = 0;
  for (let scale = 1; ; scale *= 128) {
    value += (wasm[at] & 127) * scale;
    if (wasm[at++] < 128) return value;
  }
}

/** LEB128, padded to four bytes so that it reads the same signed or unsigned. */
const spell = (value) => [0, 7, 14, 21].map((shift) => ((value >> shift) & 127) | (shift < 21 ? 128 : 0));

function skip(...bytes) {
  for (const byte of bytes) if (wasm[at++] !== byte) throw new Error(`${path} has a data segment of an unknown kind`);
}

function readSegment() {
  skip(0, i32Const);
  const offset = readNumber();
  skip(end);
  const length = readNumber();
  at += length;
  return { offset, bytes: wasm.subarray(at - length, at) };
}

while (wasm[at++] !== dataSection) {
  if (at > wasm.length) throw new Error(`${path} has no data section`);
  const length = readNumber();
  at += length;
}
const before = wasm.subarray(0, at);
readNumber();
const segments = Array.from({ length: readNumber() }, readSegment);
const memory = Buffer.alloc(segments.reduce((most, { offset, bytes }) => Math.max(most, offset + bytes.length), 0));
for (const { offset, bytes } of segments) memory.set(bytes, offset);

const first = segments.reduce((least, { offset }) => Math.min(least, offset), Infinity);
const data = memory.subarray(first);
const header = [1, 0, i32Const, ...spell(first), end, ...spell(data.length)];
const section = Buffer.from([...spell(header.length + data.length), ...header]);
writeFileSync(path, Buffer.concat([before, section, data, wasm.subarray(at)]));
