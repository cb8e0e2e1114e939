// The ground that steps 2 and 4 draw.
import { layGround, type NamedGround } from "../../figures/landscape/ground";
import type { Posed } from "../../problem/posed";
import { type Choice, heldItems, without } from "./choices";

/** The triangle of the closest contest: the best swap from the best choice, and one more of its items. */
export async function contestGround(posed: Posed, choices: Choice[], best: Choice): Promise<NamedGround> {
  const swapped = choices.find(({ items }) => without(items, best.items).length === 1)?.items ?? [];
  const dropped = without(best.items, swapped);
  const second = without(best.items, [...dropped, ...heldItems(posed.problem)]).slice(0, 1);
  // With one place to fill there is no second item, and the ground is the ring of the closest rivals.
  const contest = second.length > 0 ? [...dropped, ...second, ...without(swapped, best.items)] : undefined;
  const ground = await layGround(posed, { choice: best.items, contest });
  return contest ? { ...ground, role: "none" } : ground;
}
