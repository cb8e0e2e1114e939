// Package orlib reads the portfolio files of J. E. Beasley's OR-Library.
package orlib

import (
	"bytes"
	"fmt"
	"math"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

const (
	// maxMagnitude bounds a number in a file, so that sums of squares cannot overflow.
	maxMagnitude = 1e25
	// sampledBytes is how much of a line is read to recognise the format.
	sampledBytes = 200
)

// Port is the content of a port file.
type Port struct {
	Means      []float64
	Covariance *linalg.Matrix
}

// IsPort reports whether content starts as a port file does: with a count, and then
// two fields of which the first is a number.
func IsPort(content []byte) bool {
	lines := lineReader{rest: content}
	_, ok := lines.count()
	if !ok {
		return false
	}
	line := lines.next()
	fields := bytes.Fields(line[:min(len(line), sampledBytes)])
	if len(fields) != 2 {
		return false
	}
	_, err := lines.number(fields[0])
	return err == nil
}

// ReadPort reads p, then each asset's mean and standard deviation, then a line
// "i j correlation" for every pair i ≤ j, counted from 1.
func ReadPort(content []byte) (*Port, error) {
	lines := &lineReader{rest: content}
	count, _ := lines.count()
	if count < 1 {
		return nil, lines.errorf("there must be at least one asset")
	}
	if err := table.CheckSize(count, min(count, table.MaxDense+1), "assets"); err != nil {
		return nil, err
	}
	var means, deviations []float64
	for range count {
		asset, err := lines.numbers(2, "a mean and a standard deviation, as in an OR-Library port file")
		if err != nil {
			return nil, err
		}
		if asset[1] < 0 {
			return nil, lines.errorf("the standard deviation %g is negative", asset[1])
		}
		means, deviations = append(means, asset[0]), append(deviations, asset[1])
	}
	covariance, err := readCovariance(lines, deviations)
	if err != nil {
		return nil, err
	}
	return &Port{Means: means, Covariance: covariance}, nil
}

func readCovariance(lines *lineReader, deviations []float64) (*linalg.Matrix, error) {
	p := len(deviations)
	pairs := p * (p + 1) / 2
	// Counting first keeps a short file from claiming a huge matrix.
	if found := lines.remaining(); found != pairs {
		return nil, fmt.Errorf("%d assets need %d lines of correlations, but the file has %d", p, pairs, found)
	}
	covariance, seen := linalg.NewMatrix(p, p), make([]bool, p*p)
	for range pairs {
		pair, err := lines.numbers(3, "two asset numbers and their correlation")
		if err != nil {
			return nil, err
		}
		for _, asset := range pair[:2] {
			if asset < 1 || asset > float64(p) || asset != math.Trunc(asset) {
				return nil, lines.errorf("there is no asset %g; they are numbered from 1 to %d", asset, p)
			}
		}
		i, j, correlation := int(pair[0])-1, int(pair[1])-1, pair[2]
		switch {
		case seen[i*p+j]:
			return nil, lines.errorf("assets %d and %d already have a correlation", i+1, j+1)
		case math.Abs(correlation) > 1:
			return nil, lines.errorf("the correlation %g is not between −1 and 1", correlation)
		case i == j && correlation != 1:
			return nil, lines.errorf("the correlation of asset %d with itself must be 1, not %g", i+1, correlation)
		}
		seen[i*p+j], seen[j*p+i] = true, true
		entry := correlation * deviations[i] * deviations[j]
		covariance.Set(i, j, entry)
		covariance.Set(j, i, entry)
	}
	return covariance, nil
}
