package charset

import (
	"bytes"
	"math"
)

// Western is the encoding that is assumed where no other is clear.
const Western = "windows-1252"

// An encoding is judged by the bits that it needs to describe the text: few for a character that
// its language often uses, more for a rare one, and most for bytes that are no character.
const (
	letterBits, rareLetterBits    = 5.0, 12.0
	rareIdeographBits, faultyBits = 20.0, 40.0
	// clearBits is how far the best encoding must be ahead of the next: odds of 16 to 1.
	clearBits = 4.0
	// judgedBytes is how much of the text is judged, from its first byte that is not ASCII.
	judgedBytes = 1 << 16
)

// span is a range of bytes, with both ends.
type span [2]byte

func within(b byte, spans []span) bool {
	for _, s := range spans {
		if b >= s[0] && b <= s[1] {
			return true
		}
	}
	return false
}

// pairing is an encoding with two bytes to a character. The common ones, of which there are
// count, have their first byte among leads and their second among trails.
type pairing struct {
	name          string
	leads, trails []span
	count         float64
}

var pairings = [...]pairing{
	{"gbk", []span{{0xA1, 0xA1}, {0xA3, 0xA3}, {0xB0, 0xD7}}, []span{{0xA1, 0xFE}}, 3900},
	{"euc-kr", []span{{0xB0, 0xC8}}, []span{{0xA1, 0xFE}}, 2350},
	{"euc-jp", []span{{0xA1, 0xA1}, {0xA4, 0xA5}, {0xB0, 0xCF}}, []span{{0xA1, 0xFE}}, 3300},
	{"big5", []span{{0xA1, 0xA1}, {0xA4, 0xC6}}, []span{{0x40, 0x7E}, {0xA1, 0xFE}}, 5600},
	{"shift_jis", []span{{0x81, 0x83}, {0x88, 0x98}}, []span{{0x40, 0x7E}, {0x80, 0xFC}}, 3500},
}

// Detect names the legacy encoding of text that is not UTF-8, and reports whether that is clear.
// If it is not, the name is Western.
func Detect(text []byte) (name string, isClear bool) {
	start := max(0, bytes.IndexFunc(text, func(c rune) bool { return c >= 0x80 })-1)
	text = text[start:min(len(text), start+judgedBytes)]
	name, least, next := Western, math.Inf(1), math.Inf(1)
	enter := func(candidate string, bits float64) {
		if bits < least {
			name, least, next = candidate, bits, least
		} else {
			next = min(next, bits)
		}
	}
	enter(Western, alphabetBits(text, isWestern))
	enter("windows-1250", alphabetBits(text, isCentralEuropean))
	enter("windows-1251", alphabetBits(text, isCyrillic))
	for _, p := range pairings {
		enter(p.name, p.bits(text))
	}
	if next-least < clearBits {
		return Western, false
	}
	return name, true
}

func (p pairing) bits(text []byte) (bits float64) {
	for i := 0; i+1 < len(text); i++ {
		switch lead, trail := text[i], text[i+1]; {
		case lead < 0x80:
			bits += letterBits
			continue
		case trail < 0x40:
			bits += faultyBits
		case within(lead, p.leads) && within(trail, p.trails):
			bits += math.Log2(p.count)
		default:
			bits += rareIdeographBits
		}
		i++
	}
	return bits
}

// alphabetBits judges an encoding with one byte to a character, which isUsual between two others or not.
func alphabetBits(text []byte, isUsual func(before, b, after byte) bool) (bits float64) {
	before := byte(' ')
	for i := 0; i+1 < len(text); i++ {
		if text[i] < 0x80 || isUsual(before, text[i], text[i+1]) {
			bits += letterBits
		} else {
			bits += rareLetterBits
		}
		before = text[i]
	}
	return bits
}

func isLatin(b byte) bool { return (b|0x20)-'a' < 26 }

// isWestern expects accents one at a time, and no sign such as ³ inside a word.
func isWestern(before, b, after byte) bool {
	isSign := b > 0xA0 && b < 0xC0 && b != 0xB4
	isSignInWord := isSign && isLatin(before) && isLatin(after)
	return before < 0x80 && !isSignInWord
}

func isCentralEuropean(before, b, after byte) bool {
	return isWestern(before, b, after) || before < 0x80 && bytes.IndexByte([]byte("\xA3\xA5\xAF\xB3\xB9\xBE\xBF"), b) >= 0
}

// isCyrillic expects whole words of its letters, with no capital after a small one.
func isCyrillic(before, b, after byte) bool {
	isLateCapital := b < 0xE0 && before >= 0xE0
	return b >= 0xC0 && !isLatin(before) && !isLatin(after) && (before >= 0xC0 || after >= 0xC0) && !isLateCapital
}
