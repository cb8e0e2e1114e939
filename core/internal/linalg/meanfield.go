package linalg

import "unsafe"

const (
	// Choose takes eˣ as (1 + x/8)⁸ − leastPower, with the root kept from leastRoot to
	// largestRoot. So a probability is exactly 0 below x = −4, and the power is finite.
	leastRoot, largestRoot, leastPower = 0.5, 16, 1.0 / 256
	// leastMean keeps a mean that decays away from the subnormal numbers, which are slow.
	leastMean = 1e-15
)

// MeanField holds the items of a message-passing run, in single precision. Item j's
// objective in its field is (Rest + curvature)·z² + 2·slope·z, for a z from Low to High.
type MeanField struct {
	Gain, Rest, Low, High []float32
	// Bias is a fixed part of each merit, and Luck a part that fades.
	Bias, Luck []float32
	// Mean is the damped mean weight, and Occupancy the damped probability.
	Mean, Occupancy []float32
	// Weight is the best z, Merit what it gains, and Probability the chance of being chosen.
	Weight, Merit, Probability []float32
}

// NewMeanField returns p items of zeros.
func NewMeanField(p int) *MeanField {
	f := &MeanField{}
	for _, v := range [...]*[]float32{&f.Gain, &f.Rest, &f.Low, &f.High, &f.Bias, &f.Luck, &f.Mean, &f.Occupancy, &f.Weight, &f.Merit, &f.Probability} {
		*v = make([]float32, p)
	}
	return f
}

// Propose sets Weight and Merit for the slope pull − Gain − curvature·Mean. The merit
// also gains Bias, noise·Luck and reinforcement·Occupancy.
func (f *MeanField) Propose(pull []float32, curvature, reinforcement, noise float32) {
	n, i := len(f.Gain), 0
	if hasVec {
		pulls, gain, rest, low, high := singlesOf(pull, n), singlesOf(f.Gain, n), singlesOf(f.Rest, n), singlesOf(f.Low, n), singlesOf(f.High, n)
		bias, luck, mean, occupancy := singlesOf(f.Bias, n), singlesOf(f.Luck, n), singlesOf(f.Mean, n), singlesOf(f.Occupancy, n)
		weight, merit := singlesOf(f.Weight, n), singlesOf(f.Merit, n)
		c, r, s := broadcastSingle(curvature), broadcastSingle(reinforcement), broadcastSingle(noise)
		for ; i+singleLanes <= n; i += singleLanes {
			field, curve := loadSingles(gain, i).Sub(loadSingles(pulls, i)).Add(c.Mul(loadSingles(mean, i))), loadSingles(rest, i).Add(c)
			z := lesserSingle(greaterSingle(field.Div(curve), loadSingles(low, i)), loadSingles(high, i))
			extra := loadSingles(bias, i).Add(s.Mul(loadSingles(luck, i))).Add(r.Mul(loadSingles(occupancy, i)))
			storeSingles(weight, i, z)
			storeSingles(merit, i, z.Mul(field.Add(field).Sub(curve.Mul(z))).Add(extra))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		field, curve := f.Gain[i]-pull[i]+curvature*f.Mean[i], f.Rest[i]+curvature
		z := min(max(field/curve, f.Low[i]), f.High[i])
		f.Weight[i], f.Merit[i] = z, z*(2*field-curve*z)+f.Bias[i]+noise*f.Luck[i]+reinforcement*f.Occupancy[i]
	}
}

// Choose sets each Probability q to about 1/(1 + e⁻ˣ) at x = (Merit − price)/temperature.
// It returns Σq and Σq(1 − q).
func (f *MeanField) Choose(price, temperature float32) (sum, variance float32) {
	n, i := len(f.Gain), 0
	scale := 1 / (8 * temperature)
	shift := 1 - price*scale
	if hasVec {
		merit, probability := singlesOf(f.Merit, n), singlesOf(f.Probability, n)
		vScale, vShift, one, most := broadcastSingle(scale), broadcastSingle(shift), broadcastSingle(1), broadcastSingle(largestRoot)
		least, floor := broadcastSingle(leastRoot), broadcastSingle(leastPower)
		var sums, variances singleVec
		for ; i+singleLanes <= n; i += singleLanes {
			e := lesserSingle(greaterSingle(vScale.Mul(loadSingles(merit, i)).Add(vShift), least), most)
			e = e.Mul(e)
			e = e.Mul(e)
			e = e.Mul(e).Sub(floor)
			q := e.Div(one.Add(e))
			storeSingles(probability, i, q)
			sums, variances = sums.Add(q), variances.Add(q.Mul(one.Sub(q)))
		}
		var perLane [2][singleLanes]float32
		storeSingles(unsafe.Pointer(&perLane[0]), 0, sums)
		storeSingles(unsafe.Pointer(&perLane[1]), 0, variances)
		leaveVec()
		for lane := range singleLanes {
			sum, variance = sum+perLane[0][lane], variance+perLane[1][lane]
		}
	}
	for ; i < n; i++ {
		e := min(max(scale*f.Merit[i]+shift, leastRoot), largestRoot)
		e *= e
		e *= e
		e = e*e - leastPower
		q := e / (1 + e)
		f.Probability[i], sum, variance = q, sum+q, variance+q*(1-q)
	}
	return sum, variance
}

// Damp multiplies Weight by Probability, and moves Mean and Occupancy by the given
// share of the way to the two.
func (f *MeanField) Damp(share float32) {
	n, i, keep := len(f.Gain), 0, 1-share
	if hasVec {
		weight, probability, mean, occupancy := singlesOf(f.Weight, n), singlesOf(f.Probability, n), singlesOf(f.Mean, n), singlesOf(f.Occupancy, n)
		vShare, vKeep, least := broadcastSingle(share), broadcastSingle(keep), broadcastSingle(leastMean)
		for ; i+singleLanes <= n; i += singleLanes {
			q := loadSingles(probability, i)
			z := q.Mul(loadSingles(weight, i))
			storeSingles(weight, i, z)
			storeSingles(mean, i, vKeep.Mul(loadSingles(mean, i)).Add(vShare.Mul(z)).Add(least))
			storeSingles(occupancy, i, vKeep.Mul(loadSingles(occupancy, i)).Add(vShare.Mul(q)).Add(least))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		f.Weight[i] *= f.Probability[i]
		f.Mean[i] = keep*f.Mean[i] + share*f.Weight[i] + leastMean
		f.Occupancy[i] = keep*f.Occupancy[i] + share*f.Probability[i] + leastMean
	}
}
