package safetext

import "testing"

func TestLineSpellsOutWhatATerminalWouldActOn(t *testing.T) {
	for text, want := range map[string]string{
		"Smörgås & <b>":       "Smörgås & <b>",
		"a\x1b[2Jb\n":         `a\x1b[2Jb\n`,
		"caf\xe9":             `caf\xe9`,
		"fdp\u202e.exe\u009b": `fdp\u202e.exe\u009b`,
	} {
		if got := Line(text); got != want {
			t.Errorf("Line(%q) = %q, want %q", text, got, want)
		}
	}
}
