// Links that people may hold. Add to these lists, and never change or remove an entry.
import { linkTo } from "../lib/linkFormat";
import { sampleKeys } from "../problem/link";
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
  [
    "#v1/solve?source=typed&terms=covariance&typed=A,1,4%3BB,2,3,1%3BC,0.5,2,0,0.5%3BD,3,5,-0.5,0,1&k=2&lower=0&upper=&goal=tradeoff&linear=%5B%222A+%2B+C+%2B+3D+%3C%3D+1%22%5D&budget=100%25&title=Week+3&note=Try+it&check=0e1h8ye",
    "−0.444444",
  ],
  ["#v1/solve?source=file&sample=prices&k=4&lower=0&goal=return&maxVolatility=14&run=1&check=11thekq", "21.4%"],
];

/** Each with the value at one corner of its triangle. */
const landscapeLinks: [link: string, corner: string][] = [
  ["#v1/landscape?check=1uwbmdq", "−0.0421"],
  ["#v1/landscape?preset=hedge&mode=surface&delta=5&check=0r7qrsp", "−0.04465"],
  ["#v1/landscape?preset=box&delta=100&tool=path&step=20&check=0g2wj7u", "−0.03282"],
  ["#v1/landscape?volA=20&volB=20&retA=0&retB=0&probe=0.9,0.6&check=1gdkc8t", "0.02"],
  ["#v1/landscape?mode=surface&angle=40.0,25.0&panels=2,20&minima=1,2&check=1k3xi3t", "−0.0421"],
];

const otherLinks: [link: string, text: string][] = [
  ["#solve", "Pick the best k of p"],
  ["#v1/solve?check=03q5cai", "What will be solved"],
  ["#method", "Three methods"],
  ["#v1/method?check=1mga2q0", "Three methods"],
  ["#v1/gallery?check=0e1v3m7", "Each example is only a link"],
  ["#v1/experiments?name=difficulty&grid=full&seeds=2&check=0u1q42u", "270 trials, with up to 23 hours"],
];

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
