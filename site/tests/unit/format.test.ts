import { expect, test } from "vitest";
import { formatNumber, roundedUp } from "../../lib/format";

test("a gap is never understated", () => {
  const gaps = [0, 0.013, 0.01301, 0.0999];
  expect(gaps.map((gap) => formatNumber(roundedUp(100 * gap, 2)))).toEqual(["0", "1.3", "1.4", "10"]);
});

test("numbers keep their significant digits at any scale", () => {
  const values = [0, -1234.5678, 0.000123456789, 1e-8, -2.5e10];
  expect(values.map((value) => formatNumber(value))).toEqual(["0", "−1,234.57", "0.000123457", "1e−8", "−2.5e10"]);
});
