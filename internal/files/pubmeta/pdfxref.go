package pubmeta

import (
	"bytes"
	"context"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

const (
	maxPDFTrailing = 1 << 20 // bytes after the last startxref
	maxPDFObject   = 1 << 20 // without its stream
	maxSections    = 256
	maxObjectReads = 64 // the metadata takes about ten, so this only ends a circle of references
	maxInflated    = 64 << 20
)

var (
	startXRef   = pattern(`^startxref\s*(\d{1,18})`)
	afterUpdate = pattern(`\d\s+\d+\s+obj\b|\bendobj\b|\bxref\b`)
	objectStart = pattern(`^\s*(\d+)\s+\d+\s*obj`)
	streamStart = pattern(`^\s*stream(\r\n|\r|\n)?`)
	// The third group is the first entry, which is 20 bytes long in a correct file.
	subsection = pattern(`^\s*(\d{1,9}) +(\d{1,9})\s+(\d{10} \d{5} [nf]\s+)?`)
	tableStart = pattern(`^\s*xref`)
	tableEnd   = pattern(`^\s*trailer`)
)

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// PDFEnd returns where a PDF's last trailer ends. It is not whole if there is
// none, if that points past the file's end, or if an unfinished update follows.
func PDFEnd(f *peek.File) (end int64, isWhole bool) {
	_, end, isWhole = lastXRef(f)
	if end == 0 { // readers rebuild the cross-references of a file that at least has its end mark
		size := f.UnpaddedSize()
		return size, f.LastIndex("%%EOF", size-int64(len("%%EOF\r\n")), size) >= 0
	}
	return end, isWhole
}

func lastXRef(f *peek.File) (offset, end int64, isWhole bool) {
	size := f.UnpaddedSize()
	at := f.LastIndex("startxref", size-maxPDFTrailing, size)
	rest := f.At(at, size-at)
	match := startXRef().FindSubmatch(rest)
	if match == nil {
		return 0, 0, false
	}
	rest = rest[len(match[0]):]
	offset, end = number(match[1]), size
	if i := bytes.Index(rest, []byte("%%EOF")); i >= 0 {
		end = at + int64(len(match[0])+i+len("%%EOF"))
	}
	return offset, end, offset < size && !afterUpdate().Match(rest)
}

func number(digits []byte) int64 {
	n, _ := strconv.ParseInt(string(digits), 10, 64) // 0 is no object's offset
	return n
}

// xref finds a document's objects through its cross-reference sections.
type xref struct {
	file     *peek.File
	base     int64
	trailer  types.Dict
	sections []section // the newest first
	reads    int
	inflated int
}

// section tells where an object lies, if it knows.
type section func(number int64) (at location, isListed bool)

// location is an offset in the file, or the number of an object stream. Both are 0 for a deleted object.
type location struct{ offset, stream int64 }

// readXRef returns nil if the newest section cannot be read.
func readXRef(f *peek.File) *xref {
	first, _, _ := lastXRef(f)
	for _, base := range bases(f) {
		x := &xref{file: f, base: base, trailer: types.Dict{}}
		x.readSections(first)
		if x.trailer["Root"] != nil {
			return x
		}
	}
	return nil
}

// bases returns what offsets may count from: the file's start, or a header that has something before it.
func bases(f *peek.File) []int64 {
	return []int64{0, int64(bytes.Index(f.At(0, 1024), []byte("%PDF-")))}
}

func (x *xref) readSections(first int64) {
	seen := map[int64]bool{0: true}
	for queue := []int64{first}; len(queue) > 0 && len(seen) <= maxSections; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		trailer := x.readSection(x.base + queue[0])
		for key, value := range trailer {
			x.trailer.Insert(key, value) // which keeps a newer value
		}
		queue = append(queue, integer(trailer["XRefStm"]), integer(trailer["Prev"]))
	}
}

func integer(object types.Object) int64 {
	n, _ := object.(types.Integer)
	return int64(n)
}

// readSection adds a table or a stream, and returns its trailer.
func (x *xref) readSection(offset int64) types.Dict {
	if keyword := tableStart().Find(x.file.At(offset, 64)); keyword != nil {
		return x.readTable(offset + int64(len(keyword)))
	}
	_, object, end := x.parseIndirect(offset)
	dict, _ := object.(types.Dict)
	if dict["W"] == nil {
		return nil
	}
	entries := sync.OnceValue(func() []byte { return x.inflate(x.readStream(dict, end)) })
	x.sections = append(x.sections, func(number int64) (location, bool) { return findInStream(dict, entries, number) })
	return dict
}

// run is a table's entries for objects that follow each other.
type run struct{ first, count, offset, width int64 }

// skipTable steps over the entries: they are all of one length, so each can be found
// when it is needed. It also returns the offset of the trailer's dictionary, or -1.
func skipTable(f *peek.File, offset int64) (runs []run, trailer int64) {
	for {
		match := subsection().FindSubmatch(f.At(offset, 64))
		if match == nil {
			break
		}
		next := run{first: number(match[1]), count: number(match[2]), width: int64(len(match[3]))}
		next.offset = offset + int64(len(match[0])) - next.width
		runs = append(runs, next)
		offset = next.offset + next.count*next.width
	}
	keyword := tableEnd().Find(f.At(offset, 64))
	if keyword == nil {
		return runs, -1
	}
	return runs, offset + int64(len(keyword))
}

