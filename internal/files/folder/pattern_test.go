package folder

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestPatterns(t *testing.T) {
	dir := lay(t, "a.jpg", "B.JPG", "bild[1].png", "bild1.png", "bild2.png", "foto [2020]/x.jpg",
		"del/1/a.jpg", "del/b.txt", " luft.md", norm.NFD.String("Smörgåsbord.txt"))
	s := pick(t, NewTree(dir), Rules{})
	for pattern, want := range map[string]string{
		"a.jpg":                            "a.jpg",
		"./A.jpg":                          "a.jpg",
		"*.jpg":                            "B.JPG, a.jpg",
		"**/*.jpg":                         "B.JPG, a.jpg, del/1/a.jpg, foto [2020]/x.jpg",
		"**/**/a.jpg":                      "a.jpg, del/1/a.jpg",
		"del":                              "del/1/a.jpg, del/b.txt",
		"del/":                             "del/1/a.jpg, del/b.txt",
		"del/**":                           "del/1/a.jpg, del/b.txt",
		`del\1\a.jpg`:                      "del/1/a.jpg",
		"bild[1].png":                      "bild[1].png",
		"BILD[1].png":                      "bild[1].png",
		"bild[12].png":                     "bild1.png, bild2.png",
		"bild[!1].png":                     "bild2.png",
		"bild?.png":                        "bild1.png, bild2.png",
		"foto [2020]/*":                    "foto [2020]/x.jpg",
		"f*[2020]/*":                       "foto [2020]/x.jpg",
		"Smörgåsbord.txt":                  "Smörgåsbord.txt",
		norm.NFD.String("smö*"):            "Smörgåsbord.txt",
		filepath.Join(dir, "del", "b.txt"): "del/b.txt",
		"luft.md":                          " luft.md",
		"b.txt":                            "",
		"a.jpg/x":                          "",
		"bild[":                            "",
		"../" + filepath.Base(dir) + "/*":  "",
	} {
		var names []string
		for _, i := range s.Match(pattern) {
			names = append(names, s.Files[i].Name)
		}
		if got := strings.Join(names, ", "); got != want {
			t.Errorf("%q matches %q, want %q", pattern, got, want)
		}
	}
}

func TestLocateForgivesFormAndCase(t *testing.T) {
	onDisk := norm.NFD.String("Böcker/Åsa")
	dir := lay(t, onDisk+"/a.pdf")
	if s := pick(t, NewTree(NewTree(dir).Locate(`böcker\Åsa`)), Rules{}); len(s.Files) != 1 {
		t.Errorf("the folder is not found: %v", s.Findings)
	}
}
