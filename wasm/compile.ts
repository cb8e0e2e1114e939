// Fetches and compiles the Go program, in a worker or ahead of one.

/** The version in the address keeps an earlier release's file out of the way. */
export function wasmAddress(file: URL): string {
  const address = new URL(file);
  address.searchParams.set("v", BUILD_VERSION);
  return address.href;
}

export async function compile(url: string, options: RequestInit): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(url, options);
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    // Streaming insists on a media type that not every file server sends.
    return response.headers.get("content-type") === "application/wasm"
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`The solver could not be loaded from ${url} (${cause}).`);
  }
}
