package lesson

import (
	"cmp"
	"math"
	"slices"
	"time"

	"dashqp/core/internal/landscape"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

const (
	// mostWholeItems is the most items in play whose choices can all lie on one ground.
	mostWholeItems = 4
	// mostChosen keeps a picture to seconds, since each point costs the square of it.
	mostChosen = 400
)

// GroundQuery says which choice to lay a ground around. A part that does not fit the problem is ignored.
type GroundQuery struct {
	// Weights are the answer's, if it is known. Its items are the choice, unless Choice lists others.
	Weights []float64 `json:"weights"`
	Choice  []int     `json:"choice"`
	// Rival is an item that the first swap must take or drop.
	Rival *int `json:"rival"`
	// Contest asks for one face: two items of the choice and a third share two places.
	Contest []int `json:"contest"`
}

// Ground finds the faces of the polytope that ring a choice, with its closest rivals at
// their corners. Held items are in every corner and excluded ones in none. A rule that
// a [Landscape] has no term for is left out. Like a solve it advances in slices.
type Ground struct {
	task    *pace.Task
	answer  groundAnswer
	problem *problem.Problem
	err     error
}

type groundAnswer struct {
	*landscape.Ground
	// Filled lists the items that were added to the choice to fill its places.
	Filled []int `json:"filled"`
	// Whole says that every choice of the problem is a corner.
	Whole bool `json:"whole"`
	// LeftOut lists the fields of the rules that were left out, and Ignored those of the query that did not fit.
	LeftOut []string `json:"left_out"`
	Ignored []string `json:"ignored"`
}

// NewGround checks its input and prepares the work. Call [Ground.Stop] to abandon it.
func NewGround(p *problem.Problem, q GroundQuery) (*Ground, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if q.Weights != nil {
		if err := problem.CheckNumbers("weights", q.Weights, len(p.Mu), "items"); err != nil {
			return nil, err
		}
	}
	g := &Ground{answer: groundAnswer{Filled: []int{}, LeftOut: []string{}, Ignored: []string{}}}
	for _, field := range p.Beyond(problem.ValueFunction) {
		// The corners themselves keep these two.
		if field != "k" && field != "hold" {
			g.answer.LeftOut = append(g.answer.LeftOut, field)
		}
	}
	g.task = pace.NewTask(func(meter *pace.Meter) { g.err = g.lay(p, q, meter) })
	return g, nil
}

func (g *Ground) lay(given *problem.Problem, q GroundQuery, meter *pace.Meter) error {
	a, p, held := &g.answer, drawable(given, q.Weights), given.HeldItems()
	inPlay := slices.DeleteFunc(landscape.Without(linalg.Every(len(p.Mu)), landscape.Union(held, p.Exclude)), func(j int) bool {
		return problem.OfItem(p.Lower, j, -1) == 0 && problem.OfItem(p.Upper, j, 1) == 0 && len(p.Mu) > mostWholeItems
	})
	places := given.K - len(held)
	switch {
	case len(inPlay) < 3:
		return message.Unsuitable.Refuse("mu", "A landscape needs three items that can be in or out, and this problem has %d.", len(inPlay))
	case places < 1:
		return message.Unsuitable.Refuse("hold", "The held items take every place, so there is only one choice.")
	}

	chosen := landscape.Without(landscape.Union(q.Choice, nil), held)
	if q.Choice != nil && (len(chosen) == 0 || len(chosen) > places || len(landscape.Without(chosen, inPlay)) > 0) {
		a.Ignored, q.Choice = append(a.Ignored, "choice"), nil
	}
	if q.Choice == nil {
		chosen = slices.DeleteFunc(slices.Clone(inPlay), func(j int) bool { return q.Weights == nil || q.Weights[j] == 0 })
	}
	// An item with no weight is dropped at no cost, which levels the ground. So places stay empty where they can.
	if len(chosen) == 0 || len(inPlay) <= mostWholeItems && q.Contest == nil {
		spare := bestAlone(p, landscape.Without(inPlay, chosen))
		a.Filled = spare[:max(min(places, len(inPlay)-1)-len(chosen), 0)]
		chosen = append(chosen, a.Filled...)
	}
	others, choice := landscape.Without(inPlay, chosen), landscape.Union(chosen, held)
	switch {
	case len(others) == 0:
		return message.Unsuitable.Refuse("k", "Every item has a place, so there is no other choice. Allow fewer to see a landscape.")
	case len(choice) > mostChosen:
		return message.TooLarge.Refuse("k", "A landscape is drawn for choices of up to %d items, and this one has %d.", mostChosen, len(choice))
	}

	rival := -1
	if q.Rival != nil {
		if rival = *q.Rival; !slices.Contains(inPlay, rival) {
			a.Ignored = append(a.Ignored, "rival")
		}
	}
	if c := q.Contest; len(c) == 3 && c[0] != c[1] && slices.Contains(chosen, c[0]) && slices.Contains(chosen, c[1]) && slices.Contains(others, c[2]) {
		a.Ground = landscape.Contest(p, choice, [3]int(c), meter)
	} else {
		if c != nil {
			a.Ignored = append(a.Ignored, "contest")
		}
		a.Ground = landscape.Around(p, choice, chosen, others, rival, meter)
	}
	a.Whole = len(chosen) == places && len(a.Corners) == choices(len(inPlay), places)
	g.problem = p.Among(a.Items)
	g.problem.K = len(choice)
	return nil
}

// drawable is p with only what f* has a term for. A ratio or a capped return is no quadratic, but its best portfolio
// is the one of least risk among those that return as much, so that problem stands in for it.
func drawable(p *problem.Problem, weights []float64) *problem.Problem {
	plain := p.As(problem.ValueFunction)
	plain.Offset, plain.Observations, plain.Regression, plain.Current = nil, nil, nil, nil
	if p.Sharpe != nil || p.MostReturn != nil {
		plain.Mu = make([]float64, len(p.Mu))
		if p.MostReturn != nil {
			plain.Mu = p.LeastRisk().Mu
		}
		if weights != nil {
			floor := problem.Constraint{Weights: p.Mu, Min: new(linalg.Dot(p.Mu, weights))}
			plain.Constraints = append([]problem.Constraint{floor}, p.Constraints...)
		}
	}
	return plain
}

// bestAlone sorts items by the objective that each has with the whole budget, or with its best weight if there is none.
func bestAlone(p *problem.Problem, items []int) []int {
	alone := make([]float64, len(p.Mu))
	for _, j := range items {
		variance := p.Entry(j, j)
		weight := problem.ValueOr(p.Budget, p.Mu[j]/max(2*variance, math.SmallestNonzeroFloat32))
		alone[j] = (variance*weight - p.Mu[j]) * weight
	}
	slices.SortFunc(items, func(a, b int) int { return cmp.Or(cmp.Compare(alone[a], alone[b]), a-b) })
	return items
}

// choices is n choose k, or some number above that of any ground's corners.
func choices(n, k int) int {
	count := 1
	for i := 0; i < min(k, n-k) && count < math.MaxInt8; i++ {
		count = count * (n - i) / (i + 1)
	}
	return count
}

// Step works for about the given time, and reports whether the work has ended.
func (g *Ground) Step(slice time.Duration) (done bool) { return g.task.Step(slice) }

// Stop ends the work, which then has no answer.
func (g *Ground) Stop() { g.task.Stop() }

// Answer is a value to encode for drawing, as wasm/client/landscape.ts types it, and the
// problem on the ground's items alone, for [NewLandscape]. That is nil if the work was stopped.
func (g *Ground) Answer() (any, *problem.Problem, error) { return g.answer, g.problem, g.err }
