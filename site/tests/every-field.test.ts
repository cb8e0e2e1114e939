// Takes every field of a problem along every route, so that a field which one of them forgets fails here.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import type { Problem } from "../../wasm/client";
import { expect, test } from "./fixtures";

// Only what has an entry for each item is five long.
const predictors = [
  [1, 0, 2],
  [0, 3, 1],
  [2, 1, 0],
  [1, 1, 4],
  [3, 0, 1],
];
const response = [1, 2, 3];
const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * Number(b[i]), 0);

/** No problem may have all of these, so each run leaves some out. */
const everyField: Required<Problem> = {
  version: 1,
  names: ["A", "B", "C", "D", "E"],
  sigma: predictors.map((a) => predictors.map((b) => dot(a, b))),
  factors: { loadings: predictors, specific: [0, 0, 0, 0, 0] },
  mu: predictors.map((row) => 2 * dot(row, response)),
  k: 3,
  lower: [-1, -2, -3, -4, -5],
  upper: [1, 2, 3, 4, 5],
  budget: 1,
  min_buy: [0.1, 0.2, 0.3, 0.4, 0.5],
  constraints: [{ name: "sector", weights: [1, 1, 0, 0, 2], min: 0.25, max: 0.75 }],
  hold: [0],
  exclude: [3],
  counts: [
    { name: "sector", items: [0, 1], min: 1, max: 1 },
    { name: "all", min: 2 },
    { name: "none", items: [], max: 0 },
  ],
  max_gross: 1.6,
  current: [0.5, 0, 0.25, 0.25, 0],
  trade_cost: [0.01, 0.02, 0.03, 0.04, 0.05],
  max_turnover: 1.5,
  sharpe: { risk_free: 0.01 },
  most_return: { max_variance: 9, benchmark_variance: 1, benchmark_covariances: [1, 0, 2, 1, 3] },
  offset: dot(response, response),
  observations: { predictors, response },
  // Reading moves this to the meaning, so the command's tests take it round.
  regression: {
    ...{ target: "y", rows: 3, target_centre: 0, total_squares: dot(response, response), ridge: 0, levels: [] },
    ...{ centres: [0, 0, 0, 0, 0], scales: [1, 1, 1, 1, 1] },
  },
};

/** Leaving out any other field must change the LP file. */
const notInTheModel = ["version", "offset", "observations"];

interface Schema {
  properties?: Record<string, Schema>;
  items?: Schema;
}

function missingFields({ properties = {}, items }: Schema, value: unknown): string[] {
  if (Array.isArray(value)) return missingFields(items ?? {}, value[0]);
  return Object.entries(properties).flatMap(([name, schema]) => {
    const member = (value as Record<string, unknown>)[name];
    return member === undefined ? [name] : missingFields(schema, member);
  });
}

function withItemsReversed(value: unknown, key = ""): unknown {
  if (["hold", "exclude", "items"].includes(key))
    return (value as number[]).map((item) => predictors.length - 1 - item);
  if (Array.isArray(value)) {
    return (value.length === predictors.length ? value.toReversed() : value).map((entry) => withItemsReversed(entry));
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withItemsReversed(member, name)]));
}

const modules = ["wasm/client/export", "wasm/client/read", "wasm/client/sources", "site/lib/linkData"];
type Client = typeof import("../../wasm/client/export") &
  typeof import("../../wasm/client/read") &
  typeof import("../../wasm/client/sources") &
  typeof import("../lib/linkData");

test("every field survives the file, a subset, the bridge, a link and the LP export", async ({
  page,
  request,
  siteUrl,
}) => {
  // The schema is generated from the Go struct.
  expect(missingFields(await (await request.get("problem.schema.json")).json(), everyField)).toEqual(["$schema"]);

  const version = (await readFile(`${process.env.DIST ?? "dist"}/version.txt`, "utf8")).trim();
  const { outputFiles } = await build({
    stdin: { contents: modules.map((path) => `export * from "./${path}";`).join(""), resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
    define: { BUILD_VERSION: JSON.stringify(version) },
  });
  await page.route("**/client.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: outputFiles[0]?.text }),
  );
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("blank");
  const client = await page.evaluateHandle((url): Promise<Client> => import(url), `${siteUrl}client.js`);

  const { sigma, factors, sharpe, most_return, offset, observations, regression: _, ...rest } = everyField;
  const problems: Problem[] = [
    { ...rest, sigma, offset, observations },
    { ...rest, factors, offset, observations },
    { ...rest, sigma, sharpe },
    { ...rest, sigma, most_return },
  ];
  for (const problem of problems) {
    const got = await client.evaluate(async (client, problem) => {
      const plain = async (problem: Problem) => JSON.parse(await client.problemFile(problem).text());
      const reread = async (bytes: Uint8Array) => plain((await client.read(bytes)).problem);
      const lp = async (problem: Problem) => (await client.exportFile(problem, { format: "lp" })).text();
      const file = await client.exportFile(problem, { format: "problem" });
      const model = await lp(problem).catch(String);
      const ignored = [];
      for (const field of Object.keys(problem)) {
        // A problem that is refused without the field did not ignore it.
        const without = await lp({ ...problem, [field]: undefined }).catch(() => "");
        if (without === model) ignored.push(field);
      }
      return {
        file: await reread(new Uint8Array(await file.arrayBuffer())),
        subset: await plain(await client.subset(problem, [4, 3, 2, 1, 0])),
        link: await reread(await client.unpackData(await client.packData(problem))),
        model,
        ignored,
        unknownKey: await client.applyLimits(problem, {}, { minBuy: 1 } as object).catch(String),
      };
    }, problem);
    const { observations: _, ...linked } = problem;
    expect(got.file).toEqual(problem);
    expect(got.subset).toEqual(withItemsReversed(problem));
    expect(got.link).toEqual(linked);
    expect(got.model).toMatch(problem.sharpe ? /^InputError: sharpe: / : /^Minimize$/m);
    expect(notInTheModel).toEqual(expect.arrayContaining(got.ignored));
    expect(got.unknownKey).toBe("InputError: minBuy: is not a known field");
  }
});
