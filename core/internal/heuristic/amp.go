package heuristic

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// schedule steers one run of message passing, as its progress goes from start to 1.
// A pair of values is those at the progress 0 and 1, with a geometric path between.
type schedule struct {
	start float64
	// curvature is the share of an item's variance that the other items cannot hedge.
	curvature [2]float64
	// temperature is the width of the choice between in and out, as a share of λ.
	temperature [2]float64
	// memory multiplies the Onsager term. Above 1, an item keeps more of its weight.
	memory float64
	// reinforcement is the share of λ that a chosen item gains by the end.
	reinforcement float64
	damping       float64
	// noise is the range of the random part of a merit at the progress 0, as a share of λ.
	noise float64
}

func along(ends [2]float64, progress float64) float64 {
	return ends[0] * math.Pow(ends[1]/ends[0], progress)
}

// amp is approximate message passing with reinforcement, on Σ ≈ B'B + diag(rest).
//
// Each item sees the others through one field: its gain, less B' times the factors'
// exposure, plus the Onsager term that takes its own effect out again. It is chosen
// with a probability that rises with its merit in that field, against a price λ that
// keeps the probabilities' sum at k. The schedule moves from a mixture of many
// selections, close to the convex relaxation, to a single one.
type amp struct {
	*scaled
	meter *pace.Meter
	// factors is B: Σ's factors, then the rows. byItem is its transpose.
	factors, byItem *linalg.Singles
	gram, system    *linalg.Matrix
	rest            []float64
	rank            int
	every           []int

	// mean is each item's damped mean weight, and occupancy its damped probability.
	mean, occupancy []float64
	// luck is a random part of each merit that fades during a run, so that runs differ.
	luck []float64
	// meanB is B·mean. exposure follows it with the lag that message passing needs; for
	// a row it is the multiplier.
	meanB, exposure, side []float64
	lambda                float64

	// parabolas are the items' objectives in their fields.
	parabolas                 linalg.Parabolas
	pull, merit, change, ones []float64
	held                      []int
	// contenders are the items whose merit is near enough to λ, or above, to have a probability.
	contenders  []int
	probability []float64
}

func newAMP(s *scaled, meter *pace.Meter) *amp {
	p := s.Size()
	b, rest := lowRank(s.Model, s.rows.Rows, meter)
	n := b.Rows
	a := &amp{scaled: s, meter: meter, rest: rest, rank: n - s.rows.Rows, every: upTo(max(p, n))}
	for r := range s.rows.Rows {
		copy(b.Row(a.rank+r), s.rows.Row(r))
	}
	a.factors, a.byItem = linalg.NewSingles(b, meter.Spend), linalg.NewSingles(b.Transpose(), meter.Spend)
	a.gram, a.system = linalg.NewMatrix(n, n), linalg.NewMatrix(n, n)
	linalg.Gram(a.gram, b, meter.Spend)
	for _, v := range [...]*[]float64{&a.mean, &a.luck, &a.occupancy, &a.pull, &a.parabolas.Slope, &a.parabolas.Curve, &a.merit, &a.probability} {
		*v = make([]float64, p)
	}
	a.ones, a.parabolas.Low, a.parabolas.High = slices.Repeat([]float64{1}, p), slices.Clone(s.lower), s.upper
	for j, isHeld := range s.Hold {
		if isHeld {
			a.held = append(a.held, j)
		}
		if s.lower[j] == 0 && s.upper[j] > 0 {
			a.parabolas.Low[j] = s.least[j]
		}
	}
	for _, v := range [...]*[]float64{&a.meanB, &a.exposure, &a.side, &a.change} {
		*v = make([]float64, n)
	}
	return a
}

func upTo(n int) []int {
	items := make([]int, n)
	for i := range items {
		items[i] = i
	}
	return items
}

