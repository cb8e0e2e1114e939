package data_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"dashqp/core/data"
	"dashqp/core/internal/random"
)

// harvest writes 40 rows of rain, heat and yield, each as spell says.
func harvest(header string, spell func(i int, rain, heat, yield float64) []any) string {
	stream, text := random.New(1), header+"\n"
	for i := range 40 {
		rain, heat := math.Round(600+80*stream.Normal())/10, math.Round(35+4*stream.Normal())
		text += line(spell(i, rain, heat, math.Round(2*rain+heat+stream.Normal()))...)
	}
	return text
}

func plainly(_ int, rain, heat, yield float64) []any { return []any{rain, heat, yield} }

var byYield = data.Options{Target: "Yield"}

func assertHarvest(t *testing.T, content, warning string) {
	t.Helper()
	got, want := read(t, content, byYield), read(t, harvest("Rain,Heat,Yield", plainly), byYield)
	if !slices.Equal(got.Problem.Names, want.Problem.Names) || !slices.Equal(got.Problem.Mu, want.Problem.Mu) || !warns(got, warning) {
		t.Errorf("%.60q: got %q with %q", content, got.Problem.Names, got.Summary.Warnings)
	}
}

func TestNumbersMayHaveAUnit(t *testing.T) {
	for _, formats := range [][3]string{{"%v mm", "%v °C", "%v"}, {"%vmm", "%v°", "%v t/ha"}, {"%v l/m²", "%v", "%v sq ft"}} {
		assertHarvest(t, harvest("Rain,Heat,Yield", func(_ int, rain, heat, yield float64) []any {
			return []any{fmt.Sprintf(formats[0], rain), fmt.Sprintf(formats[1], heat), fmt.Sprintf(formats[2], yield)}
		}), "without their units")
	}
	assertHarvest(t, harvest("Rain,Heat,Yield", func(i int, rain, heat, yield float64) []any {
		return []any{rain, fmt.Sprint(heat, []string{" degrees", " Degrees", " degree", ""}[i%4]), yield}
	}), `units: "Heat"`)
	slipped := harvest("Rain,Yield", func(i int, rain, _, yield float64) []any {
		return []any{[]string{"trace", fmt.Sprint(rain, " mm")}[min(1, i)], yield}
	})
	refusal(t, slipped, byYield, `row 2, column "Rain": "trace" is not a number`)
	for _, units := range [][2]string{{" mm", " cm"}, {"k", ""}, {" mW", " MW"}} {
		mixed := harvest("Rain,Heat,Yield", func(i int, rain, heat, yield float64) []any {
			return []any{fmt.Sprint(rain, units[i%4/3]), heat, yield}
		})
		if got := read(t, mixed, byYield); slices.Contains(got.Problem.Names, "Rain") || !warns(got, "different units") {
			t.Errorf("%q: got %q with %q", units, got.Problem.Names, got.Summary.Warnings)
		}
	}
}

func TestARareLevelKeepsAColumnOfFewValuesText(t *testing.T) {
	content := "Size,Yield\n" + strings.Repeat("2 rooms,1\n3 rooms,2\n4 rooms,4\n", 300) + "studio,1\n"
	if got := read(t, content, byYield); fmt.Sprint(got.Problem.Names) != "[Size=3 rooms Size=4 rooms Size=studio]" {
		t.Errorf("got %q", got.Problem.Names)
	}
}

func TestRowsOfCodesBelowTheHeaderAreLeftOut(t *testing.T) {
	for _, codes := range []string{"Transform:,5,2,1", "factors,1,0,1\ntransform,5,2,1", ",5,2,1"} {
		assertHarvest(t, harvest("date,Rain,Heat,Yield\n"+codes, func(i int, rain, heat, yield float64) []any {
			return []any{monthStart(i), rain, heat, yield}
		}), "Row 2, which starts")
	}
	assertHarvest(t, harvest("Rain,Heat,date,Yield\n5,2,tcode,1", func(i int, rain, heat, yield float64) []any {
		return []any{rain, heat, monthStart(i), yield}
	}), "Row 2, which starts")
	m := newMarket(1, 2, 20)
	got, err := data.Read([]byte(m.wide("Date,ASH,ELM\nLot size,100,50", func(q quote) []any { return []any{q.close} })), data.Options{})
	m.assertReturns(t, "a history", got, err, closeOf, "ASH ELM")
	undated := harvest("Sown,Rain,Yield", func(i int, rain, _, yield float64) []any {
		return []any{[]any{"unknown", monthStart(i)}[min(1, i%9)], rain, yield}
	})
	if got := read(t, undated, byYield); got.Summary.Rows != 40 {
		t.Errorf("an observation with no date was lost: %q", got.Summary.Warnings)
	}
}

