package cell

import (
	"math"
	"strconv"
	"testing"
	"time"

	"dashqp/core/internal/random"
)

func TestNumbers(t *testing.T) {
	for mark, spellings := range map[Mark]map[string]float64{
		Point: {"1,234.5": 1234.5, "1,23,456": 123456, "(2)": -2, "5%": 0.05, "$-3": -3, "1051.": 1051, "１２．５": 12.5, "2e-3": 0.002},
		Comma: {"1.234,5": 1234.5, "1 234,5 €": 1234.5, "−0,5": -0.5, "7-": -7},
	} {
		for text, want := range spellings {
			if got, ok := Number(text, mark); !ok || got != want {
				t.Errorf("%q: got %v, %v", text, got, ok)
			}
		}
	}
	for _, text := range []string{"", "-", ".", "1,5", "Inf", "NaN", "0x10", "1e999", "1.2.3", "2024-01-31"} {
		if got, ok := Number(text, Point); ok {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestDecimalsRoundAsStrconvDoes(t *testing.T) {
	stream := random.New(1)
	for i := range 20_000 {
		text := strconv.FormatFloat(stream.Normal()*math.Pow10(i%11-3), 'f', i%17, 64)
		want, _ := strconv.ParseFloat(text, 64)
		if got, ok := Number(text, Point); !ok || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s: got %v", text, got)
		}
	}
}

func TestEveryDayReadsBack(t *testing.T) {
	layouts := map[string]Order{time.DateOnly: MonthFirst, "2.1.06": DayFirst, "1/2/2006": MonthFirst, "2 Jan 2006": YearFirst, "2006년 1월 2일": DayFirst}
	for day := time.Date(1999, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2002; day = day.AddDate(0, 0, 1) {
		for layout, order := range layouts {
			if got, ok := Date(day.Format(layout), order); !ok || got != float64(day.Unix()) {
				t.Fatalf("%q: got %s, %v", day.Format(layout), Timestamp(got), ok)
			}
		}
	}
}

func TestWhatIsNoDate(t *testing.T) {
	for _, text := range []string{"2023-02-29", "2024-13-01", "2024-01-00", "2024-04-31", "20240131", "Variance", "2024-01-31 25:00"} {
		if IsDate(text) {
			t.Errorf("%q was taken for a date", text)
		}
	}
}
