package lesson

import (
	"cmp"
	"math"
	"time"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/landscape"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

const (
	mostLandscapeCells = 256
	mostFaces          = 8
	mostTrailPoints    = 256
	// pathHalfLives is how far the path goes: well past where the filter stops.
	pathHalfLives = 3
)

// LandscapeQuery says what to compute of the paper's Figure 1: f* where a problem's
// first three items share an attention of 2, and any others have 1. Each δ is in
// per cent of min(λmin, min diag Σ).
type LandscapeQuery struct {
	Delta float64 `json:"delta"`
	// Cells, unless 0, asks for a grid of that side, the minimiser and the filter's path.
	Cells int `json:"cells"`
	// NoPath leaves that path out.
	NoPath bool `json:"no_path"`
	// Probe asks for the weights and the gradient at one attention.
	Probe *[3]float64 `json:"probe"`
	// Trail asks for the minimiser at each of these δs.
	Trail []float64 `json:"trail"`
	// Faces, if any, are drawn in place of that triangle. A [Ground] gives them. Probe is then a point of
	// face ProbeFace: the attention of its three items, or 1 less that if they share one place.
	Faces     []landscape.Face `json:"faces"`
	ProbeFace int              `json:"probe_face"`
	// Relaxation is as in [EvaluateRelaxation]. For "perspective", δ is in per cent
	// of the most that keeps it convex. Only "dash" has a probe and a path.
	Relaxation string `json:"relaxation"`
}

// Landscape answers a [LandscapeQuery]. The box, the budget, the constraints and
// Exclude apply; K, MinBuy and Hold do not, and any other rule is refused. Like a solve it advances in slices.
type Landscape struct {
	task   *pace.Task
	answer landscapeAnswer
	err    error
}

type landscapeAnswer struct {
	Scale     float64          `json:"scale"`
	Corners   []landscape.Spot `json:"corners"`
	Grid      *landscape.Grid  `json:"grid"`
	Minimiser *landscape.Spot  `json:"minimiser"`
	Path      []landscape.Spot `json:"path"`
	HalfLife  int              `json:"half_life"`
	Probe     *landscape.Probe `json:"probe"`
	Trail     []landscape.Spot `json:"trail"`
}

// NewLandscape checks its input and prepares the work. Call [Landscape.Stop] to abandon it.
func NewLandscape(p *problem.Problem, q LandscapeQuery) (*Landscape, error) {
	kind, err := kindOf(q.Relaxation)
	if err := cmp.Or(checkDrawable(p), q.validate(), err); err != nil {
		return nil, err
	}
	if len(p.Mu) < 3 {
		return nil, message.Unsuitable.Refuse("mu", "has %d items, but a landscape needs three", len(p.Mu))
	}
	if len(q.Faces) == 0 {
		q.Faces = []landscape.Face{landscape.Triangle}
	}
	if err := q.validateFaces(len(p.Mu), kind); err != nil {
		return nil, err
	}
	relaxed, l := p.As(problem.ValueFunction), &Landscape{}
	l.task = pace.NewTask(func(meter *pace.Meter) { l.err = l.answer.compute(relaxed, q, kind, meter) })
	return l, nil
}

func (q *LandscapeQuery) validate() error {
	if q.Cells < 0 || q.Cells > mostLandscapeCells {
		return message.OutOfRange.Refuse("cells", "must be from 0 to %d", mostLandscapeCells)
	}
	if len(q.Trail) > mostTrailPoints {
		return message.TooLarge.Refuse("trail", "may have at most %d points", mostTrailPoints)
	}
	for _, delta := range append([]float64{q.Delta}, q.Trail...) {
		if !(delta > 0 && delta <= 100) {
			return message.OutOfRange.Refuse("delta", "is %g, but must be above 0 and at most 100 per cent", delta)
		}
	}
	if t := q.Probe; t != nil && !(min(t[0], t[1], t[2]) >= 0 && max(t[0], t[1], t[2]) <= 1 && math.Abs(t[0]+t[1]+t[2]-2) <= 1e-9) {
		return message.OutOfRange.Refuse("probe", "must be three attentions from 0 to 1 that sum to 2")
	}
	return nil
}

func (q *LandscapeQuery) validateFaces(items int, kind landscape.Kind) error {
	if len(q.Faces) > mostFaces {
		return message.TooLarge.Refuse("faces", "may have at most %d faces", mostFaces)
	}
	for i, face := range q.Faces {
		named := landscape.Union(face.Items[:], face.Out)
		if face.Places < 1 || face.Places > 2 || named[0] < 0 || named[len(named)-1] >= items || len(named) < 3+len(face.Out) {
			return message.OutOfRange.Refuse(problem.Indexed("faces", i), "must have one place or two, and different items below %d", items)
		}
	}
	if q.Probe != nil && (q.ProbeFace < 0 || q.ProbeFace >= len(q.Faces) || kind != landscape.Dash) {
		return message.OutOfRange.Refuse("probe", "must lie on one of the faces, and is only for the relaxation \"dash\"")
	}
	return nil
}

func (a *landscapeAnswer) compute(p *problem.Problem, q LandscapeQuery, kind landscape.Kind, meter *pace.Meter) error {
	m, err := p.CompileChecked(meter)
	if err != nil {
		return err
	}
	s := landscape.New(landscape.NewRelaxed(kind, m, meter), q.Faces)
	if s.Unbounded() {
		return message.Unsuitable.Refuse("upper", "the objective has no minimum; set {@lower} and {@upper}")
	}
	a.Scale, a.Corners, a.HalfLife = frankwolfe.DeltaScale(m, meter), s.Corners, frankwolfe.HalfLife(frankwolfe.DefaultAlpha)
	if kind == landscape.Perspective {
		a.Scale = landscape.ConvexDelta(m, meter)
	}
	delta := q.Delta / 100 * a.Scale
	if q.Cells > 0 {
		minimiser := s.Minimiser(delta)
		a.Grid, a.Minimiser, a.Path = s.Grid(q.Cells, delta), &minimiser, []landscape.Spot{}
		if kind == landscape.Dash && !q.NoPath {
			a.Path = s.Path(pathHalfLives*a.HalfLife, delta)
		}
	}
	if q.Probe != nil {
		probe := s.Probe(q.ProbeFace, *q.Probe, delta)
		a.Probe = &probe
	}
	for _, percent := range q.Trail {
		a.Trail = append(a.Trail, s.Minimiser(percent/100*a.Scale))
	}
	return nil
}

// Step works for about the given time, and reports whether the work has ended.
func (l *Landscape) Step(slice time.Duration) (done bool) { return l.task.Step(slice) }

// Stop ends the work, and leaves out of the answer what was not finished.
func (l *Landscape) Stop() { l.task.Stop() }

// Answer is a value to encode for drawing, as wasm/client/landscape.ts types it.
// An f* is +Inf where the limits cannot be met.
func (l *Landscape) Answer() (any, error) { return l.answer, l.err }
