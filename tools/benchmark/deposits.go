//go:build unix

package main

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// deposit is a kind of input. The same scale gives the same bytes.
type deposit struct {
	name  string
	input string // what pack is given, from the deposit's folder
	write func(g *generator)
}

var deposits = []deposit{
	{"example", ".", writeExample},               // bound by starting up
	{"film", ".", writeFilm},                     // by one MD5 stream
	{"scans", ".", writeScans},                   // by many streams, and by copying
	{"web", ".", writeWeb},                       // by the cost of each file
	{"described", ".", writeDescribed},           // by the sheet, which describes every file of web
	{"catalogue", "katalog.csv", writeCatalogue}, // by the cost of each publication
}

const (
	sharedSheet = `delivery:
  archivist: {name: Exempelförlaget, id: 559999-9991}
  agreement: 31-KB123-2026
issued: 2025
access: gratis
`
	wholeSheet = sharedSheet + "title: Ett prov\nurl: https://example.org/prov\n"
)

// prepare returns the deposit's folder, which it makes unless an earlier run has.
func (d deposit) prepare(parent string, scale float64) (string, error) {
	dir, err := filepath.Abs(filepath.Join(parent, fmt.Sprintf("%s-x%g", d.name, scale)))
	if _, missing := os.Stat(dir); err != nil || missing == nil {
		return dir, err
	}
	source := rand.NewChaCha8([32]byte{})
	g := &generator{dir: dir + ".unfinished", scale: scale, noise: source, random: rand.New(source), buffer: bufio.NewWriter(nil)}
	d.write(g)
	if g.err != nil {
		return "", g.err
	}
	return dir, os.Rename(g.dir, dir)
}

// generator writes a deposit's files, and keeps the first error.
type generator struct {
	dir    string
	scale  float64
	noise  io.Reader
	random *rand.Rand
	buffer *bufio.Writer
	err    error
}

func (g *generator) scaled(n int) int { return max(1, int(float64(n)*g.scale)) }

func (g *generator) file(name string, fill func(w io.Writer)) {
	path := filepath.Join(g.dir, name)
	if g.err == nil {
		g.err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	var file *os.File
	if g.err == nil {
		file, g.err = os.Create(path)
	}
	if g.err == nil {
		g.buffer.Reset(file)
		fill(g.buffer) // which keeps its first error for Flush
		g.err = errors.Join(g.buffer.Flush(), file.Close())
	}
}

func (g *generator) text(name, content string) {
	g.file(name, func(w io.Writer) { fmt.Fprint(w, content) })
}

// writeExample copies the deposit that the README packs.
func writeExample(g *generator) {
	g.err = os.CopyFS(g.dir, os.DirFS(filepath.Join("examples", "deposit")))
}

func writeFilm(g *generator) {
	g.text("metadata.yaml", wholeSheet)
	size := int64(g.scaled(1024)) << 20
	g.file("film.mp4", func(w io.Writer) {
		fmt.Fprint(w, "\x00\x00\x00\x14ftypmp42\x00\x00\x00\x00mp42", "\x00\x00\x00\x08moov", "\x00\x00\x00\x01mdat")
		_ = binary.Write(w, binary.BigEndian, size+16)
		_, _ = io.CopyN(w, g.noise, size)
	})
}

func writeScans(g *generator) {
	g.text("metadata.yaml", wholeSheet)
	for page := range g.scaled(2000) {
		g.jpeg(fmt.Sprintf("volym-%d/%05d.jpg", page/400, page), (256+g.random.IntN(537))<<10)
	}
}

// jpeg writes noise between the marks of a JFIF file. As in a real one, no other byte is 0xFF.
func (g *generator) jpeg(name string, size int) {
	g.file(name, func(w io.Writer) {
		fmt.Fprint(w, "\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x02\x00\x00\x01\x00\x01\x00\x00")
		piece := make([]byte, 1024)
		for range size / len(piece) {
			_, _ = g.noise.Read(piece)
			for i, b := range piece {
				piece[i] = min(b, 0xFE)
			}
			_, _ = w.Write(piece)
		}
		fmt.Fprint(w, "\xff\xd9")
	})
}

var pageKinds = []struct{ ending, before, after string }{
	{"html", "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>Nyhet</title></head>\n<body>", "</body></html>\n"},
	{"xml", "<?xml version=\"1.0\"?>\n<nyhet>", "</nyhet>\n"},
	{"txt", "", "\n"},
}

func pageName(page int) string {
	return fmt.Sprintf("vecka-%04d/%06d.%s", page/200, page, pageKinds[page%len(pageKinds)].ending)
}

func writeWeb(g *generator) {
	g.text("metadata.yaml", wholeSheet)
	words := strings.Fields("en ett den vi har inte till med om kommun skola väg läser förslag beslut i går sjön vintern många frågor bibliotek")
	for page := range g.scaled(20_000) {
		g.file(pageName(page), func(w io.Writer) {
			kind := pageKinds[page%len(pageKinds)]
			fmt.Fprint(w, kind.before)
			for range 200 + g.random.IntN(1200) {
				_, _ = io.WriteString(w, words[g.random.IntN(len(words))]+" ")
			}
			fmt.Fprint(w, kind.after)
		})
	}
}

func writeDescribed(g *generator) {
	writeWeb(g)
	g.file("metadata.yaml", func(w io.Writer) {
		fmt.Fprint(w, wholeSheet, "files:\n")
		for page := range g.scaled(20_000) {
			fmt.Fprintf(w, "  - path: %s\n    title: Nyhet nummer %d\n", pageName(page), page)
		}
	})
}

func writeCatalogue(g *generator) {
	g.text("metadata.yaml", sharedSheet)
	titles := g.scaled(1000)
	for title := range titles {
		g.text(fmt.Sprintf("texter/%06d.txt", title), strings.Repeat("Det var en gång. ", 3000))
		g.jpeg(fmt.Sprintf("omslag/%06d.jpg", title), 20<<10)
	}
	g.file("katalog.csv", func(w io.Writer) {
		fmt.Fprintln(w, "title;author;url;files")
		for title := range titles {
			fmt.Fprintf(w, "Bok nummer %[1]d;Exempelsson, Eva;https://example.org/%[1]d;*/%06[1]d.*\n", title)
		}
	})
}
