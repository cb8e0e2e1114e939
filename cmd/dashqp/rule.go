package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"dashqp/core"
	"dashqp/core/data"
)

// ruleError is a fault in a --limit, with the rule and a line that points at the word.
type ruleError struct {
	flagError
	rule, carets string
}

// nameLimit is [nameFlag] for an error of posing these limits.
func nameLimit(err error, limits data.Limits) error {
	fault, ok := errors.AsType[*core.InputError](err)
	for i, rule := range limits.Linear {
		if ok && fault.Field == fmt.Sprintf("linear[%d]", i) {
			start, _ := strconv.Atoi(fault.Detail.Args["start"])
			before := string(utf16.Decode(utf16.Encode([]rune(rule))[:start]))
			carets := strings.Repeat(" ", columnsOf(before)) + strings.Repeat("^", max(1, columnsOf(fault.Detail.Args["word"])))
			return ruleError{flagError{err, "--limit: " + fault.Reason}, rule, carets}
		}
	}
	return nameFlag(err)
}

// columnsOf is the width of a text at a terminal, where an accent takes none and an ideograph two.
func columnsOf(text string) int {
	letters := slices.DeleteFunc([]rune(text), func(c rune) bool { return unicode.Is(unicode.Mn, c) })
	columns := len(letters)
	for _, c := range letters {
		if unicode.In(c, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul) {
			columns++
		}
	}
	return columns
}
