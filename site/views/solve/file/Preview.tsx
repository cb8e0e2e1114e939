/** The corner of the table, as the file spells it. */
export function Preview({ rows: [names = [], ...rows] }: { rows: string[][] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="preview" aria-label="The first rows and columns" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {names.map((name, column) =>
              name.trim() ? (
                <th key={column} scope="col" title={name}>
                  {name}
                </th>
              ) : (
                <td key={column} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <tr key={place}>
              {names.map((_, column) => (
                <td key={column}>{row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
