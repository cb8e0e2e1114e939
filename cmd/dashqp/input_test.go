package main

import (
	"bytes"
	"reflect"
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
