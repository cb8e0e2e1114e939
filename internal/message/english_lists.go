package message

// aboutLists covers holdings, expected returns, sectors and the trades that follow from them.
var aboutLists = map[string]string{
	"holdings_unknown":      "The data has no {items}. What you hold of that is set aside: it is not traded, and the portfolio is the rest.",
	"holdings_unit_guessed": "The holdings were read as {unit}. If they are not, head their column Weight, Amount or Shares.",
	"weights_leave_cash":    "The current weights sum to {sum:.4g}%. The difference from 100% counts as cash.",
	"names_unknown":         "The list has names that the data lacks, which were left out: {items}.",
	"returns_in_percent":    "Some expected returns are above 1 in size, so all were read as percentages.",
	"returns_unlisted":      "No expected return is given for {items}, so the file's mean return stands there.",
	"sectors_unlisted":      "No sector is given for {items}, so no limit on a sector applies there.",
	"scores_unlisted":       "No score is given for {items}. A limit on the score needs one for every item that is not excluded.",
	"scores_lacking":        "{name:.40q} has no value for {items}; give each one, or add it to {@exclude}",
	"list_thousands_comma":  "The comma in {cell:q}, beside {item:.40q}, was read as a thousands separator.",

	"list_encoding":          "The list is not UTF-8, and was read as {encoding}. If names look wrong, save it as UTF-8.",
	"list_sheet_chosen":      "The sheet {sheet:.40q} was read, although {others} names items too. To read another, save it by itself.",
	"list_table_chosen":      "The list has {tables} tables, and only table {table}, from row {row}, was read. To read another, choose one of its columns.",
	"list_tables_joined":     "The list's {tables} tables with the same headings were read as one. To read only one, choose one of its columns.",
	"list_heading_unit":      "The heading {heading:.60q} names a scale or a period, which was not applied. Its numbers were read as they stand.",
	"list_names_near":        "The list's {names} stood for the data's {items}.",
	"list_lacks_column":      "the list has no column {column:.40q} beside the names, only {columns}",
	"list_column_in_doubt":   "the list has {count} columns that may hold the {wanted}: {columns}; say which",
	"sectors_columns_chosen": "The sectors were read from {columns}, and not from {others}. If that is wrong, choose the column.",

	"holding_lacks_number":     "the list has no number for {item:.40q} in {column:.40q}, but has one in {other:.40q}; fill it in, or choose that column",
	"holdings_column_inferred": "The column {column:.40q} was read as {unit}, going by the columns that multiply to give another. If that is wrong, choose the column.",
	"holdings_lots_left_out":   "Lots add up to their position's own line, so {lines} such lines were left out, the first in row {row}.",
	"holdings_added_up":        "The list has several lines for {items}, which were added up.",
	"holdings_from_orders":     "The list holds orders, so each holding is its buys less its sales. That is right only if no order or split is missing, and it counts no cash.",
	"holdings_without_number":  "A line with no number holds nothing: {items}.",
	"holdings_taken_as_cash":   "The list's {names} counted as cash. If that is wrong, take the line out.",
	"holdings_cash_elsewhere":  "Row {row} speaks of cash, but is outside the table that was read, so it was not counted. To count it, add a line named Cash to that table.",
	"holdings_currencies":      "The list names several currencies, {currencies}, and its money was added up as it stands. If it is not all in the prices' currency, convert it.",
	"holdings_total_differs":   "The list's own total is {total:.10g}, but its lines come to {sum:.10g}. Check that none is missing.",
	"holdings_price_differs":   "The list values a share of {item:.40q} at {listed:.6g}, but the data at {price:.6g}, which is used. Check the currency, the date and any split.",

	"returns_not_per_period": "The expected returns are typically {ratio:.3g} times the volatility of one period, and were read as returns for such a period. If they are for a year, say how many periods a year has.",
	"returns_not_yearly":     "The expected returns are typically {ratio:.2g} times the volatility of a year, which is unusual. They were read as returns for a year, with 0.08 as 8%.",

	"stale_prices": "Prices run to {latest}, but those of {items} stop as early as {oldest}. Such an asset is valued and traded at its old price, so check that first.",
}
