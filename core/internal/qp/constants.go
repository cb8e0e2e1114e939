package qp

// Tolerances and limits.
const (
	// negligibleSlackMove is the share of the point's size below which a slack's move is
	// clipped at its bound without blocking the step. The slack of a dependent row moves
	// only by the others' softness and by rounding, and would enter and leave for ever.
	negligibleSlackMove = softness

	// Loose is a Tolerance that one Newton step meets.
	Loose = 1e-11
	// Tight is a Tolerance close to the rounding in the gradient.
	Tight = 4e-15
	// softness is how far a row gives under its multiplier, in natural units.
	softness = 1e-11

	// mostUpdates is how many deletions a factor takes before it is rebuilt.
	mostUpdates = 2000
	// mostRefinements caps the Newton steps on one free set.
	mostRefinements = 12
	// reportEvery is how many rounds pass between calls of OnRound.
	reportEvery = 12
	// mostCancellation is how far multipliers may cancel before they are estimated afresh.
	mostCancellation = 1e3

	// open stands for an infinite end of an interval, in arithmetic that must stay finite.
	open = 1e300

	// flatPivot is the share of its diagonal entry below which a squared pivot is
	// little but the ridge, so that the new variable adds a flat direction.
	flatPivot = 1e-10
	// flatRowEntry is the slope of a row along a flat direction that is taken as 0.
	// Rounding there, times the multiplier of an unmet row, would throw X far out.
	flatRowEntry = 1e-10

	// schurRidge, for each row, keeps the Schur complement of dependent rows definite.
	schurRidge = 1e-14
	// kinkTolerance is the relative jump in slope above which a breakpoint is a kink.
	kinkTolerance = 1e-12
	// flatShare is the ridge's share of the curvature above which a direction is flat.
	flatShare = 0.98
	// mostStiffness keeps a row's tiny weights from deciding its softness.
	mostStiffness = 1e8
	// zeroWeight is the share of the point's size below which a weight is a rounded 0.
	zeroWeight = 1e-14
	// roundedResidual is the share of a row's terms that rounding alone can leave.
	roundedResidual = 1e-13
	// nearlyFeasible is the rows' relative residual below which the multipliers are an estimate.
	nearlyFeasible = 1e-7
	// A flat step that ends farOut times beyond the natural size is drifting, and one that
	// also grew the point rayGrowth times suggests an unbounded ray.
	farOut, rayGrowth = 1e5, 1e3
	// stallRatio is the share of the last error above which iterative refinement has stalled.
	stallRatio = 0.9
	// looseRows is the rows' relative residual that goes with Loose.
	looseRows = 1e-9
	// infeasibleResidual is the rows' relative residual above which a stalled solve is called infeasible.
	infeasibleResidual = 1e-10
	// rowSizePerTolerance caps a row's size so that a Tight residual is well within its tolerance.
	rowSizePerTolerance = 1e13
)
