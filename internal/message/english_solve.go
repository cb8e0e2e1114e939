package message

var aboutSolves = map[string]string{
	// Warnings of a solve.
	"held_at_zero": "The answer gives the weight 0 to {items}. To hold an item only keeps a place for it; " +
		"set {@min_buy} to make it a real holding.",
	"offsetting_duplicates": "{first:q} and {second:q} are all but duplicates, and their huge weights all but cancel. A small change in the data " +
		"would change those weights greatly. Exclude one of them, or bound the weights.",
	"rank_below_k": "k is {k}, but the matrix has rank {rank}: among any {dependent} items, one moves exactly as a mix of the others does.",
	"matrix_repaired": "The matrix is slightly indefinite, as rounded numbers often are. " +
		"The search raised each variance by a share of {share:.1g}; the objective and the bound are for the matrix as given.",
	"unbounded": "The objective has no minimum: some allowed selection has a direction with no risk and a gain, " +
		"and no bound stops it. Set {@lower} and {@upper}. The weights are merely a feasible point.",
	"sharpe_unbounded": "The Sharpe ratio has no maximum: some allowed portfolio, or a long and short position that can be added to it, has no risk in this model " +
		"and yet beats the risk-free rate. " +
		"Use an estimator that shrinks, or a smaller k. The weights are merely a feasible point.",
	"return_unbounded": "The return has no maximum: some allowed selection has a long and short position with a gain, " +
		"which neither a bound nor the cap on risk stops. Set {@lower} and {@upper}. The weights are merely a feasible point.",
	"sharpe_not_attained":   "The Sharpe ratio keeps rising as long and short positions grow without end. Set {@lower} or {@max_gross}.",
	"cardinality_redundant": "The best answer uses only {used} of the {k} items allowed, and more would not help.",
	"cardinality_slack":     "The best answer uses only {used} of the {k} items allowed.",
	"ranking_unproven":      "Only {proven} of the {asked} best answers are proven. Better runners-up than the rest may exist.",
	"too_many_weights":      "At most {most} weights can be adjusted at once, and this problem needs more. Set a smaller k.",
	"solver_fault":          "The solver failed, through a bug of its own ({cause}). Any answer here meets every limit, but nothing is proven about it.",
	"inaccurate": "The search ended, but rounding kept it from a proof. The matrix may be too close to singular, " +
		"or the items' units too far apart.",

	// Warnings about the best of many sizes.
	"best_at_largest_size":  "The {criterion} is least at k = {k}, the largest size that was tried. A larger k may do better.",
	"best_at_smallest_size": "The {criterion} is least at k = {k}, the smallest size that was tried. A smaller k may do better.",
	"sizes_skipped":         "The {criterion} is least at k = {k}, but a size next to that was skipped, and may do better.",

	// Conflicts.
	"hold_outside_bounds": "{@hold}: {item:q} must be held, but its minimum if held of {min_buy:g} is outside its bounds.",
	"hold_above_k":        "{@hold}: {held} items must be held, but k is {k}.",
	"budget_out_of_reach": "{side:@}: {count} holdings of at most {largest:.6g}% reach {reach:.6g}%, but the budget is {budget:.6g}%. Raise k or widen {side:@}.",
	"no_count_fits": "{@min_buy}: no number of holdings fits. At their greatest weights {count} reach {reach}, " +
		"and at their minimums {next} need {need}, but {target}. Lower the minimum or raise the cap.",
	"count_above_items":  "{@counts}: {count:q} asks for at least {least} holdings, but has only {items} items.",
	"count_above_k":      "{@counts}: {count:q} asks for at least {least} holdings, but k is {k}.",
	"gross_below_budget": "{@max_gross}: a gross exposure of at most {max_gross} cannot hold a budget of {budget}.",
	"turnover_below_flow": "{@max_turnover}: a turnover of at most {max_turnover} cannot take holdings that sum to {current} to a budget of {budget}. " +
		"Cash that is invested or withdrawn counts as turnover too.",
	"no_excess_return": "{@sharpe}: no allowed portfolio is expected to beat the risk-free rate, so none has a positive Sharpe ratio. " +
		"Ask for the least risk instead, or lower the rate.",
	"cap_not_met":                   "{@most_return}: no weights meet both the cap on risk and the other limits.",
	"cap_below_least_risk":          "The cap on the variance is {cap:.6g}, but the least that the other limits allow is {least:.6g}.",
	"cap_below_least_risk_unproven": "The cap on the variance is {cap:.6g}, but the least that the other limits allow is from {bound:.6g} to {least:.6g}.",
	"cap_too_low":                   "The cap on the {risk} is {cap:.6g}% {period}, but the least that the other limits allow is {least:.6g}%.",
	"cap_too_low_unproven":          "The cap on the {risk} is {cap:.6g}% {period}, but the least that the other limits allow is from {bound:.6g}% to {least:.6g}%.",
	"infeasible_subsystem":          "These limits cannot all be met: {limits}.{advice}",

	// Input errors that a caller may need to tell apart. Each is the Reason of its error.
	"empty_group":           "{group:q} has no items",
	"group_floor_above_cap": "the floor of {group:q} is above its cap",
	"count_needs_min_buy":   "at least {least} of {count:q} needs a minimum if held, such as 1%: without one, a weight too small to see would count as a holding",
	// The predicate has the file as its subject, as "is empty" does.
	"unusable_file": "{predicate}",
}
