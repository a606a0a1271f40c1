// Package builtin holds our own table of the formats that deposits consist of.
//
// The table is the text files in the folder "table". A family of formats reads:
//
//	[Graphics Interchange Format]     the name, as PRONOM has it
//	type  image/gif .gif              MIME types and extensions
//	bytes 'GIF$0' & 3B {0-4} END      a signature: patterns that must all be found
//	fmt/3 | 87a                       a format: its PUID, its version ($0)
//	fmt/4 | 89a                       and any more values ($1, $2)
//
// What stands before the first format holds for them all, and what stands after
// a format holds for that one. A PUID may have several rows, each adding
// signatures. The other kinds of line are:
//
//	over  fmt/11 fmt/12               formats that give way if this one matches too
//	zip   a.xml: 'text' + b.xml       a signature by parts: a path, perhaps with
//	ole2  WordDocument                patterns; "+" joins parts
//	let   name 'text'                 a piece of text, used from here on as $name
//	# ...                             a comment
//
// Package pattern describes the patterns.
package builtin

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// Release is the release of PRONOM that the table is checked against.
const Release = 122

//go:embed table/*.txt
var table embed.FS

// Catalog reads the table.
func Catalog() (*catalog.Catalog, error) { return read(table) }

func read(folder fs.FS) (*catalog.Catalog, error) {
	paths, err := fs.Glob(folder, "table/*.txt")
	if err != nil {
		return nil, err
	}
	r := reader{}
	for _, path := range paths {
		text, err := fs.ReadFile(folder, path)
		if err != nil {
			return nil, err
		}
		r.lets = map[string]string{}
		for i, line := range strings.Split(string(text), "\n") {
			if err := r.line(strings.TrimSpace(line)); err != nil {
				return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
			}
		}
	}
	return &catalog.Catalog{Release: Release, Formats: r.formats}, nil
}

type reader struct {
	formats []catalog.Format
	lets    map[string]string
	name    string   // of the family
	shared  []string // the family's own lines
	values  []string // of the latest row; nil before the family's first
}

func (r *reader) line(line string) error {
	switch {
	case line == "" || line[0] == '#':
	case line[0] == '[':
		r.name, r.shared, r.values = strings.Trim(line, "[]"), nil, nil
	case strings.HasPrefix(line, "let "):
		_, definition := firstWord(line)
		name, text := firstWord(definition)
		r.lets[name] = text
	case strings.HasPrefix(line, "fmt/") || strings.HasPrefix(line, "x-fmt/"):
		return r.row(split(line, " | "))
	case r.values == nil:
		r.shared = append(r.shared, line)
	default:
		return r.describe(line)
	}
	return nil
}

func (r *reader) row(cells []string) error {
	r.values = append(cells[1:], "") // a row may leave out the version
	if n := len(r.formats); n == 0 || r.formats[n-1].PUID != cells[0] {
		name, err := r.expand(r.name)
		if err != nil {
			return err
		}
		r.formats = append(r.formats, catalog.Format{PUID: cells[0], Name: name, Version: r.values[0]})
	}
	for _, line := range r.shared {
		if err := r.describe(line); err != nil {
			return err
		}
	}
	return nil
}

// describe adds what a line says to the latest format.
func (r *reader) describe(line string) error {
	line, err := r.expand(line)
	if err != nil {
		return err
	}
	format := &r.formats[len(r.formats)-1]
	switch keyword, text := firstWord(line); keyword {
	case "type":
		for word := range strings.FieldsSeq(text) {
			if extension, ok := strings.CutPrefix(word, "."); ok {
				format.Extensions = appendNew(format.Extensions, extension)
			} else {
				format.MIME = appendNew(format.MIME, word)
			}
		}
	case "over":
		format.Outranks = append(format.Outranks, strings.Fields(text)...)
	case "bytes":
		format.Signatures = append(format.Signatures, split(text, " & "))
	case "zip":
		format.Containers = append(format.Containers, container(catalog.ZIP, text))
	case "ole2":
		format.Containers = append(format.Containers, container(catalog.OLE2, text))
	default:
		return fmt.Errorf("unknown keyword %q", keyword)
	}
	return nil
}

func container(kind catalog.Kind, text string) catalog.Container {
	c := catalog.Container{Kind: kind}
	for _, described := range split(text, " + ") {
		path, patterns, hasPatterns := strings.Cut(described, ": ")
		part := catalog.Part{Path: path}
		if hasPatterns {
			part.Signatures = []catalog.Signature{split(patterns, " & ")}
		}
		c.Parts = append(c.Parts, part)
	}
	return c
}

// expand fills in the row's values and the named pieces of text.
func (r *reader) expand(line string) (expanded string, err error) {
	expanded = os.Expand(line, func(name string) string {
		text, known := r.lets[name]
		if len(name) == 1 {
			i, notNumber := strconv.Atoi(name)
			known = notNumber == nil && i < len(r.values)
			if known {
				text = r.values[i]
			}
		}
		if !known {
			err = errors.New("there is no $" + name)
		}
		text, nested := r.expand(text)
		err = errors.Join(err, nested)
		return text
	})
	return expanded, err
}

func firstWord(line string) (word, rest string) {
	word, rest, _ = strings.Cut(line, " ")
	return word, strings.TrimSpace(rest)
}

func split(text, separator string) []string {
	pieces := strings.Split(text, separator)
	for i := range pieces {
		pieces[i] = strings.TrimSpace(pieces[i])
	}
	return pieces
}

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
