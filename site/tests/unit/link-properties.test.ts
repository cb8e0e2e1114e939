// Random links against the decoder and the views' readers. LINK_SEEDS=100000 makes a long run of it.

import { isDeepStrictEqual } from "node:util";
import { expect, test, vi } from "vitest";
import { InputError } from "../../../wasm/client/errors";
import * as landscape from "../../figures/landscape/settings";
import { packJson, unpackData } from "../../lib/linkData";
import { type LinkState, linkTo, maxLinkLength, readLink } from "../../lib/linkFormat";
import { attempt, parseNumber } from "../../lib/parse";
import { gridIn, typedDefaults } from "../../problem/examples";
import { typedLimits } from "../../problem/limits/typedLimits";
import { isModestWork, optionsIn, splitLink, unaskedLimits, withKnownChoices } from "../../problem/link";
import { migrated } from "../../problem/migration";
import { defaults as linkDefaults } from "../../problem/settings";
import { matrixIn } from "../../problem/typed/numbers";
import * as experiments from "../../views/experiments/settings";
import { testDefaults, typedPlan } from "../../views/solve/backtest/plan";

const seeds = Number(process.env.LINK_SEEDS ?? 1000);
if (process.env.LINK_SEEDS) vi.setConfig({ testTimeout: 0 });

const viewIds = ["landscape", "solve", "experiments", "gallery", "method"];
const characters = [...'019ae.,-−+%&=#?/*_ \n\0"\\[]{}<é日😀', "\ud83d", "\ude00"];
const words = `0 1 3 -1 0.5 15% 40 5000 1e999 50000e−1 0x10 NaN null constructor __proto__ toString %zz %C3 [] {} [1]
  ["A"] [["A","0","1",""]] [["G","","x",["A"]]] [["G","","1",["A"],"1","2"]] {"target":"y"} file exact 1,2 0.5,0.8`.split(
  /\s+/,
);

/** Choices from Park and Miller's generator. */
function chooser(seed: number) {
  const modulus = 2 ** 31 - 1;
  let state = 1 + ((seed * 48271 ** 2) % (modulus - 1));
  const below = (limit: number) => {
    state = (state * 48271) % modulus;
    return Math.floor((limit * state) / modulus);
  };
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)] as Item;
  const several = <Item>(most: number, make: () => Item) => Array.from({ length: below(most + 1) }, make);
  const text = () => (below(2) ? pick(words) : several(6, () => pick(pick([characters, characters, words]))).join(""));
  const settings = (key: () => string): LinkState => Object.fromEntries(several(4, () => [key(), text()]));
  /** Replaces, drops, inserts or repeats a stretch, and now and then more than one. */
  function damage(whole: string): string {
    const [at, span] = [below(whole.length), below(pick([2, 20]))];
    const damaged =
      whole.slice(0, at) + pick(["", pick(characters), text(), whole.slice(at, at + 9)]) + whole.slice(at + span);
    return below(4) ? damaged : damage(damaged);
  }
  return { below, pick, text, settings, damage };
}

/** Lists the first cases that break a property. A check answers with its case if that fails. */
async function failuresOf(count: number, check: (choose: ReturnType<typeof chooser>) => unknown) {
  const failures = [];
  for (let seed = 0; seed < count && failures.length < 3; seed++) {
    const failure = await check(chooser(seed));
    if (failure) failures.push({ seed, failure });
  }
  return failures;
}

/** Half of a surrogate pair is no text, and comes back as U+FFFD. */
const wellFormed = (state: LinkState) =>
  Object.fromEntries(Object.entries(state).map((field) => field.map((text) => Buffer.from(text).toString())));

test("a link comes back as it was written, through an address bar and a mail program", async () => {
  const failures = await failuresOf(seeds, ({ pick, settings, text }) => {
    const [viewId, state] = [pick(viewIds), settings(text)];
    const written = linkTo(viewId, state);
    const spellings = [
      new URL(written, "http://localhost").hash,
      written.replaceAll("+", "%20").replaceAll(",", "%2c"),
    ];
    const want = { link: { viewId, state: wellFormed(state) } };
    return spellings.find((spelling) => !isDeepStrictEqual(readLink(spelling), want));
  });
  expect(failures).toEqual([]);
});

