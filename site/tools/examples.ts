// The tables in examples/: the page's samples, and the lists that go with them.
import { csv, houses, prices } from "../problem/file/samples";

const tickerCount = 3;
const weeksInYear = 52;

/** Each file's content by its path. */
export function exampleFiles(): [string, string][] {
  const [[, ...firms] = [], ...weeks] = prices(false)
    .split("\n")
    .map((line) => line.split(","));
  const lastYear = weeks.slice(-weeksInYear - 1);
  const tickers = firms.slice(0, tickerCount).map((firm, place) => {
    const closes = lastYear.map(([date = "", ...values]) => [date, values[place] ?? ""]);
    return [`tickers/${firm.replace(" ", "-")}.csv`, csv([["Date", "Close"], ...closes])];
  });
  const held = firms.filter((_, place) => place % 7 === 0).map((firm, place) => [firm, 150 + 20 * place]);
  const tables = [
    ["prices.csv", prices(false)],
    ["index.csv", prices(true)],
    ["houses.csv", houses()],
    ["sectors.csv", csv([["Name", "Sector"], ...firms.map((firm) => [firm, firm.split(" ")[0] ?? ""])])],
    ["holdings.csv", csv([["Name", "Shares"], ...held, ["Cash", 2500]])],
    ...tickers,
  ];
  return tables.map(([name, text]) => [`examples/${name}`, `${text}\n`]);
}
