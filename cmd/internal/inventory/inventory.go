// Package inventory writes the list that a donor sends to KB before a gift is
// agreed: one HTML page to print, with folders, counts, formats, sizes and dates.
// It names no single file, and no folder above the material's own.
package inventory

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/filetree"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

//go:embed inventory.html
var layout string

var parsed = sync.OnceValue(func() *template.Template { return template.Must(template.New("inventory").Parse(layout)) })

const (
	maxFolderRows    = 300 // deeper levels are summed into those above
	maxFormatRows    = 40
	formatsPerFolder = 3
)

var words = map[string]finding.Text{
	"inventory": {En: "Inventory", Sv: "Förteckning"},
	"from":      {En: "From", Sv: "Från"},
	"issued":    {En: "Time", Sv: "Tid"},
	"abstract":  {En: "Content", Sv: "Innehåll"},
	"folders":   {En: "Folders", Sv: "Mappar"},
	"folder":    {En: "Folder", Sv: "Mapp"},
	"loose":     {En: "Files in no folder", Sv: "Filer utanför mapparna"},
	"formats":   {En: "Formats", Sv: "Filformat"},
	"format":    {En: "Format", Sv: "Format"},
	"files":     {En: "Files", Sv: "Filer"},
	"size":      {En: "Size", Sv: "Storlek"},
	"dates":     {En: "Last changed", Sv: "Senast ändrade"},
	"sums": {
		En: "A folder's figures include its subfolders. The dates are the files' own, and may be those of a later copy.",
		Sv: "Undermapparna ingår i varje mapps siffror. Datumen är filernas egna och kan komma från en senare kopiering.",
	},
	"cut":        {En: "The deepest folders are counted, but not listed.", Sv: "De djupaste mapparna är medräknade men visas inte."},
	"incomplete": {En: "Some files or folders could not be read, so the list is not complete.", Sv: "Några filer eller mappar gick inte att läsa, så förteckningen är inte fullständig."},
	"stamp":      {En: "This list is no delivery. Made with fgspubl on", Sv: "Förteckningen är ingen leverans. Skapad med fgspubl"},
}

// unreadable are the codes of findings that mean that files are missing from the list.
var unreadable = []string{"read-failed", "read-forbidden", "file-not-downloaded", "too-many-files"}

// Inventory is what there is to list.
type Inventory struct {
	Checked sip.Result         // with formats; errors in the description do not matter
	Name    string             // serves where there is no title
	About   *sheet.Publication // nil if nothing is known
}

// IsEmpty reports whether there is no file to list.
func (in Inventory) IsEmpty() bool {
	return !slices.ContainsFunc(in.Checked.Packages, func(p sip.Package) bool { return len(p.Files) > 0 })
}

type page struct {
	Language            finding.Language
	Version, Date       string
	Words               map[string]string
	Title, From, Issued string
	Abstracts           []string
	Total               row
	Folders, Formats    []row
	IsCut, IsIncomplete bool
}

type row struct {
	Name, Detail, Size, First, Last string
	Files, Depth                    int
	IsLoose                         bool
}

// HTML returns the page.
func (in Inventory) HTML(language finding.Language) ([]byte, error) {
	p := page{
		Language: language, Version: version.String(), Date: time.Now().Format(time.DateOnly), Words: map[string]string{},
		Title:        safetext.Line(in.Name),
		IsIncomplete: slices.ContainsFunc(in.Checked.Findings, func(f finding.Finding) bool { return slices.Contains(unreadable, f.Code) }),
	}
	for key, text := range words {
		p.Words[key] = text.In(language)
	}
	if about := in.About; about != nil {
		p.Title = cmp.Or(about.Title, p.Title)
		p.From, p.Issued = cmp.Or(about.Delivery.Donor.Name, about.Delivery.Archivist.Name), about.Issued
		for _, abstract := range about.Abstracts {
			p.Abstracts = append(p.Abstracts, abstract.Text)
		}
	}
	p.addFiles(in.files())
	var out bytes.Buffer
	err := parsed().Execute(&out, p)
	return out.Bytes(), err
}

// files puts each of several publications in a folder of its own.
func (in Inventory) files() (files []sip.File) {
	for _, p := range in.Checked.Packages {
		for _, file := range p.Files {
			if p.Folder != "" {
				file.Name = p.Folder + "/" + file.Name
			}
			files = append(files, file)
		}
	}
	return files
}

func (p *page) addFiles(files []sip.File) {
	dates := make(map[*sip.File]string, len(files))
	for i := range files {
		if info, err := os.Stat(files[i].Source); err == nil {
			dates[&files[i]] = info.ModTime().Format(time.DateOnly)
		}
	}
	top := filetree.New(files)
	var formats *formatcount.Tally
	p.Total, formats = p.sum(top, dates)
	for _, format := range formats.Rows(maxFormatRows) {
		p.Formats = append(p.Formats, row{
			Name: safetext.Line(format.Name.In(p.Language)), Detail: format.PUID, Files: format.Files, Size: human.Bytes(format.Size).In(p.Language),
		})
	}

	var folders []*filetree.Node
	folders, p.IsCut = listedFolders(top)
	for _, folder := range folders {
		summed, _ := p.sum(folder, dates)
		p.Folders = append(p.Folders, summed)
	}
	loose := slices.DeleteFunc(slices.Clone(top.Children), func(n *filetree.Node) bool { return n.File == nil })
	if len(loose) > 0 {
		summed, _ := p.sum(&filetree.Node{Children: loose}, dates)
		summed.Name, summed.IsLoose = p.Words["loose"], true
		p.Folders = append(p.Folders, summed)
	}
}

// listedFolders returns as many whole levels as there is room for, and always the first.
func listedFolders(top *filetree.Node) (folders []*filetree.Node, isCut bool) {
	deepest := 0
	for n := range top.All() {
		if n.File == nil {
			folders = append(folders, n)
			deepest = max(deepest, n.Depth())
		}
	}
	for ; len(folders) > maxFolderRows && deepest > 0; deepest-- {
		folders = slices.DeleteFunc(folders, func(n *filetree.Node) bool { return n.Depth() == deepest })
		isCut = true
	}
	return folders, isCut
}

func (p *page) sum(folder *filetree.Node, dates map[*sip.File]string) (row, *formatcount.Tally) {
	summed, formats := row{Name: safetext.Line(folder.Name), Depth: folder.Depth()}, &formatcount.Tally{}
	for n := range folder.All() {
		if n.File == nil {
			continue
		}
		format := formatcount.Format(n.File.Format)
		format.Name, _, _ = strings.Cut(format.Name, " - ") // "Acrobat PDF 1.6 - Portable Document Format"
		formats.Add(format, n.Size)
		if date := dates[n.File]; date != "" {
			summed.First, summed.Last = min(cmp.Or(summed.First, date), date), max(summed.Last, date)
		}
	}
	var names []string
	for _, format := range formats.Rows(formatsPerFolder) {
		names = append(names, safetext.Line(format.Name.In(p.Language)))
	}
	total := formats.Total()
	summed.Files, summed.Size, summed.Detail = total.Files, human.Bytes(total.Size).In(p.Language), strings.Join(names, ", ")
	return summed, formats
}
