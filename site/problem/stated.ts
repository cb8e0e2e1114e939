import { buildProblem, type Stated } from "./build";
import { readingOf } from "./reading";
import type { Settings } from "./settings";

/** Reads and poses a problem apart from the open one. */
export async function statedIn(settings: Settings): Promise<Stated> {
  const reading = await readingOf(settings);
  if (reading?.error) throw reading.error;
  return buildProblem(settings, reading?.file);
}
