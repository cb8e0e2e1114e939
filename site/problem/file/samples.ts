// Made-up files for someone who has none at hand. ./build.sh generate writes them to examples/ too.
import type { ReadOptions } from "../../../wasm/client/read";
import type { sampleKeys } from "../link";
import type { SourceFile } from "./sourceFile";

export interface Sample {
  /** Its name in a link. Links rely on its numbers, so those never change. */
  key: (typeof sampleKeys)[number];
  title: string;
  story: string;
  name: string;
  options: ReadOptions;
  text(): string;
}

export const samples: Sample[] = [
  {
    key: "prices",
    title: "A calm portfolio",
    story: "Five years of weekly prices for 40 companies.",
    name: "synthetic-prices.csv",
    options: {},
    text: () => prices(false),
  },
  {
    key: "index",
    title: "Follow an index",
    story: "The same companies, and an index to track with a few.",
    name: "synthetic-index.csv",
    options: { benchmark: "Index" },
    text: () => prices(true),
  },
  {
    key: "houses",
    title: "Explain house prices",
    story: "300 sales, in which only some columns matter.",
    name: "synthetic-houses.csv",
    options: { target: "Price" },
    text: houses,
  },
];

/** A sample has no id, since it is never kept: it must displace none of the person's own files. */
export function sampleFile(key: string): SourceFile | undefined {
  const sample = samples.find((known) => known.key === key);
  return sample && { id: 0, name: sample.name, bytes: new TextEncoder().encode(sample.text()), options: {} };
}

/** Roughly standard normal draws, the same on every visit. */
function noise(): () => number {
  let state = 2024;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return () => 2 * (uniform() + uniform() + uniform() - 1.5);
}

export const csv = (rows: (string | number)[][]) => rows.map((row) => row.join(",")).join("\n");

export function prices(withIndex: boolean): string {
  const draw = noise();
  const sectors = ["Bank", "Energy", "Food", "Health", "Tech"];
  const firms = [..."ABCDEFGH"].flatMap((letter) =>
    sectors.map((sector, place) => ({
      name: `${sector} ${letter}`,
      place,
      beta: 1 + 0.22 * draw(),
      price: 60 + 15 * draw(),
    })),
  );
  const rows = Array.from({ length: 261 }, (_, week) => {
    const [market, moves] = [0.0016 + 0.016 * draw(), sectors.map(() => 0.014 * draw())];
    for (const firm of firms) firm.price *= 1 + firm.beta * market + (moves[firm.place] ?? 0) + 0.022 * draw();
    const index = firms.reduce((sum, { price }) => sum + price, 0);
    const date = new Date(Date.UTC(2020, 0, 3 + 7 * week)).toISOString().slice(0, 10);
    return [date, ...(withIndex ? [index.toFixed(2)] : []), ...firms.map(({ price }) => price.toFixed(2))];
  });
  return csv([["Date", ...(withIndex ? ["Index"] : []), ...firms.map(({ name }) => name)], ...rows]);
}

export function houses(): string {
  const draw = noise();
  const about = (centre: number, spread: number) => Math.max(0, Math.round(centre + spread * draw()));
  const rows = Array.from({ length: 300 }, (_, sale) => {
    const [area, age, minutes, garden] = [about(120, 30), about(45, 18), about(16, 6), about(180, 70)];
    const district = ["Centre", "Harbour", "Hills", "Meadows"][sale % 4] ?? "";
    const worth = 60e3 + 2100 * area - 700 * age - 2400 * minutes + 110 * garden + (district === "Harbour" ? 38e3 : 0);
    const asides = [about(area / 28, 0.6), about(area / 9, 2), about(40, 16), about(6, 2), about(30, 10)];
    return [100 * about(worth / 100, 180), area, age, district, minutes, garden, ...asides];
  });
  const asides = ["Rooms", "Windows", "Door number", "Trees in street", "Days listed"];
  return csv([["Price", "Floor area", "Age", "District", "Minutes to station", "Garden area", ...asides], ...rows]);
}
