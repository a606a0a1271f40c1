package pattern

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// search looks for a pattern in data that comes in pieces of the given size.
func search(p *Pattern, data []byte, piece int, sifted bool) bool {
	var s Search
	s.Start(p, int64(len(data)))
	prefilter := new(Prefilter)
	prefilter.Prepare([]*Search{&s, &s, &s})
	stream := Stream{Overlap: p.Width()}
	for chunk := range slices.Chunk(data, piece) {
		if s.Verdict != Undecided {
			break
		}
		stream.Next(chunk, func(w *Window) bool {
			if sifted {
				prefilter.Attach(w)
			}
			return s.Feed(w) == Undecided
		})
	}
	if s.Verdict == Undecided {
		panic("undecided at the end of the file")
	}
	return s.Verdict == Found
}

// slowSearch tries every place for every step, with all the data at hand.
func slowSearch(p *Pattern, data []byte) bool {
	ends := []int64{0}
	for _, step := range p.steps {
		var next []int64
		for at := range int64(len(data)) {
			if !slices.ContainsFunc(ends, func(end int64) bool { return step.gap.min <= at-end && at-end <= step.gap.max }) {
				continue
			}
			for _, o := range step.options {
				if end := at + int64(o.width); end <= int64(len(data)) && o.begins(data[at:]) {
					next = append(next, end)
				}
			}
		}
		slices.Sort(next)
		ends = slices.Compact(next)
	}
	return slices.ContainsFunc(ends, func(end int64) bool {
		left := int64(len(data)) - end
		return !p.atEnd || p.endGap.min <= left && left <= p.endGap.max
	})
}

