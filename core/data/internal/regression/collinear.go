package regression

import (
	"math"

	"dashqp/core/internal/linalg"
)

// cholesky factors gram by rows, until it has met a few sets of collinear predictors.
// A dependent predictor's column stays 0. The diagonal of gram must be 1.
func cholesky(gram *linalg.Matrix) (factor [][]float64, sets [][]int) {
	factor = make([][]float64, gram.Rows)
	for j := 0; j < gram.Rows && len(sets) < mostSets; j++ {
		row := make([]float64, j+1)
		for i, above := range factor[:j] {
			if above != nil {
				row[i] = (gram.At(j, i) - linalg.Dot(row[:i], above[:i])) / above[i]
			}
		}
		if residual := 1 - linalg.Dot(row, row); residual > collinearTolerance {
			row[j], factor[j] = math.Sqrt(residual), row
		} else {
			sets = append(sets, append(combination(factor[:j], row), j))
		}
	}
	return factor, sets
}

func backSubstitute(factor [][]float64, row []float64) {
	for i := len(factor) - 1; i >= 0; i-- {
		if factor[i] != nil {
			row[i] /= factor[i][i]
			linalg.Axpy(-row[i], factor[i][:i], row[:i])
		}
	}
}

// combination solves for a predictor's coefficients on earlier ones, and lists those above minCoefficient.
func combination(factor [][]float64, row []float64) (members []int) {
	backSubstitute(factor, row)
	for i := range factor {
		if math.Abs(row[i]) > minCoefficient {
			members = append(members, i)
		}
	}
	return members
}
