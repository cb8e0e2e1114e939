import "../../components/Table.css";
import { useState } from "preact/hooks";
import type { ReadOptions, Summary } from "../../../wasm/client/read";
import { TextButton } from "../../components/Button";
import { Select } from "../../components/Field";
import { optionsOfFile, type Role, roleOf, rolesOnOffer, withFileOptions, withRole } from "./roles";

interface Props {
  summary: Summary;
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
}

/** Shows one of several files at a time. At first that is the first, or the one at which reading stopped. */
export function Preview({ summary, options, onOptions, hasFailed }: Props & { hasFailed: boolean }) {
  const [chosen, setChosen] = useState<string>();
  const { parts = [] } = summary;
  const part = parts.find(({ name }) => name === chosen) ?? parts.at(hasFailed ? -1 : 0);
  if (!part) return <Corner {...{ summary, options, onOptions }} />;
  const { name, layout, roles } = part;
  const own = optionsOfFile(options, name);
  const changeOwn = (changed: ReadOptions) => {
    setChosen(name);
    onOptions(withFileOptions(options, name, changed));
  };
  return (
    <>
      <div class="preview-file">
        <Select label="File shown" value={name} options={parts.map(({ name }) => [name, name])} onChange={setChosen} />
        {Object.hasOwn(options.file_roles ?? {}, name) && (
          <TextButton onClick={() => onOptions(own)}>Use these roles in every file</TextButton>
        )}
      </div>
      <Corner summary={{ ...summary, layout, roles }} options={own} onOptions={changeOwn} />
    </>
  );
}

/** The corner of the table, as the file spells it. A history's columns show their roles, which can be changed. */
function Corner({ summary, options, onOptions }: Props) {
  const { roles, preview: [names = [], ...rows] = [] } = summary;
  const columns = roles ?? names.map((name, column) => ({ name, cells: rows.map((row) => row[column]) }));
  const classOf = (column: number) => roles && `role-${roles[column]?.role}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="preview" aria-label="The first rows and columns" tabIndex={0}>
      <table class="table table-ruled">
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
          {columns[0]?.cells?.map((_, place) => (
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
