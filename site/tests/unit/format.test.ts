import { expect, test } from "vitest";
import { formatNumber, formatRatio, roundedUp } from "../../lib/format";

test("a gap is never understated", () => {
  const gaps = [0, 0.013, 0.01301, 0.0999];
  expect(gaps.map((gap) => formatNumber(roundedUp(100 * gap, 2)))).toEqual(["0", "1.3", "1.4", "10"]);
});

test("numbers keep their significant digits at any scale", () => {
  const values = [0, -1234.5678, 0.000123456789, 1e-8, -2.5e10];
  expect(values.map((value) => formatNumber(value))).toEqual(["0", "−1,234.57", "0.000123457", "1e−8", "−2.5e10"]);
});

test("no zero before the point stands for a digit that was rounded away", () => {
  const values = [1251706.05, -987654321.4, 999999.7, 1234567891];
  expect(values.map((value) => formatNumber(value))).toEqual(["1,251,706", "−987,654,321", "1,000,000", "1.23457e9"]);
  expect([formatNumber(123.4, 2), formatRatio(1234.4), formatRatio(3)]).toEqual(["123", "1,234", "3.00"]);
  expect(formatNumber(roundedUp(12517061.2, 7), 7)).toBe("12,517,062");
});
