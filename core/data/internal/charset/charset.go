// Package charset decodes text as people's programs save it.
package charset

import (
	"bytes"
	"errors"
	"unicode/utf16"
	"unicode/utf8"
)

// windows1252 holds the characters of the bytes 0x80 to 0x9F. The rest are Latin-1's.
var windows1252 = []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")

// Decode returns content as UTF-8 with no byte order mark, sharing its memory if it
// can. Text that is neither UTF-8 nor UTF-16 is guessed to be Windows-1252.
func Decode(content []byte) (text []byte, guessed bool, err error) {
	if low, is := lowByte(content); is {
		content = fromUTF16(content, low)
	}
	content = bytes.TrimPrefix(content, []byte("\uFEFF"))
	if bytes.IndexByte(content, 0) >= 0 {
		return nil, false, errors.New("is not text; save it as CSV or xlsx")
	}
	// DOS ended a file with Ctrl-Z.
	content = bytes.TrimSuffix(content, []byte{0x1A})
	if utf8.Valid(content) {
		return content, false, nil
	}
	text = make([]byte, 0, len(content)+len(content)/16)
	for _, b := range content {
		c := rune(b)
		if b >= 0x80 && b < 0xA0 {
			c = windows1252[b-0x80]
		}
		text = utf8.AppendRune(text, c)
	}
	return text, true, nil
}

// lowByte tells which byte of a UTF-16 unit is the low one, by the byte order mark
// or else by the zeros beside two Latin characters.
func lowByte(b []byte) (low int, isUTF16 bool) {
	for low := range 2 {
		high := 1 - low
		marked := len(b) >= 2 && b[low] == 0xFF && b[high] == 0xFE
		if marked || len(b) >= 4 && b[high] == 0 && b[2+high] == 0 && b[low] != 0 && b[2+low] != 0 {
			return low, true
		}
	}
	return 0, false
}

func fromUTF16(content []byte, low int) []byte {
	unit := func(i int) rune { return rune(content[i+low]) | rune(content[i+1-low])<<8 }
	text := make([]byte, 0, len(content)/2)
	for i := 0; i+1 < len(content); i += 2 {
		c := unit(i)
		if utf16.IsSurrogate(c) && i+3 < len(content) {
			c = utf16.DecodeRune(c, unit(i+2))
			if c != utf8.RuneError {
				i += 2
			}
		}
		text = utf8.AppendRune(text, c)
	}
	return text
}
