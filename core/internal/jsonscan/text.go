package jsonscan

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The letters that may follow a backslash, and what each stands for.
const escapeLetters, escapedBytes = `"\/bfnrt`, "\"\\/\b\f\n\r\t"

// AppendText appends text as a JSON string.
func AppendText(out []byte, text string) []byte {
	out = append(out, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r < ' ':
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}

// unescape decodes what stands between a string's quotes.
func unescape(raw string) (text string, ok bool) {
	if !utf8.ValidString(raw) || strings.ContainsFunc(raw, func(r rune) bool { return r < ' ' }) {
		return "", false
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(raw, `\`)
		out.WriteString(before)
		if !found {
			return out.String(), true
		}
		if rest != "" && strings.Contains(escapeLetters, rest[:1]) {
			out.WriteByte(escapedBytes[strings.Index(escapeLetters, rest[:1])])
			raw = rest[1:]
			continue
		}
		// UTF-16 units come in runs, since a character may take two.
		var units []uint16
		for raw = raw[len(before):]; len(raw) >= 6 && raw[:2] == `\u`; raw = raw[6:] {
			unit, err := strconv.ParseUint(raw[2:6], 16, 16)
			if err != nil {
				return "", false
			}
			units = append(units, uint16(unit))
		}
		if units == nil {
			return "", false
		}
		out.WriteString(string(utf16.Decode(units)))
	}
}
