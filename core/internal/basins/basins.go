// Package basins maps every choice of a small problem: its local minima, the basin of
// each, and the levels at which the basins meet.
//
// A choice is a set of exactly k items with its best weights, some of which may be 0. Two
// choices are neighbours if they differ by one swap. Taking the choices from best to worst,
// and joining each to its lower neighbours by union-find, gives the merge tree of the
// objective on that graph. Chemists call it a barrier tree, or a disconnectivity graph.
//
// Choices that share all but one item are all neighbours, and each choice lies in k such
// cliques. So the tree takes k steps for each choice, and not one for each of its k(p − k) swaps.
package basins

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Options steer a [Survey]. The zero value is the default.
type Options struct {
	// Around holds the items of a good answer. If there are too many choices, the tree
	// then covers those items and the most promising others, where it would be refused.
	Around []int `json:"around,omitempty"`
}

// BarrierTree is the local minima among a problem's choices, and how they join.
type BarrierTree struct {
	// Choices counts the sets of exactly k items, and Infeasible those that cannot meet the rules.
	Choices    int `json:"choices"`
	Infeasible int `json:"infeasible"`
	// Minima are the choices with no better neighbour, best first. Neighbours that tie count as one.
	Minima []Minimum `json:"minima"`
	// Median is the objective of the middle one of the choices that meet the rules.
	Median *float64 `json:"median"`
	// Forward is where forward selection ends, unless that choice cannot meet the rules.
	Forward *ForwardChoice `json:"forward"`
	// Kept lists the items that the DASH filter keeps, with its default settings.
	Kept []int `json:"kept"`
	// Covered lists the only items that were considered, if some were left out to stay within the limit.
	Covered []int `json:"covered,omitempty"`
}

// Minimum is a choice that no swap improves, or a plateau of such choices.
type Minimum struct {
	// Items count from 0, in rising order. Idle are those among them whose weight is 0.
	Items []int `json:"items"`
	Idle  []int `json:"idle"`
	// Objective is as a result would state it.
	Objective float64 `json:"objective"`
	// Size counts the choices that lead here by always taking the best swap, this one included.
	Size int `json:"size"`
	// Barrier is the lowest objective that some chain of swaps to a better minimum never exceeds, if there is such a chain.
	Barrier *float64 `json:"barrier"`
	// Joins is this minimum's edge in the tree, unless no chain leads to an earlier one.
	Joins *Ridge `json:"joins"`
	// Kept says that the filter keeps all its items, or all those of another choice on its plateau.
	Kept bool `json:"kept"`
}

// Ridge is the lowest objective at which a minimum is connected to an earlier one.
type Ridge struct {
	// Minimum is the index of the first minimum that can be reached.
	Minimum   int     `json:"minimum"`
	Objective float64 `json:"objective"`
}

// ForwardChoice comes of adding the best item, one at a time.
type ForwardChoice struct {
	Items     []int   `json:"items"`
	Objective float64 `json:"objective"`
	// Minimum is the index of the minimum that it leads to. Arrived says that it is that one, or on its plateau.
	Minimum int  `json:"minimum"`
	Arrived bool `json:"arrived"`
}

// ErrStopped is the outcome of a survey that was stopped, since a part of the choices makes no tree.
var ErrStopped = errors.New("stopped before every choice was tried")

// Survey makes a [BarrierTree] in slices. It is not safe for concurrent use.
type Survey struct {
	task        *pace.Task
	done, total int
	tree        *BarrierTree
	err         error
}

// New checks its input, but for the entries of Σ. Call [Survey.Stop] to abandon the work.
func New(p *problem.Problem, o Options) (*Survey, error) {
	if err := p.CheckAllButMatrix(); err != nil {
		return nil, err
	}
	if beyond := p.Beyond(problem.FixedItems); beyond != nil {
		return nil, message.NotApplicable.Refuse(beyond[0], "cannot be drawn in the tree of every choice")
	}
	all := spaceOf(p, linalg.Every(len(p.Mu)))
	if err := checkSize(all, o.Around, len(p.Mu)); err != nil {
		return nil, err
	}
	s := &Survey{err: ErrStopped}
	around := slices.Clone(o.Around)
	s.task = pace.NewTask(func(meter *pace.Meter) { s.tree, s.err = s.run(p, all, around, meter) })
	return s, nil
}

func checkSize(all *space, around []int, items int) error {
	if all.places < 0 {
		return message.Unsuitable.Refuse("hold", "lists more items than {@k} allows")
	}
	entrants := 0
	for i, j := range around {
		if j < 0 || j >= items || slices.Contains(around[:i], j) {
			return message.OutOfRange.Refuse(problem.Indexed("around", i), "is %d, but must be a new index from 0 to %d", j, items-1)
		}
		if slices.Contains(all.free, j) {
			entrants++
		}
	}
	if entrants > all.places {
		return message.OutOfRange.Refuse("around", "lists more items than one choice can hold")
	}
	if count := binomial(len(all.free), all.places); count > MostChoices && around == nil {
		words := "over 1e308"
		if count < mostExactCount {
			words = withCommas(int64(count))
		} else if !math.IsInf(count, 0) {
			words = "about " + strings.ReplaceAll(strconv.FormatFloat(count, 'e', 1, 64), "+", "")
		}
		return message.TooLarge.Refuse("k", "leaves %s choices, and at most %s can be tried", words, withCommas(MostChoices))
	}
	return nil
}

