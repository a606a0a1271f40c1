package natural

import (
	"cmp"
	"testing"
)

func TestOrder(t *testing.T) {
	ordered := []string{
		"1.txt", "1.2.txt", "1.10.txt", "1b.txt", "02.txt", "2.txt", "10.txt", "99999999999999999999998.txt", "99999999999999999999999.txt",
		"bok.epub", "bok.pdf", "bok 2.pdf", "del 2/kapitel 9.mp3", "del 2/Kapitel 10.mp3", "Del 10/kapitel 1.mp3", "Zon", "år", "Älg", "ö",
	}
	for i, a := range ordered {
		for j, b := range ordered {
			if got := Compare(a, b); cmp.Compare(got, 0) != cmp.Compare(i, j) {
				t.Errorf("Compare(%q, %q) = %d", a, b, got)
			}
		}
	}
}
