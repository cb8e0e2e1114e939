package data

import (
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/pose"
	"dashqp/core/data/internal/read"
	"dashqp/internal/editor"
)

func init() {
	editor.ReadMatrix, editor.RulesOf = read.Matrix, pose.OwnRules
	editor.InTerms, editor.WhyIndefinite = matrix.InTerms, matrix.WhyIndefinite
}
