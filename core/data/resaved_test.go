package data_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"gonum.org/v1/gonum/floats"

	"dashqp/core/data"
	"dashqp/core/internal/random"
)

type grid [][]string

func (g grid) join(separator string) string {
	var text strings.Builder
	for _, row := range g {
		cells := slices.Clone(row)
		for j, cell := range cells {
			if strings.Contains(cell, separator) {
				cells[j] = `"` + cell + `"`
			}
		}
		text.WriteString(strings.Join(cells, separator) + "\n")
	}
	return text.String()
}

func (g grid) csv() string { return g.join(",") }

func (g grid) each(change func(cell string) string) (changed grid) {
	for _, row := range g {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = change(cell)
		}
		changed = append(changed, cells)
	}
	return changed
}

func (g grid) numbers(change func(cell string, value float64) string) grid {
	return g.each(func(cell string) string {
		if value, err := strconv.ParseFloat(cell, 64); err == nil {
			return change(cell, value)
		}
		return cell
	})
}

func (g grid) dates(change func(time.Time) string) grid {
	return g.each(func(cell string) string {
		if date, err := time.Parse(time.DateOnly, cell); err == nil {
			return change(date)
		}
		return cell
	})
}

func (g grid) marks(thousands, decimal string) grid {
	return g.numbers(func(cell string, value float64) string {
		whole, fraction, _ := strings.Cut(cell, ".")
		if value >= 1000 {
			whole = whole[:len(whole)-3] + thousands + whole[len(whole)-3:]
		}
		return whole + decimal + fraction
	})
}

// samples each have one missing value, spelled NA.
func samples() (wide, long, returns, table grid) {
	stream, names, last := random.New(1), []string{"Acme", "Société €", "LOW"}, []float64{1234, 48, 7}
	wide, long = grid{append([]string{"Date"}, names...)}, grid{{"date", "ticker", "close", "volume"}}
	returns, table = grid{wide[0]}, grid{{"area", "région", "slope", "price"}}
	for day := range 21 {
		date := time.Date(2024, 1, 22+day+day/5*2, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
		wide, returns = append(wide, []string{date}), append(returns, []string{date})
		for j, name := range names {
			change := 0.02 * stream.Normal()
			last[j] *= 1 + change
			price, fraction := fmt.Sprintf("%.2f", last[j]), fmt.Sprintf("%.4f", change)
			if day == 7 && j == 1 {
				price, fraction = "NA", "NA"
			}
			wide[day+1], returns[day+1] = append(wide[day+1], price), append(returns[day+1], fraction)
			long = append(long, []string{date, name, price, fmt.Sprintf("%d.0", 5000+day)})
		}
		table = append(table, []string{wide[day+1][1], []string{"north", "süd", "west"}[day%3], returns[day+1][2], wide[day+1][3]})
	}
	return wide, long, returns, table
}

func inUTF16(text string, low int) string {
	var bytes []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		bytes = append(bytes, byte(unit>>(8*low)), byte(unit>>(8-8*low)))
	}
	return string(bytes)
}

