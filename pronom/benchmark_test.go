package pronom_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/pronom"
)

func noise(size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	return data
}

func eachEngine(b *testing.B, run func(*testing.B, pronom.Engine)) {
	b.Run("builtin", func(b *testing.B) { run(b, pronom.Builtin) })
	b.Run("registry", func(b *testing.B) {
		installReference(b, "v122")
		run(b, pronom.Registry)
	})
}

// BenchmarkScan measures what identification adds to a pass that reads the files anyway.
func BenchmarkScan(b *testing.B) {
	prose := strings.Repeat("rapport från en myndighet och statistik för året ", 100)
	files := []struct {
		name    string
		content []byte
	}{
		{"small.txt", []byte(prose)},
		{"small.xml", []byte(`<?xml version="1.0" encoding="UTF-8"?><artikel>` + prose + "</artikel>\n")},
		{"small.html", []byte(`<!DOCTYPE html><html lang="sv"><body><p>` + prose + "</p></body></html>\n")},
		{"page.jpg", slices.Concat([]byte(jfif), noise(512<<10), []byte("\xff\xd9"))},
		{"page.tif", slices.Concat([]byte("II*\x00"), noise(32<<20))},
		{"book.pdf", slices.Concat([]byte("%PDF-1.4\n"), noise(32<<20), []byte("%%EOF\n"))},
		{"sound.wav", slices.Concat([]byte("RIFF....WAVEfmt \x10\x00\x00\x00\x01\x00..............data"), noise(32<<20))},
		{"film.mp4", slices.Concat([]byte("\x00\x00\x00\x18ftypmp42\x00\x00\x00\x00mp42isom....moov"), noise(32<<20))},
	}
	eachEngine(b, func(b *testing.B, engine pronom.Engine) {
		id := identifier(b, engine)
		for _, file := range files {
			b.Run(file.name, func(b *testing.B) {
				b.SetBytes(int64(len(file.content)))
				b.ReportAllocs()
				for b.Loop() {
					identifyInPieces(b, id, file.name, file.content, 256<<10)
				}
			})
		}
	})
}

func BenchmarkNewRegistry(b *testing.B) {
	installReference(b, "v122")
	for b.Loop() {
		identifier(b, pronom.Registry)
	}
}
