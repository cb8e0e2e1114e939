package message

// english holds the sentence of every code. Codes and the names of their arguments
// are public: add to them, but do not change them.
var english = map[string]string{
	// Warnings of a solve.
	"held_at_zero": "The answer gives the weight 0 to {items}. To hold an item only keeps a place for it; " +
		"a minimum if held (min_buy, or --min-buy) makes it a real holding.",
	"offsetting_duplicates": "{first:q} and {second:q} are all but duplicates, and their huge weights all but cancel. A small change in the data " +
		"would change those weights greatly. Exclude one of them, or bound the weights.",
	"rank_below_k": "k is {k}, but the matrix has rank {rank}: among any {dependent} items, one moves exactly as a mix of the others does.",
	"matrix_repaired": "The matrix is slightly indefinite, as rounded numbers often are. " +
		"The search raised each variance by a share of {share:.1g}; the objective and the bound are for the matrix as given.",
	"unbounded": "The objective has no minimum: some allowed selection has a direction with no risk and a gain, " +
		"and no bound stops it. Set lower and upper. The weights are merely a feasible point.",
	"sharpe_unbounded": "The Sharpe ratio has no maximum: some allowed portfolio has no risk in this model, and yet beats the risk-free rate. " +
		"Use an estimator that shrinks, or a smaller k. The weights are merely a feasible point.",
	"sharpe_not_attained":   "The Sharpe ratio keeps rising as long and short positions grow without end. Set lower or max_gross.",
	"cardinality_redundant": "The best answer uses only {used} of the {k} items allowed, and more would not help.",
	"cardinality_slack":     "The best answer uses only {used} of the {k} items allowed.",
	"ranking_unproven":      "Only {proven} of the {asked} best answers are proven. Better runners-up than the rest may exist.",
	"too_many_weights":      "At most {most} weights can be adjusted at once, and this problem needs more. Set a smaller k.",
	"inaccurate": "The search ended, but rounding kept it from a proof. The matrix may be too close to singular, " +
		"or the items' units too far apart.",

	// Conflicts.
	"hold_outside_bounds": "hold: {item:q} must be held, but its min_buy of {min_buy:g} is outside its bounds.",
	"hold_above_k":        "hold: {held} items must be held, but k is {k}.",
	"budget_out_of_reach": "{side}: {count} holdings of at most {largest:.6g}% reach {reach:.6g}%, but the budget is {budget:.6g}%. Raise k or widen {side}.",
	"no_count_fits": "min_buy: no number of holdings fits. At their greatest weights {count} reach {reach}, " +
		"and at their minimums {next} need {need}, but {target}. Lower the minimum or raise the cap.",
	"count_above_items":  "counts: {count:q} asks for at least {least} holdings, but has only {items} items.",
	"count_above_k":      "counts: {count:q} asks for at least {least} holdings, but k is {k}.",
	"gross_below_budget": "max_gross: a gross exposure of at most {max_gross} cannot hold a budget of {budget}.",
	"no_excess_return": "sharpe: no allowed portfolio is expected to beat the risk-free rate, so none has a positive Sharpe ratio. " +
		"Ask for the least risk instead, or lower the rate.",
	"infeasible_subsystem": "These limits cannot all be met: {limits}.{advice}",

	// Warnings of the readers.
	"singular_sample": "With {assets} assets and only {returns} returns the sample covariance is singular, and understates the risk of " +
		"some portfolios. Ledoit-Wolf shrinkage corrects that.",
	"full_shrinkage": "These returns are too few or too alike for Ledoit-Wolf to tell the assets' risks apart, " +
		"so all count as equally risky. The sample estimator keeps their differences.",
	"date_order_guessed":       "The dates could be read in more than one order. They are most evenly spaced with {example:.40q} as {date}, so that was used.",
	"prices_jump":              "These prices jump a lot from one date to the next. Check that they are prices.",
	"returns_below_total_loss": "Some returns are below −100%: {count} in all. Check what the numbers are.",
	"outlying_returns":         "Check {returns}. A split or a slip would distort the risk.",
	"undated_prices":           "The prices have no dates, so the first row was taken as the oldest.",
	"missing_value_codes":      "Values of −99.99, −999 or −9999 were read as missing: {count} in all.",
	"constant_returns":         "The return of {items} never changes, so it will look free of risk.",
	"repeated_rows":            "Rows that repeat an earlier one were counted once: {count} in all.",
	"unit_variances":           "Every variance is 1, as in a correlation matrix. Add a column named Volatility unless the assets are equally risky.",
	"ridge_added":              "Rounding to the nearest {unit:g} left the matrix slightly indefinite, so {ridge:.2g} was added to its diagonal.",
	"rare_categories":          "Check the spelling in {column:.40q}, where a category occurs only once or in two cases: {categories}.",
	"rows_lost":                "Missing values cost {lost} of the {total} {noun}{gaps}.",
	"drop_regains_rows":        "Dropping {column:.40q} would bring back {regained} of them.",
	"thousands_comma":          "The comma in {cell:q}, in row {row}, was read as a thousands separator. If it is the decimal mark, say so.",
	"footer_row":               "Row {row}, which starts {start:.30q}, was left out as a total or a note.",
	"table_transposed":         "The dates run across the top, so the table was turned: its rows are called columns here.",
	"encoding_guessed":         "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, say what its encoding is.",
	"encoding_detected":        "The file is not UTF-8, and was read as {encoding}, which fits it best. If names look wrong, say what its encoding is.",
	"encoding_misfits":         "Some of the file's bytes are no text in {encoding}, and show as �. Check the encoding.",
	"missing_return_codes":     "CRSP's codes for a missing return, such as −66 and −99, were read as missing: {count} in all.",
	"missing_return_letters":   "Letters stand for {count} of the returns in {column:.40q}, and were read as missing.",
	"negative_prices":          "A minus before a price was taken as CRSP's mark for the mean of bid and ask, and left off: {count} in all.",
	"repeated_columns":         "Columns that repeat an earlier one were counted once: {items}.",
	"side_series":              "Where an asset has two rows for a date, the one with its usual {column:.40q} was used, and not the likes of {example:.40q}: {count} in all.",
	"figure_guessed":           "{figure:.40q} was taken as the price, by how it moves among {figures}.",
	"parts_joined":             "The {parts} {noun} were joined on their dates. Of {dates} dates, {shared} are in all of them.",
	"in_part":                  "In {part:.60q}: {warning}",
	"mixed_figures":            "{first:.60q} gives its {first_figure:.40q}, but {other:.60q} its {other_figure:.40q}. Check that they can be compared.",
	"coverage_regains_rows": "Leaving out every column with values in less than {percent:.6g}% of the rows would drop {dropped} and keep {kept}, " +
		"with {rows} complete rows in place of {now}.",
	"gap_level_regains_rows": "With a gap in text as a level of its own, {rows} rows would be complete in place of {now}.",
	"sheet_chosen":           "The workbook has {sheets} sheets, and {sheet:.40q} was read.",
	"section_chosen":         "The file has {sections} tables, and the first was read: {section:.60q}.",
	"few_rows":               "With {predictors} predictors and only {rows} rows, some will fit well by chance. Keep k small.",
	"collinear_predictors":   "These predictors are collinear, so one can stand in for another: {items}.",

	// Warnings about lists of holdings, expected returns and sectors.
	"holdings_unknown":      "The data has no {items}. What you hold of that is set aside: it is not traded, and the portfolio is the rest.",
	"holdings_unit_guessed": "The holdings were read as {unit}. If they are not, head their column Weight, Amount or Shares.",
	"weights_leave_cash":    "The current weights sum to {sum:.4g}%. The difference from 100% counts as cash.",
	"names_unknown":         "The list has names that the data lacks, which were left out: {items}.",
	"returns_in_percent":    "Some expected returns are above 1 in size, so all were read as percentages.",
	"returns_unlisted":      "No expected return is given for {items}, so the file's mean return stands there.",
	"sectors_unlisted":      "No sector is given for {items}, so no limit on a sector applies there.",
	"list_thousands_comma":  "The comma in {cell:q}, beside {item:.40q}, was read as a thousands separator.",

	// Input errors that a caller may need to tell apart. Each is the Reason of its error.
	"empty_group":           "{group:q} has no items",
	"group_floor_above_cap": "the floor of {group:q} is above its cap",
	"count_needs_min_buy":   "at least {least} of {count:q} needs a minimum if held, such as 1%: without one, a weight too small to see would count as a holding",
	// The predicate has the file as its subject, as "is empty" does.
	"unusable_file": "{predicate}",
}
