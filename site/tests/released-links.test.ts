// Links that people may hold. Add to these lists, and never change or remove an entry.
import { linkTo } from "../lib/linkFormat";
import { views } from "../shell/views";
import { defaultText as experimentDefaults } from "../views/experiments/settings";
import { presets } from "../views/landscape/market";
import { defaultText } from "../views/landscape/settings";
import { defaults as sliceDefaults } from "../views/landscape/useSliceLink";
import { firstNumbers } from "../views/method/assets";
import { handleDefaults, partDefaults, problemDefaults } from "../views/method/link";
import { sampleKeys } from "../views/solve/file/linkedSample";
import { solveLinkDefaults } from "../views/solve/link";
import { defaults as pictureDefaults } from "../views/solve/progress/link";
import { expect, test } from "./fixtures";
import { provenAnswer } from "./sharing";

const solvedLinks: [link: string, objective: string][] = [
  ["#v1/solve?k=5&run=1&check=19ce4uq", "−0.0863416"],
  ["#v1/solve?p=60&k=5&kappa=1e6&seed=5&run=1&show=filter&round=2&step=3&check=104j9bz", "−2.03942"],
  ["#v1/solve?p=50&k=6&method=exact&run=1&show=tree&embed=1&check=1e8tnyd", "−0.0970501"],
  ["#v1/solve?p=12&factors=3&kappa=10&seed=2&k=2&lower=&upper=0.6&timeLimit=20&run=1&check=0qhvxsn", "−0.00917307"],
  [
    "#v1/solve?source=file&k=2&lower=0&run=1&name=M%C3%A4rz+%26+co.json&data=eJwtx7EOAiEQRdF_efUrBmPjtNbWFoQCAyETgd0sooXZfzcaq3vuG8-8DVs61BE9tjygHudYG4ir1QTiYilV6wWBGFZahHrvKJRALzz9KzyGQLQJ_Z0E4g49EHV55Q0qxFzXrxxxm6nkB9TtHyITJgk&check=0eh116a",
    "0.8",
  ],
  [
    "#v1/solve?source=file&lower=0&upper=1&k=2&run=1&name=prices.csv&selectedFrom=500&data=eJwdyjEOwyAQRNG7TD0FpEixXXINtAXB2EKxAYFJCst3j5zu6-kf-MTWU8kQS7whN-I1piXuf8h-ix3i8ADxhBLbgDhDo8Tsw15ahxxYi59SXq7VWaUzqkSvMaQ5BYizvOtJrOUbG8QQo9ar7PkDyWknJQ&check=0ssoa0q",
    "1.5",
  ],
];

/** Each with the value at one corner of its triangle. */
const landscapeLinks: [link: string, corner: string][] = [
  ["#v1/landscape?check=1uwbmdq", "−0.0421"],
  ["#v1/landscape?preset=hedge&mode=surface&delta=5&check=0r7qrsp", "−0.04465"],
  ["#v1/landscape?preset=box&delta=100&tool=path&step=20&check=0g2wj7u", "−0.03282"],
  ["#v1/landscape?volA=20&volB=20&retA=0&retB=0&probe=0.9,0.6&check=1gdkc8t", "0.02"],
];

const otherLinks: [link: string, text: string][] = [
  ["#solve", "What will be solved"],
  ["#method", "Three methods"],
  ["#v1/method?check=1mga2q0", "Three methods"],
  ["#v1/gallery?check=0e1v3m7", "Each example is only a link"],
  ["#v1/experiments?name=difficulty&grid=full&seeds=2&check=0u1q42u", "270 trials, with up to 23 hours"],
];

