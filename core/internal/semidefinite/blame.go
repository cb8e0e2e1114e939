// Package semidefinite explains why a symmetric matrix is no covariance, and finds the nearest that is.
//
// A matrix is indefinite exactly if some principal submatrix is. With all other entries fixed, aᵢⱼ keeps
// a matrix semidefinite on c ± √(sᵢsⱼ), where [sᵢ aᵢⱼ−c; aᵢⱼ−c sⱼ] is the Schur complement of the other
// items (Barnard, McCulloch and Meng, Statistica Sinica 10, 2000).
package semidefinite

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

const (
	// mostBlamed is the size of the largest matrix in which an impossible set is sought. That costs up to n⁴/3.
	mostBlamed = 200
	// mostSets ends the search for a smaller impossible set. It covers every set of 16 items, and every three of 90.
	mostSets = 140_000
	// mostEntries and mostNames are how many a sentence names.
	mostEntries, mostNames = 3, 8
	// A range is given to leastDigits, or up to mostDigits if it is narrow.
	leastDigits, mostDigits = 3, 8
	// exactShift is the share of its diagonal by which a matrix that is singular may seem indefinite.
	exactShift = 1e-12
)

// Matrix is a symmetric one that counts as semidefinite if adding Shift·Unit to its diagonal makes it definite.
type Matrix struct {
	Entries *linalg.Matrix
	Unit    []float64
	Shift   float64
	Meter   *pace.Meter
}

// Blame names an impossible set of items, and the entries among them that need the least change. No item
// can be left out of that set, and it is a smallest one unless mostSets ended the search. The noun is
// what an entry is called. The text is empty if the matrix is too large to search.
func (m *Matrix) Blame(noun string, name func(item int) string) (text string, entries [][2]int) {
	set := m.impossibleSet()
	switch len(set) {
	case 0:
		return "", nil
	case 1:
		return fmt.Sprintf("The variance of %s cannot be %.6g.", name(set[0]), m.Entries.At(set[0], set[0])), [][2]int{{set[0], set[0]}}
	}
	var names, blamed []string
	for _, item := range set[:min(len(set), mostNames)] {
		names = append(names, name(item))
	}
	if len(set) > mostNames {
		names = append(names, strconv.Itoa(len(set)-mostNames)+" more")
	}
	between := func(pair [2]int) string { return "between " + name(pair[0]) + " and " + name(pair[1]) }
	entries = m.pairsOf(set)
	for _, pair := range entries {
		blamed = append(blamed, fmt.Sprintf("%.6g %s", m.Entries.At(pair[0], pair[1]), between(pair)))
	}
	switch len(set) {
	case 2:
		text = fmt.Sprintf("The %s of %s is impossible.", noun, blamed[0])
	case mostEntries:
		text = fmt.Sprintf("The %ss of %s are impossible together: %s.", noun, listed(names), listed(blamed))
	default:
		text = fmt.Sprintf("The %ss of %s are impossible together, above all %s.", noun, listed(names), listed(blamed))
	}
	for _, pair := range entries {
		if low, high, ok := m.mendingRange(pair); ok && low == high {
			return fmt.Sprintf("%s A %s of %g %s would do.", text, noun, low, between(pair)), entries
		} else if ok {
			return fmt.Sprintf("%s A %s from %g to %g %s would do.", text, noun, low, high, between(pair)), entries
		}
	}
	return text, entries
}

