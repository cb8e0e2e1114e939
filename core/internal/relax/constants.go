package relax

import "dashqp/core/internal/qp"

// Tolerances and limits.
const (
	// rowGrowth is how much larger than the relaxation's a feasible point's terms in
	// a row may be, for the bound's allowance to cover it.
	rowGrowth = 10
	// zeroSlope is the share of its terms below which a gradient is a rounded 0. The
	// QP stops at qp.Tight, and computing the gradient again adds as much.
	zeroSlope = 4 * qp.Tight

	// mostCurvatureItems caps the factorisation that CurvatureBound takes.
	mostCurvatureItems = 500

	// farkasHorizon is how far out, as a multiple of the certificate's own terms, a
	// proof of infeasibility holds in a direction with no bound.
	farkasHorizon = 1e8
	// farkasMargin is the share of its terms by which a certificate must be positive.
	// It is above the γ of the longest sum, and so also above the rounding of rows
	// that were feasible as decimals.
	farkasMargin = 4e-12
	// minorMultiplier is the share of the largest multiplier below which one is put
	// down to the objective. An open bound would make anything of it.
	minorMultiplier = 1e-6

	// mostLambdas caps the values of λ tried in one Solve.
	mostLambdas = 30

	// rayMargin is the share of its terms by which the objective must fall along a
	// ray. A smaller slope could be the rounding of μ, as between twin items.
	rayMargin = 1e-12

	// steepestStep caps a Newton step, as a factor of √λ.
	steepestStep = 3
	// With manyItems, too low a λ frees thousands of weights and needs a factorisation of
	// that size, so λ falls more slowly.
	manyItems, steepestStepOfMany = 600, 1.4
	// zeroSubgradient is the excess of indicators at which λ is optimal.
	zeroSubgradient = 1e-9
	// wideBox is the width from which a Loose gradient, times the box, would spoil the bound.
	wideBox = 1e4

	// mostAscentSteps caps the QPs of one bundle ascent, and mostCuts the cuts that it keeps.
	mostAscentSteps, mostCuts = 40, 8
	// ascentPatience caps the share of the room that a step must promise. A damped step's
	// promise understates what is left to gain, and children inherit the shortfall.
	ascentPatience = 0.02
	// A step moves the centre if it gains seriousStep of what the cuts promised, and
	// lowers the damping if it gains goodStep.
	seriousStep, goodStep = 0.05, 0.5
	// The damping starts at firstDamping, and changes by dampingStep within its range.
	firstDamping, dampingStep, leastDamping, mostDamping = 3, 3, 0.03, 1e3
	// hessianRidge keeps the master problem definite where multipliers are redundant.
	hessianRidge = 1e-9
	// zeroPrice is the share of a typical price below which a multiplier is 0.
	zeroPrice = 1e-12

	// noTrade is the share of a current weight below which a trade is rounding.
	noTrade = 1e-13
)