test("what a version 1 link leaves out keeps its meaning", () => {
  expect(solveLinkDefaults).toEqual({
    ...{ source: "generated", p: "100", factors: "", kappa: "1000", seed: "1", k: "10", lower: "-0.3", upper: "1" },
    ...{ method: "auto", timeLimit: "10", run: "", data: "", name: "", selectedFrom: "" },
    ...{ minBuy: "", targetReturn: "", returnWeight: "", hold: "", exclude: "", bounds: "", groups: "" },
    ...{ read: "", meaning: "" },
  });
  expect(experimentDefaults).toEqual({
    ...{ name: "comparison", grid: "quick", p: "", k: "", kappa: "", factors: "" },
    ...{ seeds: "", budgets: "", methods: "" },
  });
  expect(sliceDefaults).toEqual({
    "slice-items": "",
    "slice-delta": "10",
    "slice-mode": "map",
    "slice-tool": "probe",
    "slice-probe": "0.5,0.8",
    "slice-step": "14",
  });
  expect(pictureDefaults).toEqual({
    show: "gap",
    round: "1",
    step: "",
    past: "",
    follow: "",
    tree: "",
    node: "",
    race: "",
  });
});

test("the lesson's defaults and assets keep their numbers", () => {
  expect(Object.assign({}, partDefaults, problemDefaults, ...Object.values(handleDefaults))).toEqual({
    ...{ part: "", numbers: "", k: "3", data: "" },
    ...{ picks: "", delta: "1", step: "", splits: "", kappa: "" },
  });
  expect(firstNumbers.join(" ")).toBe(
    "7 14 -18 0 13 7 11 18 6 12 8 15 2 11 14 8 11 2 14 14 7 14 -7 3 12 10 25 -5 -12 12 4 12 0 -17 11 2 -7 10 -11 12",
  );
});

test("a landscape's defaults and presets keep their numbers", () => {
  expect(defaultText).toEqual({ delta: "1", mode: "map", tool: "probe", probe: "0.5,0.8", step: "14" });
  const order = ["vol", "ret", "corr", "min", "max"];
  const numbersOf = (market: object) =>
    order
      .map((kind) => Object.entries(market).flatMap(([key, value]) => (key.startsWith(kind) ? [value] : [])))
      .join(" ");
  expect(Object.fromEntries(Object.entries(presets).map(([id, { market }]) => [id, numbersOf(market)]))).toMatchObject({
    rivals: "18,20,22 6,6,6 0,0.2,0.3 0,0,0 100,100,100",
    hedge: "15,17,30 6,6,3 0.5,-0.6,0.1 0,0,0 100,100,100",
    twins: "15,16,21 6,6,5 0.85,0.1,0.15 0,0,0 100,100,100",
    box: "15,18,25 6,6,6 0.1,0.2,0.2 0,0,0 45,45,80",
    decoy: "20,22,18 5,5,7 -0.6,0.3,0.3 0,0,0 100,100,100",
  });
});

test("the keys of a solve's pictures are known before it has any", () => {
  expect(views.find(({ id }) => id === "solve")?.laterKeys).toEqual(
    expect.arrayContaining(Object.keys({ ...pictureDefaults, ...sliceDefaults })),
  );
});

for (const [link, objective] of solvedLinks) {
  test(`${link.slice(0, 70)} proves the same answer`, async ({ page }) => {
    await page.goto(link);
    expect((await provenAnswer(page)).objective).toBe(objective);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

for (const [link, corner] of landscapeLinks) {
  test(`${link} draws the same landscape`, async ({ page }) => {
    await page.goto(link);
    await expect(page.getByRole("figure").first()).toContainText(new RegExp(`${corner}0*(?!\\d)`));
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

for (const [link, text] of otherLinks) {
  test(`${link} opens`, async ({ page }) => {
    await page.goto(link);
    await expect(page.getByText(text).first()).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("the keys of samples and studies keep their meaning", async ({ page }) => {
  expect(sampleKeys).toEqual(expect.arrayContaining(["prices", "index", "houses"]));
  await page.goto(
    linkTo("solve", {
      source: "file",
      sample: "prices",
      k: "3",
      lower: "0",
      run: "1",
      tab: "sizes",
      study: "sweep",
      "sweep-sizes": "4",
    }),
  );
  await expect(page.locator(".sweep-dots circle")).toHaveCount(4);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
