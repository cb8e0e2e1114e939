// Every δ here is in per cent of min(λmin, min diag Σ).
export const leastDelta = 0.1;
export const mostDelta = 100;
export const paperDelta = 1;
export const stripDeltas = [0.1, 1, 5, 15, 40, 100];
/** Twelve to a decade, with no more digits than a link keeps. */
export const animationDeltas = Array.from({ length: 37 }, (_, i) =>
  Number((leastDelta * 10 ** (i / 12)).toPrecision(2)),
);

/** Denser towards the top, where the minimiser moves. */
export const trailDeltas = Array.from({ length: 49 }, (_, i) => Math.max(leastDelta, mostDelta * (i / 48) ** 2)).slice(
  1,
);
