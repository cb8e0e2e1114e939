// Links that people may hold. Add to these lists, and never change or remove an entry.
import { expect, test } from "vitest";
import { treeDefaults } from "../../figures/basins/settings";
import { defaultText } from "../../figures/landscape/settings";
import { gridIn } from "../../problem/examples";
import { splitLink } from "../../problem/link";
import { migrated, rivalsDefaults } from "../../problem/migration";
import { defaults } from "../../problem/settings";
import { views } from "../../shell/views";
import { defaultText as experimentDefaults } from "../../views/experiments/settings";
import { handleDefaults, partDefaults } from "../../views/method/link";
import { defaults as pictureDefaults } from "../../views/solve/progress/link";

const meantBy = (viewId, state) => splitLink(migrated({ viewId, state }).state);

test("what a version 1 link leaves out keeps its meaning", () => {
  expect(defaults).toMatchObject({
    ...{ source: "generated", p: "100", factors: "", kappa: "1000", seed: "1", k: "10", lower: "-0.3", upper: "1" },
    ...{ method: "auto", timeLimit: "10", run: "", data: "", name: "", selectedFrom: "" },
    ...{ minBuy: "", targetReturn: "", returnWeight: "", hold: "", exclude: "", bounds: "", groups: "" },
    ...{ read: "", meaning: "" },
  });
  expect(experimentDefaults).toEqual({
    ...{ name: "comparison", grid: "quick", p: "", k: "", kappa: "", factors: "" },
    ...{ seeds: "", budgets: "", methods: "" },
  });
  expect(rivalsDefaults).toEqual({ items: "", delta: "10", mode: "map", tool: "probe", probe: "0.5,0.8", step: "14" });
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
  expect(Object.assign({}, partDefaults, ...Object.values(handleDefaults))).toMatchObject({
    ...{ part: "", picks: "", delta: "1", step: "", mislead: "", splits: "", condition: "", larger: "" },
  });
  expect(handleDefaults.hard.minima).toBe("");
  const numbers =
    "7 14 -18 0 13 7 11 18 6 12 8 15 2 11 14 8 11 2 14 14 7 14 -7 3 12 10 25 -5 -12 12 4 12 0 -17 11 2 -7 10 -11 12";
  const { settings } = meantBy("method", {});
  expect(settings).toMatchObject({ k: "3", lower: "-0.3", upper: "1", goal: "tradeoff" });
  const { rows } = gridIn(settings);
  expect(rows.flatMap(([, mean, own, ...loadings]) => [mean, ...loadings, own]).join(" ")).toBe(numbers);

  const edited = meantBy("method", {
    numbers: numbers.replace("7 14", "9 15").replaceAll(" ", "_"),
    k: "4",
    kappa: "50",
  });
  expect(gridIn(edited.settings).rows).toEqual(rows.with(0, ["Airline", "9", "13", "15", "-18", "0"]));
  expect([edited.settings.k, edited.own]).toEqual(["4", { condition: "50" }]);
});

test("a landscape's defaults and presets keep their numbers", () => {
  expect(defaultText).toMatchObject({ delta: "1", mode: "map", tool: "probe", probe: "0.5,0.8", step: "14" });
  expect(defaultText).toMatchObject({ face: "1", choice: "", rival: "", items: "", show: "deltas" });
  expect(defaultText).toMatchObject({ angle: "", panels: "0.1,1,5,15,40,100" });
  expect(treeDefaults).toMatchObject({ condition: "", promising: "", minima: "" });
  const numbersOf = (state) => {
    const { settings } = meantBy("landscape", state);
    const { rows } = gridIn(settings);
    const bounds = JSON.parse(settings.bounds || "[]");
    const bound = (side, common) =>
      rows.map(([name]) => Number.parseFloat(bounds.find(([item]) => item === name)?.[side] || 100 * common));
    const columns = [rows.map((row) => row[2]), rows.map((row) => row[1]), rows.flatMap((row) => row.slice(3))];
    return [...columns, bound(1, settings.lower), bound(2, settings.upper)].join(" ");
  };
  const ids = ["rivals", "hedge", "twins", "box", "decoy"];
  expect(Object.fromEntries(ids.map((preset) => [preset, numbersOf({ preset })]))).toMatchObject({
    rivals: "18,20,22 6,6,6 0,0.2,0.3 0,0,0 100,100,100",
    hedge: "15,17,30 6,6,3 0.5,-0.6,0.1 0,0,0 100,100,100",
    twins: "15,16,21 6,6,5 0.85,0.1,0.15 0,0,0 100,100,100",
    box: "15,18,25 6,6,6 0.1,0.2,0.2 0,0,0 45,45,80",
    decoy: "20,22,18 5,5,7 -0.6,0.3,0.3 0,0,0 100,100,100",
  });
  expect(numbersOf({})).toBe(numbersOf({ preset: "rivals" }));
  expect(
    numbersOf({ preset: "box", volB: "9", retC: "1", corrAC: "-0.5", minA: "-20", maxB: "70", retA: "preset" }),
  ).toBe("15,9,25 6,6,1 0.1,-0.5,0.2 -20,0,0 45,70,80");
});

test("the picture of rivals opens as the landscape of the same problem", () => {
  const state = { p: "30", k: "4", run: "1", show: "rivals", "slice-items": "1,2,3", "slice-mode": "surface" };
  expect(migrated({ viewId: "solve", state })).toEqual({
    viewId: "landscape",
    state: { source: "generated", p: "30", k: "4", run: "1", items: "1,2,3", mode: "surface", delta: "10" },
  });
  expect(migrated({ viewId: "solve", state: { ...state, tab: "answer" } })).toEqual({
    viewId: "solve",
    state: { p: "30", k: "4", run: "1", tab: "answer" },
  });
});

test("the keys of a solve's pictures are known before it has any", () => {
  expect(views.find(({ id }) => id === "solve")?.laterKeys).toEqual(
    expect.arrayContaining(Object.keys(pictureDefaults)),
  );
});
