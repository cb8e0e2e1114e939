// A plain file server on loopback, for `./build.sh serve` and the browser tests.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const mediaTypes = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves a folder under a path that ends in a slash. Port 0 takes any free port. */
export async function serve({ folder = "dist", port = 0, base = "/", headers = {} }) {
  const server = createServer(async (request, response) => {
    try {
      // Parsing resolves dot segments, and the path is never decoded, so it stays inside the folder.
      const { pathname } = new URL(request.url ?? "/", "http://localhost");
      if (!pathname.startsWith(base)) throw new Error("outside the site");
      const name = pathname.slice(base.length) || "index.html";
      const body = await readFile(join(folder, name));
      const type = mediaTypes[extname(name)] ?? "text/plain; charset=utf-8";
      response.writeHead(200, { "content-type": type, "cache-control": "no-cache", ...headers }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://127.0.0.1:${address.port}${base}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8080);
  try {
    const { url } = await serve({ folder: process.env.DIST, port });
    console.log(`DASH Solver is at ${url} (Ctrl-C ends it)`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}; set PORT to another. ${error}`);
    process.exitCode = 1;
  }
}