test("a damaged, cut or random link is refused, unless it still means the same", async () => {
  const failures = await failuresOf(seeds, ({ below, pick, settings, text, damage }) => {
    const written = linkTo(pick(viewIds), settings(text));
    const cut = written.slice(0, 2 + below(written.length - 2));
    if (readLink(cut).fault !== "cut") return cut;
    return [damage(written), `#v1/solve?${text()}`, `#v${text()}`].find((fragment) => {
      const { link, fault } = readLink(fragment);
      // With no state it is a bare name, which opens no settings and is refused if no view has it.
      return !fault && link?.state && !isDeepStrictEqual(link, readLink(written).link);
    });
  });
  expect(failures).toEqual([]);
});

test("packed data comes back whole, or is called damaged", async () => {
  const failures = await failuresOf(seeds / 10, async ({ below, settings, text, damage }) => {
    const value = settings(text);
    const [packed, want] = [await packJson(value), JSON.stringify(value)];
    const unpacked = (data: string) => unpackData(data).then((bytes) => Buffer.from(bytes).toString(), String);
    if ((await unpacked(packed)) !== want) return packed;
    for (const data of [damage(packed), packed.slice(0, below(packed.length)), text()]) {
      const got = await unpacked(data);
      if (got !== want && !got.includes("is damaged")) return { data, got };
    }
    return undefined;
  });
  expect(failures).toEqual([]);
});

const reader = <State extends object>(defaults: State, read: (state: State) => unknown) => ({
  keys: Object.keys(defaults),
  read: (state: LinkState) => attempt(() => read({ ...defaults, ...state })),
});
function typedIn(viewId: string, state: LinkState) {
  const { settings } = splitLink(migrated({ viewId, state }).state);
  return [gridIn(settings), typedLimits(settings)];
}
const readers = [
  reader(linkDefaults, (link) => [isModestWork(link), typedLimits(withKnownChoices(link)[0])]),
  reader(testDefaults, (settings) => typedPlan(settings, 100)),
  reader(landscape.defaultText, landscape.readSettings),
  reader(experiments.defaultText, experiments.readSettings),
  reader({ terms: "covariance", typed: "A,1,1" }, (grid) => matrixIn(gridIn({ ...typedDefaults, ...grid }))),
  reader({ numbers: "" }, (state) => typedIn("method", state)),
  reader({ preset: "box", volA: "9", corrAB: "0", minB: "0" }, (state) => typedIn("landscape", state)),
];

function holdsNonsense(value: unknown): boolean {
  if (typeof value === "object" && value !== null) return Object.values(value).some(holdsNonsense);
  return Number.isNaN(value) || typeof value === "function";
}

test("a view reads any settings as values, or names the one at fault", async () => {
  const failures = await failuresOf(seeds, ({ pick, settings }) => {
    const { keys, read } = pick(readers);
    const state = settings(() => pick(keys));
    const got = read(state);
    return (got instanceof InputError ? !got.field || !got.reason : holdsNonsense(got)) && state;
  });
  expect(failures).toEqual([]);
});

test("a setting as long as a link can hold is refused without a hang", () => {
  for (const { keys, read } of readers) {
    for (const key of keys) {
      for (const run of ["1", " ", "["])
        expect(holdsNonsense(read({ [key]: `1${run.repeat(maxLinkLength)}x` })), key).toBe(false);
    }
  }
});

test("no spelling of a number starts more work than a link may, and no correction is dropped unsaid", async () => {
  const failures = await failuresOf(seeds, ({ pick, text }) => {
    const [key, most] = pick([
      ["timeLimit", unaskedLimits.seconds],
      ["p", unaskedLimits.items],
      ["factors", unaskedLimits.factors],
    ] as const);
    const link = { ...linkDefaults, [key]: text(), read: text() };
    const asked = attempt(() => parseNumber(link[key], key));
    if (typeof asked === "number" && asked > most && isModestWork(link)) return { [key]: link[key] };
    const isDropped = link.read !== "" && !link.read.includes("{}") && Object.keys(optionsIn(link)).length === 0;
    return isDropped && withKnownChoices(link)[1].length === 0 && { read: link.read };
  });
  expect(failures).toEqual([]);
});