func listed(words []string) string {
	last := len(words) - 1
	if last > 1 && strings.Contains(words[0], " and ") {
		return strings.Join(words[:last], ", ") + ", and " + words[last]
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

// factor is the Cholesky factor of some items, which grows and shrinks at its end.
type factor struct {
	*Matrix
	items []int
	rows  [][]float64
}

// rowFor is the item's row in the factor, and the variance that the factor's items leave it.
func (f *factor) rowFor(item int) (row []float64, left float64) {
	row = make([]float64, len(f.items), len(f.items)+1)
	for a, other := range f.items {
		row[a] = (f.Entries.At(item, other) - linalg.Dot(row[:a], f.rows[a][:a])) / f.rows[a][a]
	}
	f.Meter.Spend((len(row) + 1) * (len(row) + 8*pace.Scalar))
	return row, f.Entries.At(item, item) + f.Shift*f.Unit[item] - linalg.Dot(row, row)
}

// push adds the item, unless that makes the set impossible.
func (f *factor) push(item int) bool {
	row, left := f.rowFor(item)
	if left > 0 {
		f.items, f.rows = append(f.items, item), append(f.rows, append(row, math.Sqrt(left)))
	}
	return left > 0
}

// factorOf stops before the first item that makes the set impossible.
func (m *Matrix) factorOf(items []int) (f *factor, isWhole bool) {
	f = &factor{Matrix: m}
	return f, !slices.ContainsFunc(items, func(item int) bool { return !f.push(item) })
}

func (m *Matrix) impossibleSet() (set []int) {
	n, tries := m.Entries.Rows, mostSets
	if n <= mostBlamed {
		// Each pass puts first the items that are known to be needed, and finds one more.
		for rest := linalg.Every(n); ; {
			f, isWhole := m.factorOf(slices.Concat(set, rest))
			if isWhole {
				return nil
			}
			at := len(f.items) - len(set)
			if at < 0 {
				break
			}
			set, rest = append(set, rest[at]), rest[:at]
		}
		slices.Sort(set)
	}
	for size := 1; tries > 0 && (size < len(set) || set == nil && size < n); size++ {
		if smaller := (&factor{Matrix: m}).search(0, size, &tries); smaller != nil {
			return smaller
		}
	}
	return set
}

// search extends the factor's items, by those from first on, to an impossible set of the size.
func (f *factor) search(first, size int, tries *int) []int {
	depth := len(f.items)
	for item := first; depth < size && item <= f.Entries.Rows-size+depth && *tries > 0; item++ {
		*tries--
		if !f.push(item) {
			return append(f.items, item)
		}
		if set := f.search(item+1, size, tries); set != nil {
			return set
		}
		f.items, f.rows = f.items[:depth], f.rows[:depth]
	}
	return nil
}

// pairsOf lists the pairs of an impossible set for which a change in correlation adds fastest to the
// variance of the mix that has a negative one. That mix is the last item less its regression on the rest.
func (m *Matrix) pairsOf(set []int) (pairs [][2]int) {
	last := len(set) - 1
	f, _ := m.factorOf(set[:last])
	mix, _ := f.rowFor(set[last])
	size := make([]float64, len(set))
	size[last] = math.Sqrt(m.Unit[set[last]])
	for a := len(mix) - 1; a >= 0; a-- {
		mix[a] /= f.rows[a][a]
		linalg.Axpy(-mix[a], f.rows[a][:a], mix[:a])
		size[a] = math.Abs(mix[a]) * math.Sqrt(m.Unit[set[a]])
	}
	for len(pairs) < min(mostEntries, len(set)*last/2) {
		best, most := [2]int{}, -1.0
		for a, i := range set {
			for b, j := range set[:a] {
				if pair := [2]int{j, i}; size[a]*size[b] > most && !slices.Contains(pairs, pair) {
					best, most = pair, size[a]*size[b]
				}
			}
		}
		pairs = append(pairs, best)
	}
	return pairs
}

// mendingRange has the values of one entry that make the whole matrix semidefinite, rounded inwards.
func (m *Matrix) mendingRange(pair [2]int) (low, high float64, ok bool) {
	if m.Entries.Rows > mostBlamed {
		return 0, 0, false
	}
	m = &Matrix{m.Entries, m.Unit, exactShift, m.Meter}
	f, isWhole := m.factorOf(slices.DeleteFunc(linalg.Every(m.Entries.Rows), func(item int) bool { return item == pair[0] || item == pair[1] }))
	first, firstLeft := f.rowFor(pair[0])
	second, secondLeft := f.rowFor(pair[1])
	centre, reach := linalg.Dot(first, second), math.Sqrt(firstLeft*secondLeft)
	for digits := leastDigits; isWhole && firstLeft > 0 && secondLeft > 0 && digits <= mostDigits; digits++ {
		places := placesFor(math.Sqrt(m.Unit[pair[0]]*m.Unit[pair[1]]), digits+1)
		if low, high = rounded(centre-reach, places, math.Ceil), rounded(centre+reach, places, math.Floor); low <= high {
			return low, high, true
		}
	}
	return 0, 0, false
}

// placesFor is the number of decimal places that gives a number of that size so many digits.
func placesFor(size float64, digits int) int { return digits - 1 - int(math.Floor(math.Log10(size))) }

// rounded is the float64 nearest to a number of so many decimal places, and never −0.
func rounded(value float64, places int, round func(float64) float64) float64 {
	if places < 0 {
		return round(value/math.Pow10(-places))*math.Pow10(-places) + 0
	}
	return round(value*math.Pow10(places))/math.Pow10(places) + 0
}
