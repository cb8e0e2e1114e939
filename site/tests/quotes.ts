// Made-up downloads of one ticker each.

/** A row of Date, Open, High, Low, Close, Adj Close and Volume for each weekday from 2014-01-06. */
export function quoteRows(seed: number, days: number): string[][] {
  let state = seed * 7919 + 1;
  const noise = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  let close = 100;
  return Array.from({ length: days }, (_, day) => {
    const date = new Date(Date.UTC(2014, 0, 6 + day + 2 * Math.floor(day / 5))).toISOString().slice(0, 10);
    const open = close * (1 + 0.01 * noise());
    close = open * (1 + 0.04 * noise());
    const prices = [open, 1.004 * Math.max(open, close), 0.996 * Math.min(open, close), close, 0.9 * close];
    return [date, ...prices.map((price) => price.toFixed(6)), (1e6 * (1 + noise())).toFixed(0)];
  });
}

export function download(name: string, rows: string[][], header = "Date,Open,High,Low,Close,Adj Close,Volume") {
  return { name, mimeType: "text/csv", buffer: Buffer.from([header, ...rows].join("\n")) };
}
