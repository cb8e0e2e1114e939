package core

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// checkObservations requires Σ = ZZ', Mu = 2Zy and Offset = y'y. Σ is compared
// along one random direction, which costs a product and not a Gram matrix.
func (p *Problem) checkObservations(meter *pace.Meter) error {
	data, n := p.Observations, len(p.Mu)
	if data == nil {
		return nil
	}
	if len(data.Predictors) != n {
		return refuse("observations.predictors", "has %d rows, but there are %d items", len(data.Predictors), n)
	}
	y := data.Response
	if err := checkNumbers("observations.response", y, len(y), "observations"); err != nil {
		return err
	}
	total := linalg.Dot(y, y)
	if p.Offset == nil || math.Abs(*p.Offset-total) > observationTolerance*total {
		return refuse("offset", "must be %g, the sum of squares of observations.response", total)
	}
	stream, direction, image := random.New(1), make([]float64, n), make([]float64, len(y))
	for j, z := range data.Predictors {
		if err := checkNumbers(indexed("observations.predictors", j), z, len(y), "observations"); err != nil {
			return err
		}
		length := linalg.Norm(z)
		if want := 2 * linalg.Dot(z, y); math.Abs(p.Mu[j]-want) > observationTolerance*length*math.Sqrt(total) {
			return refuse(indexed("mu", j), "is %g, but the observations give %g", p.Mu[j], want)
		}
		direction[j] = stream.Float64() - 0.5
		if length > 0 {
			direction[j] /= length
		}
		linalg.Axpy(direction[j], z, image)
		meter.Spend(len(y) * pace.Scalar)
	}
	if math.Abs(p.risk(direction, meter)-linalg.Dot(image, image)) > observationTolerance*float64(n) {
		return refuse("observations.predictors", "do not multiply to the problem's matrix")
	}
	return nil
}

// risk is x'Σx.
func (p *Problem) risk(x []float64, meter *pace.Meter) (risk float64) {
	if p.Factors == nil {
		for j, row := range p.Sigma {
			risk += x[j] * linalg.Dot(row, x)
			meter.Spend(len(row))
		}
		return risk
	}
	exposure := make([]float64, len(p.Factors.Loadings[0]))
	for j, row := range p.Factors.Loadings {
		linalg.Axpy(x[j], row, exposure)
		risk += p.Factors.Specific[j] * x[j] * x[j]
		meter.Spend(len(row))
	}
	return risk + linalg.Dot(exposure, exposure)
}
