package data_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"dashqp/core/data"
)

const seeds = 20

// layout is a way to write a market, with the names that must be read back.
type layout struct{ way, content, names string }

func oneAssetLayouts(m market) []layout {
	return []layout{
		{"Finnish", m.wide("Päivä,Avaus,Ylin,Alin,Päätös,Vaihto", func(q quote) []any { return []any{q.open, q.high, q.low, q.close, q.volume} }), "Päätös"},
		{"close first", m.wide("Ngày,Lần cuối,Mở,Cao,Thấp", func(q quote) []any { return []any{q.close, q.open, q.high, q.low} }), "Lần cuối"},
		{"low first", m.wide("d,a,b,c,e", func(q quote) []any { return []any{q.open, q.close, q.low, q.high} }), "b"},
		{"Japanese", m.wide("日付,始値,高値,安値,終値,出来高", func(q quote) []any { return []any{q.open, q.high, q.low, q.close, q.volume} }), "終値"},
		{"no header", m.wide("", func(q quote) []any { return []any{q.open, q.high, q.low, q.close, q.volume} }), "column 5"},
		{"market value", m.wide("dia,cotação,capitalização,negociado", func(q quote) []any { return []any{q.close, 19e6 * q.close, q.volume} }), "cotação"},
		{"previous close", m.wide("Date,Prev Close,Open,Close", func(q quote) []any { return []any{q.close / (1 + q.change), q.open, q.close} }), "Close"},
		{"adjusted", m.wide("Fecha,Abrir,Cierre*,Cierre ajus.**,Volumen", func(q quote) []any { return []any{q.open, q.low, q.close, q.volume} }), "Cierre ajus.**"},
		{"count and code", m.long("Lp,Kod,Dzień,Notowanie", func(_, i int, q quote) []any { return []any{i + 1, 7203, q.date, q.close} }), "Notowanie"},
		{"change", m.wide("Datum,Koers,Verschil", func(q quote) []any { return []any{q.close, fmt.Sprintf("%.2f%%", 100*q.change)} }), "Koers"},
	}
}

func wideLayouts(m market) []layout {
	const names = "ASH ELM OAK"
	closes := m.wide("Date,ASH,ELM,OAK", func(q quote) []any { return []any{q.close} })
	bars := func(q quote) []any { return []any{q.open, q.high, q.low, q.close} }
	var joined string
	for _, ticker := range tickers[:3] {
		joined += strings.ReplaceAll(",@ avaus,@ ylin,@ alin,@ päätös", "@", ticker)
	}
	return []layout{
		{"plain", closes, names},
		{"quotes with joined names", m.wide("Päivä"+joined, bars), names},
		{"quotes with merged cells", m.wide(",ASH,,,,ELM,,,,OAK,,,\nPäivä"+strings.Repeat(",Avaus,Ylin,Alin,Päätös", 3), bars), names},
		{"log returns beside", m.wide("Date,ASH,r1,ELM,r2,OAK,r3", func(q quote) []any { return []any{q.close, math.Log1p(q.change)} }), names},
		{"volumes beside", m.wide("Date,ASH,n1,ELM,n2,OAK,n3", func(q quote) []any { return []any{q.close, q.volume} }), names},
		{"columns twice", m.wide("Date,ASH,ASH,ELM,ELM.1,OAK,OAK", func(q quote) []any { return []any{q.close, q.close} }), names},
		{"statistics", closes + "Mittelwert,1,2,3\nStd.-Abw.,1,2,3\n25%,1,2,3\n\nVaR 97.5,1,2,3\n", names},
	}
}

func longLayouts(m market) []layout {
	const names = "ASH ELM OAK"
	code := func(j int) string { return fmt.Sprintf("%06d", 917+j) }
	compact := func(q quote) string { return q.date.Format("20060102") }
	late := func(i int) bool { return i >= len(m[0])/2 }
	return []layout{
		{"codes and row ids", m.long("rivi,pvm,tunnus,valuutta,hinta", func(j, i int, q quote) []any {
			return []any{fmt.Sprint("r", j, "_", i), q.date, code(j), "EUR", q.close}
		}), "000917 000918 000919"},
		{"quotes by code", m.long("tunnus,pvm,avaus,ylin,alin,päätös,vaihto", func(j, _ int, q quote) []any {
			return []any{code(j), compact(q), q.open, q.high, q.low, q.close, q.volume}
		}), "000917 000918 000919"},
		{"numbered rows", m.long("nro,tunnus,pvm,hinta", func(j, i int, q quote) []any { return []any{j*len(m[0]) + i, 40 + j, q.date, q.close} }), "40 41 42"},
		{"codes from pandas", m.long("tunnus,pvm,hinta", func(j, _ int, q quote) []any { return []any{fmt.Sprint(40+j, ".0"), q.date, q.close} }), "40 41 42"},
		{"a price named like a key", m.long("Date,Company,Stock price", func(j, _ int, q quote) []any { return []any{q.date, tickers[j], q.close} }), names},
		{"currency first", m.long("moeda,dia,papel,preço", func(j, _ int, q quote) []any { return []any{"BRL", q.date, tickers[j], q.close} }), names},
		{"angle brackets", m.long("<TICKER>,<PER>,<DTYYYYMMDD>,<TIME>,<CLOSE>,<VOL>", func(j, _ int, q quote) []any {
			return []any{tickers[j], "D", compact(q), "000000", q.close, q.volume}
		}), names},
		{"changed ticker", m.long("SecId,Date,Ticker,Close", func(j, i int, q quote) []any {
			return []any{500 + j, q.date, map[bool]string{true: tickers[j], false: "OLD" + code(j)}[late(i) || j > 0], q.close}
		}), names},
		{"shared ticker", m.long("PERMNO,date,TICKER,PRC", func(j, i int, q quote) []any {
			return []any{500 + j, q.date, tickers[j/2], q.close * float64(1-2*(i%7/6))}
		}), "ASH (500) ASH (501) ELM"},
		{"block deals", m.long("Symbol,Board,Date,Close", func(j, _ int, q quote) []any { return []any{tickers[j], "main", q.date, q.close} }) +
			line("ELM", "odd lot", m[0][3].date, 1.5), names},
	}
}

