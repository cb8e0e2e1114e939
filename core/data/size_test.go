package data_test

import (
	"runtime"
	"strings"
	"testing"

	"dashqp/core/data"
)

func TestWhatIsTooLargeIsRefusedBeforeItIsStored(t *testing.T) {
	if testing.Short() {
		t.Skip("the files are large")
	}
	const mostAllocated = 1 << 20
	row := "[" + strings.Repeat("0,", 6000) + "0]"
	matrix := "[" + strings.Repeat(row+",", 6000) + row + "]"
	for want, text := range map[string]string{
		"sigma: has 36012001 numbers":            `{"sigma": ` + matrix + "}",
		"factors.loadings: has 36012001 numbers": `{"factors": {"loadings": ` + matrix + "}}",
		"10000000 rows":                          strings.Repeat("1\n", 10_000_001),
	} {
		content := []byte(text)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := data.Read(content, data.Options{})
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), want) || allocated > mostAllocated {
			t.Errorf("got %v after %d bytes, want %q", err, allocated, want)
		}
	}
}