func withCommas(count int64) string {
	text := strconv.FormatInt(count, 10)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Step works for about the given time, and reports whether the survey has ended.
func (s *Survey) Step(slice time.Duration) (done bool) { return s.task.Step(slice) }

// Stop abandons the survey.
func (s *Survey) Stop() { s.task.Stop() }

// Progress counts the choices that have been tried. The total is 0 until the items are settled.
func (s *Survey) Progress() (done, total int) { return s.done, s.total }

// Tree is the outcome of a survey that has ended. The error is an InputError if Σ is at
// fault, or if some choice has no best weights.
func (s *Survey) Tree() (*BarrierTree, error) { return s.tree, s.err }

func (s *Survey) run(p *problem.Problem, choices *space, around []int, meter *pace.Meter) (*BarrierTree, error) {
	if err := p.CheckMatrix(meter); err != nil {
		return nil, err
	}
	tree, whole := &BarrierTree{Minima: []Minimum{}}, p.CompileAsGiven(meter)
	if binomial(len(choices.free), choices.places) > MostChoices {
		tree.Covered = promising(newEvaluator(p, whole, meter), choices, around)
		choices = spaceOf(p, tree.Covered)
	}
	// From here on, items are places in this list.
	origin := choices.items()
	choices.renumber(origin)
	m, err := partOf(p, whole, origin, meter)
	if err != nil {
		return nil, err
	}
	e := newEvaluator(p, m, meter)
	objectives, err := s.enumerate(e, choices)
	if err != nil {
		return nil, err
	}
	d := descend(choices, objectives, e.offset, tieFloor*m.ObjectiveScale(), meter)
	tree.Choices, tree.Infeasible = len(objectives), len(objectives)-len(d.order)
	if tree.Kept, err = keptByFilter(p, tree.Covered, meter); err != nil || len(d.order) == 0 {
		return tree, err
	}
	tree.Median = &objectives[d.order[len(d.order)/2]]
	tree.Minima = d.describe(e, origin, tree.Kept)
	items := forwardSelection(e, choices)
	if rank := choices.rankOf(items); d.basin[rank] >= 0 {
		basin := d.basin[rank]
		tree.Forward = &ForwardChoice{linalg.Pick(origin, items), objectives[rank], basin, slices.Contains(d.plateaus[basin], rank)}
	}
	return tree, nil
}

// partOf is the checked model on the given items, as if there had never been others.
func partOf(p *problem.Problem, whole *model.Model, items []int, meter *pace.Meter) (*model.Model, error) {
	if len(items) == 0 {
		return whole, nil
	}
	m := whole.Subset(items, meter)
	m.DensifyIfSmall(meter)
	if err := p.CheckSemidefinite(m, meter); err != nil {
		return nil, err
	}
	m.Origin = linalg.Every(len(items))
	if o := m.Observations; o != nil {
		m.Observations = &model.Observations{Predictors: linalg.Pick(o.Predictors, items), Response: o.Response}
	}
	return m, nil
}

// enumerate gives the objective of each choice by its rank: +Inf if it cannot meet the rules.
func (s *Survey) enumerate(e *evaluator, choices *space) ([]float64, error) {
	s.total = choices.tabulate()
	objectives := make([]float64, s.total)
	for ; s.done < s.total; s.done++ {
		objectives[s.done] = e.objectiveOf(choices.itemsOf(s.done))
		if math.IsInf(objectives[s.done], -1) {
			field := "mu"
			if e.problem.Sharpe != nil {
				field = "sharpe"
			}
			return nil, message.Unsuitable.Refuse(field, "lets some choice gain without risk and without end, so there is no best one")
		}
	}
	return objectives, nil
}

// describe completes the minima, and names their items as the problem does.
func (d *descent) describe(e *evaluator, origin, kept []int) []Minimum {
	isDropped := func(j int) bool {
		_, isKept := slices.BinarySearch(kept, origin[j])
		return !isKept
	}
	for i := range d.minima {
		minimum, plateau := &d.minima[i], d.plateaus[i]
		items := d.choices.itemsOf(plateau[0])
		e.objectiveOf(items)
		minimum.Items, minimum.Idle = linalg.Pick(origin, items), []int{}
		for at, weight := range e.best {
			if weight == 0 {
				minimum.Idle = append(minimum.Idle, minimum.Items[at])
			}
		}
		for _, rank := range plateau {
			minimum.Kept = minimum.Kept || !slices.ContainsFunc(d.choices.itemsOf(rank), isDropped)
		}
	}
	return d.minima
}

// sortBy puts indices in the order of their values, and equal ones in their own.
func sortBy(indices []int, values []float64) {
	slices.SortFunc(indices, func(a, b int) int {
		if values[a] == values[b] {
			return a - b
		}
		return cmp.Compare(values[a], values[b])
	})
}
