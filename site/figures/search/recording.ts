import type { FilterStep, Result, SolveEvent, Tree, TreeNode } from "../../../wasm/client";
import type { JudgedEvent } from "../../../wasm/client/solve";
import { extend, type Timeline } from "./timeline";

export const mostDrawnNodes = 500;
export const mostTrees = 6;

export type TracedStep = Required<FilterStep>;

/** The steps of one round of the filter, from its start. */
export type Round = [TracedStep, ...TracedStep[]];

export interface RecordedTree extends Required<Tree> {
  /** Whether it searches only the items that the filter kept. */
  amongKept: boolean;
}

export function isTraced(step: FilterStep): step is TracedStep {
  return Boolean(step.items && step.attention && step.gradient);
}

/** What the pictures need of a solve's events. It changes in place, and stays small however long the solve. */
export class Recording {
  latest: JudgedEvent | undefined;
  /** The event of the best answer so far. */
  best: SolveEvent | undefined;
  readonly timeline: Timeline = [];
  readonly rounds: Round[] = [];
  /** The first tree and the latest few, each with its first nodes. */
  readonly trees: RecordedTree[] = [];

  add(event: JudgedEvent): void {
    this.latest = event;
    if (event.weights) this.best = event;
    const { seconds, objective, bound, filter, tree } = event;
    const amongKept = event.phase === "kept";
    extend(this.timeline, { seconds, objective, bound, keptBound: amongKept ? event.kept_bound : null });
    if (filter && isTraced(filter)) this.#addStep(filter);
    if (tree?.depths.length) this.#addTree(tree, amongKept);
  }

  finish({ seconds, objective, bound }: Result): void {
    extend(this.timeline, { seconds, objective, bound, keptBound: null });
  }

  #addStep(step: TracedStep): void {
    const round = this.rounds[step.round - 1];
    if (round?.length === step.step) round.push(step);
    else if (step.step === 0 && step.round === this.rounds.length + 1) this.rounds.push([step]);
  }

  #addTree(tree: Tree, amongKept: boolean): void {
    const before = this.trees.at(-1)?.serial === tree.serial ? this.trees.pop() : undefined;
    const known: TreeNode[] = before?.nodes ?? [];
    // A drawing needs every node's parent, so nodes count only while none is missing.
    const fresh = tree.nodes?.[0]?.id === known.length ? tree.nodes.slice(0, mostDrawnNodes - known.length) : [];
    const nodes = fresh.length > 0 ? [...known, ...fresh] : known;
    this.trees.push({ ...tree, nodes, amongKept: before?.amongKept ?? amongKept });
    if (this.trees.length > mostTrees) this.trees.splice(1, 1);
  }
}
