package table

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

const (
	// MaxItems is the most assets or predictors.
	MaxItems = 20_000
	// MaxDense is the most items in a dense matrix.
	MaxDense = 6_000
	// MaxValues is the most numbers in a grid of items by rows: 400 MB of them.
	MaxValues = 50_000_000

	namedGaps = 3
)

// Notes are what a person should hear about a table's columns and rows.
type Notes struct {
	// Columns are the names that can be chosen from.
	Columns  []string
	Dropped  []Dropped
	RowsLost int
	// Gaps are the columns that miss the most, worst first.
	Gaps        []Gap
	SuggestDrop string
	// Coverage is the one to offer, or zero.
	Coverage Coverage
	// GapLevelRows counts the complete rows if a gap in text were a level, where that is worth offering.
	GapLevelRows int
	Warnings     []core.Message
}

// Dropped is a column that was left out.
type Dropped struct {
	Name string `json:"name"`
	// Reason is a clause that can follow "because", such as "it is empty".
	Reason string `json:"reason"`
}

// Gap is a column with missing values.
type Gap struct {
	Name    string `json:"name"`
	Missing int    `json:"missing"`
	// Regained counts the rows that dropping this column alone would bring back.
	Regained int `json:"regained"`
}

// Warn adds a warning, by its code in the message package.
func (n *Notes) Warn(code string, values ...any) {
	n.Warnings = append(n.Warnings, message.New(code, values...))
}

// Drop records that a column was left out, and why.
func (n *Notes) Drop(name, reason string) { n.Dropped = append(n.Dropped, Dropped{name, reason}) }

// Reasons for dropping a column.
const (
	Empty      = "it is empty"
	RowNumbers = "it numbers the rows"
	asked      = "you dropped it"
)

// Offer sets Columns, and tells for each whether it is among those to drop.
func (n *Notes) Offer(columns, drop []string) ([]bool, error) {
	n.Columns = columns
	dropped := make([]bool, len(columns))
	for _, name := range drop {
		j, err := Choose("drop", name, columns)
		if err != nil {
			return nil, err
		}
		for k, other := range columns {
			if other == columns[j] && !dropped[k] {
				dropped[k] = true
				n.Drop(other, asked)
			}
		}
	}
	return dropped, nil
}

// Choose finds the name that an option gives, in another case if need be.
func Choose(field, name string, names []string) (int, error) {
	j := slices.Index(names, name)
	if j < 0 {
		j = slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, strings.TrimSpace(name)) })
	}
	if j < 0 {
		return 0, message.UnknownName.Refuse(field, "%.40q is not in the file, which has %s", name, List(names))
	}
	return j, nil
}

// List quotes the first few names.
func List(names []string) string {
	var quoted []string
	for _, name := range names[:min(len(names), listedNames)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > listedNames {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-listedNames)
	}
	return strings.Join(quoted, ", ")
}

// CheckDistinct refuses two items of one name, which no limit could tell apart.
func CheckDistinct(names []string) error {
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name] {
			return message.Ambiguous.Refuse("file", "two columns are named %.40q; rename or remove one", name)
		}
		seen[name] = true
	}
	return nil
}

// CheckSize refuses a grid that would be too large to hold or to solve.
func CheckSize(items, rows int, noun string) error {
	switch {
	case items > MaxItems:
		return RefuseFile("has more than %d %s, which is the most that can be read", MaxItems, noun)
	case int64(items)*int64(rows) > MaxValues:
		return message.TooLarge.Refuse("file", "%d %s by %d rows is more than the %d numbers that can be read", items, noun, rows, MaxValues)
	case min(items, rows) > MaxDense:
		return message.TooLarge.Refuse("file", "%d %s need a dense matrix, which may have at most %d", items, noun, MaxDense)
	}
	return nil
}

// Complete lists the columns of values that have no NaN, and notes what the others
// cost. A row of values is one of the named columns of the file; noun is "dates" or "rows".
func (n *Notes) Complete(values *linalg.Matrix, names []string, noun string) (kept []int) {
	holes := make([]int32, values.Cols)
	for j := range names {
		for i, value := range values.Row(j) {
			if math.IsNaN(value) {
				holes[i]++
			}
		}
	}
	// A row that is empty throughout, such as a holiday, counts against no column.
	lost := 0
	for i, count := range holes {
		if count == 0 {
			kept = append(kept, i)
			continue
		}
		lost++
		if int(count) == len(names) {
			holes[i] = 0
		}
	}
	n.RowsLost = lost
	if lost == 0 {
		return kept
	}
	for j, name := range names {
		gap := Gap{Name: name}
		for i, value := range values.Row(j) {
			if math.IsNaN(value) && holes[i] > 0 {
				gap.Missing++
				if holes[i] == 1 {
					gap.Regained++
				}
			}
		}
		n.rank(gap)
	}
	n.Warn("rows_lost", lost, values.Cols, noun, n.DescribeGaps())
	return kept
}

func (n *Notes) rank(gap Gap) {
	at := len(n.Gaps)
	for at > 0 && n.Gaps[at-1].Missing < gap.Missing {
		at--
	}
	if gap.Missing > 0 && at < namedGaps {
		n.Gaps = append(n.Gaps, gap)
		copy(n.Gaps[at+1:], n.Gaps[at:])
		n.Gaps[at] = gap
		n.Gaps = n.Gaps[:min(len(n.Gaps), namedGaps)]
	}
}

// DescribeGaps continues a sentence about missing values with whose they are.
func (n *Notes) DescribeGaps() string {
	if len(n.Gaps) == 0 {
		return ""
	}
	var culprits []string
	for _, gap := range n.Gaps {
		culprits = append(culprits, fmt.Sprintf("%.40q (%d)", gap.Name, gap.Missing))
	}
	return "; most gaps are in " + strings.Join(culprits, ", ")
}

// Suggest offers to drop the column that would add the most to the kept rows, if
// that is more than 1 in keptPerRegained. It never offers the needed one.
func (n *Notes) Suggest(kept int, needed string) {
	best := Gap{Regained: kept / keptPerRegained}
	for _, gap := range n.Gaps {
		if gap.Regained > best.Regained && gap.Name != needed {
			best = gap
		}
	}
	n.SuggestDrop = best.Name
	if best.Name != "" {
		n.Warn("drop_regains_rows", best.Name, best.Regained)
	}
}

// AreMadeUp reports whether names only count the items, as those of a table with no header do.
func AreMadeUp(names []string) bool {
	for j, name := range names {
		if strings.TrimPrefix(name, "column ") != strconv.Itoa(j+1) {
			return false
		}
	}
	return true
}
