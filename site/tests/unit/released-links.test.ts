// Links that people may hold. Add to these lists, and never change or remove an entry.
import { expect, test } from "vitest";
import { defaultText } from "../../figures/landscape/settings";
import { defaults as sliceDefaults } from "../../figures/landscape/useSliceLink";
import { solveLinkDefaults } from "../../problem/link";
import { presets } from "../../problem/presets";
import { views } from "../../shell/views";
import { defaultText as experimentDefaults } from "../../views/experiments/settings";
import { firstNumbers } from "../../views/method/assets";
import { handleDefaults, partDefaults, problemDefaults } from "../../views/method/link";
import { defaults as pictureDefaults } from "../../views/solve/progress/link";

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