func (x *xref) readTable(offset int64) types.Dict {
	runs, trailerAt := skipTable(x.file, offset)
	x.sections = append(x.sections, func(wanted int64) (location, bool) {
		for _, r := range runs {
			if wanted < r.first || wanted >= r.first+r.count {
				continue
			}
			// An object that is free here may be in a hybrid file's stream.
			entry := x.file.At(r.offset+(wanted-r.first)*r.width, int64(len("0000000000 00000 n")))
			if bytes.HasSuffix(entry, []byte("n")) && len(entry) > 10 {
				return location{offset: number(entry[:10])}, true
			}
		}
		return location{}, false
	})
	object, _ := x.parse(trailerAt)
	trailer, _ := object.(types.Dict)
	return trailer
}

func findInStream(dict types.Dict, entries func() []byte, wanted int64) (location, bool) {
	widths, runs := dict.ArrayEntry("W"), dict.ArrayEntry("Index")
	if runs == nil {
		runs = types.Array{types.Integer(0), dict["Size"]}
	}
	var before int64
	for ; len(runs) >= 2 && len(widths) == 3; runs = runs[2:] {
		first, count := integer(runs[0]), integer(runs[1])
		if wanted >= first && wanted < first+count {
			return streamEntry(entries(), before+wanted-first, widths), true
		}
		before += count
	}
	return location{}, false
}

func streamEntry(entries []byte, index int64, widths types.Array) location {
	const inFile, inStream = 1, 2
	kindWidth, placeWidth := integer(widths[0]), integer(widths[1])
	entry := peek.Bytes(entries)
	start := index * (kindWidth + placeWidth + integer(widths[2]))
	kind, place := bigEndian(entry.At(start, kindWidth)), bigEndian(entry.At(start+kindWidth, placeWidth))
	switch {
	case kind == inFile || kindWidth == 0:
		return location{offset: place}
	case kind == inStream:
		return location{stream: place}
	}
	return location{}
}

func bigEndian(field []byte) (n int64) {
	for _, b := range field {
		n = n<<8 | int64(b)
	}
	return n
}

// object returns an object by its number, or nil.
func (x *xref) object(number int) types.Object {
	x.reads++
	if x.reads > maxObjectReads {
		return nil
	}
	for _, find := range x.sections {
		at, isListed := find(int64(number))
		switch {
		case !isListed:
			continue
		case at.stream != 0:
			return x.packedObject(x.object(int(at.stream)), number)
		}
		found, object, end := x.parseIndirect(x.base + at.offset)
		if found != int64(number) {
			return nil
		}
		if dict, isDict := object.(types.Dict); isDict && streamStart().Match(x.file.At(end, 64)) {
			return x.readStream(dict, end)
		}
		return object
	}
	return nil
}

// packedObject finds an object in an object stream, which opens with a number and an offset for each.
func (x *xref) packedObject(container types.Object, wanted int) types.Object {
	stream, _ := container.(types.StreamDict)
	content, first := peek.Bytes(x.inflate(container)), integer(stream.Dict["First"])
	for table := strings.Fields(string(content.At(0, first))); len(table) >= 2; table = table[2:] {
		if table[0] != strconv.Itoa(wanted) {
			continue
		}
		start, end := first+number([]byte(table[1])), content.Size()
		if len(table) >= 4 {
			end = first + number([]byte(table[3]))
		}
		object, _ := parseObject(content.At(start, min(end-start, maxPDFObject)))
		return object
	}
	return nil
}

func (x *xref) inflate(stream types.Object) []byte {
	if x.inflated > maxInflated {
		return nil
	}
	content := decode(stream)
	x.inflated += len(content)
	if content == nil {
		x.inflated += peek.MaxPart // it may have failed at the limit
	}
	return content
}

// readStream reads the stream whose dictionary ends at the offset.
func (x *xref) readStream(dict types.Dict, offset int64) types.Object {
	length := dict["Length"]
	if reference, isReference := length.(types.IndirectRef); isReference && dict["W"] == nil {
		length = x.object(int(reference.ObjectNumber))
	}
	if integer(length) > peek.MaxPart {
		return nil
	}
	offset += int64(len(streamStart().Find(x.file.At(offset, 64))))
	stream := types.StreamDict{Dict: dict, Raw: x.file.At(offset, integer(length))}
	parameters := asArray(dict["DecodeParms"])
	for i, filter := range asArray(dict["Filter"]) {
		name, _ := filter.(types.Name)
		if name != "FlateDecode" && name != "LZWDecode" && name != "ASCII85Decode" && name != "ASCIIHexDecode" {
			return nil // the others are for pictures
		}
		step := types.PDFFilter{Name: string(name)}
		if i < len(parameters) {
			step.DecodeParms, _ = parameters[i].(types.Dict)
		}
		stream.FilterPipeline = append(stream.FilterPipeline, step)
	}
	return stream
}

func asArray(object types.Object) types.Array {
	if array, isArray := object.(types.Array); isArray || object == nil {
		return array
	}
	return types.Array{object}
}

// parseIndirect reads "12 0 obj" and what follows it.
func (x *xref) parseIndirect(offset int64) (objectNumber int64, object types.Object, end int64) {
	match := objectStart().FindSubmatch(x.file.At(offset, 64))
	if match == nil {
		return -1, nil, 0
	}
	object, end = x.parse(offset + int64(len(match[0])))
	return number(match[1]), object, end
}

// parse reads more and more of the file until it has a whole object, and returns where that ends.
func (x *xref) parse(offset int64) (types.Object, int64) {
	for n := int64(2 << 10); n <= maxPDFObject; n *= 8 {
		text := x.file.At(offset, n)
		if object, length := parseObject(text); object != nil {
			return object, offset + int64(length)
		}
		if int64(len(text)) < n {
			break
		}
	}
	return nil, 0
}

func parseObject(data []byte) (object types.Object, length int) {
	rest := string(data)
	object, err := model.ParseObject(context.Background(), &rest, 0)
	if err != nil {
		return nil, 0
	}
	return object, len(data) - len(rest)
}