func TestCodesFarOutsideAColumnAreNamed(t *testing.T) {
	for want, column := range map[string]func(i int) float64{
		`-200 in "x"`:             func(i int) float64 { return []float64{-200, 30 + float64(i)/3}[min(1, i%9)] },
		`-7 in "x"`:               func(i int) float64 { return []float64{-7, 2.5 * float64(i)}[min(1, i%9)] },
		`999.9 in "x"`:            func(i int) float64 { return []float64{999.9, float64(i)}[min(1, i)] },
		`98 in "x", 99 in "x"`:    func(i int) float64 { return []float64{1, 2, 3, 4, 98, 99}[i%6] },
		`-999 in "x", 999 in "x"`: func(i int) float64 { return []float64{-999, 2, 3, 4, 999}[i%5] },
	} {
		content := harvest("x,Yield", func(i int, _, _, yield float64) []any { return []any{column(i), yield} })
		if got := read(t, content, byYield); !warns(got, "numbers: "+want+".") {
			t.Errorf("%s: got %q", want, got.Summary.Warnings)
		}
	}
	ordinary := harvest("flag,dose,count,sign,Yield", func(i int, _, _, yield float64) []any {
		return []any{i % 2, 1 << (i % 5), i * i * i % 17, i%13 - 1, yield}
	})
	if got := read(t, ordinary, byYield); len(got.Summary.Warnings) > 0 {
		t.Errorf("got %q", got.Summary.Warnings)
	}
}

func TestAColumnOfDigitsCanBeText(t *testing.T) {
	content := harvest("Grade,Rain,Yield", func(i int, rain, _, yield float64) []any {
		return []any{[]string{"1", "2", "3", "5+"}[i%4], rain, yield}
	})
	refusal(t, content, byYield, `text_columns: row 5, column "Grade": "5+" is not a number`)
	got := read(t, content, data.Options{Target: "Yield", TextColumns: []string{"grade"}})
	if fmt.Sprint(got.Problem.Names) != "[Grade=2 Grade=3 Grade=5+ Rain]" || got.Summary.Rows != 40 {
		t.Errorf("got %q with %+v", got.Problem.Names, got.Summary)
	}
	refusal(t, content, data.Options{Target: "Yield", TextColumns: []string{"Yield"}}, "is the column to predict")
	refusal(t, content, data.Options{Target: "Yield", TextColumns: []string{"Soil"}}, `text_columns: "Soil" is not in the file`)
	refusal(t, prices, data.Options{TextColumns: []string{"LOW"}}, "text_columns: applies only")
}

func TestAFlagIsNoAsset(t *testing.T) {
	m := newMarket(1, 1, 150)
	for _, values := range [][]any{{0, 1}, {"1.0", "2.0"}, {-1, 0, 1}, {1, 2, 3, 4, 5}} {
		for _, figure := range []func(quote) float64{closeOf, func(q quote) float64 { return q.change }} {
			// The flag is still in its last 120 rows.
			content := m.long("Date,ASH,Regime", func(_, i int, q quote) []any { return []any{q.date, figure(q), values[min(i, 25)%len(values)]} })
			if got := read(t, content, data.Options{}); fmt.Sprint(got.Problem.Names) != "[ASH]" || !strings.Contains(got.Summary.Dropped[0].Reason, "flag") {
				t.Errorf("%v: got %+v", values, got.Summary)
			}
		}
	}
	kept := m.long("Date,ASH,Regime", func(_, i int, q quote) []any { return []any{q.date, q.change, i % 10 / 9} })
	if got := read(t, kept, data.Options{KeepColumns: []string{"Regime"}, Content: "returns"}); got.Summary.Assets != 2 || !warns(got, `"Regime" are often 100%`) {
		t.Errorf("got %+v", got.Summary)
	}
	bond := m.long("Date,ASH,Bond", func(_, i int, q quote) []any { return []any{q.date, q.close, 99 + i/50} })
	if got := read(t, bond, data.Options{}); got.Summary.Assets != 2 {
		t.Errorf("got %+v", got.Summary)
	}
}

