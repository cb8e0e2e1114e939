// A problem's meaning on its way through a link.
import type { Problem } from "../../../wasm/client";
import { type Meaning, describe as restate } from "../../../wasm/client/sources";
import { packJson, unpackData } from "../../lib/linkData";
import { parseJson } from "../../lib/parse";

export async function packMeaning(meaning: Meaning): Promise<string> {
  return Object.keys(meaning).length > 0 ? packJson(meaning) : "";
}

export async function unpackMeaning(packed: string, problem: Problem): Promise<Meaning> {
  const meaning = parseJson(new TextDecoder().decode(await unpackData(packed)));
  if (typeof meaning !== "object" || meaning === null) throw new Error("What it says of the data is damaged.");
  // Core refuses a meaning of the wrong shape, or one that fits another problem.
  await restate({ problem, meaning }, new Float64Array(problem.mu.length), 0);
  return meaning;
}

/** The meaning of a problem that has only these items. */
export function meaningOfSubset(
  { means, prices, price_dates, benchmark, regression, ...rest }: Meaning,
  items: number[],
  names: readonly string[] = [],
): Meaning {
  const isChosen = ({ name }: { name: string }) => items.some((item) => names[item]?.startsWith(`${name}=`));
  const isItem = ([name]: [string, string]) => items.some((item) => names[item] === name);
  const pick = (values: number[]) => items.map((item) => values[item] ?? 0);
  return {
    ...rest,
    ...(means && { means: pick(means) }),
    ...(prices && { prices: pick(prices) }),
    ...(price_dates && { price_dates: items.map((item) => price_dates[item] ?? "") }),
    ...(benchmark && { benchmark: { ...benchmark, covariances: pick(benchmark.covariances) } }),
    ...(regression && {
      regression: {
        ...regression,
        folds: undefined,
        text_columns: regression.text_columns?.filter(isChosen),
        units: regression.units && Object.fromEntries(Object.entries(regression.units).filter(isItem)),
        centres: pick(regression.centres),
        scales: pick(regression.scales),
      },
    }),
  };
}
