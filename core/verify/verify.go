// Package verify checks a certificate against a problem file, in exact arithmetic.
//
// It shares no numerical code with the solver, and reads both files itself. A certificate
// only proposes: an answer, a tree of cases, and points and multipliers from which this
// package derives a lower bound for each case. docs/certificates.md has the format and the proofs.
//
// Every condition is a call of require, which ends the check by a panic that [Check] recovers.
package verify

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"time"

	"dashqp/internal/message"
)

// DefaultTimeLimit applies when [Options] sets none.
const DefaultTimeLimit = 10 * time.Minute

// Limits on input. Numbers need none: each is a float64, and no formula multiplies more than eight.
const (
	// MostBytes caps each of the two files, and so the number of records.
	MostBytes = 256 << 20
	// mostItems caps p, and mostDense the order of a matrix that is formed.
	mostItems, mostDense = 20_000, 2000
	// mostRules caps the constraints and counts together, and mostNumbers all of a problem's entries.
	mostRules, mostNumbers = 1000, 12_000_000
	// mostDepth caps the nesting of branches, and mostHeld that times p, which is what they keep in memory.
	mostDepth, mostHeld = 2000, 4_000_000
	// progressInterval is the number of products between two looks at the clock: a few milliseconds.
	progressInterval = 1 << 16
)

// Options steers a check. The zero value is the default.
type Options struct {
	// TimeLimit ends a check with an error.
	TimeLimit time.Duration
	// FromTable says that the problem file was made from a table, which the report then mentions.
	FromTable bool
	// OnProgress is called every few milliseconds with the share of the certificate that has been read.
	OnProgress func(share float64)
}

// checker is the state of one check.
type checker struct {
	problem
	records
	answer *answer
	leaves int
	// tick is called after each progressInterval of work.
	tick func()
	work int
	// costs is scratch.
	costs []*number
}

// Check reports what the certificate proves about the problem. A certificate that is well formed
// but wrong gives a [Rejected] report. An error is ctx's, or a core.InputError for a file that cannot
// be read, a field that cannot be checked or a limit that is passed. Its report is also [Rejected].
func Check(ctx context.Context, problemFile, certificate []byte, o Options) (report Report, err error) {
	c := &checker{records: records{rest: certificate}}
	end := time.Now().Add(cmp.Or(o.TimeLimit, DefaultTimeLimit))
	c.tick = func() {
		if o.OnProgress != nil {
			o.OnProgress(1 - float64(len(c.rest))/float64(max(1, len(certificate))))
		}
		require(ctx.Err() == nil, fault{message.Unsuitable, "certificate", "was not checked to its end"})
		require(time.Now().Before(end), fault{message.TooLarge, "certificate", "could not be checked within the time limit"})
	}
	defer func() {
		if cause := recover(); cause != nil {
			report, err = c.failure(cause)
			err = cmp.Or(ctx.Err(), err)
		}
	}()
	require(len(problemFile) <= MostBytes, fault{message.TooLarge, "problem", "is over 256 MB"})
	require(len(certificate) <= MostBytes, fault{message.TooLarge, "certificate", "is over 256 MB"})
	require(bytes.Count(problemFile, []byte(",")) <= mostNumbers, fault{message.TooLarge, "problem", "has over 12 million numbers"})
	c.readHeader()
	c.readProblem(problemFile)
	c.readAnswer()
	c.widenRows()
	bound := c.walk(c.root(), 0)
	require(c.isAtEnd(), malformed("follows the last leaf"))
	return c.report(bound, o.FromTable), nil
}

// spend counts work, in products.
func (c *checker) spend(work int) {
	if c.work += work; c.work >= progressInterval {
		c.work = 0
		c.tick()
	}
}

// A fault is a condition that does not hold. One with no field is about the record in hand,
// and one with no kind is a flaw in the proof and not in its form.
type fault struct {
	kind          message.Kind
	field, reason string
}

func flaw(reason string) fault      { return fault{reason: reason} }
func malformed(reason string) fault { return fault{kind: message.Malformed, reason: reason} }

func require(holds bool, otherwise fault) {
	if !holds {
		panic(otherwise)
	}
}

// failure is the outcome of a check that has panicked, for whatever cause.
func (c *checker) failure(cause any) (Report, error) {
	rejected := Report{Status: Rejected}
	f, isFault := cause.(fault)
	switch {
	case !isFault:
		return rejected, fmt.Errorf("the checker failed, through a bug of its own: %v", cause)
	case f.field != "":
		return rejected, f.kind.Refuse(f.field, "%s", f.reason)
	case f.kind != "":
		return rejected, f.kind.Refuse("certificate", "line %d %s", c.line, f.reason)
	}
	rejected.say(message.New("certificate_rejected", c.line, f.reason))
	return rejected, nil
}