func TestAssetsBesideTheirIndexAreNoQuote(t *testing.T) {
	for seed := range uint64(50 * seeds) {
		stream, levels := random.New(seed), slices.Repeat([]float64{100}, 5)
		content := "Date,A,B,C,D,E,Index\n"
		for i := range 39 {
			row, index, common := []any{monthEnd(i)}, 0.0, 0.03*stream.Normal()
			for j := range levels {
				row, index = append(row, levels[j]), index+levels[j]/5
				levels[j] *= 1 + common + 0.02*stream.Normal()
			}
			content += line(append(row, index)...)
		}
		if got := read(t, content, data.Options{}); got.Summary.Assets != 6 {
			t.Errorf("seed %d: got %q", seed, got.Summary.Warnings)
		}
	}
}

func TestOtherAssetsShowWhichSeriesIsMeant(t *testing.T) {
	m := newMarket(1, 3, 20)
	rows := func(m market, series string, factor float64) string {
		return m.long("", func(j, _ int, q quote) []any { return []any{tickers[j], series, q.date, factor * q.close} })[1:]
	}
	const header = "Symbol,Series,Date,Close\n"
	side := strings.Replace(rows(m[:1], "BL", 1)+rows(m[:2], "BT", 2), "-03,", "-03,1", 1)
	for _, content := range []string{header + side + rows(m, "EQ", 1), header + rows(m, "EQ", 1) + side} {
		got, err := data.Read([]byte(content), data.Options{})
		m.assertReturns(t, content[:50], got, err, closeOf, "ASH ELM OAK")
	}
	refusal(t, header+rows(m, "EQ", 1)+rows(m, "BL", 2), data.Options{}, "already has another value")
}

func TestOtherProgramsFilesAreRefusedByName(t *testing.T) {
	const lp = "\\ A model\nMinimize\n obj: 2 x + 3 y\nSubject To\n c1: x + y >= 1\nEnd\n"
	gzipped := func(name string) string {
		var packed bytes.Buffer
		writer := gzip.NewWriter(&packed)
		writer.Name = name
		if _, err := writer.Write([]byte(lp)); err != nil || writer.Close() != nil {
			t.Fatal(err)
		}
		return packed.String()
	}
	for _, c := range [][3]string{
		{"a.csv", lp, "is an LP model"},
		{"a", "/* lp_solve */\nmax: 3x + 2y;\nc1: x + y <= 4;\n", "is an LP model"},
		{"a.txt", "* Note\r\nNAME  TEST\r\nROWS\r\n N  COST\r\nCOLUMNS\r\n X  COST  1.0\r\nENDATA\r\n", "is an MPS model"},
		{"a.csv", "\x93NUMPY\x01\x00v\x00{'descr': '<f8'}", "is a NumPy .npy array"},
		{"a.csv", "MATLAB 5.0 MAT-file, Platform: GLNXA64", "is a MATLAB .mat file"},
		{"old.MAT", "\x00\x00\x00\x00\x02\x00\x00\x00", "is a MATLAB .mat file"},
		{"a.mps.gz", gzipped(""), "is gzipped, and holds an MPS model"},
		{"a", gzipped("model.lp"), "is gzipped, and holds an LP model"},
		{"a.csv.gz", gzipped(""), "is gzipped, and must be unpacked"},
	} {
		if _, err := data.ReadFiles([]data.File{{Name: c[0], Content: []byte(c[1])}}, data.Options{}, nil); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %s", c[0], err, c[2])
		}
	}
	if _, err := data.ReadFiles([]data.File{{Name: "ascii.mat", Content: []byte("min max\n1 2\n2 5\n4 4\n3 9\n")}}, data.Options{Target: "max"}, nil); err != nil {
		t.Error(err)
	}
}

func TestATableThatAwaitsItsTargetIgnoresNoColumn(t *testing.T) {
	got := refusal(t, "Yield,Soil,Rain\n3,clay,1\n4,sand,5\n6,clay,2\n5,loam,7\n8,sand,3\n", data.Options{}, "target")
	var roles []string
	for _, column := range got.Roles {
		roles = append(roles, column.Role)
	}
	if !slices.Equal(roles, []string{"value", "value", "value"}) {
		t.Errorf("got %q", roles)
	}
}
