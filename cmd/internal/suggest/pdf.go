package suggest

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// pdfEnds is how much is read at each end of a PDF; its metadata lies near one of them.
const pdfEnds = 16 << 20

// pdf finds objects by searching for them, not through the cross-reference
// table. That is enough for two dictionaries and a stream, and works in a damaged file too.
type pdf struct {
	data    []byte
	objects map[string][]byte // by number; the last one in the file is the current
}

func readPDF(path string) facts {
	data := readEnds(path)
	if bytes.Contains(data, []byte("/Encrypt")) {
		return facts{} // its strings would be noise
	}
	return parsePDF(data)
}

func parsePDF(data []byte) facts {
	file := pdf{data: data, objects: map[string][]byte{}}
	file.index()
	info, catalog := file.referred(data, "/Info"), file.referred(data, "/Root")

	f := readXMP(stream(file.referred(catalog, "/Metadata")))
	f.title = cmp.Or(meant(f.title), file.text(info, "/Title"))
	if meant(strings.Join(f.authors, "")) == "" {
		f.authors = []string{file.text(info, "/Author")}
	}
	if len(f.languages) == 0 {
		f.languages = []string{file.text(catalog, "/Lang")}
	}
	if created := strings.TrimPrefix(file.text(info, "/CreationDate"), "D:"); f.date == "" && len(created) >= len("20060102") {
		f.date = created[:len("20060102")]
	}
	return f
}

func readEnds(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	size, _ := file.Seek(0, io.SeekEnd)
	head, tail := io.NewSectionReader(file, 0, pdfEnds), io.NewSectionReader(file, max(pdfEnds, size-pdfEnds), pdfEnds)
	data, _ := io.ReadAll(io.MultiReader(head, tail))
	return data
}

// index notes each object's body, also of those that are packed in object streams.
func (p *pdf) index() {
	opening := regexp.MustCompile(`(\d+)\s+\d+\s+obj$`)
	inflated := 0
	for at := 0; ; {
		next := bytes.Index(p.data[at:], []byte("obj"))
		if next < 0 {
			return
		}
		at += next + len("obj")
		m := opening.FindSubmatch(p.data[max(0, at-24):at])
		if m == nil {
			continue
		}
		body, _, _ := bytes.Cut(p.data[at:], []byte("endobj"))
		p.objects[string(m[1])], at = body, at+len(body)
		if dictionary, _, _ := bytes.Cut(body, []byte("stream")); bytes.Contains(dictionary, []byte("/ObjStm")) && inflated < 4*pdfEnds {
			packed := stream(body)
			inflated += len(packed)
			p.unpack(packed, dictionary)
		}
	}
}

// unpack reads an object stream, which opens with a number and an offset for each object.
func (p *pdf) unpack(packed, dictionary []byte) {
	first, _ := strconv.Atoi(word(after(dictionary, "/First")))
	if first <= 0 || first > len(packed) {
		return
	}
	table, bodies := strings.Fields(string(packed[:first])), packed[first:]
	end := len(bodies)
	for i := len(table)&^1 - 2; i >= 0; i -= 2 {
		if start, err := strconv.Atoi(table[i+1]); err == nil && start >= 0 && start <= end {
			p.objects[table[i]], end = bodies[start:end], start
		}
	}
}

// referred returns the object that the key refers to, where it last does.
func (p *pdf) referred(within []byte, key string) []byte {
	for {
		at := bytes.LastIndex(within, []byte(key))
		if at < 0 {
			return nil
		}
		if object := p.objects[word(bytes.TrimSpace(within[at+len(key):]))]; object != nil {
			return object
		}
		within = within[:at]
	}
}

// text returns the string after a key, or the one that it refers to.
func (p *pdf) text(dictionary []byte, key string) string {
	rest := after(dictionary, key)
	if number := word(rest); number != "" {
		rest = bytes.TrimSpace(p.objects[number])
	}
	return pdfString(rest)
}

func after(dictionary []byte, key string) []byte {
	_, rest, _ := bytes.Cut(dictionary, []byte(key))
	return bytes.TrimSpace(rest)
}

// word returns the digits at the start.
func word(data []byte) string {
	return string(data[:len(data)-len(bytes.TrimLeft(data, "0123456789"))])
}

// stream returns the content of an object's stream, or as much as can be had.
func stream(object []byte) []byte {
	dictionary, content, _ := bytes.Cut(object, []byte("stream"))
	content = bytes.TrimPrefix(bytes.TrimPrefix(content, []byte("\r")), []byte("\n"))
	if !bytes.Contains(dictionary, []byte("/FlateDecode")) {
		content, _, _ = bytes.Cut(content, []byte("endstream"))
		return content
	}
	inflater, err := zlib.NewReader(bytes.NewReader(content))
	if err != nil {
		return nil
	}
	content, _ = io.ReadAll(io.LimitReader(inflater, maxMetadata))
	return content
}
