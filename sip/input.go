package sip

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

// Input says where the publications are.
type Input struct {
	// Paths are folders that each hold a metadata.yaml, or sheets and
	// spreadsheets that lie beside what they describe. A folder with no
	// metadata.yaml stands for the folders below it that have one.
	Paths []string
	// Files are the files and folders of one more publication, wherever they
	// lie. They need Sheet, SheetData or Publications.
	Files []string

	// Sheet is the path of a sheet to use in place of a folder's own, or of the one
	// with the shared values beside a spreadsheet.
	Sheet string
	// SheetData is a sheet that is not saved. Findings call it by the name in Sheet, if there is one.
	SheetData []byte

	// Publications are descriptions made in Go, in place of any sheet. They are cleaned and
	// checked as [sheet.Clean] says, and are not changed. Each one's Folder counts from the one
	// folder in Paths, or else from the working directory. One with no Folder gets that folder, or the Files.
	Publications []*sheet.Publication

	// Parts are further inputs. They let each of several folders have a sheet that is not saved.
	Parts []Input

	// IgnoreDefaults leaves out the organisation and agreement that the account has saved.
	IgnoreDefaults bool
}

// split parts the input into those that are read apart. A path that is given twice counts once.
func (in Input) split() []Input {
	if len(in.Parts) > 0 {
		return in.splitParts()
	}
	if len(in.Publications) > 0 {
		return []Input{in}
	}
	var parts []Input
	seen := map[string]bool{}
	for _, path := range in.Paths {
		if source := sourceKey(path); !seen[source] {
			seen[source] = true
			part := in
			part.Paths, part.Files = []string{path}, nil
			parts = append(parts, part)
		}
	}
	if len(in.Files) > 0 || len(parts) == 0 {
		in.Paths = nil
		parts = append(parts, in)
	}
	return parts
}

func (in Input) splitParts() []Input {
	var all []Input
	if own := in; len(own.Paths)+len(own.Files)+len(own.Publications) > 0 {
		own.Parts = nil
		all = own.split()
	}
	for _, part := range in.Parts {
		part.IgnoreDefaults = part.IgnoreDefaults || in.IgnoreDefaults
		all = append(all, part.split()...)
	}
	return all
}

var (
	noInput = finding.Kind{
		Code:    "no-input",
		Message: finding.Text{En: "No folder and no files were given.", Sv: "Ingen mapp och inga filer har angetts."},
		Hint:    finding.Text{En: "Give the folder that holds the publication.", Sv: "Ange mappen där publikationen ligger."},
	}
	givenTwice = finding.Kind{
		Code:    "path-given-twice",
		Message: finding.Text{En: "This is given twice, and would be delivered twice.", Sv: "Det här anges två gånger och skulle levereras två gånger."},
		Hint:    finding.Text{En: "Give it once.", Sv: "Ange det en gång."},
	}
	notAFolder = finding.Kind{
		Code: "not-a-folder",
		Message: finding.Text{
			En: "This is a file, where a folder or a spreadsheet is needed.",
			Sv: "Det här är en fil, men det behövs en mapp eller ett kalkylark.",
		},
		Hint: finding.Text{
			En: `Put the publication's files in a folder of their own, and describe them with "fgspubl init". To check a finished package, use "fgspubl verify".`,
			Sv: `Lägg publikationens filer i en egen mapp och beskriv dem med "fgspubl init". Ett färdigt paket kontrollerar du med "fgspubl verify".`,
		},
	}
	noSheet = finding.Kind{
		Code: "no-sheet",
		Message: finding.Text{
			En: "There is no metadata.yaml to describe the publication.",
			Sv: "Det finns ingen metadata.yaml som beskriver publikationen.",
		},
		Hint: finding.Text{
			En: `Run "fgspubl init" on the folder to get one to fill in.`,
			Sv: `Kör "fgspubl init" på mappen så får du en att fylla i.`,
		},
	}
	renameSheet = finding.Text{
		En: `Rename "{0}" to metadata.yaml. Windows and macOS may hide the last ending of a name.`,
		Sv: `Byt namn på "{0}" till metadata.yaml. Windows och macOS kan dölja den sista ändelsen i ett namn.`,
	}
	sheetNotRead = finding.Kind{
		Severity: finding.Warning,
		Code:     "sheet-not-read",
		Message: finding.Text{
			En: "This sheet is not read, since {0} describes its folder. What it excludes is packed too.",
			Sv: "Den här metadatafilen läses inte, eftersom {0} beskriver mappen. Även det som den utesluter packas.",
		},
		Hint: finding.Text{
			En: "Move what it says to {0} and remove it, or pack the folder on its own.",
			Sv: "Flytta innehållet till {0} och ta bort filen, eller packa mappen för sig.",
		},
	}
	twoSheets = finding.Kind{
		Code:    "two-sheets",
		Message: finding.Text{En: "The folder has both {0} and {1}.", Sv: "Mappen har både {0} och {1}."},
		Hint:    finding.Text{En: "Remove the one that is out of date.", Sv: "Ta bort den som är inaktuell."},
	}
)

