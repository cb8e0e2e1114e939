import { expect, test } from "vitest";
import { aligned, differs, unlikeBases } from "../../views/solve/pins/comparison";

test("rows line up by label, and a repeated label keeps each of its rows", () => {
  const row = (label: string, text: string) => ({ label, text });
  const lines = aligned([
    [row("k", "3"), row("Group", "a"), row("Group", "b")],
    [row("Group", "a"), row("k", "3"), row("Ridge", "1")],
  ]);
  expect(lines.filter(differs)).toEqual([
    { label: "Group", cells: ["b", undefined] },
    { label: "Ridge", cells: [undefined, "1"] },
  ]);
});

test("values that only read alike are told apart", () => {
  const [line] = aligned(["x", "y", "x"].map((exact) => [{ label: "Data", text: "a.csv", exact }]));
  expect(line?.cells).toEqual(["a.csv (variant 1)", "a.csv (variant 2)", "a.csv (variant 1)"]);
});

test("a basis differs only among the answers to which it applies", () => {
  const bases = [{ dates: "2020", estimators: "Sample" }, { dates: "2021" }, { estimators: "Sample" }];
  expect(unlikeBases(bases.map((basis) => ({ basis })))).toEqual(["dates"]);
});
