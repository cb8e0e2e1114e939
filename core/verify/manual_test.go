package verify_test

import (
	"os"
	"strings"
	"testing"

	"dashqp/core/verify"
)

func TestTheManualsExampleIsAProof(t *testing.T) {
	page, err := os.ReadFile("../../docs/certificates.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(page), "```json\n")
	blocks := strings.Split(rest, "```\n")
	report, err := verify.Check(t.Context(), []byte(blocks[0]), []byte(blocks[2]), verify.Options{})
	if err != nil || report.Status != verify.Optimal || *report.Objective != 2 || report.Leaves != 2 {
		t.Errorf("got %+v, %v", report, err)
	}
}
