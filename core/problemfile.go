package core

// ParseProblem reads a problem file.
func ParseProblem(data []byte) (*Problem, error) {
	return nil, &InputError{Field: "file", Reason: "problem files cannot be read yet"}
}
