package core

import "dashqp/core/internal/basins"

type (
	// BasinOptions steer a [BasinSurvey].
	BasinOptions = basins.Options
	// BasinSurvey tries every choice of exactly k items, in slices, and makes their barrier tree.
	BasinSurvey = basins.Survey
	// BarrierTree is the local minima among those choices, and how they join.
	BarrierTree = basins.BarrierTree
)

// NewBasinSurvey checks its input and prepares the work. It refuses more than 200,000
// choices, unless the options say around which items to look.
func NewBasinSurvey(p *Problem, o BasinOptions) (*BasinSurvey, error) {
	return basins.New(p.inner(), o)
}
