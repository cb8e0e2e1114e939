// Where the moments of a test lie on a time axis. Moment n is when n returns have passed.
import type { Returns } from "../../../../wasm/client/pack";
import type { Axis } from "../../../components/Chart";
import { formatCount } from "../../../lib/format";

export interface Calendar {
  axis: Axis;
  place(moment: number): number;
  name(moment: number): string;
}

const secondsPerYear = 365.2425 * 86_400;
/** A test of at least so many years has ticks at years, or else at months. A shorter one counts returns. */
const [leastForYears, leastForMonths] = [3, 1 / 3];
/** Made on first use, since a page's first format of dates takes tens of milliseconds. */
let monthFormat: Intl.DateTimeFormat | undefined;

export function calendarOf({ assets, dates }: Returns, first: number): Calendar {
  const last = assets[0]?.length ?? 0;
  const seconds = (moment: number) => dates?.[moment - 1] ?? 0;
  const year = (moment: number) => 1970 + seconds(moment) / secondsPerYear;
  const name = (moment: number) =>
    dates ? new Date(1000 * seconds(moment)).toISOString().slice(0, 10) : `return ${formatCount(moment)}`;
  const along = (place: Calendar["place"], format: Axis["format"], label = ""): Calendar => ({
    axis: { domain: [place(first), place(last)], whole: true, label, format },
    place,
    name,
  });
  const years = year(last) - year(first);
  if (years >= leastForYears) return along(year, String);
  if (years < leastForMonths) return along((moment) => moment, formatCount, "Returns into the history");
  const monthName = (month: number) => {
    monthFormat ??= new Intl.DateTimeFormat("en-GB", { month: "short", year: "numeric", timeZone: "UTC" });
    return monthFormat.format(Date.UTC(Math.floor(month / 12), month % 12));
  };
  return along((moment) => 12 * year(moment), monthName);
}
