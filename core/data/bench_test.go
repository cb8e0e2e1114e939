package data_test

import (
	"fmt"
	"testing"
	"time"

	"dashqp/core/data"
)

// BenchmarkRead reads about 10 MB and 100 MB of each shape. Both should cost the same for each byte.
func BenchmarkRead(b *testing.B) {
	hourly := every(time.DateTime, 0, time.Hour)
	long := func(dates int) string {
		text := []byte("Date,Ticker,Close,Volume\n")
		for row := range dates {
			date := hourly(row)
			for asset := range 100 {
				text = fmt.Appendf(text, "%s,S%d,%d.25,1000\n", date, asset, 100+(row+asset)%7)
			}
		}
		return string(text)
	}
	for _, shape := range []struct {
		name    string
		write   func(scale int) string
		options data.Options
	}{
		{"tall", func(scale int) string { return walk(100, 12_000*scale, hourly) }, data.Options{}},
		{"broad", func(scale int) string { return walk(2000*scale, 600, hourly) }, data.Options{}},
		{"long", func(scale int) string { return long(2800 * scale) }, data.Options{}},
		{"regression", func(scale int) string { return walk(100, 12_000*scale, hourly) }, data.Options{Target: "S0"}},
	} {
		for _, scale := range []int{1, 10} {
			b.Run(fmt.Sprintf("%s/%dMB", shape.name, 10*scale), func(b *testing.B) {
				content := []byte(shape.write(scale))
				b.SetBytes(int64(len(content)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := data.Read(content, shape.options); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// BenchmarkReadFiles joins 500 downloads of ten years' daily quotes.
func BenchmarkReadFiles(b *testing.B) {
	content := []byte("Date,Open,High,Low,Close,Adj Close,Volume\n")
	for _, q := range newMarket(1, 1, 2520)[0] {
		content = fmt.Appendf(content, "%s,%f,%f,%f,%f,%f,%.0f\n", q.date.Format(time.DateOnly), q.open, q.high, q.low, q.close, q.adjusted, q.volume)
	}
	files := make([]data.File, 500)
	for i := range files {
		files[i] = data.File{Name: fmt.Sprint("S", i, ".csv"), Content: content}
	}
	b.SetBytes(int64(len(files) * len(content)))
	for b.Loop() {
		if _, err := data.ReadFiles(files, data.Options{}, nil); err != nil {
			b.Fatal(err)
		}
	}
}