func TestLayoutsGiveBackTheMarket(t *testing.T) {
	for seed := range uint64(seeds) {
		m := newMarket(seed, 3, 50)
		check := func(m market, layouts []layout) {
			for _, l := range layouts {
				got, err := data.Read([]byte(l.content), data.Options{})
				m.assertReturns(t, fmt.Sprint(l.way, ", seed ", seed), got, err, closeOf, l.names)
			}
		}
		check(m[:1], oneAssetLayouts(m[:1]))
		check(m, slices.Concat(wideLayouts(m), longLayouts(m)))
		adjusted := m[:1].wide("Päivä,Avaus,Ylin,Alin,Päätös,Oikaistu", func(q quote) []any { return []any{q.open, q.high, q.low, q.close, q.adjusted} })
		got, err := data.Read([]byte(adjusted), data.Options{})
		m[:1].assertReturns(t, fmt.Sprint("adjusted, seed ", seed), got, err, adjustedOf, "Oikaistu")
	}
}

// Assets that start level, or that move together and keep their order, are the likeliest to pass for a quote.
func TestAssetsAreNotTakenForQuotes(t *testing.T) {
	for seed := range uint64(10 * seeds) {
		m := newMarket(seed, 4, 12+int(seed%40))
		common := slices.Clone(m[0])
		for j, quotes := range m {
			first := quotes[0].close
			for i := range quotes {
				quotes[i].close *= 100 / first
				if seed%2 == 0 {
					quotes[i].close = common[i].close*[]float64{1, 1.02, 0.98, 1.01}[j] + quotes[i].close/100
				}
			}
		}
		got, err := data.Read([]byte(m.wide("Date,ASH,ELM,OAK,YEW", func(q quote) []any { return []any{q.close} })), data.Options{})
		m.assertReturns(t, fmt.Sprint("seed ", seed), got, err, closeOf, "ASH ELM OAK YEW")
	}
}

func TestEveryRoleCanBeGiven(t *testing.T) {
	m := newMarket(1, 2, 30)
	quotes := m[:1].wide("d,a,b,c,e", func(q quote) []any { return []any{q.open, q.high, q.low, q.close} })
	long := m.long("paid,day,group,who,x,y", func(j, i int, q quote) []any {
		return []any{m[0][i/10].date, q.date, "all", 7 + j, q.open, q.close}
	})
	for _, c := range []struct {
		content     string
		options     data.Options
		names, want string
	}{
		{quotes, data.Options{}, "[e]", "date ignored ignored ignored value"},
		{quotes, data.Options{ValueColumn: "b"}, "[b]", "date ignored value ignored ignored"},
		{quotes, data.Options{KeepColumns: []string{"b"}, IgnoreColumns: []string{"column 2"}}, "[b c e]", "date ignored value value value"},
		{long, data.Options{DateColumn: "day", AssetColumn: "who", ValueColumn: "y"}, "[7 8]", "ignored date ignored asset ignored value"},
		{long, data.Options{IgnoreColumns: []string{"paid", "x"}}, "[7 8]", "ignored date ignored asset ignored value"},
	} {
		got := read(t, c.content, c.options)
		var roles []string
		for _, column := range got.Summary.Roles {
			roles = append(roles, column.Role)
		}
		if fmt.Sprint(got.Problem.Names) != c.names || strings.Join(roles, " ") != c.want {
			t.Errorf("%+v: got %q with %q", c.options, got.Problem.Names, roles)
		}
	}
	refusal(t, long, data.Options{DateColumn: "day"}, "value_column: ")
	refusal(t, long, data.Options{AssetColumn: "nobody"}, "asset_column: ")
	refusal(t, long, data.Options{DateColumn: "group"}, "is not a date")
}

func TestReturnsBesidePricesAreUsedIfAskedFor(t *testing.T) {
	content := newMarket(1, 2, 30).wide("Date,A,rA,B,rB", func(q quote) []any { return []any{q.close, q.change} })
	for _, o := range []data.Options{{Content: "returns"}, {Drop: []string{"A", "B"}}} {
		if got := read(t, content, o); fmt.Sprint(got.Problem.Names) != "[rA rB]" || got.Summary.Rows != 30 {
			t.Errorf("%+v: got %+v", o, got.Summary)
		}
	}
}
