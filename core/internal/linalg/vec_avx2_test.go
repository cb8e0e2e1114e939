//go:build goexperiment.simd && amd64

package linalg

import "testing"

func TestKernelsWithoutAVX2(t *testing.T) {
	defer func(had bool) { hasVec = had }(hasVec)
	hasVec = false
	t.Run("vector", TestVectorKernelsMatchGonum)
	t.Run("matrix-vector", TestMatrixVectorKernelsMatchGonum)
	t.Run("triangular", TestTriangularSolvesMatchGonum)
	t.Run("products", TestGramMatchesGonum)
	t.Run("Cholesky", TestCholeskyMatchesGonum)
	t.Run("inverse", TestInverseMatchesGonum)
	t.Run("projection", TestProjectionMatchesGonum)
	t.Run("signs", TestNegativeEntriesAreSummedAndSplit)
	t.Run("minima", TestMinimaAreTheLeastOfEndsAndVertex)
	t.Run("outside", TestOutsideIsTwiceTheDistance)
	t.Run("scaled sum", TestAddScaledLeavesItsInputs)
	t.Run("singles", TestSinglesSumRowsToSinglePrecision)
	t.Run("proposals", TestProposalsAreEachItemsBestWeight)
	t.Run("probabilities", TestProbabilitiesFollowTheLogistic)
	t.Run("damping", TestDampingMovesPartOfTheWay)
	t.Run("pairs", TestPairsFindTheOnePairThatGainsEnough)
	t.Run("concave pairs", TestPairsReportEachPairThatIsNotConvex)
}
