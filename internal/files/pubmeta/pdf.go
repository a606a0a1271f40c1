package pubmeta

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// PDF is a document whose objects are read as they are asked for. pdfcpu
// parses, inflates and decrypts them; left to find them too, it loads the whole file.
type PDF struct {
	trailer types.Dict
	// object returns nil for one that cannot be read.
	object func(number int) types.Object
}

// OpenPDF reads the trailer. It returns nil if the cross-references are damaged.
func OpenPDF(f *peek.File) *PDF {
	defer ignorePanic()
	index := readXRef(f)
	if index == nil {
		return nil
	}
	return &PDF{trailer: index.trailer, object: index.object}
}

// The limits on LoadPDF.
const (
	maxLoadSize = 64 << 20
	maxLoadTime = 10 * time.Second
)

// LoadPDF reads a whole document into memory, and so can repair it, and
// decrypt one that opens without a password. It returns nil if it cannot.
func LoadPDF(content io.ReaderAt, size int64) *PDF {
	defer ignorePanic()
	if size > maxLoadSize {
		return nil
	}
	document, err := load(io.NewSectionReader(content, 0, size))
	if err != nil {
		return nil
	}
	trailer := types.Dict{}
	for key, reference := range map[string]*types.IndirectRef{"Root": document.Root, "Info": document.Info} {
		if reference != nil {
			trailer[key] = *reference
		}
	}
	return &PDF{trailer: trailer, object: func(number int) types.Object {
		object, _ := document.Dereference(*types.NewIndirectRef(number, 0))
		return object
	}}
}

func load(content io.ReadSeeker) (*model.Context, error) {
	ctx, cancel := context.WithTimeout(context.Background(), maxLoadTime)
	defer cancel()
	configuration := model.NewStatelessConfiguration() // the default one writes to the user's home
	configuration.Limits.MaxDecodeBytes = peek.MaxPart
	return pdfcpu.Read(ctx, content, configuration)
}

// ignorePanic lets a function return its zero values: pdfcpu is other people's
// code, and a donor's disk holds every kind of damage.
func ignorePanic() { _ = recover() }

func (p *PDF) resolve(object types.Object) types.Object {
	if reference, isReference := object.(types.IndirectRef); isReference {
		return p.object(int(reference.ObjectNumber))
	}
	return object
}

func (p *PDF) dict(object types.Object) types.Dict {
	dict, _ := p.resolve(object).(types.Dict)
	return dict
}

func (p *PDF) text(object types.Object) string {
	text, err := types.StringOrHexLiteral(p.resolve(object))
	if err != nil {
		return ""
	}
	return *text
}

// NeedsLoading reports whether the document is encrypted or damaged, so that its metadata takes LoadPDF.
func (p *PDF) NeedsLoading() bool {
	defer ignorePanic()
	return p.trailer["Encrypt"] != nil || p.dict(p.trailer["Root"]) == nil
}

const (
	xmpBasic = "http://ns.adobe.com/xap/1.0/"
	prism    = "http://prismstandard.org/namespaces/"
)

// Metadata returns what the information dictionary and the XMP packet say. Where both speak, the newer is believed.
func (p *PDF) Metadata() Metadata {
	defer ignorePanic()
	if p.trailer["Encrypt"] != nil {
		return Metadata{}
	}
	info, catalog := p.dict(p.trailer["Info"]), p.dict(p.trailer["Root"])
	xmp := ParseXML(decode(p.resolve(catalog["Metadata"])))
	m := Metadata{
		Title:        DocumentTitle(cmp.Or(Texts(xmp, DublinCore, "title")...)),
		Contributors: Authors(Texts(xmp, DublinCore, "creator")...),
		Publisher:    cmp.Or(Texts(xmp, DublinCore, "publisher")...),
		Languages:    Texts(xmp, DublinCore, "language"),
		ISBNs:        isbnsAmong(slices.Concat(Texts(xmp, DublinCore, "identifier"), Texts(xmp, xmpBasic, "Identifier"), Texts(xmp, prism, "isbn"))),
		// dc:date is left alone: programs put the day of saving there.
		Issued: cmp.Or(slices.Concat(Texts(xmp, prism, "publicationDate"), Texts(xmp, prism, "coverDate"))...),
	}
	m.Pages = int(integer(p.resolve(p.dict(catalog["Pages"])["Count"])))
	if len(m.Languages) == 0 {
		m.Languages = []string{p.text(catalog["Lang"])}
	}

	xmpDates := slices.Concat(Texts(xmp, xmpBasic, "MetadataDate"), Texts(xmp, xmpBasic, "ModifyDate"))
	for _, description := range Elements(xmp, "", "Description") {
		xmpDates = append(xmpDates, attribute(description, "MetadataDate"), attribute(description, "ModifyDate"))
	}
	isInfoNewer := isLater(p.text(info["ModDate"]), cmp.Or(xmpDates...))
	if title := DocumentTitle(p.text(info["Title"])); title != "" && (m.Title == "" || isInfoNewer) {
		m.Title = title
	}
	if author := p.text(info["Author"]); author != "" && (len(m.Contributors) == 0 || isInfoNewer) {
		m.Contributors = Authors(author)
	}
	return m
}

// isLater compares two moments, in PDF's or XMP's form, to the minute. One program writes both in one time zone.
func isLater(a, b string) bool {
	minute := func(moment string) string { return (digits(moment) + "000000000000")[:len("200601021504")] }
	return minute(a) > minute(b)
}

func digits(text string) string {
	return strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, text)
}

// decode returns a stream's content.
func decode(object types.Object) []byte {
	stream, isStream := object.(types.StreamDict)
	if !isStream || stream.DecodeWithLimit(peek.MaxPart) != nil {
		return nil
	}
	return stream.Content
}
