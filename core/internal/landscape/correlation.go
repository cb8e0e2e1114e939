package landscape

import "math"

// Pairs lists the items of each of three correlations.
var Pairs = [3][2]int{{0, 1}, {0, 2}, {1, 2}}

// ThirdCorrelation is the range that two correlations leave for the third. They
// are cosines of the angles between three vectors, and those obey the triangle
// inequality.
func ThirdCorrelation(a, b float64) (low, high float64) {
	slack := math.Sqrt((1 - a*a) * (1 - b*b))
	return a*b - slack, a*b + slack
}

// Covariance is Σ for three volatilities and the correlations of [Pairs].
func Covariance(volatility, correlation [3]float64) [][]float64 {
	sigma := make([][]float64, 3)
	for i, v := range volatility {
		sigma[i] = make([]float64, 3)
		sigma[i][i] = v * v
	}
	for n, pair := range Pairs {
		i, j := pair[0], pair[1]
		sigma[i][j] = correlation[n] * volatility[i] * volatility[j]
		sigma[j][i] = sigma[i][j]
	}
	return sigma
}
