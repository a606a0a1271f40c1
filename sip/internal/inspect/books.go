package inspect

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

var (
	anotherBook = finding.Kind{
		Severity: finding.Warning, Code: "file-contradicts-sheet",
		Message: finding.Text{
			En: `The file calls itself "{0}", ISBN {1}, but it is described as "{2}", ISBN {3}.`,
			Sv: `Enligt filen är det här "{0}", ISBN {1}, men den beskrivs som "{2}", ISBN {3}.`,
		},
		Hint: finding.Text{
			En: "Check that it is the right file, and that the description is not left over from another book.",
			Sv: "Kontrollera att det är rätt fil, och att uppgifterna inte står kvar från en annan bok.",
		},
	}
	anotherTitle = finding.Kind{
		Severity: finding.Note, Code: "file-contradicts-sheet",
		Message: finding.Text{
			En: `The file calls itself "{0}", but it is described as "{1}".`,
			Sv: `Enligt filen är titeln "{0}", men den beskrivs som "{1}".`,
		},
		Hint: anotherBook.Hint,
	}
	anotherISBN = finding.Kind{
		Severity: finding.Note, Code: "file-contradicts-sheet",
		Message: finding.Text{
			En: "The file's own ISBN is {0}, but it is described with {1}.",
			Sv: "Enligt filen är ISBN {0}, men den beskrivs med {1}.",
		},
		Hint: finding.Text{
			En: "Check the ISBN. Each format of a book has its own, and all may be given.",
			Sv: "Kontrollera ISBN. Varje format av en bok har sitt eget, och alla kan anges.",
		},
	}
	// SheetBelow takes the subfolder, and a pattern for it and its siblings.
	SheetBelow = finding.Kind{
		Severity: finding.Warning, Code: "several-publications",
		Message: finding.Text{
			En: `The subfolder "{0}" has a sheet of its own, but would be delivered as a part of this publication.`,
			Sv: `Undermappen "{0}" har en egen metadatafil, men skulle levereras som en del av den här publikationen.`,
		},
		Hint: finding.Text{
			En: `To pack each subfolder as a publication, run: fgspubl pack "{1}" -o paket/`,
			Sv: `Packa varje undermapp som en egen publikation genom att köra: fgspubl pack "{1}" -o paket/`,
		},
	}
	severalBooks = finding.Kind{
		Severity: finding.Warning, Code: "several-publications",
		Message: finding.Text{
			En: `The files seem to be {0} different books, such as "{1}" and "{2}", but would be delivered as one publication.`,
			Sv: `Filerna verkar vara {0} olika böcker, bland annat "{1}" och "{2}", men skulle levereras som en enda publikation.`,
		},
		Hint: finding.Text{
			En: `To pack them apart, run: fgspubl init "{4}" --from "{3}", and then: fgspubl pack "{4}"`,
			Sv: `Packa dem var för sig genom att köra: fgspubl init "{4}" --from "{3}", och sedan: fgspubl pack "{4}"`,
		},
	}
)

// IsBook reports whether a file's name is that of a format in which whole publications come.
func IsBook(name string) bool {
	switch extension(name) {
	case "epub", "pdf", "mobi", "azw3", "docx", "odt", "m4b", "m4a", "mp3", "mp4":
		return true
	}
	return false
}

// Book is one of a deposit's main files.
type Book struct {
	Name   string // in the package
	Path   string
	Report *Report
}

// CompareBooks holds a deposit's main files, which lie in dir, against each other and against its description.
func CompareBooks(books []Book, description *modsgen.Description, dir string) finding.List {
	described := describedAs(description)
	works := make([]pubmeta.Work, len(books))
	for i, book := range books {
		report := cmp.Or(book.Report, &Report{})
		works[i] = pubmeta.NewWork(book.Name, report.Title, report.ISBNs, report.Pages)
	}
	if different := pubmeta.DifferentWorks(works, described.isbns); len(different) > 1 {
		workbook := filepath.Join(dir, "..", "katalog.xlsx") // inside, its rows would share the sheet of one book
		several := severalBooks.With(len(different), different[0].Label(), different[1].Label(), dir, workbook)
		return finding.List{several.At(finding.Place{File: dir})}
	}
	var found finding.List
	for _, book := range books {
		// Among several files, a PDF's title may be that of a chapter.
		isWholeBook := len(books) == 1 || extension(book.Name) == "epub"
		if problem, differs := described.compare(book.Report, isWholeBook); differs {
			found = append(found, problem.At(finding.Place{File: book.Path}))
		}
	}
	return found
}

// described is all that the sheet knows the publication by.
type described struct {
	title, isbn   string   // its own
	titles, isbns []string // also those of its other formats, and of what it is a part of
}

func describedAs(d *modsgen.Description) described {
	known := described{title: d.Title, titles: []string{d.Title, d.Title + ": " + d.Subtitle}}
	for _, other := range d.OtherTitles {
		known.titles = append(known.titles, other.Text)
	}
	known.addISBNs(d.Identifiers)
	known.isbn = cmp.Or(known.isbns...)
	for _, related := range slices.Concat(d.OtherFormats, d.Originals, d.Hosts) {
		known.addISBNs(related.Identifiers)
	}
	return known
}

func (d *described) addISBNs(identifiers []modsgen.Identifier) {
	for _, id := range identifiers {
		if id.Type == "isbn" || id.Type == "ean" {
			d.isbns = append(d.isbns, vocab.ISBN13(id.Value))
		}
	}
}

func (d *described) compare(own *Report, isWholeBook bool) (problem finding.Finding, differs bool) {
	if own == nil || d.title == "" {
		return problem, false
	}
	isOtherTitle := own.Title != "" && !slices.ContainsFunc(d.titles, func(title string) bool { return pubmeta.IsSameTitle(title, own.Title) })
	isOtherISBN := d.isbn != "" && len(own.ISBNs) > 0 && !slices.ContainsFunc(own.ISBNs, func(isbn string) bool { return slices.Contains(d.isbns, isbn) })
	switch {
	case isOtherTitle && isOtherISBN:
		return anotherBook.With(own.Title, own.ISBNs[0], d.title, d.isbn), true
	case isOtherTitle && isWholeBook:
		return anotherTitle.With(own.Title, d.title), true
	case isOtherISBN:
		return anotherISBN.With(own.ISBNs[0], d.isbn), true
	}
	return problem, false
}
