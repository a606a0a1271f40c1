package sheet

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
)

// maxSize leaves room for a description of each of a few hundred thousand files.
const maxSize = 64_000_000

const resourcesKey = "resources"

var (
	cannotOpen = finding.Kind{
		Code:    "sheet-unreadable",
		Message: finding.Text{En: "The sheet cannot be read: {0}.", Sv: "Metadatafilen går inte att läsa: {0}."},
		Hint:    finding.Text{En: "Check its name, and that you may open it.", Sv: "Kontrollera namnet, och att du får öppna filen."},
	}
	tooLarge = finding.Kind{
		Code:    "sheet-too-large",
		Message: finding.Text{En: "The sheet is larger than {0}.", Sv: "Metadatafilen är större än {0}."},
		Hint: finding.Text{
			En: "Check that it is the right file. Describe many files with one pattern, or split the delivery.",
			Sv: "Kontrollera att det är rätt fil. Beskriv många filer med ett mönster, eller dela upp leveransen.",
		},
	}
	notPlainText = finding.Kind{
		Code:    "sheet-not-text",
		Message: finding.Text{En: "The sheet is not saved as plain text.", Sv: "Metadatafilen är inte sparad som ren text."},
		Hint: finding.Text{
			En: "Save it again from Notepad, or from TextEdit after Format > Make Plain Text.",
			Sv: "Spara den på nytt i Anteckningar, eller i Textredigerare efter Format > Konvertera till ren text.",
		},
	}
	guessedEncoding = finding.Kind{
		Severity: finding.Note,
		Code:     "encoding-guessed",
		Message:  finding.Text{En: "The file is not in UTF-8, and is read as {0}.", Sv: "Filen är inte i UTF-8 och läses som {0}."},
		Hint:     finding.Text{En: "If any letters come out wrong, save it as UTF-8.", Sv: "Om några bokstäver blir fel, spara den som UTF-8."},
	}
	resourceWithoutFolder = finding.Kind{
		Code: "missing-folder",
		Message: finding.Text{
			En: "This publication does not say which files are its own, and would take the others' too.",
			Sv: "Det framgår inte vilka filer som hör till publikationen, så den skulle få med de andras filer också.",
		},
		Hint: finding.Text{
			En: `Give its folder under "folder", or its files under "include".`,
			Sv: `Ange publikationens mapp under "folder", eller filerna under "include".`,
		},
	}
	noResources = finding.Kind{
		Code:    "resources-not-a-list",
		Message: finding.Text{En: "This is not a publication with keys of its own.", Sv: "Det här är inte en publikation med egna nycklar."},
		Hint: finding.Text{
			En: `Begin each publication with "- folder: NAME", and indent its other keys below.`,
			Sv: `Börja varje publikation med "- folder: NAMN" och dra in de övriga nycklarna under den raden.`,
		},
	}
)

// Read reads a sheet or, by the ending of its name, a spreadsheet. All that is
// wrong with the file is among the findings; the error is for a failing system.
func Read(path string, options Options) (*Sheet, error) {
	data, findings, err := readFile(path)
	if data == nil {
		return &Sheet{Findings: findings}, err
	}
	if IsSpreadsheet(path) {
		return readSpreadsheet(path, data, options)
	}
	read := Parse(path, data, options)
	read.noteSpreadsheetBeside(path)
	return read, nil
}

