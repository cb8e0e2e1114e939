package charset

import (
	"errors"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

func decodeByLabel(content []byte, label string) ([]byte, error) {
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return nil, err
	}
	return encoding.NewDecoder().Bytes(content)
}

func encode(t *testing.T, text, label string) []byte {
	t.Helper()
	encoding, _ := htmlindex.Get(label)
	content, err := encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestClearEncodingsAreDetected(t *testing.T) {
	for label, headers := range map[string][]string{
		"gbk":          {"日期,开盘,最高,最低,收盘,成交量", "交易日期,招商银行,贵州茅台,中国平安"},
		"big5":         {"日期,開盤價,最高價,最低價,收盤價,成交股數"},
		"shift_jis":    {"日付,始値,高値,安値,終値,出来高", "日付,トヨタ,ソニー"},
		"euc-kr":       {"일자,시가,고가,저가,종가,거래량"},
		"windows-1251": {"Дата,Открытие,Максимум,Минимум,Закрытие", "Дата,Газпром,Сбербанк"},
		"windows-1250": {"Data,Najwyższy,Najniższy,Zamknięcie"},
		Western:        {"Date,Société €,L’Oréal", "Datum,Eröffnung,Größe,Ärzte", "Data,Ação,Cotação,Preço", "Date,Nestlé", "m³,°C,£"},
	} {
		for _, header := range headers {
			want := header + "\n2024-01-31,1,2\n"
			got, err := Decode(encode(t, want, label), "", decodeByLabel)
			if err != nil || string(got.Bytes) != want || got.Encoding != label {
				t.Errorf("%s: got %q as %s, and %v", label, got.Bytes, got.Encoding, err)
			}
		}
	}
}

func TestAGivenEncodingSettlesADoubt(t *testing.T) {
	content := encode(t, "日期,A\n", "gbk")
	if got, _ := Decode(content, "", decodeByLabel); !got.IsGuess || got.Encoding != Western {
		t.Errorf("two characters gave %+v", got)
	}
	if got, _ := Decode(content, "gb2312", decodeByLabel); string(got.Bytes) != "日期,A\n" || got.IsGuess {
		t.Errorf("got %+v", got)
	}
	if got, _ := Decode([]byte("\uFEFF日期"), "gbk", decodeByLabel); string(got.Bytes) != "日期" {
		t.Errorf("a byte order mark gave %+v", got)
	}
	if _, err := Decode(content, "gbk", nil); err == nil || errors.Is(err, ErrNotText) {
		t.Errorf("no decoder gave %v", err)
	}
}
