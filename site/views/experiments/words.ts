import type { Method } from "../../../wasm/client";
import type { Cell } from "../../../wasm/client/experiment";
import { formatCount, formatCountOf, formatNumber } from "../../lib/format";
import { methodLines, methodNames } from "../../lib/methods";
import type { Findings } from "./findings";

const gradients: Record<string, { label: string; colour: string }> = {
  "closed-form": { label: "Closed form", colour: methodLines.dash.colour },
  envelope: { label: "Envelope", colour: "var(--good)" },
};

/** A method's name and colour, as in the Solve view's race. */
export function lookOf(method: string): { label: string; colour: string } {
  return gradients[method] ?? { label: methodNames[method as Method], colour: methodLines[method as Method].colour };
}

/** Such as "κ = 10⁶". */
export function formatKappa(kappa: number): string {
  const power = Math.round(Math.log10(kappa));
  const raised = String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
  return `κ = ${power > 1 && 10 ** power === kappa ? `10${raised}` : formatNumber(kappa)}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return formatCountOf(Math.ceil(seconds - 1e-6), "second");
  if (seconds < 6000) return `${Math.round(seconds / 60)} minutes`;
  if (seconds < 48 * 3600) return `${formatNumber(seconds / 3600, 2)} hours`;
  return `${formatNumber(seconds / 86400, 2)} days`;
}

export const describeCell = ({ p, k, kappa }: Cell) =>
  `p = ${formatCount(p)}, k = ${formatCount(k)}, ${formatKappa(kappa)}`;

/** Such as "2 to 3 seeds", while some cells are a seed behind. */
export function describeSeeds(cells: Cell[], findings: Findings): string {
  const counts = cells.map((cell) => findings.seeds(cell));
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  if (most === 0) return "Not run yet";
  return `${least < most && least > 0 ? `${least} to ` : ""}${formatCountOf(most, "seed")}`;
}
