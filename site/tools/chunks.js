// Splits the site into few chunks, since each request costs more than the bytes that it carries.
import { dirname, relative, resolve } from "node:path";

/** The files that `file` imports, however indirectly, and itself. `graph` is a metafile's inputs or outputs. */
export function staticImports(graph, file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const { path, kind, external } of graph[file].imports) {
    if (kind === "import-statement" && !external) staticImports(graph, path, found);
  }
  return found;
}

const lazyImports = (inputs, files) =>
  [...files].flatMap((file) => inputs[file].imports.filter(({ kind }) => kind === "dynamic-import"));

/** For each module that is imported on demand, the files that are sure to be there once it has loaded. */
function loadedWith(inputs, main) {
  const loaded = new Map();
  const visit = (entry, before) => {
    const own = staticImports(inputs, entry);
    const known = loaded.get(entry);
    const sure = [...new Set([...before, ...own])].filter((file) => !known || known.includes(file));
    if (sure.length === known?.length) return;
    loaded.set(entry, sure);
    for (const { path } of lazyImports(inputs, own)) visit(path, sure);
  };
  visit(main, []);
  return loaded;
}

/**
 * esbuild makes a chunk for each set of entries that share code, even if one of them only ever loads after
 * another. This plugin has each lazy entry import all that is loaded by then, which makes those sets the same.
 * `inputs` come from a build without it.
 */
export function fewerChunks(inputs, main) {
  const loaded = loadedWith(inputs, main);
  const namespace = "lazy";
  return {
    name: "fewer-chunks",
    setup(build) {
      build.onResolve({ filter: /^\./ }, async ({ path, kind, importer }) => {
        if (kind !== "dynamic-import") return undefined;
        const target = await build.resolve(path, { kind: "import-statement", resolveDir: dirname(importer) });
        return { namespace, path: relative(".", target.path) };
      });
      build.onLoad({ filter: /./, namespace }, ({ path }) => {
        const ownScripts = loaded.get(path).filter((file) => /^(site|wasm)\/.*\.tsx?$/.test(file));
        const lines = [`export * from "./${path}";`, ...ownScripts.map((file) => `import "./${file}";`)];
        return { contents: lines.join("\n"), resolveDir: resolve(".") };
      });
    },
  };
}

/** Takes from start.js the modules that it exports. */
export const sharedWithStart = {
  name: "shared-with-start",
  setup(build) {
    build.onResolve({ filter: /\/(connection|errors)$/ }, ({ path, resolveDir }) =>
      dirname(resolve(resolveDir, path)) === resolve("wasm/client")
        ? { path: "./start.js", external: true }
        : undefined,
    );
  },
};

/** The chunks that each view needs, by the name of its folder, and under "" those of the shell alone. */
export function chunksByView(outputs, main) {
  const entries = Object.entries(outputs).flatMap(([file, { entryPoint = "" }]) => {
    const view = entryPoint === main ? "" : /^lazy:site\/views\/(\w+)\/\w+View\.tsx$/.exec(entryPoint)?.[1];
    const chunks = () => [...staticImports(outputs, file)].map((path) => relative(dirname(file), path));
    return view !== undefined && file.endsWith(".js") ? [[view, chunks()]] : [];
  });
  return Object.fromEntries(entries);
}