// run takes the given number of steps from the given weights, which may be nil. binding
// holds the side at which to keep each row, or NaN to ignore it. It returns the mean
// weights, and the probabilities by which to choose among them, in its own memory.
func (a *amp) run(plan schedule, steps int, from, binding []float64, stream *random.Stream) (weights, occupancy []float64) {
	a.begin(from, stream)
	factorised := 0.0
	for step := range steps {
		progress := plan.start + (1-plan.start)*float64(step)/float64(steps)
		susceptibility, curvature := a.response(along(plan.curvature, progress))
		if !(susceptibility > factorised/refactorRatio && susceptibility < factorised*refactorRatio) {
			// The susceptibility falls, so the factor is made for the middle of its use.
			factorised = susceptibility / math.Sqrt(refactorRatio)
			if !a.factorize(1/factorised, binding) {
				break
			}
		}
		a.updateExposure(factorised)
		a.propose(plan.memory*curvature, plan.reinforcement*math.Pow(progress, reinforcementPower), plan.noise*(1-progress))
		a.choose(along(plan.temperature, progress), step < exactLambdaSteps)
		a.updateMeans(plan.damping)
	}
	for j, d := range a.deviation {
		a.mean[j] /= d
	}
	return a.mean, a.occupancy
}

func (a *amp) begin(from []float64, stream *random.Stream) {
	noise := startNoise * math.Sqrt(linalg.Dot(a.gain, a.gain)/float64(a.Size())+1/float64(a.K*a.Size())*a.rowDemand())
	for j, d := range a.deviation {
		a.mean[j], a.occupancy[j] = noise*(stream.Float64()-0.5), 0
		a.luck[j] = stream.Float64() - 0.5
		if from != nil && from[j] != 0 {
			a.mean[j], a.occupancy[j] = from[j]*d, 1
		}
	}
	a.byItem.SumRows(a.meanB, a.every[:a.Size()], a.mean)
	clear(a.exposure)
	copy(a.exposure[:a.rank], a.meanB)
	a.lambda = 0
	a.meter.Spend(a.Size() * (len(a.meanB)/2 + 4*pace.Scalar))
}

// rowDemand is the sum of the squares of the rows' sides, in these units.
func (a *amp) rowDemand() (sum float64) {
	for r := range a.Rows {
		side := a.Rows[r].LargestSide() * a.rowScale[r]
		sum += side * side
	}
	return sum
}

// response gives the mean susceptibility χ at which the items hedge all but the given
// share of a variance, and an item's curvature then: the mean of b'(I + χBB')⁻¹b, with
// the factors taken as orthogonal.
func (a *amp) response(share float64) (susceptibility, curvature float64) {
	trace := 0.0
	for f := range a.rank {
		trace += a.gram.At(f, f)
	}
	if trace == 0 {
		return 1, share
	}
	susceptibility = max(leastSusceptibility, (1/share-1)*float64(a.rank)/trace)
	for f := range a.rank {
		strength := a.gram.At(f, f)
		curvature += strength / (1 + susceptibility*strength)
	}
	return susceptibility, curvature / float64(a.Size())
}

func (a *amp) factorize(ridge float64, binding []float64) bool {
	copy(a.system.Data, a.gram.Data)
	for f := range a.rank {
		a.system.Row(f)[f] += ridge
	}
	for r, side := range binding {
		f, rowRidge := a.rank+r, activeRowRidge
		a.side[f] = side * a.rowScale[r]
		if math.IsNaN(side) {
			rowRidge, a.side[f] = inactiveRowRidge, 0
		}
		a.system.Row(f)[f] += rowRidge
	}
	return linalg.Cholesky(a.system, a.meter.Spend)
}

// updateExposure moves it by (I + χBB')⁻¹ of its lag, and leaves B'·exposure in pull.
func (a *amp) updateExposure(susceptibility float64) {
	for f, target := range a.meanB {
		lag := target - a.side[f]
		if f < a.rank {
			lag -= a.exposure[f]
		}
		a.change[f] = lag / susceptibility
	}
	linalg.SolveUpperTrans(a.system, a.change)
	linalg.SolveUpper(a.system, a.change)
	linalg.Axpy(1, a.change, a.exposure)
	n := len(a.exposure)
	a.factors.SumRows(a.pull, a.every[:n], a.exposure)
	a.meter.Spend(n * (a.Size()/2 + n))
}

