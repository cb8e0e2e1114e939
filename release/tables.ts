// A program against the functions on tables, and the problem's later fields. It must compile and run, unchanged,
// against every later release. Each expected value is worked out by hand in the comment beside it.
import type * as dashqp from "dashqp";

type Library = typeof dashqp;

const digits = (...values: (number | null | undefined)[]) => values.map((value) => value?.toFixed(3)).join(" ");
const listed = ({ selected }: dashqp.Answer) => selected.map(({ item, value }) => `${item} ${digits(value)}`).join(" ");
const refusal = (call: Promise<unknown>) =>
  call.then(
    () => "accepted",
    (error: dashqp.InputError) => `${error.name} ${error.field}`,
  );

async function fields({ solve }: Library): Promise<string[]> {
  const problem: dashqp.Problem = {
    names: ["Calm", "Wild", "Middling"],
    factors: { loadings: [[0], [0], [0]], specific: [1, 9, 4] },
    mu: [0, 0, 0],
    k: 2,
    lower: 0,
    upper: 1,
    budget: 1,
  };
  const changes: Partial<dashqp.Problem>[] = [
    // Weights go as 1/variance, here between Calm and Wild. The objective leaves the offset out.
    { counts: [{ name: "one", items: ["Calm", 2], min: null, max: 1 }], offset: 5, max_gross: 1 },
    // Excess returns are 1, 9 and 0, so weights go as 1/1 and 9/9, and the ratio is √10.
    { mu: [2, 10, 1], sharpe: { risk_free: 1 } },
    // A turnover of 0.2 moves 0.1 across: 0.36 + 4 × 0.16, and costs of 0.002.
    { current: [0.5, 0, 0.5], max_turnover: 0.2, trade_cost: 0.01 },
  ];
  const results = await Promise.all(changes.map((change) => solve({ ...problem, ...change })));
  return results.map(({ weights, objective }) => digits(...(weights ?? []), objective));
}

/** Uncorrelated returns. A and B stray from their means of 1% and 2% by 1%, and C from 3% by 2%. */
const year = ["2,3,5", "0,3,1", "2,1,1", "0,1,5"];
const quarters = ["03-31", "06-30", "09-30", "12-31"];
const rows = [2022, 2023].flatMap((y) => year.map((row, i) => `${y}-${quarters[i]},${row}`));
const history = ["Date,A,B,C", ...rows].join("\n");

async function portfolio({ readTable, readList, solveTable, frontier, backtest }: Library): Promise<string[]> {
  const options: dashqp.ReadOptions = { content: "percent", estimator: "sample" };
  const table: dashqp.Table = await readTable(new Blob([history]), options);
  const summary: dashqp.Summary = table.summary;
  const { sectors }: dashqp.List = await readList(table, "sectors", "Name,Sector\nA,Calm\nB,Calm\nC,Wild");
  const { current } = await readList(table, "current", new TextEncoder().encode("Name,Held\nC,1"), "weights");

  // Equal halves of A and B: a variance of 8/7 × 0.00005 a quarter.
  const calm = await solveTable(table, { k: 2, current }, { timeLimit: 30 });
  const figures: dashqp.Figures = calm.figures;
  // One of A and B may be held. Weights go as mean over variance: 2/1 and 3/4.
  const limits: dashqp.Limits = { k: 2, goal: "sharpe", sectors, max_per_sector: 1, lower: -Infinity };
  const keen = await solveTable(table, limits);
  const none = await solveTable(table, { k: 2, upper: 0.4 });
  // B has the least risk and the best ratio, but only C returns 10% a year.
  const targets: dashqp.FrontierOptions = { returns: [0.1], method: "exact" };
  const { points, best }: dashqp.Series = await frontier(table, { k: 1, exclude: ["A"] }, targets);
  const targeted = points.find((point) => point.target_return === 0.1 && !point.unconstrained);

  let reports = 0;
  const plan: dashqp.BacktestOptions = { window: 4, every: 2, timeLimit: 30, onProgress: () => reports++ };
  // Only A and C are left, and A is the calmer in every window.
  const test: dashqp.BacktestReport = await backtest(table, { k: 1, exclude: ["B"] }, plan);
  return [
    `${table.names} ${summary.format} ${summary.rows} ${summary.frequency}`,
    `${calm.status} ${listed(calm)} ${calm.measure.name} ${digits(figures.volatility, figures.return, figures.turnover)}`,
    listed(keen),
    `${none.status} ${none.selected.length}`,
    `${best?.items} ${targeted?.items} ${digits(best?.figures.return, targeted?.figures.return)}`,
    `${test.rebalances.length} ${reports > 0} ${digits(...test.returns.map((value) => 1 + value))}`,
    await refusal(solveTable(table, { k: 2, hold: ["D"] })),
    await refusal(backtest(table, { k: 1 }, { window: 8, every: 1 })),
  ];
}

async function regression({ readTable, solveTable, sweep }: Library): Promise<string[]> {
  // y = 10 + 3u + 0.5v, and an error of ±0.1 that is orthogonal to every column.
  const lines = ["y,u,v,w", "13.6,1,1,1", "13.4,1,1,-1", "12.4,1,-1,1", "12.6,1,-1,-1"];
  lines.push("7.4,-1,1,1", "7.6,-1,1,-1", "6.6,-1,-1,1", "6.4,-1,-1,-1");
  const table = await readTable(lines.join("\n"), { target: "y" });
  const answer = await solveTable(table, { k: 2 });
  const heard: number[] = [];
  const onProgress = ({ k }: dashqp.SolvedPoint) => heard.push(k);
  const options: dashqp.SweepOptions = { from: 1, to: 3, step: 1, signal: new AbortController().signal, onProgress };
  const { points, best } = await sweep(table, {}, options);
  return [
    `${listed(answer)} ${digits(answer.figures.intercept, answer.figures.rss)}`,
    `${heard} ${digits(...points.map(({ figures }) => figures.rss))} ${best?.k}`,
    await refusal(readTable(lines.join("\n"), { target: "z" })),
  ];
}

export async function program(library: Library): Promise<string[]> {
  return [...(await fields(library)), ...(await portfolio(library)), ...(await regression(library))];
}

export const released = [
  "0.900 0.100 0.000 0.900",
  "0.500 0.500 0.000 -3.162",
  "0.600 0.000 0.400 1.002",
  "A,B,C history 8 quarterly",
  "optimal A 0.500 B 0.500 volatility 0.015 0.060 2.000",
  "B 0.727 C 0.273",
  "infeasible 0",
  "1 2 0.080 0.120",
  "2 true 1.020 1.000 1.020 1.000",
  "InputError hold",
  "InputError window",
  "u 3.000 v 0.500 10.000 0.080",
  "1,2,3 2.080 0.080 0.080 2",
  "InputError target",
];
