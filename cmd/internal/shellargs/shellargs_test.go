package shellargs

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func TestSplitWithoutEscapes(t *testing.T) {
	for line, want := range map[string]string{
		`f pack ".\bok ett\" -o ut.tar`:                      `f|pack|.\bok ett\|-o|ut.tar`,
		`"C:\Program Files\f.exe"  pack ".\a b\" ".\c d\"`:   `C:\Program Files\f.exe|pack|.\a b\|.\c d\`,
		`f pack bok -o ".\ut mapp\" --tar`:                   `f|pack|bok|-o|.\ut mapp\|--tar`,
		`f pack --output=".\ut mapp\" "två ord" ""` + "\t-f": `f|pack|--output=.\ut mapp\|två ord||-f`,
		`f pack "E:\"`: `f|pack|E:\`,

		// These mean their quotes.
		`f --name "Förlaget \"Ek\" AB"`:      "",
		`f --name "Förlaget \"Ek\""`:         "",
		`f --name "12\" skivor" --id "1 2"`:  "",
		`f --name "12\" och 7\" skivor"`:     "",
		`f --name "12\" a" --id "7\" b"`:     "",
		`f --name \"Ek\"`:                    "",
		`f --name "Förlaget ""Ek"" AB" -o x`: "",
		``:                                   "",
	} {
		args, ok := splitWithoutEscapes(line)
		if ok != (want != "") || ok && strings.Join(args, "|") != want {
			t.Errorf("%s: %q, %t, want %s", line, args, ok, want)
		}
	}
}

func TestSoundLineIsNotSplitAgain(t *testing.T) {
	args := []string{"f", `a b\`}
	if got := resplit(args, `f "a b\\"`); !slices.Equal(got, args) {
		t.Errorf("%q", got)
	}
}

// enterFolderWith makes the files in a new working directory.
func enterFolderWith(t *testing.T, names ...string) {
	t.Chdir(t.TempDir())
	for _, name := range names {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestExpandHome(t *testing.T) {
	enterFolderWith(t, "~/here")
	for arg, want := range map[string]string{
		"~/bok": "HOME/bok", "--output=~/ut/": "--output=HOME/ut/", "~/a=b": "HOME/a=b",
		"~/here": "~/here", "~$katalog.xlsx": "~$katalog.xlsx", "a=~/b": "a=~/b", "sftp://server/~/in": "sftp://server/~/in",
	} {
		if got := expandHome(arg, "HOME"); got != want {
			t.Errorf("%s: %s, want %s", arg, got, want)
		}
	}
}

func TestExpand(t *testing.T) {
	enterFolderWith(t, "Bok1/a.txt", "Bok2/a.txt", "Böcker [2026]/ett/a.txt", "Böcker [2026]/två/a.txt", "[trasig/a.txt", "A\u030ar/a.txt",
		"$RECYCLE.BIN/a.txt", "System Volume Information/a.txt", ".git/a.txt", "Katalog.CSV", "~$Katalog.CSV", "Bok.zip")
	isFile := func(info fs.FileInfo) bool { return !info.IsDir() }
	const all = "A\u030ar|Bok1|Bok2|Böcker [2026]|[trasig"
	cases := map[string]string{
		"*":               all,
		"bOK?":            "Bok1|Bok2",
		"bok*/":           "Bok1|Bok2",
		"BÖ*":             "Böcker [2026]",
		"å?":              "A\u030ar",
		"Böcker [2026]/*": "Böcker [2026]/ett|Böcker [2026]/två",
		"[trasig/*":       "[trasig/a.txt",
		"*.csv":           "Katalog.CSV",
		"*/a.txt":         "A\u030ar/a.txt|Bok1/a.txt|Bok2/a.txt|[trasig/a.txt",
		".git/*":          ".git/a.txt",
		"*.xlsx":          "*.xlsx",
		"saknas/*":        "saknas/*",
	}
	if runtime.GOOS == "windows" {
		cases["*.*"] = all
	} else {
		cases["Bok[2-9]*"] = "Bok2"
	}
	for pattern, want := range cases {
		got := Expand([]string{pattern}, fs.FileInfo.IsDir, isFile)
		if filepath.ToSlash(strings.Join(got, "|")) != want {
			t.Errorf("%s: %q, want %s", pattern, got, want)
		}
	}
}
