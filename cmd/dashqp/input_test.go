package main

import (
	"bytes"
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAStreamOfAnyLengthIsReadWhole(t *testing.T) {
	for _, size := range []int{0, shortStream - 1, shortStream, shortStream + 1} {
		want := bytes.Repeat([]byte("abc"), size)[:size]
		if got, err := readCapped("-", bytes.NewReader(want)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("got %d of %d bytes, and %v", len(got), size, err)
		}
	}
}

func TestAWorkbooksEmptyCellsKeepTheirPlaces(t *testing.T) {
	book := excelize.NewFile()
	for cell, text := range map[string]string{"A1": "a", "B1": "b", "B3": "c", "D3": "d"} {
		if err := book.SetCellStr("Sheet1", cell, text); err != nil {
			t.Fatal(err)
		}
	}
	file, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	want := [][]string{{"a", "b"}, nil, {"", "c", "", "d"}}
	if sheets, err := unpackWorkbook(file.Bytes()); err != nil || !reflect.DeepEqual(sheets[0].Rows, want) {
		t.Errorf("got %+v and %v", sheets, err)
	}
}

// site/tests/downloads.test.ts holds the page to the same list.
func TestWorkbooksReadAsListed(t *testing.T) {
	t.Chdir("testdata/workbooks")
	var list map[string]struct {
		Sheets, Starts []string
		Sheet          string
		Assets         int
	}
	text, _ := os.ReadFile("expected.json")
	if err := json.Unmarshal(text, &list); err != nil {
		t.Fatal(err)
	}
	for name, want := range list {
		got, err := (&readFlags{}).read([]string{name}, nil)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		s := got.Summary
		if !slices.Equal(s.Sheets, want.Sheets) || s.Sheet != want.Sheet || s.Assets != want.Assets || !slices.Equal(s.Preview[1][:len(want.Starts)], want.Starts) {
			t.Errorf("%s: got %+v", name, s)
		}
	}
}
