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

// Decoder turns text in an encoding, named as the WHATWG names it, into UTF-8.
type Decoder func(content []byte, encoding string) ([]byte, error)

// Text is content as UTF-8 with no byte order mark.
type Text struct {
	Bytes []byte
	// Encoding is the one that was asked for or detected, and empty for Unicode that shows itself.
	Encoding string
	// IsGuess says that Encoding is Western only because no other was clear.
	IsGuess bool
}

// ErrNotText is the error for binary content. Any other is about the encoding.
var ErrNotText = errors.New("is not text; save it as CSV or xlsx")

// Decode shares the memory of content if it can. It detects the encoding if none is given, or if a byte
// order mark contradicts it. With no decoder, the only legacy encoding is Western.
func Decode(content []byte, encoding string, decoder Decoder) (Text, error) {
	if low, is := lowByte(content); is {
		content, encoding = fromUTF16(content, low), ""
	}
	content, isMarked := bytes.CutPrefix(content, []byte("\uFEFF"))
	if bytes.IndexByte(content, 0) >= 0 {
		return Text{}, ErrNotText
	}
	// DOS ended a file with Ctrl-Z.
	text := Text{Bytes: bytes.TrimSuffix(content, []byte{0x1A}), Encoding: encoding}
	if (encoding == "" || isMarked) && utf8.Valid(text.Bytes) {
		return Text{Bytes: text.Bytes}, nil
	}
	if encoding == "" {
		name, isClear := Detect(text.Bytes)
		text.Encoding, text.IsGuess = name, !isClear || name == Western || decoder == nil
	}
	if text.IsGuess || text.Encoding == Western {
		text.Bytes, text.Encoding = fromWestern(text.Bytes), Western
		return text, nil
	}
	if decoder == nil {
		return text, errors.New("needs a decoder")
	}
	var err error
	text.Bytes, err = decoder(text.Bytes, text.Encoding)
	return text, err
}

func fromWestern(content []byte) []byte {
	text := make([]byte, 0, len(content)+len(content)/16)
	for _, b := range content {
		c := rune(b)
		if b >= 0x80 && b < 0xA0 {
			c = windows1252[b-0x80]
		}
		text = utf8.AppendRune(text, c)
	}
	return text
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
