// What a change to a column's role does to the reading options.
import type { ReadOptions, Summary } from "../../../wasm/client/read";

const labels = { date: "Dates", asset: "Asset names", value: "Values", own: "Own asset", ignored: "Ignored" };
export type Role = keyof typeof labels;

const ofColumns = ["date_column", "asset_column", "ignore_columns", "keep_columns"] as const;
/** The options that name columns of the table. */
export const roleOptions = [...ofColumns, "file_roles"] as const;

/** Only among quotes does a column that is an asset of its own differ from one of values. */
export function rolesOnOffer({ layout }: Summary) {
  return Object.entries(labels).filter(([role]) => role !== "own" || layout === "quotes");
}

/** The column as the reader takes it: by its place if another has the same name. */
function addressOf({ roles = [] }: Summary, column: number): string {
  const name = roles[column]?.name ?? "";
  return roles.filter((other) => other.name === name).length > 1 ? `column ${column + 1}` : name;
}

export function roleOf(options: ReadOptions, summary: Summary, column: number): Role {
  const isOwn = summary.layout === "quotes" && options.keep_columns?.includes(addressOf(summary, column));
  return isOwn ? "own" : (summary.roles?.[column]?.role ?? "ignored");
}

export function withRole(options: ReadOptions, summary: Summary, column: number, role: Role): ReadOptions {
  const address = addressOf(summary, column);
  const next = { ...options };
  for (const key of ["date_column", "asset_column", "value_column", "benchmark"] as const) {
    if (next[key] === address) delete next[key];
  }
  for (const key of ["ignore_columns", "keep_columns", "drop"] as const) {
    next[key] = next[key]?.filter((name) => name !== address);
    if (!next[key]?.length) delete next[key];
  }
  // The assets get other names when their column changes.
  if (role === "asset" || summary.roles?.[column]?.role === "asset") {
    for (const key of ["drop", "benchmark", "keep_columns", "value_column"] as const) delete next[key];
  }
  const isOneFigure = role === "value" && (summary.layout === "long" || summary.layout === "quotes");
  if (role === "date") return { ...next, date_column: address };
  if (role === "asset") return { ...next, asset_column: address };
  if (isOneFigure) return { ...next, value_column: address };
  const list = role === "ignored" ? "ignore_columns" : "keep_columns";
  return { ...next, [list]: [...(next[list] ?? []), address] };
}

/** The options by which one of several files is read. */
export function optionsOfFile({ file_roles, ...options }: ReadOptions, name: string): ReadOptions {
  const own = Object.entries(file_roles ?? {}).find(([file]) => file === name)?.[1];
  if (!own) return options;
  for (const key of ofColumns) delete options[key];
  return { ...options, ...own };
}

/** Takes the roles of one file, and all that is no role, from that file's options. The other files keep their roles. */
export function withFileOptions(options: ReadOptions, name: string, ofFile: ReadOptions): ReadOptions {
  const [next, own] = [{ ...ofFile }, {}];
  for (const key of [...ofColumns, "value_column"] as const) {
    if (key in ofFile) Object.assign(own, { [key]: ofFile[key] });
    delete next[key];
    if (key in options) Object.assign(next, { [key]: options[key] });
  }
  return { ...next, file_roles: { ...options.file_roles, [name]: own } };
}

export function withoutRolesOf({ file_roles = {}, ...options }: ReadOptions, name: string): ReadOptions {
  const others = Object.entries(file_roles).filter(([file]) => file !== name);
  return others.length > 0 ? { ...options, file_roles: Object.fromEntries(others) } : options;
}
