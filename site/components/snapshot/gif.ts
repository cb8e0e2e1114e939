// Joins pictures into a GIF, which is the one kind of animation that every slide program plays.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { token } from "../../lib/colour";
import { imageOf, type Picture } from "./snapshot";

export interface GifFrame extends Picture {
  caption?: string;
}

/** Enough pixels for a slide, at no more than twice the size on the page. */
const [widest, largestScale] = [1280, 2];
const captionHeight = 36;
/** In milliseconds: the whole run, the longest that a frame stays, and the rest on the last before it starts again. */
const [duration, slowest, rest] = [6000, 400, 2000];

/** Gives nothing if it is stopped. */
export async function encodeGif(frames: GifFrame[], signal: AbortSignal, onFrame: () => void) {
  // A figure's text can grow by a line, but the frames must have one size.
  const width = Math.max(...frames.map(({ width }) => width));
  const height = Math.max(...frames.map(({ height, caption }) => height + (caption ? captionHeight : 0)));
  const scale = Math.min(largestScale, widest / width);
  const canvas = new OffscreenCanvas(Math.round(scale * width), Math.round(scale * height));
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("There is no canvas to draw on.");
  pen.scale(scale, scale);
  pen.font = `600 18px ${token("--sans")}`;
  pen.textAlign = "center";
  const [paper, ink] = [token("--paper"), token("--ink")];

  const gif = GIFEncoder();
  for (const frame of frames) {
    const image = await imageOf(frame);
    if (signal.aborted) return undefined;
    pen.fillStyle = paper;
    pen.fillRect(0, 0, width + 1, height + 1);
    pen.drawImage(image, 0, 0, frame.width, frame.height);
    pen.fillStyle = ink;
    pen.fillText(frame.caption ?? "", width / 2, height - captionHeight / 2);
    const { data } = pen.getImageData(0, 0, canvas.width, canvas.height);
    // The paper keeps its exact colour, which would otherwise flicker from one frame's palette to the next.
    const ground = [...data.subarray(0, 3)];
    const palette = [ground, ...quantize(data, 255)];
    const indices = applyPalette(data, palette);
    const pixels = new Uint32Array(data.buffer);
    for (let at = 0; at < pixels.length; at++) if (pixels[at] === pixels[0]) indices[at] = 0;
    const delay = frame === frames.at(-1) ? rest : Math.min(duration / frames.length, slowest);
    gif.writeFrame(indices, canvas.width, canvas.height, { palette, delay });
    onFrame();
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