// readFile returns nil data with either findings or an error.
func readFile(path string) ([]byte, finding.List, error) {
	refuse := func(cause any) ([]byte, finding.List, error) {
		return nil, finding.List{cannotOpen.With(cause).At(finding.Place{File: path})}, nil
	}
	fail := func(err error) ([]byte, finding.List, error) {
		if folder.IsInUse(err) {
			return nil, finding.List{folder.Unreadable(err).At(finding.Place{File: path})}, nil
		}
		return nil, nil, err
	}
	// Opening a pipe would hang.
	if info, err := os.Stat(path); err == nil && (info.IsDir() || info.Mode()&(fs.ModeNamedPipe|fs.ModeDevice|fs.ModeSocket) != 0) {
		return refuse(finding.Text{En: "it is not a file", Sv: "det är inte en fil"})
	}
	file, err := os.Open(path)
	switch {
	case folder.IsNotFound(err):
		return refuse(finding.Text{En: "there is no such file", Sv: "filen finns inte"})
	case errors.Is(err, fs.ErrPermission):
		return refuse(finding.Text{En: "you may not open it", Sv: "du får inte öppna den"})
	case err != nil:
		return fail(err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxSize+1))
	if err != nil {
		return fail(err)
	}
	if len(data) > maxSize {
		return nil, refuseSize(path), nil
	}
	return data, nil, nil
}

func refuseSize(name string) finding.List {
	return finding.List{tooLarge.With(human.Bytes(maxSize)).At(finding.Place{File: name})}
}

// isBinary knows what word processors and spreadsheet programs save when they are not asked for text.
func isBinary(data []byte) bool {
	return slices.ContainsFunc([]string{`{\rtf`, "PK\x03\x04", "\xd0\xcf\x11\xe0", "%PDF"}, func(mark string) bool {
		return bytes.HasPrefix(data, []byte(mark))
	})
}

// Parse reads a YAML sheet from memory. The name is used in findings.
func Parse(name string, data []byte, options Options) *Sheet {
	root, findings := parseYAML(name, data)
	if root == nil {
		return &Sheet{Findings: findings}
	}
	if columns := takeColumns(root); !columns.IsEmpty() {
		findings = append(findings, columnsWithoutRows.With().At(columns.Place()))
	}
	resources := takeResources(root)
	if len(resources) == 0 {
		return onePublication(root, findings, options)
	}
	a := newAssembler(root, sharedPatternKeys, findings, options)
	for _, resource := range resources {
		if resource.Shape != sheettree.Map {
			a.tellOnce(noResources.With().At(resource.Place()))
			continue
		}
		p := a.add(a.clean(resource))
		if _, isPackage := profileDeliveries[p.Profile]; isPackage && len(resources) > 1 && p.Folder == "" && len(p.Include) == 0 {
			p.Findings = append(p.Findings, resourceWithoutFolder.With().At(resource.Place()))
		}
	}
	return a.finish()
}

// onePublication reads a plain sheet.
func onePublication(root *sheettree.Node, findings finding.List, options Options) *Sheet {
	long, problems := takeLongFileList(root)
	a := newAssembler(root, ownPatternKeys, append(findings, problems...), options)
	a.longList = long
	a.addOnly()
	return a.finish()
}

func parseYAML(name string, data []byte) (*sheettree.Node, finding.List) {
	place := finding.Place{File: name}
	if len(data) > maxSize {
		return nil, refuseSize(name)
	}
	if isBinary(data) {
		return nil, finding.List{notPlainText.With().At(place)}
	}
	text, guessed := textenc.Decode(data)
	root, findings := sheettree.ReadYAML(name, text)
	if guessed != "" {
		findings = append(findings, guessedEncoding.With(guessed).At(place))
	}
	return root, findings
}

// takeResources takes the list of publications out of the shared keys.
func takeResources(root *sheettree.Node) []*sheettree.Node {
	var resources []*sheettree.Node
	root.Items = slices.DeleteFunc(root.Items, func(item *sheettree.Node) bool {
		if f := keys.Sheet().Child(item.Key); f == nil || f.Key != resourcesKey {
			return false
		}
		item.Key = resourcesKey
		if item.Shape != sheettree.List && !item.IsEmpty() {
			item.Wrap(sheettree.List, "")
		}
		resources = append(resources, item.Items...)
		return true
	})
	return slices.DeleteFunc(resources, (*sheettree.Node).IsEmpty)
}
