// Finding the names of items from what a person types.

const folded = (name: string) => name.trim().toLowerCase();

/** Looks a name up as it is, and then whatever its case. */
export function nameFinder(names: readonly string[]): (typed: string) => string | undefined {
  const exact = new Set(names);
  const loose = new Map(names.map((name) => [folded(name), name]));
  return (typed) => (exact.has(typed) ? typed : loose.get(folded(typed)));
}

/** The names that hold the query: the name itself first, and then those that start with it. */
export function searchNames(names: readonly string[], query: string): string[] {
  const sought = folded(query);
  const rank = (name: string) => Number(folded(name) !== sought) + Number(!folded(name).startsWith(sought));
  return names.filter((name) => folded(name).includes(sought)).sort((a, b) => rank(a) - rank(b));
}
