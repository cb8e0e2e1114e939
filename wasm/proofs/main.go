//go:build js && wasm

// Command proofs writes and checks certificates in a web worker. It is a program of its own, so
// that only those who ask for a proof wait for gonum and math/big.
package main

import "dashqp/wasm/internal/bridge"

// version is set by build.sh.
var version string

func main() {
	bridge.Serve(version, bridge.Calls{
		"certify": bridge.OnProblem(startCertifying),
		"verify":  bridge.WithArguments(startVerifying),
	})
}
