package parallel

import "dashqp/core/internal/pace"

// Tolerances and limits.
const (
	// batchWork is long beside a message's latency, and short beside a proof.
	batchWork = 24 * pace.Quantum
	// batchesAhead keeps a helper busy while its result travels.
	batchesAhead = 2
	// largestBatch caps the nodes in one message.
	largestBatch = 1024

	// shareResolution is the least change of the heuristic's share that is worth a message.
	shareResolution = 0.02
)