func mustParse(t *testing.T, text string) *Pattern {
	t.Helper()
	p, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestNotation(t *testing.T) {
	for _, test := range []struct {
		pattern  string
		yes, not []string
	}{
		{`41 'b' 4a4B`, []string{"AbJK", "AbJK."}, []string{"", "AbJ", ".AbJK"}},
		{`"aå"`, []string{"a\x00\xe5\x00"}, []string{"aå"}},
		{`{2} 'a'`, []string{"..a"}, []string{".a", "...a"}},
		{`{1-2} 'a'`, []string{".a", "..a"}, []string{"a", "...a"}},
		{`'a' ?? 'b'`, []string{"a.b"}, []string{"ab", "a..b"}},
		{`'a' * 'b'`, []string{"ab", "a.....b"}, []string{".ab", "a"}},
		{`'a' {2-*} 'b'`, []string{"a..b", "ab....b"}, []string{"a.b"}},
		{`'a' {2}`, []string{"a..", "a..."}, []string{"a."}},
		{`'a' END`, []string{"a", "..a"}, []string{"a."}},
		{`'a' {1-2} END`, []string{"a.", "a..", "aaaa"}, []string{"a", "a..."}},
		{`'a' * 'b' END`, []string{".a..b"}, []string{"a..b."}},
		{`'END'`, []string{"END."}, []string{".END"}},
		{`('a'|'ab') 'c'`, []string{"ac", "abc"}, []string{"bc", "abbc"}},
		{`[30:32] ['a'-'b']`, []string{"0a", "2b"}, []string{"3a", "0c"}},
		{`[22 27]`, []string{`"`, "'"}, []string{"#"}},
		{`[!22 27]`, []string{"#"}, []string{`"`, "'", ""}},
		{`[!0000]`, []string{"\x00\x01", "\x01\x00"}, []string{"\x00\x00", "\x01"}},
		{`[00FF:0101]`, []string{"\x00\xff", "\x01\x00", "\x01\x01"}, []string{"\x00\xfe", "\x01\x02"}},
		{`[&03]`, []string{"\x07"}, []string{"\x01"}},
		{`[!&01]`, []string{"\x02"}, []string{"\x03"}},
		{`[~03]`, []string{"\x01"}, []string{"\x04"}},
		// The first "a" leads nowhere, and the second must still be tried.
		{`* 'a' {1} 'b'`, []string{"aa.b"}, []string{"a..b"}},
	} {
		p := mustParse(t, test.pattern)
		for _, data := range slices.Concat(test.yes, test.not) {
			for _, piece := range []int{1, 2, 100} {
				if got := search(p, []byte(data), piece, false); got != slices.Contains(test.yes, data) {
					t.Errorf("%s in %q, in pieces of %d: %v", test.pattern, data, piece, got)
				}
			}
		}
	}
}

func TestFaultsAreRefused(t *testing.T) {
	for _, text := range []string{
		"", "*", "{4} END", "4", "GG", "'open", "''", "{", "{2-1} 00", "{a} 00", "{99999999999999999999} 00", "00 ?",
		"(00", "(00|)", "(00 {1} 00)", "[", "[]", "[00", "[00:0000]", "[00 0000]", "[&0000]", "00)", "00 \x00 00",
	} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestNeedleIsFoundAcrossEverySeam(t *testing.T) {
	const needle = "a rather long needle"
	for _, text := range []string{`* '` + needle + `'`, `* 'long'`} {
		p := mustParse(t, text)
		for at := windowSize - 30; at < windowSize+60; at++ {
			data := bytes.Repeat([]byte("g"), 2*windowSize+100)
			copy(data[at:], needle)
			if !search(p, data, len(data), true) || !search(p, data, windowSize, true) {
				t.Fatalf("%s is missed at %d", text, at)
			}
		}
	}
}

// A search that went back to try again would not finish this.
func TestHopelessSearchEnds(t *testing.T) {
	p := mustParse(t, "* 00"+strings.Repeat(" {0-1000} 00", 8)+" {0-1000} 01")
	if search(p, make([]byte, 200_000), windowSize, false) {
		t.Error("found what is not there")
	}
}

func agree(t *testing.T, text string, p *Pattern, data []byte, piece int) bool {
	t.Helper()
	want := slowSearch(p, data)
	for _, sifted := range []bool{false, true} {
		if got := search(p, data, piece, sifted); got != want {
			t.Fatalf("%s in %q, in pieces of %d, sifted %v: %v", text, data, piece, sifted, got)
		}
	}
	if !want {
		return false
	}
	for _, literal := range p.Literals() {
		if !bytes.Contains(data, []byte(literal)) {
			t.Fatalf("%s matches %q without the literal %q", text, data, literal)
		}
	}
	for _, clue := range p.Clues() {
		within := data[min(clue.First, int64(len(data))):min(clue.Last+1, int64(len(data)))]
		if !slices.ContainsFunc(within, func(b byte) bool { return slices.Contains(clue.Bytes, b) }) {
			t.Fatalf("%s matches %q against the clue %v", text, data, clue)
		}
	}
	return true
}

func TestRandomPatternsAgreeWithSlowSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	gap := func() string { return pick("", "", "{1}", "{0-3}", "{2-9}", "*", "{3-*}") }
	found := 0
	for range 5000 {
		text := gap()
		for range 1 + random.IntN(4) {
			text += fmt.Sprintf(" %s %s", pick("'a'", "'ab'", "'b' ??", "('a'|'bab')", "('aab'|'a'|'ba')", "[!61]", "'aaaaaaaaaab'"), gap())
		}
		text += pick("", "", " END")
		var data []byte
		for range random.IntN(20) {
			data = append(data, pick("a", "b", "c", "aaaaa")...)
		}
		if agree(t, text, mustParse(t, text), data, 1+random.IntN(40)) {
			found++
		}
	}
	if found < 500 || found > 4500 {
		t.Errorf("%d of 5000 match, which tries one side too little", found)
	}
}

func FuzzPattern(f *testing.F) {
	f.Add(`'%PDF-1.' [30:37] * 'pdfaid:part=' (22|27)`, []byte(`%PDF-1.4 pdfaid:part="1"`), uint8(3))
	f.Add(`FF (FB|FAFA) [10:EB] {1-4} FF [!&01] {0-5} END`, []byte("..\xff\xfb\x90..\xff\x02."), uint8(1))
	f.Add(`{2-*} "ab" ?? [0000:1000] ['a'-'c' 00] {3}`, []byte("...a\x00b\x00.\x01\x01a..."), uint8(200))
	f.Fuzz(func(t *testing.T, text string, data []byte, piece uint8) {
		if p, err := Parse(text); err == nil && len(text) < 200 && len(data) < 300 {
			agree(t, text, p, data, int(piece)+1)
		}
	})
}