// propose finds each item's merit: how far its best weight in its field lowers the objective.
func (a *amp) propose(curvature, reinforcement, noise float64) {
	items := &a.parabolas
	linalg.AddScaled(items.Slope, a.pull, -1, a.gain)
	linalg.Axpy(-curvature, a.mean, items.Slope)
	linalg.AddScaled(items.Curve, a.rest, curvature, a.ones)
	items.Minima(a.merit, a.ones, 0, 0)
	linalg.Scale(-1, a.merit)
	linalg.Axpy(reinforcement*a.lambda, a.occupancy, a.merit)
	linalg.Axpy(noise*a.lambda, a.luck, a.merit)
	for _, j := range a.held {
		a.merit[j] = math.MaxFloat64
	}
	a.meter.Spend(a.Size() * pace.Scalar)
}

// choose gives the contenders their probabilities, and moves λ by Newton's method until
// those sum to about k. It starts from the merit of rank k if asked to, or if λ is lost.
func (a *amp) choose(temperature float64, byRank bool) {
	if byRank || !(a.lambda > 0) {
		for j, merit := range a.merit {
			a.probability[j] = -merit
		}
		a.lambda = -linalg.SelectNth(a.probability, min(a.K, a.Size()-1))
		// With fewer than k items of any merit, k is no limit, and λ only sets the scale.
		a.lambda = max(a.lambda, -leastLambda*linalg.SelectNth(a.probability, a.K/2), math.SmallestNonzeroFloat32)
	}
	sharpness := 1 / (temperature * a.lambda)
	for range mostLambdaSteps {
		contenders, excess, slope := a.contenders[:0], -float64(a.K), 0.0
		lambda, bar := a.lambda, a.lambda-logitRange/sharpness
		for j, merit := range a.merit {
			if merit > bar {
				q := logistic(sharpness * (merit - lambda))
				a.probability[len(contenders)] = q
				contenders, excess, slope = append(contenders, j), excess+q, slope+q*(1-q)
			}
		}
		a.contenders = contenders
		a.meter.Spend((a.Size()/2 + 3*len(contenders)) * pace.Scalar)
		limit := longestLambdaStep * lambda
		a.lambda += min(max(excess/(sharpness*slope+math.SmallestNonzeroFloat32), -limit), limit)
		if math.Abs(excess) < cardinalitySlack*float64(a.K) {
			return
		}
	}
}

// logistic is close to 1/(1 + e⁻ˣ), with eˣ as (1 + x/16)¹⁶, which costs wasm far less.
func logistic(x float64) float64 {
	if x > 2*logitRange {
		return 1
	}
	e := 1 + math.Abs(x)/16
	e *= e
	e *= e
	e *= e
	e *= e
	if x < 0 {
		return 1 / (1 + e)
	}
	return e / (1 + e)
}

func (a *amp) updateMeans(damping float64) {
	linalg.Scale(1-damping, a.mean)
	linalg.Scale(1-damping, a.occupancy)
	weights := a.probability[:len(a.contenders)]
	for i, j := range a.contenders {
		a.occupancy[j] += damping * weights[i]
		weights[i] *= damping * a.allowed(j, -a.parabolas.Slope[j]/a.parabolas.Curve[j])
		a.mean[j] += weights[i]
	}
	a.byItem.SumRows(a.change, a.contenders, weights)
	linalg.Scale(1-damping, a.meanB)
	linalg.Axpy(1, a.change, a.meanB)
	a.meter.Spend(len(weights)*(len(a.change)/2+3*pace.Scalar) + 2*a.Size())
}
