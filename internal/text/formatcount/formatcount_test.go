package formatcount

import (
	"fmt"
	"testing"
)

func TestTheCommonestComeFirstAndTheRestShareARow(t *testing.T) {
	var counted Tally
	for i, name := range []string{"a", "b", "b", "c", "d", "b"} {
		counted.Add(Format{Name: name}, int64(i))
	}
	got := ""
	for _, row := range append(counted.Rows(3), counted.Total()) {
		got += fmt.Sprintf("%s:%d:%d ", row.Name.En, row.Files, row.Size)
	}
	if want := "b:3:8 d:1:4 2 other formats:2:3 :6:15 "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestANameHasItsVersionOnce(t *testing.T) {
	for format, want := range map[Format]string{
		{}:                        "Unknown format",
		{PUID: "fmt/20"}:          "fmt/20",
		{Name: "Plain Text File"}: "Plain Text File",
		{Name: "Acrobat PDF 1.6 - Portable Document Format", Version: "1.6"}: "Acrobat PDF 1.6 - Portable Document Format",
		{Name: "Lotus 1-2-3 Worksheet", Version: "2"}:                        "Lotus 1-2-3 Worksheet 2",
	} {
		if got := Name(format).En; got != want {
			t.Errorf("%v: got %q, want %q", format, got, want)
		}
	}
}
