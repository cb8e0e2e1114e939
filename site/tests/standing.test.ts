// Answers and bounds in a person's own quantity.
import { boundSentence, standingOf } from "../views/solve/standing";
import { expect, test } from "./fixtures";

const tracking = { name: "tracking error", offset: 1, factor: 4, power: 0.5, non_negative: true, share: true };
const objectiveAt = (error: number) => error ** 2 / 4 - 1;

test("an answer is rounded up and its bound down", () => {
  const standing = standingOf(tracking, { objective: objectiveAt(0.009101), bound: objectiveAt(0.006019) });
  expect(standing).toEqual({ value: "0.911%", bound: "0.601%", gap: "0.31 pts" });
  expect(boundSentence(tracking, standing, 10)).toBe("No choice of 10 can do better than 0.601%.");
});

test("a bound below 0 on a tracking error says nothing", () => {
  const standing = standingOf(tracking, { objective: objectiveAt(0.009101), bound: -1.5 });
  expect(standing).toEqual({ value: "0.911%" });
  expect(boundSentence(tracking, standing, 10)).toContain("says nothing");
});

test("a Sharpe ratio is rounded down and its bound up", () => {
  const sharpe = { name: "Sharpe ratio", offset: 0, factor: 2, power: 1, maximised: true };
  const standing = standingOf(sharpe, { objective: -1.219 / 2, bound: -1.301 / 2 });
  expect(standing).toMatchObject({ value: "1.21", bound: "1.31" });
});
