import type { ReadOptions, Summary } from "../../../../wasm/client/read";
import { type Role, roleOf, rolesOnOffer, withRole } from "./roles";

interface Props {
  summary: Summary;
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
}

/** The corner of the table, as the file spells it. A history's columns show their roles, which can be changed. */
export function Preview({ summary, options, onOptions }: Props) {
  const { roles, preview: [names = [], ...rows] = [] } = summary;
  const columns = roles ?? names.map((name, column) => ({ name, cells: rows.map((row) => row[column]) }));
  const classOf = (column: number) => roles && `role-${roles[column]?.role}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="preview" aria-label="The first rows and columns" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name }, column) =>
              name.trim() ? (
                <th key={column} scope="col" title={name} class={classOf(column)}>
                  {name}
                </th>
              ) : (
                <td key={column} />
              ),
            )}
          </tr>
          {roles && (
            <tr class="preview-roles">
              {roles.map(({ name }, column) => (
                <td key={column} class={classOf(column)}>
                  <select
                    aria-label={`Role of ${name}`}
                    value={roleOf(options, summary, column)}
                    onChange={(event) =>
                      onOptions(withRole(options, summary, column, event.currentTarget.value as Role))
                    }
                  >
                    {rolesOnOffer(summary).map(([role, label]) => (
                      <option key={role} value={role}>
                        {label}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          )}
        </thead>
        <tbody>
          {rows.map((_, place) => (
            <tr key={place}>
              {columns.map(({ cells }, column) => (
                <td key={column} class={classOf(column)}>
                  {cells?.[place]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
