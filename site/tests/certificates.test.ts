import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";
import { choose, field, openFile, openProblem, press, provenAnswer, savedBy, solve } from "./sharing";

const program = "**/dashqp-proofs.wasm*";
const check = (page: Page) => page.getByRole("region", { name: "Check of the" });
const expectHeadline = (page: Page, text: string) => expect(check(page).getByRole("heading")).toHaveText(text);
const save = (page: Page, kind: string) => savedBy(page.getByRole("button", { name: `Save the ${kind}` }));

const asking = "Which problem is this certificate for?";

const problemFile = JSON.stringify(smallProblem);
/** The command's certificate of the small problem. */
const certificateWith = (...flags: string[]) =>
  execFileSync("bin/dashqp", ["export", "-", "--certificate", "-", ...flags], {
    input: problemFile,
    encoding: "utf8",
    stdio: "pipe",
  });

async function drop(page: Page, files: Record<string, string>) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

async function solvePrices(page: Page) {
  await openFile(page, "prices.csv", readFileSync("examples/prices.csv"));
  await field(page, "Most assets, k").fill("8");
  await solve(page);
  await provenAnswer(page);
}

test("the proof of 8 of the example's prices holds, on the page and at the command", async ({ page }, testInfo) => {
  await solvePrices(page);
  await press(page, "Check this proof");
  await expectHeadline(page, "The proof holds");
  await expect(check(page)).toContainText("answer is the one on show.");
  await expect(check(page)).toContainText("The check is about the numbers that were made from the table.");
  await expect(check(page)).not.toContainText("objective");
  const [, realised] = /volatility of ([\d.]+%)/.exec(await page.locator(".verdict-sentence").innerText()) ?? [];
  await expect(check(page)).toContainText(`the ${realised} above is what the file’s own returns gave.`);
  await expectAccessible(page, ".report");

  const paths = ["problem.json", "proof.txt"].map((name) => testInfo.outputPath(name)) as [string, string];
  writeFileSync(paths[0], await save(page, "problem"));
  writeFileSync(paths[1], await save(page, "certificate"));
  const report = JSON.parse(execFileSync("bin/dashqp", ["verify", ...paths, "--json"], { encoding: "utf8" }));
  expect(report.status).toBe("optimal");
  expect(report.weights.filter(Boolean)).toHaveLength(8);

  // The prices are weekly.
  const volatility = (variance: number) => 100 * Math.sqrt(52 * variance);
  const [, most, least] = /at most ([\d.]+)%.* less than ([\d.]+)%/.exec(await check(page).innerText()) ?? [];
  expect(Number(most)).toBeGreaterThanOrEqual(volatility(report.objective));
  expect(Number(least)).toBeLessThanOrEqual(volatility(report.bound));
  expect(Number(most) / Number(least)).toBeCloseTo(1, 5);

  await field(page, "Most assets, k").fill("7");
  await expect(check(page)).toBeHidden();
  await field(page, "Most assets, k").fill("8");
  await solve(page);
  await provenAnswer(page);
  await expect(check(page)).toBeHidden();
});

test("an infeasible problem has a proof too, and it fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openProblem(page, "tight.json", { ...smallProblem, upper: 0.4 });
  await press(page, "Check this proof");
  await expect(check(page)).toContainText("The certificate proves that no weights meet the limits.");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await press(page, "Close the check");
  await expect(page.getByRole("button", { name: "Check this proof" })).toBeFocused();
});

test("neither a solve nor a refusal fetches the proofs' program", async ({ page, context }) => {
  const requested: string[] = [];
  context.on("request", (request) => requested.push(request.url()));
  await solvePrices(page);
  await choose(page, "Best Sharpe ratio");
  await solve(page);
  await provenAnswer(page);
  await press(page, "Check this proof");
  await expect(check(page)).toContainText("Best Sharpe ratio: cannot be covered by a certificate.");
  await expect(check(page)).toContainText("The result stands on the solver’s own proof");
  await expect(check(page)).not.toHaveClass(/failed/);
  expect(requested.filter((url) => url.includes(".wasm")).map((url) => /[\w-]+\.wasm/.exec(url)?.[0])).toEqual([
    "dashqp.wasm",
  ]);
});

