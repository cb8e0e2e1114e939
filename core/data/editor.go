package data

import (
	"dashqp/core"
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/pose"
	"dashqp/core/data/internal/read"
	"dashqp/core/internal/problem"
	"dashqp/internal/editor"
)

func init() {
	editor.ReadMatrix, editor.RulesOf = read.Matrix, pose.OwnRules
	editor.InTerms, editor.WhyIndefinite = matrix.InTerms, matrix.WhyIndefinite
	editor.CheckCertifiable = func(p *core.Problem) error { return (*problem.Problem)(p).CheckCertifiable() }
}
