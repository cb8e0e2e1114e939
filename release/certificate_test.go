package release

import (
	"context"
	"fmt"
	"os"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/core/verify"
)

// The stored certificate is of version 1, and has every kind of record.
func Example_certificates() {
	ctx, problem := context.Background(), must(os.ReadFile("certified.json"))
	written := must(certify.Solve(ctx, must(core.ParseProblem(problem)), certify.Options{}))
	for _, certificate := range [][]byte{must(os.ReadFile("certificate.txt")), written.Certificate} {
		report := must(verify.Check(ctx, problem, certificate, verify.Options{}))
		fmt.Printf("%s %.6f %.6f %s\n", report.Status, *report.Objective, *report.Bound, report.Messages[0].Code)
	}
	// Output:
	// optimal -0.013296 -0.013296 certificate_optimal
	// optimal -0.013296 -0.013296 certificate_optimal
}
