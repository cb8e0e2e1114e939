import { expect, test } from "vitest";
import type { CertifiedSearch, Verification } from "../../../wasm/client";
import type { Run } from "../../problem/run";
import { ownFindings } from "../../views/solve/proof/findings";
import { smallProblem } from "../problems";

const rss = { name: "RSS", offset: 100, factor: 1, power: 1, non_negative: true };
const runOf = (weights: number[] | null) =>
  ({ problem: smallProblem, meaning: { plain: true }, measure: rss, result: { weights } }) as unknown as Run;
const search = { status: "optimal", improved: false } as CertifiedSearch;
const report: Verification = {
  ...{ status: "optimal", weights: [0.8, 0, 0.2], objective: -98.76543219, bound: -98.76543221 },
  ...{ gap: 2e-8, row_tolerance: 0, leaves: 1, messages: [] },
};

test("the value and the bound are rounded away from each other", () => {
  expect(ownFindings(runOf([0.8, 0, 0.2]), search, report).sentences).toEqual([
    "The certificate’s answer is the one on show.",
    "Its RSS is at most 1.234568, and no choice within these limits has less than 1.234567.",
  ]);
});

test("an RSS that is lost beside its offset is not understated, and gets no bound", () => {
  const [, quantity] = ownFindings(runOf([0.8, 0, 0.2]), search, { ...report, objective: -100, bound: -100 }).sentences;
  expect(quantity).toMatch(/^Its RSS is at most 1(\.\d+)?e−10\.$/);
});

test.each([
  [[0.9, 0.1, 0], true, "better than"],
  [[0.79, 0, 0.21], false, "not"],
  [null, false, "better than"],
])("a proof of another answer than %j does not pass for a proof of that one", (shown, improved, words) => {
  const { tone, sentences } = ownFindings(runOf(shown), { ...search, improved }, report);
  expect([tone, sentences[0]]).toEqual([
    "unproven",
    `The certificate’s answer holds Calm, Middling. It is ${words} what the solve found.`,
  ]);
});
