package read

// The usual size of expected returns over their volatilities is doubted outside these.
const (
	mostReturnPerRisk                                 = 1.5
	leastYearlyReturnPerRisk, mostYearlyReturnPerRisk = 0.05, 3
)

const (
	// previewRows and previewColumns are the size of Summary.Preview.
	previewRows, previewColumns = 6, 8
	// roleColumns is the most columns in Summary.Roles.
	roleColumns = 60
	// jsonSniffBytes is how far into a file the keys of a problem file are looked for.
	jsonSniffBytes = 1 << 20
	// A typed matrix is sought in up to mostBareBytes, or up to mostTypedBytes if the first typedSniffBytes have a program's marks.
	mostBareBytes, mostTypedBytes, typedSniffBytes = 64 << 10, 2 << 20, 1 << 10
	// leastSureSquare is the size from which no history's numbers are symmetric by chance.
	leastSureSquare = 3
)