// readSheets starts a plan with the publications that the input describes. The error is the system's.
func readSheets(ctx context.Context, in Input, options sheet.Options) (*plan, error) {
	if len(in.Parts) > 0 {
		return readParts(ctx, in.split(), options)
	}
	if !sheet.IsSpreadsheet(in.Sheet) {
		options.Shared = in.Sheet
	}
	options.SharedText, options.IgnoreDefaults = string(in.SheetData), in.IgnoreDefaults
	p := &plan{input: in, sheetOptions: options, trees: map[string]*folder.Tree{}}
	if len(in.Publications) > 0 {
		p.addValues()
		return p, nil
	}
	if len(in.Paths) == 0 && len(in.Files) == 0 {
		p.report("", noInput.With())
		return p, nil
	}
	in, p.findings = in.expand(ctx, options)
	seen := map[string]bool{}
	for _, path := range in.Paths {
		if err := ctx.Err(); err != nil {
			return p, err
		}
		source := sourceKey(path)
		if seen[source] {
			p.report(path, givenTwice.With())
			continue
		}
		seen[source] = true
		if err := p.addPath(path); err != nil {
			return p, err
		}
	}
	if len(in.Files) == 0 {
		return p, nil
	}
	if in.Sheet == "" && in.SheetData == nil {
		p.report("", noSheet.With())
		return p, nil
	}
	return p, p.addSheet(in.Sheet, in.SheetData, filepath.Dir(in.Files[0]), folder.Loose(in.Files))
}

func readParts(ctx context.Context, parts []Input, options sheet.Options) (*plan, error) {
	whole := &plan{trees: map[string]*folder.Tree{}}
	for _, input := range parts {
		part, err := readSheets(ctx, input, options)
		whole.join(part)
		if err != nil {
			return whole, err
		}
		whole.input.Paths = append(whole.input.Paths, slices.Concat(input.Paths, input.Files)...) // for the default output
	}
	return whole, nil
}

// join adds what was read apart.
func (p *plan) join(part *plan) {
	p.findings = append(p.findings, part.findings...)
	p.publications = append(p.publications, part.publications...)
	p.columns = append(p.columns, part.columns...)
}

func (p *plan) addPath(path string) error {
	info, err := os.Stat(path)
	isSheet := sheet.IsSpreadsheet(path) || slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(filepath.Ext(path)))
	switch {
	case err != nil:
		p.report(path, folder.Unreadable(err))
	case !info.IsDir() && !isSheet:
		p.report(path, notAFolder.With())
	case !info.IsDir():
		return p.addSheet(path, nil, filepath.Dir(path), nil)
	case p.input.Sheet != "" || p.input.SheetData != nil:
		return p.addSheet(p.input.Sheet, p.input.SheetData, path, nil)
	default:
		if found := p.findSheet(path); found != "" {
			return p.addSheet(found, nil, path, nil)
		}
	}
	return nil
}

// findSheet returns the path of a folder's own sheet, or reports why there is none.
func (p *plan) findSheet(dir string) string {
	if found := sheet.Find(dir); found != "" {
		const other = folder.ShortSheetName
		if _, err := os.Lstat(filepath.Join(dir, other)); err == nil && !strings.EqualFold(filepath.Base(found), other) {
			p.report(dir, twoSheets.With(filepath.Base(found), other))
		}
		return found
	}
	missing := noSheet.With()
	entries, err := os.ReadDir(dir)
	if err != nil {
		missing = folder.Unreadable(err)
	}
	for _, entry := range entries {
		if name := strings.ToLower(entry.Name()); strings.HasPrefix(name, "metadata.y") || name == "metadata.txt" {
			missing = missing.WithHint(renameSheet.With(entry.Name()))
		}
	}
	p.report(dir, missing)
	return ""
}

// addSheet adds a sheet's publications. Their folders count from dir; loose, if given, stands in for dir itself.
func (p *plan) addSheet(path string, data []byte, dir string, loose *folder.Tree) error {
	read, err := p.readSheet(path, data)
	if err != nil {
		return err
	}
	p.findings = append(p.findings, read.Findings...)
	p.columns = append(p.columns, read.Columns...)
	sheets := folder.NewOwn(path, p.input.Sheet)
	searched := map[string]bool{absolutePath(dir): true, absolutePath(filepath.Dir(path)): true}
	for _, described := range read.Publications {
		added := p.addPublication(described, dir, loose)
		added.sheets = sheets
		if absolute := absolutePath(added.dir); !searched[absolute] {
			searched[absolute] = true
			if own := sheet.Find(added.dir); own != "" {
				added.findings = append(added.findings, sheetNotRead.With(filepath.Base(cmp.Or(path, folder.SheetName))).At(finding.Place{File: own}))
			}
		}
	}
	return nil
}

// addPublication adds one whose Folder counts from dir; loose, if given, stands in for dir itself.
func (p *plan) addPublication(described *sheet.Publication, dir string, loose *folder.Tree) *publication {
	added := &publication{
		Publication: described, findings: slices.Clone(described.Findings),
		dir: dir, tree: loose, chosen: described.Include, id: described.PackageID,
	}
	if described.Folder != "" {
		added.dir = p.tree(dir).Locate(described.Folder)
		added.tree = nil
	}
	if len(added.chosen) == 0 && added.tree != nil {
		for _, file := range p.input.Files {
			added.chosen = append(added.chosen, filepath.Base(file))
		}
	}
	p.publications = append(p.publications, added)
	return added
}

func (p *plan) readSheet(path string, data []byte) (*sheet.Sheet, error) {
	if data != nil {
		return sheet.Parse(cmp.Or(path, folder.SheetName), data, p.sheetOptions), nil
	}
	return sheet.Read(path, p.sheetOptions)
}

// sourceKey is the same for all paths that mean one sheet in one folder: bok and BOK on a
// disk that ignores case, a link to the folder, or the folder's own metadata.yaml.
func sourceKey(path string) string {
	dir, sheetPath := filepath.Dir(path), path
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		dir, sheetPath = path, cmp.Or(sheet.Find(path), path)
	}
	identity := func(path string) string { return cmp.Or(folder.Identity(path), absolutePath(path)) }
	return identity(dir) + "\x00" + identity(sheetPath)
}

func absolutePath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return filepath.Clean(path)
}
