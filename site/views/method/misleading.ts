// A what-if for the eight assets: one return less, and the filter drops an asset of the best choice.
import { exampleSettings, gridIn } from "../../problem/examples";
import { methodOf, type Settings, sameQuestion } from "../../problem/settings";
import { statedIn } from "../../problem/stated";
import { namesIn, returnColumn, withCell, writeGrid } from "../../problem/typed/grid";
import { excerptOf } from "./excerpt";
import { type Lesson, prepare } from "./lesson";

const eight = exampleSettings("eight");

export const canMislead = (settings: Settings) => sameQuestion({ ...settings, ...methodOf(eight) }, eight);

export async function misleadingLesson(): Promise<Lesson> {
  const grid = gridIn(eight);
  const misleading = withCell(grid, [namesIn(grid).indexOf("Insurer"), returnColumn], "7");
  return prepare(await excerptOf(await statedIn({ ...eight, ...writeGrid(misleading) })));
}
