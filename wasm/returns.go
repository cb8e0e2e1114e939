//go:build js && wasm

package main

import (
	"dashqp/core/data"
	"dashqp/wasm/internal/bridge"
)

// returnsIn gives the returns of a history, or nil if none came.
func returnsIn(r bridge.Request) *data.Returns {
	assets := r.Matrix("returns")
	if assets == nil {
		return nil
	}
	returns := &data.Returns{Assets: assets}
	for name, series := range seriesOf(returns) {
		if rows := r.Matrix(name); rows != nil {
			*series = rows[0]
		}
	}
	return returns
}

// seriesOf gives the fields that have one number for each period, by their names in pack.ts.
func seriesOf(r *data.Returns) map[string]*[]float64 {
	return map[string]*[]float64{"index": &r.Index, "equalWeight": &r.EqualWeight, "dates": &r.Dates}
}
