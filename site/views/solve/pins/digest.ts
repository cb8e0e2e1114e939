// What a comparison shows of one answer. It is plain text, so that a pin can be shown without its file being read.
import CRC32 from "crc-32";
import type { Result } from "../../../../wasm/client";
import { chosenItems } from "../../../figures/search/picks";
import { capitalised, formatPercent } from "../../../lib/format";
import type { SourceFile } from "../../../problem/file/sourceFile";
import { formatMeasured, measureName } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { periodOf, wordsFor } from "../../../problem/words";
import { correctionsOf, dataRows, estimatorOf, methodRows, type Row, ruleRows } from "../report/statement";
import { figureRows, outlookNote } from "../result/Outlook";
import { weightFormat } from "../result/Weights";
import { statusLabels } from "../status";

export interface Digest {
  status: string;
  settings: Row[];
  /** What the holdings' numbers are, such as "Weights". */
  unit: string;
  holdings: Row[];
  figures: Row[];
  /** What the figures rest on, by the words that follow "different". An absent one does not apply. */
  basis: Record<string, string | undefined>;
}

const checksums = new WeakMap<Uint8Array, string>();

/** Tells files apart by their contents, since an id outlasts a change of a file's parts. */
export function contentKey({ bytes }: SourceFile): string {
  if (!checksums.has(bytes)) checksums.set(bytes, `${bytes.length} ${CRC32.buf(bytes)}`);
  return checksums.get(bytes) as string;
}

function dataKey({ settings }: Run, source: SourceFile | undefined): string {
  if (source) return contentKey(source);
  const { p, factors, kappa, seed, data, meaning, preset, terms, typed } = settings;
  const parts = { generated: [p, factors, kappa, seed], typed: [preset, terms, typed], file: [data, meaning] };
  return String(CRC32.str(JSON.stringify(parts[settings.source])));
}

function figuresOf(run: Run): Row[] {
  const { figures, measure, meaning, verdict } = run;
  const [value, bound] = [run.values?.[0] ?? verdict?.standing?.value, verdict?.standing?.bound];
  const rows = figures && outlookNote(run, figures) ? figureRows(meaning, figures) : [];
  const shown = rows.map(({ name, own }) => ({ label: name, text: own }));
  const label = `${measureName(measure)}${measure.share ? ` ${periodOf(meaning).replace(" ", "\u00a0")}` : ""}`;
  const format = (size: number) => (measure.share ? formatPercent(size) : formatMeasured(measure, size));
  if (value !== undefined && !shown.some((row) => row.label === label)) shown.unshift({ label, text: format(value) });
  if (bound !== undefined && verdict?.code !== "optimal")
    shown.push({ label: `${label}, bound`, text: formatMeasured(measure, bound) });
  if (figures?.turnover !== undefined) shown.push({ label: "Turnover", text: formatPercent(figures.turnover, 1) });
  return shown;
}

export function digestOf(run: Run, result: Result, fileRules: string[], source: SourceFile | undefined): Digest {
  const { meaning, figures, measure, limits } = run;
  const data = dataKey(run, source);
  const { first_date, last_date } = run.file?.summary ?? {};
  const values = figures?.coefficients ?? result.weights ?? [];
  const format = weightFormat(run);
  const holdings = chosenItems(result).map((item) => ({
    label: result.names[item] ?? "",
    text: format(values[item] ?? 0),
  }));
  if (figures?.intercept !== undefined) holdings.push({ label: "(Intercept)", text: format(figures.intercept) });
  return {
    status: statusLabels[result.status],
    settings: [
      ...dataRows(run).map((row, place) => (place === 0 ? { ...row, exact: data } : row)),
      ...ruleRows(run, fileRules),
      ...methodRows(run),
    ],
    unit: `${capitalised(wordsFor(meaning).weight)}s`,
    holdings,
    figures: figuresOf(run),
    basis: {
      data,
      "readings of the data": JSON.stringify(correctionsOf(run)),
      dates: first_date && `${first_date} ${last_date}`,
      estimators: estimatorOf(run),
      "quantities to optimise": JSON.stringify([
        ...[measure.name, meaning.regression?.target, meaning.benchmark?.name],
        ...[meaning.goal?.return_weight ?? 0, limits.ridge ?? 0],
      ]),
      "risk-free rates": figures?.sharpe === undefined ? undefined : String(figures.risk_free ?? 0),
      "expected returns": meaning.means && String(CRC32.str(JSON.stringify(limits.expected_returns ?? []))),
    },
  };
}
