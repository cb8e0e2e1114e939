package cell

import (
	"fmt"
	"strings"
	"time"
	"unicode"
)

// Order is the order of a date's parts, where they are all numbers.
type Order string

// The orders. A year of four digits that comes first needs none.
const (
	DayFirst   Order = "dmy"
	MonthFirst Order = "mdy"
	YearFirst  Order = "ymd"
)

// Day is the seconds in a day. Dates are seconds from 1970.
const Day = 86400

const shortestMonth = 28

// months are in English, German, French, Spanish, Portuguese, Italian and Dutch.
// A name may be cut short after three letters.
var months = [12]string{
	" january januar janvier enero janeiro gennaio januari jänner",
	" february februar février febrero fevereiro febbraio februari",
	" march märz mrz mars marzo março maart mrt",
	" april avril abril aprile",
	" may mai mayo maio maggio mei",
	" june juni juin junio junho giugno",
	" july juli juillet julio julho luglio",
	" august août agosto augustus",
	" september septembre septiembre setembro settembre",
	" october oktober octobre octubre outubro ottobre",
	" november novembre noviembre novembro",
	" december dezember décembre diciembre dezembro dicembre",
}

// IsDate reports whether text is a date in some order. A bare number is none.
func IsDate(text string) bool {
	for _, order := range [...]Order{DayFirst, MonthFirst, YearFirst} {
		if _, ok := Date(text, order); ok {
			return true
		}
	}
	return false
}

// Date reads a day, month or quarter, with any time of day.
func Date(text string, order Order) (seconds float64, ok bool) {
	if len(text) < 6 || len(text) > longest {
		return 0, false
	}
	if date, isPlain := PlainDate(text); isPlain {
		return date, true
	}
	clock := 0
	if colon := strings.IndexByte(text, ':'); colon > 0 {
		start := len(strings.TrimRight(text[:colon], "0123456789"))
		clock, ok = timeOfDay(text[start:])
		if !ok {
			return 0, false
		}
		text = strings.TrimRight(text[:start], "T ")
	}
	var parts dateParts
	if !parts.scan(text) {
		return 0, false
	}
	seconds, ok = Civil(parts.arrange(order))
	return seconds + float64(clock), ok
}

// PlainDate reads just YYYY-MM-DD, the commonest spelling, and is quick.
func PlainDate(text string) (seconds float64, ok bool) {
	if len(text) != len(time.DateOnly) || text[4] != '-' || text[7] != '-' || !IsDigits(text[:4]) || !IsDigits(text[5:7]) || !IsDigits(text[8:]) {
		return 0, false
	}
	return Civil(whole(text[:4]), whole(text[5:7]), whole(text[8:]))
}

// Civil is the start of a day, if the calendar has it.
func Civil(year, month, day int) (seconds float64, ok bool) {
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return float64(date.Unix()), year >= 1600 && year <= 2400 && month >= 1 && month <= 12 && (day >= 1 && day <= shortestMonth || date.Day() == day)
}

// ISO spells a date as YYYY-MM-DD.
func ISO(seconds float64) string { return Timestamp(seconds)[:len(time.DateOnly)] }

// Timestamp spells a date with its time of day.
func Timestamp(seconds float64) string {
	// Format would add 1% to the wasm.
	t := time.Unix(int64(seconds), 0).UTC()
	return fmt.Sprintf("%04d-%02d-%02d %02d:%02d:%02d", t.Year(), int(t.Month()), t.Day(), t.Hour(), t.Minute(), t.Second())
}

type dateParts struct {
	numbers, digits [3]int
	count           int
	// month is not 0 if it was given by name or as a quarter.
	month int
}

func (p *dateParts) scan(text string) bool {
	for text != "" {
		if digits := leadingDigits(text); digits > 0 {
			if p.count == 3 || digits > 4 || digits == 3 {
				return false
			}
			p.numbers[p.count], p.digits[p.count] = whole(text[:digits]), digits
			p.count, text = p.count+1, text[digits:]
			continue
		}
		if strings.IndexByte("-/., '", text[0]) >= 0 {
			text = text[1:]
			continue
		}
		rest := strings.TrimLeftFunc(text, unicode.IsLetter)
		word := strings.ToLower(text[:len(text)-len(rest)])
		text = rest
		switch {
		case word == "q" && p.month == 0 && leadingDigits(text) == 1 && text[0] != '0':
			p.month, text = 3*whole(text[:1]), text[1:]
		case In(word, "m|st|nd|rd|th|de|of|年|月|日|년|월|일|mon|tue|wed|thu|fri|sat|sun"), strings.HasSuffix(word, "day"):
		case p.month != 0:
			return false
		default:
			p.month = monthNamed(word)
			if p.month == 0 {
				return false
			}
		}
	}
	return true
}

func monthNamed(word string) int {
	for i, names := range months {
		if len(word) >= 3 && strings.Contains(names, " "+word) {
			return i + 1
		}
	}
	return 0
}

// arrange returns zeros if the parts make no date.
func (p *dateParts) arrange(order Order) (year, month, day int) {
	n, yearLeads := p.numbers, p.digits[0] == 4
	shortYearLeads := order == YearFirst && p.digits[max(p.count-1, 0)] != 4
	switch named := p.month != 0; {
	case named && p.count == 1:
		return p.year(0), p.month, 1
	case named && p.count == 2 && yearLeads:
		return n[0], p.month, n[1]
	case named && p.count == 2:
		return p.year(1), p.month, n[0]
	case named:
	case p.count == 2 && yearLeads:
		return n[0], n[1], 1
	case p.count == 2 && p.digits[1] == 4:
		return n[1], n[0], 1
	case p.count < 3:
	case yearLeads || shortYearLeads:
		return p.year(0), n[1], n[2]
	case order == DayFirst:
		return p.year(2), n[1], n[0]
	case order == MonthFirst:
		return p.year(2), n[0], n[1]
	}
	return 0, 0, 0
}

// year puts a year of two digits between 1950 and 2049.
func (p *dateParts) year(part int) int {
	if p.digits[part] == 2 {
		return 1950 + (p.numbers[part]+50)%100
	}
	return p.numbers[part]
}

// timeOfDay reads 14:30, 2:30:05.5 PM and the like, less any offset from UTC.
// Midnight stands for the day itself, in whatever zone.
func timeOfDay(text string) (seconds int, ok bool) {
	for _, unit := range [...]int{3600, 60, 1} {
		digits := leadingDigits(text)
		if digits == 0 || digits > 2 {
			return 0, false
		}
		seconds += unit * whole(text[:digits])
		text, ok = strings.CutPrefix(text[digits:], ":")
		if !ok {
			break
		}
	}
	text = strings.TrimSpace(strings.TrimLeft(text, ".0123456789"))
	if half := Rank(text[:min(2, len(text))], "am|pm"); half >= 0 {
		seconds, text = seconds%(Day/2)+half*Day/2, strings.TrimSpace(text[2:])
	}
	text = strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	if text == "" {
		return seconds, seconds <= Day
	}
	zone := strings.Replace(text[1:], ":", "", 1)
	sign := strings.IndexByte("- +", text[0]) - 1
	if sign != 1 && sign != -1 || !IsDigits(zone) || len(zone) != 2 && len(zone) != 4 {
		return 0, false
	}
	if seconds == 0 {
		return 0, true
	}
	return seconds - sign*(3600*whole(zone[:2])+60*whole(zone[2:])), seconds <= Day
}

func whole(digits string) (value int) {
	for i := range len(digits) {
		value = 10*value + int(digits[i]-'0')
	}
	return value
}
