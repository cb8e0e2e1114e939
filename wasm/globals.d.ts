/** Names the Go sources of this build. The bundler fills it in. */
declare const BUILD_VERSION: string;

/** The Go toolchain's wasm_exec.js, which defines the global Go. */
declare module "go-runtime";

declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
