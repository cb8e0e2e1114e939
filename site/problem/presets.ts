// The three made-up assets of the first screen, as the person types them.
import { InputError } from "../../wasm/client/errors";
import { threeAssetSigma } from "../../wasm/client/landscape";
import { type Meaning, measureOf } from "../../wasm/client/sources";
import type { Problem } from "../../wasm/client/types";
import { three, triple } from "../figures/landscape/geometry";
import { parseNumber } from "../lib/parse";
import type { Posed } from "./posed";

export const assetNames = ["A", "B", "C"] as const;
export const pairNames = ["AB", "AC", "BC"] as const;

/** Each quantity's key in a link, before the asset's name, and its label. All are in per cent. */
export const quantities = { vol: "Volatility", ret: "Return", min: "Least weight", max: "Most weight" } as const;
export type Quantity = keyof typeof quantities;
export type MarketKey = `${Quantity}${(typeof assetNames)[number]}` | `corr${(typeof pairNames)[number]}`;
export type Market = Record<MarketKey, string>;

function market(numbers: Partial<Record<Quantity | "corr", number[]>>): Market {
  const entries = Object.entries({ min: [0, 0, 0], max: [100, 100, 100], ...numbers }).flatMap(([key, values]) =>
    three.map((i) => [key + (key === "corr" ? pairNames : assetNames)[i], String(values[i])]),
  );
  return Object.fromEntries(entries);
}

/** Links name these, so their numbers can never change. */
export const presets = {
  rivals: {
    title: "Rivals",
    lesson: "Equal returns, and C is only a little wilder. The lowest point leans away from C, then gives it up.",
    market: market({ vol: [18, 20, 22], ret: [6, 6, 6], corr: [0, 0.2, 0.3] }),
  },
  hedge: {
    title: "Hedge",
    lesson: "C is the wildest asset and pays the least, yet it makes the best pair, because it moves against A.",
    market: market({ vol: [15, 17, 30], ret: [6, 6, 3], corr: [0.5, -0.6, 0.1] }),
  },
  twins: {
    title: "Twins",
    lesson: "A and B are the two best assets on their own, but they move together. One of them is enough.",
    market: market({ vol: [15, 16, 21], ret: [6, 6, 5], corr: [0.85, 0.1, 0.15] }),
  },
  box: {
    title: "Tight box",
    lesson: "A and B may take 45% each, so the two cannot fill the budget. Their corner rises into a wall.",
    market: market({ vol: [15, 18, 25], ret: [6, 6, 6], corr: [0.1, 0.2, 0.2], max: [45, 45, 80] }),
  },
  decoy: {
    title: "Decoy",
    lesson:
      "The slope favours C, yet the best pair leaves C out. The filter can be misled, which is why the solver goes on to check every item.",
    market: market({ vol: [20, 22, 18], ret: [5, 5, 7], corr: [-0.6, 0.3, 0.3] }),
  },
};
export type PresetId = keyof typeof presets;

export const marketKeys = Object.keys(presets.rivals.market) as MarketKey[];

const largestPercent = 10_000;

/** Rejects with an InputError whose field is a MarketKey, or "correlation" for the three together. */
export async function problemOf(typed: Market): Promise<Problem> {
  const read = (key: MarketKey, low: number, high: number) => {
    const value = parseNumber(typed[key], key);
    if (value < low || value > high)
      throw new InputError(key, `must be from ${low} to ${high}`.replace("-", "−"), "out_of_range");
    return value;
  };
  const shares = (quantity: Quantity, low: number, high: number) =>
    triple((i) => read(`${quantity}${assetNames[i]}`, low, high) / 100);
  const volatility = shares("vol", 0.01, largestPercent);
  const correlation = triple((i) => read(`corr${pairNames[i]}`, -1, 1));
  return {
    mu: shares("ret", -largestPercent, largestPercent),
    lower: shares("min", -largestPercent, 0),
    upper: shares("max", 0, largestPercent),
    sigma: await threeAssetSigma(volatility, correlation),
    k: 2,
    budget: 1,
  };
}

export async function poseMarket(market: Market): Promise<Posed> {
  const problem = { ...(await problemOf(market)), names: [...assetNames] };
  const meaning: Meaning = { means: Array.from(problem.mu), goal: { kind: "mean-variance", return_weight: 1 } };
  return { problem, meaning, measure: await measureOf(problem, meaning) };
}

/** The problem of a first visit. */
export const poseFirstProblem = () => poseMarket(presets.rivals.market);
