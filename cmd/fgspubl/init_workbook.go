package main

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/cmd/internal/catalogue"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/templates"
)

var (
	noPublications = finding.Kind{
		Code:    "no-publications",
		Message: finding.Text{En: "No publication was found in this folder.", Sv: "Ingen publikation hittades i mappen."},
		Hint: finding.Text{
			En: "Give the folder that holds the publications, each as a subfolder or as files that share a name.",
			Sv: "Ange mappen där publikationerna ligger, var och en som en undermapp eller som filer med samma namn.",
		},
	}
	otherProfile = finding.Kind{
		Severity: finding.Warning,
		Code:     "shared-profile-differs",
		Message: finding.Text{
			En: `This sheet is left as it is, and gives the workbook's rows the profile "{0}", not "{1}".`,
			Sv: `Metadatafilen lämnas som den är och ger arbetsbokens rader profilen "{0}", inte "{1}".`,
		},
		Hint: finding.Text{
			En: `Make the workbook in a folder of its own, or add a column "profile" with {1} on each row.`,
			Sv: `Skapa arbetsboken i en egen mapp, eller lägg till en kolumn "profil" med {1} på varje rad.`,
		},
	}
	picturesLeftOver = finding.Text{
		En: `If one is a cover, name it in its row's column "cover". If one is a publication, give it a row.`,
		Sv: `Är någon av dem ett omslag, ange den i radens kolumn "omslag". Är den en publikation, ge den en rad.`,
	}
	rowsFilled = finding.Text{
		En: "Publications found: {0}. Yellow cells are suggested from the files: check them.",
		Sv: "Publikationer som hittades: {0}. Gula celler är förslag utifrån filerna: kontrollera dem.",
	}
)

// initWorkbook writes a workbook, with a row for each publication in the folder from, if one is given.
func (a *app) initWorkbook(ctx context.Context, path, from string, options templates.Options) (outcome, error) {
	made := newWorkbook{path: path, options: options}
	err := made.write(ctx, from)
	return outcome{
		findings: made.findings,
		json:     map[string]any{"written": append([]string{}, made.written...), "suggested_from": "", "rows": len(made.rows)},
		print: func(w io.Writer) {
			a.printWritten(w, made.written)
			if err != nil {
				return
			}
			if len(made.rows) > 0 {
				a.say(w, rowsFilled, len(made.rows))
			}
			a.say(w, fillIn, shellQuote(path))
		},
	}, err
}

// newWorkbook is a workbook and its shared sheet in the making.
type newWorkbook struct {
	path     string
	options  templates.Options
	rows     []templates.Row
	written  []string
	findings finding.List
}

func (n *newWorkbook) write(ctx context.Context, from string) error {
	if _, err := os.Lstat(n.path); err == nil { // before a search that may take long
		return existsError(n.path)
	}
	dir := filepath.Dir(n.path)
	shared := sheet.Find(dir)
	sharedProfile := cmp.Or(profileOf(shared), n.options.Profile, modsgen.Deposit)
	n.options.Profile = cmp.Or(n.options.Profile, sharedProfile)
	if from != "" {
		if err := n.findRows(ctx, from); err != nil {
			return err
		}
	}
	if n.options.Profile != sharedProfile {
		for _, row := range n.rows {
			if row.Suggested {
				row.Publication.Profile = n.options.Profile
			}
		}
		if n.rows == nil {
			n.findings = append(n.findings, otherProfile.With(sharedProfile, n.options.Profile).At(finding.Place{File: shared}))
		}
	}

	var workbook bytes.Buffer
	if err := templates.FilledWorkbook(&workbook, n.options, n.rows); err != nil {
		return err
	}
	if err := n.writeFile(n.path, workbook.Bytes()); err != nil || shared != "" {
		return err
	}
	return n.writeFile(filepath.Join(dir, folder.SheetName), templates.SharedSheet(n.options))
}

func (n *newWorkbook) writeFile(path string, data []byte) error {
	written, err := writeNew(path, data)
	n.written = append(n.written, written...)
	return err
}

func (n *newWorkbook) findRows(ctx context.Context, from string) error {
	find := catalogue.Find
	if n.options.Profile == modsgen.Donation {
		find = catalogue.FindDonations
	}
	found, err := find(ctx, from)
	place := finding.Place{File: from}
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		return finding.List{folder.Unreadable(err).At(place)}.Err(false)
	case len(found.Publications) == 0:
		return finding.List{noPublications.With().At(place)}.Err(false)
	}
	for i, picture := range found.LeftOver {
		found.LeftOver[i], _ = filepath.Rel(from, picture) // it lies below
	}
	if len(found.LeftOver) > 0 {
		n.findings = append(n.findings, folder.NotTaken(found.LeftOver).WithHint(picturesLeftOver).At(place))
	}
	n.rows = found.Rows(filepath.Dir(n.path))
	return nil
}

// profileOf returns "" for a sheet that is missing or cannot be read, which check reports.
func profileOf(path string) modsgen.Profile {
	read, err := sheet.Read(path, sheet.Options{IgnoreDefaults: true})
	if err != nil || len(read.Publications) == 0 {
		return ""
	}
	return read.Publications[0].Profile
}
