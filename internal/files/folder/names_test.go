package folder

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"
)

func TestTheRenamingRule(t *testing.T) {
	for _, c := range []struct{ name, kept, safe string }{
		{"rapport-1_a.pdf", "rapport-1_a.pdf", "rapport-1_a.pdf"},
		{norm.NFD.String("Smörgåsbord.txt"), "Smörgåsbord.txt", "Smorgasbord.txt"},
		{"r\xe4ksm\xf6rg\xe5s \x80\x81.txt", "räksmörgås €_.txt", "raksmorgas___.txt"},
		{"två\nrader\\.txt", "två_rader_.txt", "tva_rader_.txt"},
		{"50% rea #1 [a].pdf", "50% rea #1 [a].pdf", "50__rea__1__a_.pdf"},
		{"Ærø–ŋß.txt", "Ærø–ŋß.txt", "AEro-nss.txt"},
		{"a:b.pdf", "a:b.pdf", "a_b.pdf"},
		{"C:", "C_", "C_"},
		{"\n:", "__", "__"},
		{"x.", "x.", "x_"},
		{"‥", "‥", "_"},
		{"AUX.tar.gz", "AUX.tar.gz", "AUX_.tar.gz"},
		{"com1", "com1", "com1_"},
		{"com10", "com10", "com10"},
		{strings.Repeat("\xe5", 200) + ".txt", strings.Repeat("å", 125) + ".txt", strings.Repeat("a", 125) + ".txt"},
	} {
		if kept, safe := storableName(c.name), safeName(c.name); kept != c.kept || safe != c.safe {
			t.Errorf("%q becomes %q and %q, want %q and %q", c.name, kept, safe, c.kept, c.safe)
		}
	}
}

func TestAnyNameBecomesOneThatFits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.OneOf(rapid.StringN(1, 120, -1), rapid.Map(rapid.SliceOfN(rapid.Byte(), 1, 255), func(b []byte) string { return string(b) })).Draw(t, "name")
		kept, safe := storableName(name), safeName(name)
		if !utf8.ValidString(kept) || !norm.NFC.IsNormalString(kept) || len(kept) > maxNameBytes || storableName(kept) != kept {
			t.Errorf("kept as %q", kept)
		}
		if !unpacksOnWindows(safe) || len(safe) > maxNameBytes || safeName(safe) != safe {
			t.Errorf("made safe as %q", safe)
		}
	})
}

func TestRenamedFilesKeepTheirOldNameOnRecord(t *testing.T) {
	needsAnyName(t)
	s := pick(t, NewTree(lay(t, "r\xe4v/a.txt", "b\n.txt", norm.NFD.String("ö.txt"))), Rules{})
	expect(t, s, "b_.txt, räv/a.txt, ö.txt", "", "name-changed, name-changed")
	for i, want := range []string{`b\n.txt`, `r\xe4v/a.txt`, ""} {
		if s.Files[i].Original != want {
			t.Errorf("%s was %q, want %q", s.Files[i].Name, s.Files[i].Original, want)
		}
	}
}

func TestNamesThatWindowsRefuses(t *testing.T) {
	needsAnyName(t)
	dir := lay(t, "Bok.pdf", "bok.pdf", "SIP.xml", "aux/a.txt", "a:b.pdf", "x.")
	expect(t, pick(t, NewTree(dir), Rules{}), "Bok.pdf, SIP.xml, a:b.pdf, aux/a.txt, bok.pdf, x.", "",
		"name-differs-in-case, name-differs-in-case, name-not-for-windows, name-not-for-windows, name-not-for-windows")
	expect(t, pick(t, NewTree(dir), Rules{SafeNames: true}), "Bok.pdf, SIP_2.xml, a_b.pdf, aux_/a.txt, bok_2.pdf, x_", "",
		"name-taken, name-taken")
}

func TestTwoNamesNeverBecomeOne(t *testing.T) {
	needsAnyName(t)
	dir := lay(t, "å.txt", norm.NFD.String("å.txt"), "\xe5.txt", "å_2.txt", "ö/a", norm.NFD.String("ö/a"), "o")
	s := pick(t, NewTree(dir), Rules{})
	expect(t, s, "o, å_3.txt, å.txt, å_4.txt, å_2.txt, ö_2/a, ö/a", "", "name-taken, name-taken, name-taken")
	if s.Files[2].Original != "" {
		t.Errorf("å.txt gave its name up to %s", s.Files[2].Original)
	}
	expect(t, pick(t, NewTree(dir), Rules{SafeNames: true}), "o, a.txt, a_2.txt, a_3.txt, a_2_2.txt, o_2/a, o_3/a", "",
		"name-taken, name-taken, name-taken, name-taken, name-taken")
}
