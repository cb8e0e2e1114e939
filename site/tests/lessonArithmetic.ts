// The lesson's numbers by other means than core's: slow, plain descents that share no code with it.

export interface Market {
  sigma: number[][];
  mu: number[];
  lower: number;
  upper: number;
}

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);
const at = (values: number[] | undefined, i: number) => values?.[i] ?? Number.NaN;
const times = (matrix: number[][], x: number[]) => matrix.map((row) => sum(row.map((entry, j) => entry * at(x, j))));
const dot = (a: number[], b: number[]) => sum(a.map((entry, i) => entry * at(b, i)));
const withDiagonal = (matrix: number[][], extra: (i: number) => number) =>
  matrix.map((row, i) => row.map((entry, j) => entry + (i === j ? extra(i) : 0)));

/** From rows of return, market risk, oil risk, rate risk and own risk, in per cent. */
export function marketOf(table: number[][]): Market {
  const common = table.map((a) => table.map((b) => dot(a.slice(1, 4), b.slice(1, 4)) / 1e4));
  const sigma = withDiagonal(common, (i) => at(table[i], 4) ** 2 / 1e4);
  return { sigma, mu: table.map((row) => at(row, 0) / 100), lower: -0.3, upper: 1 };
}

/** The minimiser of a convex function, by ternary search. */
function argmin(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let i = 0; i < 50; i++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

/** Minimises x′Σx − μ′x + Σ cost(xᵢ) on the items and the budget, by moving weight within one pair at a time. */
export function minimise(
  { sigma, mu, lower, upper }: Market,
  items: number[],
  cost?: (item: number, x: number) => number,
) {
  const x = mu.map((_, i) => (items.includes(i) ? 1 / items.length : 0));
  for (let sweep = 0, moved = 1; sweep < 400 && moved > 1e-7; sweep++) {
    moved = 0;
    for (const [i = 0, j = 0] of subsets(items, 2)) {
      const [a, b] = [at(x, i), at(x, j)];
      const slope = 2 * (dot(sigma[i] ?? [], x) - dot(sigma[j] ?? [], x)) - at(mu, i) + at(mu, j);
      const curve = at(sigma[i], i) + at(sigma[j], j) - 2 * at(sigma[i], j);
      const change = (s: number) => s * slope + s * s * curve + (cost ? cost(i, a + s) + cost(j, b - s) : 0);
      const step = argmin(change, Math.max(lower - a, b - upper), Math.min(upper - a, b - lower));
      [x[i], x[j], moved] = [a + step, b - step, Math.max(moved, Math.abs(step))];
    }
  }
  const objective = dot(x, times(sigma, x)) - dot(mu, x) + sum(items.map((i) => cost?.(i, at(x, i)) ?? 0));
  return { items, x, objective };
}

function subsets(items: number[], size: number): number[][] {
  const masks = Array.from({ length: 2 ** items.length }, (_, mask) => items.filter((_, i) => (mask >> i) & 1));
  return masks.filter((subset) => subset.length === size);
}

const bestFirst = (market: Market, sets: number[][]) =>
  sets.map((items) => minimise(market, items)).sort((a, b) => a.objective - b.objective);

export const ranked = (market: Market, k: number) => bestFirst(market, subsets([...market.mu.keys()], k));

/** The number of choices that no single swap improves. */
export function valleys(market: Market, k: number): number {
  const choices = ranked(market, k);
  const areNeighbours = (a: number[], b: number[]) => a.filter((item) => b.includes(item)).length === k - 1;
  return choices.filter(({ items }, rank) => !choices.slice(0, rank).some((lower) => areNeighbours(lower.items, items)))
    .length;
}

export function greedy(market: Market, k: number): number[] {
  if (k === 0) return [];
  const taken = greedy(market, k - 1);
  const longer = [...market.mu.keys()].filter((i) => !taken.includes(i)).map((i) => [...taken, i]);
  return bestFirst(market, longer)[0]?.items ?? [];
}

/** λmin and λmax among the items, by power iteration. */
export function spectrum({ sigma }: Market, items = [...sigma.keys()]): [number, number] {
  const largest = (matrix: number[][]) => {
    let x = matrix.map((_, i) => Math.sin(i + 1));
    for (let i = 0; i < 20_000; i++) {
      const y = times(matrix, x);
      x = y.map((entry) => entry / Math.hypot(...y));
    }
    return dot(x, times(matrix, x));
  };
  const part = items.map((i) => items.map((j) => at(sigma[i], j)));
  const most = largest(part);
  const mirrored = part.map((row) => row.map((entry) => -entry));
  return [most - largest(withDiagonal(mirrored, () => most)), most];
}

/** f* at the attentions t, of which none is 0 among the items. */
export function relaxed(market: Market, items: number[], t: number[], delta: number) {
  return minimise(market, items, (i, x) => delta * (1 / at(t, i) ** 2 - 1) * x * x);
}

/** The attentions after so many steps of the paper's Algorithm 1. */
export function filtered(market: Market, k: number, steps: number): number[] {
  const [items, delta] = [[...market.mu.keys()], 0.01 * spectrum(market)[0]];
  let t = items.map(() => k / items.length);
  for (let step = 0; step < steps; step++) {
    const { x } = relaxed({ ...market, lower: -10, upper: 10 }, items, t, delta);
    const pull = t.map((attention, i) => at(x, i) ** 2 / attention ** 3);
    const favoured = items.toSorted((i, j) => at(pull, j) - at(pull, i)).slice(0, k);
    t = t.map((attention, i) => 0.95 * attention + (favoured.includes(i) ? 0.05 : 0));
  }
  return t;
}

/** The perspective bound, as the most over a price on Σt of the least over x and t. */
export function bound(market: Market, k: number, hold: number[] = [], exclude: number[] = []): number {
  const d = 0.999 * spectrum(market)[0];
  const rest = { ...market, sigma: withDiagonal(market.sigma, () => -d) };
  const items = [...market.mu.keys()].filter((i) => !exclude.includes(i));
  const dual = (price: number) => {
    const cost = (i: number, x: number) => {
      const needed = Math.max(x / market.upper, x / market.lower, Math.abs(x) * Math.sqrt(d / price), 1e-300);
      const t = hold.includes(i) ? 1 : Math.min(needed, 1);
      return (d * x * x) / t + price * t;
    };
    return minimise(rest, items, cost).objective - price * k;
  };
  return dual(argmin((price) => -dual(price), 0, 0.02));
}

export function conditioned(market: Market, kappa: number): Market {
  const [least, most] = spectrum(market);
  const mean = sum(market.sigma.map((row, i) => at(row, i))) / market.mu.length;
  // Adding this to every eigenvalue gives the ratio κ, and the scale then restores their mean.
  const shift = (most - kappa * least) / (kappa - 1);
  const sigma = withDiagonal(market.sigma, () => shift).map((row) =>
    row.map((entry) => (entry * mean) / (mean + shift)),
  );
  return { ...market, sigma };
}
