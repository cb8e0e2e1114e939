package jsonscan

import "strconv"

// Number reads a finite number.
func (s *Scanner) Number() float64 {
	s.Peek()
	rest := s.data[s.offset:]
	length := numberLength(rest)
	if length == 0 {
		if len(rest) > 0 && (isDigit(rest[0]) || rest[0] == '-' && !s.startsWith("-Infinity")) {
			s.Fail("%s: the number is malformed", s.position())
		}
		s.FailType("a number")
		return 0
	}
	value, err := strconv.ParseFloat(string(rest[:length]), 64)
	if err != nil {
		s.Fail("is too large a number")
		return 0
	}
	s.offset += length
	return value
}

// Numbers reads an array of numbers into a slice that is never nil and has no
// spare capacity, which matters for the rows of a large matrix. It fails as soon
// as MostNumbers or LongestArray is passed.
func (s *Scanner) Numbers() []float64 {
	s.scratch = s.scratch[:0]
	s.Array(func() {
		s.numbers++
		if s.numbers > s.MostNumbers {
			s.Fail("the file has more than %d numbers, which is the limit", s.MostNumbers)
		} else if len(s.scratch) == s.LongestArray {
			s.Fail("a list may have at most %d entries", s.LongestArray)
		}
		s.scratch = append(s.scratch, s.Number())
	})
	if s.fault != nil {
		return []float64{}
	}
	numbers := make([]float64, len(s.scratch))
	copy(numbers, s.scratch)
	return numbers
}

// numberLength measures the JSON number that starts text; 0 means there is none.
func numberLength(text []byte) int {
	start := 0
	if len(text) > 0 && text[0] == '-' {
		start++
	}
	end := skipDigits(text, start)
	if end == start || text[start] == '0' && end > start+1 {
		return 0
	}
	if end < len(text) && text[end] == '.' {
		start = end + 1
		end = skipDigits(text, start)
		if end == start {
			return 0
		}
	}
	if end < len(text) && (text[end] == 'e' || text[end] == 'E') {
		start = end + 1
		if start < len(text) && (text[start] == '+' || text[start] == '-') {
			start++
		}
		end = skipDigits(text, start)
		if end == start {
			return 0
		}
	}
	return end
}

func skipDigits(text []byte, from int) int {
	for from < len(text) && isDigit(text[from]) {
		from++
	}
	return from
}

func isDigit(c byte) bool { return c-'0' <= 9 }
