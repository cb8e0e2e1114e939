// The surface in WebGL. It is fetched only when someone asks for 3D.
import { Geometry, Mesh, Program, Renderer, Texture } from "ogl";
import type { Grid } from "../../../wasm/client/landscape";
import { gridPlace, type Layout, pointOf } from "./geometry";
import { bandColours } from "./Terrain";

export type Vector = [number, number, number];
/** Takes a point to clip space: three rows, and then a shift upwards. */
export interface Camera {
  across: Vector;
  up: Vector;
  away: Vector;
  lift: number;
}

const mostLevels = 20;

const vertex = `#version 300 es
in vec3 position;
uniform vec3 across, up, away;
uniform float lift;
out vec3 point;
void main() {
  point = position;
  gl_Position = vec4(dot(across, position), dot(up, position) + lift, dot(away, position), 1);
}`;

// Bands are cut for each pixel, so their edges stay crisp on a coarse mesh.
const fragment = `#version 300 es
precision highp float;
in vec3 point;
uniform vec4 levels[${mostLevels / 4}];
uniform sampler2D colours;
out vec4 pixel;
void main() {
  float sharpness = 1. / max(fwidth(point.z), 1e-9);
  vec4 passed = vec4(0);
  for (int i = 0; i < ${mostLevels / 4}; i++) passed += clamp((point.z - levels[i]) * sharpness + 0.5, 0., 1.);
  vec3 colour = texture(colours, vec2((dot(passed, vec4(1)) + 0.5) / ${mostLevels + 1}., 0.5)).rgb;
  float upright = abs(normalize(cross(dFdx(point), dFdy(point))).z);
  pixel = vec4(colour * (0.8 + 0.2 * upright), 1);
}`;

/** Throws if the browser has no WebGL 2. */
export function createRelief(canvas: HTMLCanvasElement) {
  // The kept buffer lets the figure be saved.
  const options = { alpha: true, antialias: true, premultipliedAlpha: true, preserveDrawingBuffer: true };
  if (!canvas.getContext("webgl2", options)) throw new Error("no WebGL 2");
  const renderer = new Renderer({ canvas, dpr: Math.min(devicePixelRatio, 2), ...options });
  const { gl } = renderer;
  const program = new Program(gl, { vertex, fragment, cullFace: false });
  const setUniforms = (values: object) => {
    for (const [name, value] of Object.entries(values)) program.uniforms[name] = { value };
  };
  const palette = new Texture(gl, { width: mostLevels + 1, height: 1, generateMipmaps: false });
  let mesh: Mesh | undefined;

  return {
    /** `heights` has one for each node, and `levels` is the grid's on the same scale. */
    shape(layout: Layout, grid: Grid, heights: number[], levels: number[]) {
      const n = grid.stops.length;
      const position = heights.flatMap((z, node) => [
        ...pointOf(layout, gridPlace(grid, Math.floor(node / n ** 2), Math.floor(node / n) % n, node % n)),
        z,
      ]);
      const index = heights.flatMap((_, node) =>
        node % n < n - 1 && node % n ** 2 < n * (n - 1)
          ? [node, node + n, node + n + 1, node, node + n + 1, node + 1]
          : [],
      );
      mesh?.geometry.remove();
      const attributes = {
        position: { size: 3, data: new Float32Array(position) },
        index: { data: new Uint16Array(index) },
      };
      mesh = new Mesh(gl, { geometry: new Geometry(gl, attributes), program });
      const colours = bandColours(grid).map((rgb) => [...(rgb.match(/\d+/g) ?? []).map(Number), 255]);
      const texels = new Uint8Array(4 * (mostLevels + 1));
      texels.set(colours.flat());
      palette.image = texels;
      setUniforms({ levels: Array.from({ length: mostLevels }, (_, i) => levels[i] ?? 1e6), colours: palette });
    },
    draw(camera: Camera, width: number, height: number) {
      if (renderer.width !== width || renderer.height !== height) renderer.setSize(width, height);
      setUniforms(camera);
      if (mesh) renderer.render({ scene: mesh });
    },
    dispose: () => gl.getExtension("WEBGL_lose_context")?.loseContext(),
  };
}
