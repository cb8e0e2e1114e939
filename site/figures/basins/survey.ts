// What is asked of core for one tree.
import { type BarrierTree, type BasinsOptions, basins, type Problem, solve } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { relax, withCondition } from "../../../wasm/client/relaxation";
import { type Measure, subset } from "../../../wasm/client/sources";
import { namesOf, type Posed } from "../../problem/posed";

/** Time for an answer to look around, if the problem has not been solved. */
const guessSeconds = 1;
const plainObjective: Measure = { name: "objective", offset: 0, factor: 1, power: 1 };

/** A tree with all that is needed to read it, so that it stays true after the open problem has moved on. */
export interface Survey {
  tree: BarrierTree;
  posed: Posed;
  /** Those of the tree's items. */
  names: readonly string[];
  measure: Measure;
  /** Set if the tree leaves some items out. */
  covered?: number[];
  /** Where each of the tree's items is in the open problem. */
  origin(item: number): number;
  /** The κ that replaced the problem's own. */
  condition?: number;
  /** Infinite for a singular Σ, and undefined if κ cannot be changed. */
  ownCondition?: number;
}

export const isTooMany = (error: unknown) =>
  error instanceof InputError && error.field === "k" && error.detail?.code === "too_large";

export const itemsOf = (weights: number[]) => weights.flatMap((weight, item) => (weight === 0 ? [] : [item]));

/** With another Σ, an offset no longer makes a sum of squares. */
export const measureOfStretched = (measure: Measure) => (measure.offset === 0 ? measure : plainObjective);

/** κ belongs to Σ alone, so no rule need stand in its way. */
const bare = ({ sigma, factors, mu, k }: Problem): Problem => ({ sigma, factors, mu, k });

/** Makes the trees of one problem at any κ. `answer` is where to look for promising items. */
export function surveyor(posed: Posed, promising: boolean, answer?: number[]) {
  const { problem, measure } = posed;
  let ownTree: BarrierTree | undefined;
  let ownCondition: Promise<number | undefined> | undefined;

  async function surveyOwn(options: BasinsOptions) {
    try {
      return await basins(problem, options);
    } catch (error) {
      if (!promising || !isTooMany(error)) throw error;
      const { signal } = options;
      const around = answer ?? itemsOf((await solve(problem, { timeLimit: guessSeconds, signal })).weights ?? []);
      return basins(problem, { ...options, around });
    }
  }

  return async (condition: number | undefined, options: BasinsOptions): Promise<Survey> => {
    if (promising || condition === undefined) ownTree ??= await surveyOwn(options);
    const covered = ownTree?.covered;
    const part = covered ? await subset(problem, covered) : problem;
    ownCondition ??= conditionOf(part);
    const common = { posed, covered, condition, ownCondition: await ownCondition };
    if (condition === undefined && ownTree) {
      return { ...common, tree: ownTree, names: namesOf(problem), measure, origin: (item) => item };
    }
    const { sigma } = await withCondition(bare(part), condition ?? 1);
    const stretched = { ...part, sigma, factors: undefined, observations: undefined, offset: undefined };
    return {
      ...common,
      tree: await basins(stretched, options),
      names: namesOf(part),
      measure: measureOfStretched(measure),
      origin: (item) => covered?.[item] ?? item,
    };
  };
}

async function conditionOf(problem: Problem): Promise<number | undefined> {
  try {
    const { condition } = await relax(bare(problem));
    // Equal eigenvalues have no spread to stretch.
    return condition === 1 ? undefined : (condition ?? Infinity);
  } catch {
    return undefined;
  }
}
