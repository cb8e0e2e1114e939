package jsonscan

import (
	"encoding/json"
	"testing"
	"unicode/utf8"
)

func FuzzTextAgreesWithEncodingJSON(f *testing.F) {
	for _, raw := range []string{``, `plain é`, `\"\\\/\b\f\n\r\t`, `\u00e9\ud83d\ude00x\ud83d`, `\u12`, `\u+123`, `\x`, `a\`, "\t", "\xff"} {
		f.Add(raw)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		var want string
		quoted := []byte(`"` + raw + `"`)
		valid := utf8.Valid(quoted) && json.Unmarshal(quoted, &want) == nil
		scanner := New(quoted)
		if got := scanner.Text(); (scanner.Finish() == nil) != valid || valid && got != want {
			t.Fatalf("%s reads as %q, not %q (valid: %v)", quoted, got, want, valid)
		}
		if err := json.Unmarshal(AppendText(nil, raw), &want); err != nil || want != string([]rune(raw)) {
			t.Fatalf("%q is written as %s", raw, AppendText(nil, raw))
		}
	})
}
