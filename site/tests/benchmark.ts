// What the solver's benchmarks share: generated problems, the two places that solve them, and tables.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { JSHandle } from "@playwright/test";
import type { Result } from "../../wasm/client";
import type { Generator } from "../../wasm/client/sources";
import type { Library } from "./fixtures";

export type Recipe = Pick<Generator, "p" | "k" | "kappa" | "seed">;
export type Solve = (threads: number, timeLimit: number) => Promise<Result>;

async function dashqp(args: string[], input?: string): Promise<string> {
  const running = promisify(execFile)("bin/dashqp", args, { maxBuffer: Infinity });
  running.child.stdin?.end(input);
  return (await running).stdout;
}

/** Generates a problem, and returns the ways to solve it. Neither counts the reading of its file. */
export async function prepare(library: JSHandle<Library>, recipe: Recipe): Promise<{ native: Solve; browser: Solve }> {
  const file = await dashqp(["generate", ...Object.entries(recipe).map(([flag, value]) => `--${flag}=${value}`)]);
  const problem = await library.evaluateHandle((_, file) => JSON.parse(file), file);
  return {
    native: async (threads, timeLimit) =>
      JSON.parse(await dashqp(["solve", "-", "--json", `--threads=${threads}`, `--time-limit=${timeLimit}`], file)),
    browser: (threads, timeLimit) =>
      library.evaluate(({ solve }, { problem, ...options }) => solve(problem, options), {
        problem,
        threads,
        timeLimit,
      }),
  };
}

/** Keeps the download, and the browser's compiling of the busiest code, out of the first measurement. */
export async function warmUp(library: JSHandle<Library>): Promise<void> {
  const { browser } = await prepare(library, { p: 500, k: 50, kappa: 1e6, seed: 2 });
  await browser(1, 2);
}

export function nameOf({ p, k, kappa, seed }: Recipe): string {
  return `${k} of ${p}, κ 1e${Math.log10(kappa)}, seed ${seed}`;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints Markdown, with numbers to three digits. */
export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const text = (cell: string | number) => cell.toLocaleString("en", { maximumSignificantDigits: 3 });
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(text).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}\n`);
}
