package message

var aboutCertificates = map[string]string{
	// Why a problem gets no certificate. Each is the Reason of its error.
	"not_certifiable":      "cannot be covered by a certificate",
	"too_large_to_certify": "has {items} items, but a certificate covers more than {most} only for a factor model",
	"singular_and_unbounded": "is singular, or too nearly so for a certificate while some weights have no bounds. " +
		"Set {@lower} and {@upper}, exclude the items that depend on others, or add a ridge",

	// Verdicts of a check.
	"certificate_optimal":    "The certificate proves that its answer is optimal, to a gap of 1e-6.",
	"certificate_infeasible": "The certificate proves that no weights meet the limits.",
	"certificate_bounded":    "The certificate proves a bound, but not that an answer is optimal.",
	"certificate_empty":      "The certificate proves no bound for this problem.",
	"certificate_rejected":   "The certificate proves nothing about this problem: line {line} {reason}.",

	// What a check has established.
	"certified_answer":    "The answer meets the limits, and its objective is {objective}.",
	"certified_bound":     "No weights that meet the limits have an objective below {bound}.",
	"certified_fit":       "The answer meets the limits, and its residual sum of squares is {squares:.17g}.",
	"certified_fit_bound": "No weights that meet the limits have a residual sum of squares below {bound:.17g}.",
	"certified_gap":       "The gap is at most {gap:.2g}.",
	"certified_near_zero": "The answer's value is all but 0, so that gap is a share of {divisor:.3g}.",
	"certified_tolerance": "The answer meets the budget and the constraints to within {tolerance:.2g}, and every other limit exactly. " +
		"The bound also holds for weights that miss them as the answer does.",
	"certified_offset":  "The objective and the bound leave out the offset of {offset}, and the gap is a share of the objective with it.",
	"certified_table":   "The check is about the numbers that were made from the table. It does not cover how the table was read, or how those numbers were estimated.",
	"certified_numbers": "The check is about the numbers in the problem file, and not about where they came from.",
}