func resave(g grid) map[string]string {
	clean, reversed := g.csv(), slices.Clone(g)
	slices.Reverse(reversed[1:])
	dress := func(format string) grid {
		return g.numbers(func(cell string, _ float64) string { return fmt.Sprintf(format, cell) })
	}
	ways := map[string]string{
		"BOM and CRLF":       "\uFEFF" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                 strings.ReplaceAll(clean, "\n", "\r"),
		"no last line end":   strings.TrimSpace(clean),
		"UTF-16 LE":          inUTF16("\uFEFF"+g.join("\t"), 0),
		"UTF-16 BE":          inUTF16("\uFEFF"+clean, 1),
		"UTF-16, no BOM":     inUTF16(clean, 0),
		"Windows-1252":       strings.NewReplacer("é", "\xE9", "ü", "\xFC", "€", "\x80").Replace(clean),
		"bars":               g.join("|"),
		"padding":            g.join(" , "),
		"all quoted":         g.each(func(cell string) string { return `"` + cell + `"` }).csv(),
		"separator line":     "sep=;\n" + g.join(";"),
		"decimal commas":     g.marks("", ",").join(";"),
		"quoted commas":      g.marks("", ",").csv(),
		"thousands, commas":  g.marks(",", ".").csv(),
		"thousands, points":  g.marks(".", ",").join(";"),
		"thousands, spaces":  g.marks("\u202F", ",").join("\t"),
		"thousands, Swiss":   g.marks("'", ".").join(";"),
		"dollars":            dress("$%s").csv(),
		"euros":              dress("%s €").join(";"),
		"exponents":          g.numbers(func(_ string, value float64) string { return fmt.Sprintf("%.9E", value) }).csv(),
		"title":              "Quarterly report\n\n" + clean,
		"padded title":       "Report,,,\nAll figures in dollars,,,\n,,,\n" + clean,
		"title with a year":  "Closing figures, 2024\n" + clean,
		"details of export":  "Exported,2024-03-01\nRows,21\n\n" + clean,
		"comments":           "# made by hand, with care\n" + clean,
		"footnotes":          clean + "\nSource: our books\n* estimated, not audited\n",
		"footnote with year": clean + "\nSource: our books, 2024\n",
		"total":              clean + "Total,,1.5,2.5\n",
		"empty rows":         "\n" + strings.Replace(clean, "\n", "\n\n,,,\n", 5) + ",,,\n\n",
		"empty columns":      "," + strings.ReplaceAll(clean, "\n", ",,\n,"),
		"joined files":       g[:9].csv() + g[:1].csv() + g[9:].csv(),
		"joined with a gap":  g[:9].csv() + "\n" + g[:1].csv() + g[9:].csv(),
		"newest first":       reversed.csv(),
		"spreadsheet days":   g.dates(func(d time.Time) string { return strconv.FormatInt(d.Unix()/86400+25569, 10) }).csv(),
		"Unix times":         g.dates(func(d time.Time) string { return strconv.FormatInt(d.UnixMilli(), 10) }).csv(),
	}
	numbered := grid{append([]string{""}, g[0]...)}
	for i, row := range g[1:] {
		numbered = append(numbered, append([]string{strconv.Itoa(i)}, row...))
	}
	ways["pandas' index"], ways["R's row names"] = numbered.csv(), numbered.csv()[1:]
	for _, missing := range []string{"", "N/A", "#N/A", "NaN", "null", "-", ".", "#DIV/0!", "#N/A N/A"} {
		ways["missing as "+missing] = edit(clean, ",NA", ","+missing)
	}
	for _, layout := range []string{
		"02/01/2006", "1/2/2006", "2.1.06", "1/2/06", "06-01-02", "2006/01/02", "20060102", "02-Jan-06", "Jan 2, 2006",
		"Monday, 2 January 2006", "2006-01-02 15:04:05-05:00", time.RFC3339, "1/2/2006 3:04 PM", "2006年1月2日",
	} {
		ways["dates as "+layout] = g.dates(func(d time.Time) string { return d.Format(layout) }).csv()
	}
	return ways
}

// assertSame allows the items to come in another order.
func assertSame(t *testing.T, way, content string, o data.Options, want *data.Dataset) {
	t.Helper()
	got, err := data.Read([]byte(content), o)
	if err != nil {
		t.Errorf("%s: %v", way, err)
		return
	}
	a, b := got.Summary, want.Summary
	same := a.Assets == b.Assets && a.Rows == b.Rows && a.FirstDate == b.FirstDate && a.LastDate == b.LastDate && a.Frequency == b.Frequency
	var order []int
	for _, name := range want.Problem.Names {
		order = append(order, slices.Index(got.Problem.Names, name))
	}
	same = same && !slices.Contains(order, -1)
	for i := 0; same && i < len(order); i++ {
		row := []float64{got.Problem.Mu[order[i]]}
		for _, j := range order {
			row = append(row, got.Problem.Sigma[order[i]][j])
		}
		same = floats.EqualApprox(row, append([]float64{want.Problem.Mu[i]}, want.Problem.Sigma[i]...), 1e-12)
	}
	if !same {
		t.Errorf("%s: reads differently, as %q with %+v", way, got.Problem.Names, a)
	}
}

func TestTablesReadTheSameHoweverSaved(t *testing.T) {
	wide, long, returns, table := samples()
	history := data.Options{ReturnWeight: 1}
	for name, c := range map[string]struct {
		saved, clean grid
		options      data.Options
	}{
		"wide": {wide, wide, history}, "long": {long, wide, history}, "returns": {returns, returns, history},
		"regression": {table, table, data.Options{Target: "price"}},
	} {
		want := read(t, c.clean.csv(), c.options)
		if want.Summary.RowsLost != 1 {
			t.Fatalf("%s: got %+v", name, want.Summary)
		}
		for way, content := range resave(c.saved) {
			assertSame(t, name+", "+way, content, c.options, want)
		}
	}
}

func TestReturnsReadTheSameInAnyUnit(t *testing.T) {
	_, _, returns, _ := samples()
	spell := func(format string) grid {
		return returns.numbers(func(_ string, value float64) string { return fmt.Sprintf(format, 100*value) })
	}
	for way, content := range map[string]string{
		"per cent":       spell("%.2f").csv(),
		"per cent signs": spell("%+.2f%%").csv(),
		"French":         strings.NewReplacer(".", ",", "-0.", "−0,").Replace(spell("%.2f %%").join(";")),
		"−99.99":         edit(spell("%.2f").csv(), "NA", "-99.99"),
		"brackets": returns.numbers(func(cell string, value float64) string {
			if value < 0 {
				return "(" + cell[1:] + ")"
			}
			return cell
		}).csv(),
	} {
		assertSame(t, way, content, data.Options{}, read(t, returns.csv(), data.Options{}))
	}
	assertSame(t, "signs, and told so", spell("%.2f%%").csv(), data.Options{Content: "percent"}, read(t, returns.csv(), data.Options{}))
}