test("Stop ends either half and its worker, and a failed download can be tried again", async ({ page, context }) => {
  await openProblem(page, "small.json", smallProblem);
  await provenAnswer(page);
  for (const [passing, step] of ["Loading the checker", "Checking the certificate in exact arithmetic"].entries()) {
    // Each half has a worker of its own, which a download that never ends keeps at that step.
    let seen = 0;
    await new Promise((held) => {
      context
        .route(program, (route) => (seen++ < passing ? route.continue() : held(undefined)))
        .then(() => press(page, "Check this proof"));
    });
    await expectHeadline(page, step);
    await press(page, "Stop the check");
    await expectHeadline(page, "The check was stopped");
    await expect.poll(() => page.workers().length).toBe(1);
    await context.unroute(program);
  }
  await context.route(program, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await press(page, "Check this proof");
  await expect(check(page)).toContainText("HTTP status 503");
  await press(page, "Check this proof");
  await expectHeadline(page, "The proof holds");
});

test("a problem and its certificate are checked together, or one after the other", async ({ page }) => {
  const certificate = certificateWith();
  const named = JSON.stringify({ ...smallProblem, names: ["<b>Calm</b>", "Wild", "Middling"] });
  await page.goto("#gallery");
  await drop(page, { "<i>proof.txt": certificate, "named.json": named });
  await expectHeadline(page, "The proof holds");
  await expect(check(page)).toContainText("<i>proof.txt, against named.json");
  await expect(check(page)).toContainText("holds <b>Calm</b>, Middling.");
  await expect(check(page)).not.toContainText("those in the form");

  // It has met its problem, so it goes with it.
  await drop(page, { "other.json": JSON.stringify({ ...smallProblem, k: 1 }) });
  await expect(page.locator(".file-name")).toHaveText("other.json");
  await expect(check(page)).toBeHidden();

  await drop(page, { "proof.txt": certificate });
  await expectHeadline(page, asking);
  await expect(check(page)).toContainText("The open problem has k = 1.");
  await page.getByLabel(/^Most \w+, k$/).fill("2");
  await expectHeadline(page, "The proof holds");
  await expect(check(page)).toContainText("The goal and the rules are those in the form.");

  await drop(page, { "of-one.txt": certificateWith("--k", "1") });
  await expectHeadline(page, asking);
  await page.locator("input[type=file]:visible").setInputFiles({
    name: "one.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify({ ...smallProblem, k: 1 })),
  });
  await expectHeadline(page, "The proof holds");
  await expect(check(page)).toContainText("of-one.txt, against one.json");
});

test("a certificate is blamed only against its own problem, and a damaged file is the one named", async ({ page }) => {
  const certificate = certificateWith();
  await page.goto("#solve");
  await press(page, "Check this proof");
  await expectHeadline(page, "The proof holds");
  await expect(check(page)).not.toContainText("table");
  await press(page, "Close the check");

  await drop(page, { "proof.txt": certificate });
  await expectHeadline(page, asking);
  await expect(check(page)).not.toHaveClass(/failed/);
  for (const [problem, proof, saying] of [
    [problemFile.slice(0, 40), certificate, /p\.json could not be read.*line 1, column/],
    [problemFile, `\uFEFF${certificate}`, "The proof holds"],
    [problemFile, certificate.replace(/.*\n/, ""), /c\.txt: does not begin .* lost its first line/],
    [problemFile, certificate.slice(0, 35), /c\.txt: line 2 .* cut short/],
    [problemFile, certificate.replace(/^answer.*/m, "answer 0:0.5 2:0.2"), "The proof does not hold"],
    [problemFile, certificateWith("--k", "1"), "The proof is incomplete"],
  ] as const) {
    await drop(page, { "p.json": problem, "c.txt": proof });
    await expect(check(page)).toContainText(saying);
  }
});

test("a bad certificate is named, and the open problem and its answer stay", async ({ page }) => {
  const certificate = certificateWith();
  await openProblem(page, "small.json", smallProblem);
  const answer = await provenAnswer(page);
  for (const [text, saying] of [
    [certificate.slice(0, certificate.lastIndexOf("leaf")), /bad.txt: line \d+ .* cut short/],
    [certificate.replace(/^answer.*/m, "answer 0:0.5 2:0.2"), /proves nothing about this problem: line 2/],
    [certificate.replace(/^answer.*/m, "answer 0:0.5 1:0.5"), /not that an answer is optimal/],
    [certificate.replace("certificate 1", "certificate 99"), /bad.txt: line 1 has a version/],
  ] as const) {
    await drop(page, { "bad.txt": text });
    await expect(check(page)).toContainText(saying);
  }

  const dataTransfer = await page.evaluateHandle((opening) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([opening, ...Array(256).fill(new Blob([new Uint8Array(2 ** 20)]))], "huge.txt"));
    return transfer;
  }, certificate);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(check(page)).toContainText("huge.txt: is over 256 MB.");

  await drop(page, { "a.txt": certificate, "b.txt": certificate });
  await expect(page.getByRole("alert")).toContainText("Only one certificate can be checked at a time");
  expect(await provenAnswer(page)).toEqual(answer);
});

test("the library's search stops with a bound that holds, and its check stops with nothing", async ({ library }) => {
  const seen = await library.evaluate(async ({ certify, verify }, problem) => {
    const [writing, checking] = [new AbortController(), new AbortController()];
    const { status, certificate } = await certify(problem, {
      start: Array.from(problem.mu, (_, item) => Number(item === 0)),
      timeLimit: Infinity,
      signal: writing.signal,
      onProgress: ({ nodes }) => nodes > 0 && writing.abort(),
    });
    const stopping = { signal: checking.signal, onProgress: () => checking.abort() };
    const fieldOf = (error: { field: string }) => error.field;
    return [
      status,
      (await verify(problem, certificate)).status,
      await verify(problem, certificate, stopping).catch((error) => error.name),
      await verify(problem, certificate, { timeLimit: 0 }).catch(fieldOf),
      await verify({ ...problem, mu: [NaN] }, certificate).catch(fieldOf),
      await verify(problem, 7 as never).catch(fieldOf),
      await certify(problem, { seed: 1 } as never).catch(fieldOf),
    ];
  }, hardProblem());
  expect(seen).toEqual(["stopped", "bounded", "AbortError", "timeLimit", "mu[0]", "certificate", "seed"]);
});
