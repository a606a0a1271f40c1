package pubmeta

import (
	"archive/zip"
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const containerPath = "META-INF/container.xml"

// EPUB is an e-book, of version 2 or 3.
type EPUB struct {
	zip         *peek.Zip
	packagePath string
	document    *xmltree.Element // the package document
}

// OpenEPUB reads the book's package document.
func OpenEPUB(z *peek.Zip) *EPUB {
	book := &EPUB{zip: z}
	if rootFiles := Elements(ParseXML(z.Part(containerPath)), "", "rootfile"); len(rootFiles) > 0 {
		book.packagePath = book.locate("", rootFiles[0].Attr("full-path"))
	}
	book.document = ParseXML(z.Part(book.packagePath))
	return book
}

// locate turns an address in the book into a part's name. Some books do not escape their addresses.
func (b *EPUB) locate(dir, address string) string {
	name := strings.TrimPrefix(path.Join(dir, address), "/")
	address, _, _ = strings.Cut(address, "#")
	if unescaped, err := url.PathUnescape(address); err == nil && !b.zip.Has(name) {
		return strings.TrimPrefix(path.Join(dir, unescaped), "/")
	}
	return name
}

// MissingPart returns the name of a part that the book needs and lacks, or "":
// its package document, a chapter, a picture or a recording. A reader does without the rest.
func (b *EPUB) MissingPart() string {
	if !b.zip.Has(containerPath) {
		return containerPath
	}
	isPackage := func(entry *zip.File) bool { return strings.EqualFold(path.Ext(entry.Name), ".opf") }
	if b.packagePath == "" && !slices.ContainsFunc(b.zip.Entries, isPackage) {
		return "package.opf"
	}
	if b.packagePath != "" && (b.zip.Lacks(b.packagePath) || b.zip.IsEmpty(b.packagePath)) {
		return b.packagePath
	}
	isChapter := map[string]bool{}
	for _, reference := range b.document.All("spine", "itemref") {
		isChapter[reference.Attr("idref")] = true
	}
	for _, item := range b.document.All("manifest", "item") {
		kind, _, _ := strings.Cut(item.Attr("media-type"), "/")
		isNeeded := isChapter[item.Attr("id")] || kind == "image" || kind == "audio" || kind == "video"
		address := item.Attr("href")
		if !isNeeded || address == "" || strings.Contains(address, ":") { // on the web
			continue
		}
		if name := b.locate(path.Dir(b.packagePath), address); b.zip.Lacks(name) {
			return name
		}
	}
	return ""
}

// fontObfuscation is the algorithms that every reader undoes without a key.
var fontObfuscation = []string{"http://www.idpf.org/2008/embedding", "http://ns.adobe.com/pdf/enc#RC"}

// HasDRM reports whether more than the book's fonts is encrypted.
func (b *EPUB) HasDRM() bool {
	// Apple and Kobo keep their keys in parts of their own.
	if b.zip.Has("META-INF/sinf.xml") || len(Elements(ParseXML(b.zip.Part("rights.xml")), "", "kdrm")) > 0 {
		return true
	}
	for _, data := range Elements(ParseXML(b.zip.Part("META-INF/encryption.xml")), "", "EncryptedData") {
		part := data.First("CipherData", "CipherReference").Attr("URI")
		isFont := slices.Contains([]string{".otf", ".ttf", ".woff", ".woff2"}, strings.ToLower(path.Ext(part)))
		if !isFont && !slices.Contains(fontObfuscation, data.First("EncryptionMethod").Attr("Algorithm")) {
			return true
		}
	}
	return false
}

// Metadata returns what the package document says.
func (b *EPUB) Metadata() Metadata {
	opf := newPackageMetadata(b.document.First("metadata"))
	m := Metadata{
		Publisher:   cmp.Or(Texts(opf.root, DublinCore, "publisher")...),
		Description: cmp.Or(Texts(opf.root, DublinCore, "description")...),
		Languages:   Texts(opf.root, DublinCore, "language"),
		Subjects:    Texts(opf.root, DublinCore, "subject"),
		ISBNs:       opf.isbns(b.document.Attr("unique-identifier")),
	}
	opf.readTitles(&m)
	opf.readSeries(&m)
	opf.readContributors(&m)
	opf.readDates(&m)
	return m
}

// packageMetadata is the metadata element of a package document.
type packageMetadata struct {
	root        *xmltree.Element
	metas       []*xmltree.Element
	refinements map[[2]string][]string // by id and property
}

func newPackageMetadata(root *xmltree.Element) *packageMetadata {
	p := &packageMetadata{root: root, metas: Elements(root, "", "meta"), refinements: map[[2]string][]string{}}
	for _, meta := range p.metas {
		if id := strings.TrimPrefix(meta.Attr("refines"), "#"); id != "" {
			key := [2]string{id, meta.Attr("property")}
			p.refinements[key] = append(p.refinements[key], meta.Value())
		}
	}
	return p
}

// qualifiers are an attribute in EPUB 2, and meta elements that refine the element in EPUB 3.
func (p *packageMetadata) qualifiers(e *xmltree.Element, name string) []string {
	if value := attribute(e, name); value != "" {
		return []string{value}
	}
	return p.refinements[[2]string{e.Attr("id"), name}]
}

func (p *packageMetadata) qualifier(e *xmltree.Element, name string) string {
	return cmp.Or(p.qualifiers(e, name)...)
}

func (p *packageMetadata) isbns(mainID string) []string {
	var identifiers []string
	for _, e := range Elements(p.root, DublinCore, "identifier") {
		number := isbn(e.Value())
		// One number of ten digits in eleven passes for an ISBN by chance.
		isCalledISBN := strings.Contains(strings.ToLower(e.Value()+e.Attr("id")+attribute(e, "scheme")), "isbn")
		if number == "" || len(e.Value()) == 10 && !isCalledISBN {
			continue
		}
		if mainID != "" && e.Attr("id") == mainID {
			return []string{number}
		}
		identifiers = append(identifiers, number)
	}
	return isbnsAmong(identifiers)
}

func (p *packageMetadata) readTitles(m *Metadata) {
	byType := map[string]string{}
	for _, e := range Elements(p.root, DublinCore, "title") {
		kind := p.qualifier(e, "title-type")
		byType[kind] = cmp.Or(byType[kind], e.Value())
	}
	m.Title = Meant(cmp.Or(byType["main"], byType[""], byType["expanded"], byType["short"]))
	m.Subtitle, m.Series = byType["subtitle"], byType["collection"]
}

func (p *packageMetadata) readSeries(m *Metadata) {
	calibre := map[string]string{}
	for _, meta := range p.metas {
		if meta.Attr("property") == "belongs-to-collection" && meta.Attr("refines") == "" {
			m.Series, m.SeriesPart = meta.Value(), p.qualifier(meta, "group-position")
			return
		}
		calibre[meta.Attr("name")] = meta.Attr("content")
	}
	if series := calibre["calibre:series"]; series != "" {
		m.Series, m.SeriesPart = series, calibre["calibre:series_index"]
	}
}

func (p *packageMetadata) readContributors(m *Metadata) {
	for _, name := range []string{"creator", "contributor"} {
		for _, e := range Elements(p.root, DublinCore, name) {
			contributor := Contributor{Name: e.Value(), SortName: p.qualifier(e, "file-as"), Roles: p.qualifiers(e, "role")}
			if len(contributor.Roles) == 0 && name == "creator" {
				contributor.Roles = []string{"aut"}
			}
			m.Contributors = append(m.Contributors, contributor)
		}
	}
}

func (p *packageMetadata) readDates(m *Metadata) {
	for _, e := range Elements(p.root, DublinCore, "date") {
		event := strings.ToLower(attribute(e, "event"))
		day, isChosen := dayOf(e.Value())
		switch {
		case event == "publication" || event == "ops-publication":
			m.Issued = day
		case event == "" && isChosen:
			m.Issued = cmp.Or(m.Issued, day)
		}
	}
}

// dayOf returns the day of a date or a moment, and whether a person can have
// chosen it. A moment with minutes or seconds is when a program wrote the file.
func dayOf(date string) (day string, isChosen bool) {
	day, clock, _ := strings.Cut(date, "T")
	if moment, err := time.Parse(time.RFC3339, date); err == nil {
		if _, offset := moment.Zone(); offset == 0 {
			// Midnight in Sweden is stored as 22:00 or 23:00 the day before.
			day = moment.Add(2 * time.Hour).Format(time.DateOnly)
		}
		return day, moment.Minute() == 0 && moment.Second() == 0
	}
	return day, len(clock) < len("12:") || strings.Trim(clock[len("12:"):], "0:.Z") == ""
}
