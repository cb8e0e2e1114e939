// Made-up weekly prices, for tests and benchmarks.

const millisecondsPerWeek = 7 * 86_400_000;
const sectors = 8;

/** A CSV file of assets that follow a market and a sector, each to its own degree. */
export function weeklyPrices(assets: number, returns: number): string {
  let state = 1;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const stocks = Array.from({ length: assets }, () => ({
    price: 100,
    beta: 0.3 + 1.4 * uniform(),
    own: 0.015 + 0.04 * uniform(),
  }));
  const lines = [["Date", ...stocks.map((_, i) => `S${i + 1}`)].join()];
  for (let week = 0; week <= returns; week++) {
    const date = new Date(Date.UTC(2015, 0, 5) + week * millisecondsPerWeek).toISOString().slice(0, 10);
    lines.push([date, ...stocks.map(({ price }) => price.toFixed(4))].join());
    const market = 0.002 + 0.018 * normal();
    const moves = Array.from({ length: sectors }, () => 0.015 * normal());
    for (const [i, stock] of stocks.entries()) {
      stock.price *= 1 + stock.beta * market + (moves[i % sectors] as number) + stock.own * normal();
    }
  }
  return lines.join("\n");
}
