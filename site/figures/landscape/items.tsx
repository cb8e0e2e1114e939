import type { Frame } from "../../../wasm/client/landscape";
import { itemColour } from "../../lib/colour";
import { formatNumber, shorten } from "../../lib/format";
import { three } from "./geometry";

/** The relative difference up to which two corners tie. */
const tieTolerance = 1e-12;

/** One of the three items that compete. Its index in the whole problem gives its colour. */
export interface Item {
  name: string;
  index: number;
}
export type Items = [Item, Item, Item];

export const pairAt = (items: Items, out: number) => items.filter((_, i) => i !== out);
export const pairName = (items: Items, out: number) =>
  pairAt(items, out)
    .map(({ name }) => name)
    .join(" + ");

/** The corners that no other beats by more than rounding. */
export function bestCorners({ corners, scale }: Frame): number[] {
  const least = Math.min(...corners.map(({ value }) => value ?? Infinity));
  return three.filter(
    (out) => (corners[out].value ?? Number.NaN) <= least + tieTolerance * Math.max(Math.abs(least), scale),
  );
}

/** Writes values with the fewest digits, from four, that tell the different ones apart. */
export function formatterFor(values: (number | null)[]): (value: number) => string {
  const distinct = (digits: number) => new Set(values.map((value) => value?.toPrecision(digits))).size;
  let digits = 4;
  while (distinct(digits) < distinct(9)) digits++;
  return (value) => formatNumber(value, digits);
}

export function ItemName({ item }: { item: Item }) {
  return (
    <span class="land-item">
      <span class="land-swatch" style={{ background: itemColour(item.index) }} />
      {shorten(item.name, 9)}
    </span>
  );
}
