package riskcap

import "dashqp/core/internal/pace"

// Tolerances and limits.
const (
	// capTolerance is the share of the cap by which an answer's variance may pass it.
	capTolerance = 1e-11
	// closedGap is the gap at which the search ends. It leaves half of a proof's for rounding.
	closedGap = 5e-7
	// fitGap is the gap to which one selection's return is found, well within the tree's own.
	fitGap = 1e-9
	// mostFitSteps caps the QPs of one selection, which usually takes 2 to 6.
	mostFitSteps = 60
	// weightGrowth multiplies the return weight while no point is above the cap, and weightFall
	// divides it where the last step's own estimate is of no use.
	weightGrowth, weightFall = 3, 8
	// retreatGrowth multiplies the step back from a point that rounding has put above the cap.
	retreatGrowth = 100
	// mostFitItems is the most items in one such QP, each of which may have three stretches.
	mostFitItems = 2000

	// A tree is replaced if its return weight adds more than staleShare to the gap that it had
	// at a quarter of its work, or if that weight is wrong by a factor of staleFactor.
	staleShare, staleFactor = 0.25, 1.3
	// A young tree costs little to replace, and a weight that is 7% out can add a third to a long proof.
	youngTreeWork, youngStaleFactor = 32 * pace.Quantum, 1.03
	// leastTreeWork is what a tree may do before that is first asked.
	leastTreeWork = 2 * pace.Quantum
	// mostTrees caps the trees, of which a proof usually takes up to 6.
	mostTrees = 40
	// fitShare is the most work that goes to selections met on the way, as a share of all.
	fitShare = 0.3
	// mostStarts is how many selections from before the search are fitted.
	mostStarts = 4
)
