package message

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
)

// InputError reports a problem, an option or a file that cannot be used as given.
type InputError struct {
	// Field names the offending input as the problem file spells it, such as
	// "sigma[2][0]" or "k".
	Field string
	// Reason says what is wrong with it.
	Reason string
	// Detail is Reason with a code: one of the kinds of refusal, or that of a sentence with arguments.
	Detail *Message
}

func (e *InputError) Error() string { return e.Field + ": " + e.Reason }

// A Kind is the code of a refusal that needs no more than its field to be told apart.
type Kind string

// The kinds are public, as every code is.
const (
	// Missing input is needed for what was asked.
	Missing Kind = "missing"
	// Malformed input is of the wrong type, or cannot be parsed.
	Malformed Kind = "malformed"
	// OutOfRange is a number that is not allowed.
	OutOfRange Kind = "out_of_range"
	// WrongLength is a list that does not fit the items or the rows.
	WrongLength Kind = "wrong_length"
	// TooLarge input passes a limit on size.
	TooLarge Kind = "too_large"
	// UnknownName is not among the items, the columns or the choices.
	UnknownName Kind = "unknown_name"
	// Ambiguous input has several readings, of which the person must choose one.
	Ambiguous Kind = "ambiguous"
	// NotApplicable input has no meaning beside the rest.
	NotApplicable Kind = "not_applicable"
	// Unsuitable input is well formed, but states no problem that can be solved.
	Unsuitable Kind = "unsuitable"
)

// Refuse makes an [*InputError]. The reason is in the manner of fmt, with {@field} for
// each other field that it mentions, after any text of the person's.
func (k Kind) Refuse(field, reason string, args ...any) error {
	m := Message{Code: string(k), Args: map[string]string{}}
	// The mentions are the text's last, since a person's own words may look like one.
	pieces := strings.Split(fmt.Sprintf(reason, args...), "{@")
	first := len(pieces) - strings.Count(reason, "{@")
	m.write(strings.Join(pieces[:first], "{@"))
	for _, piece := range pieces[first:] {
		mentioned, after, _ := strings.Cut(piece, "}")
		m.mention(mentioned)
		m.write(after)
	}
	return &InputError{Field: field, Reason: m.Text, Detail: &m}
}

// RefuseAs makes an [*InputError] from a code of the table.
func RefuseAs(field, code string, values ...any) error {
	m := New(code, values...)
	return &InputError{Field: field, Reason: m.Text, Detail: &m}
}

// Within puts some words before the reason of a refusal, such as the file that it is about.
func Within(words string, fault *InputError) error {
	m := *fault.Detail
	m.Text, m.Parts = words+m.Text, slices.Clone(m.Parts)
	if m.Parts != nil {
		m.Parts[0] = words + m.Parts[0]
	}
	return &InputError{Field: fault.Field, Reason: m.Text, Detail: &m}
}

// RefuseAt makes an [*InputError] about the bytes of a text from start to end. Its arguments are
// that word, and its start and end in UTF-16, as JavaScript counts.
func (k Kind) RefuseAt(field, text string, start, end int, reason string) error {
	offset := func(at int) string { return strconv.Itoa(len(utf16.Encode([]rune(text[:at])))) }
	m := Message{Code: string(k), Args: map[string]string{"word": text[start:end], "start": offset(start), "end": offset(end)}, Text: reason}
	return &InputError{Field: field, Reason: m.Text, Detail: &m}
}
