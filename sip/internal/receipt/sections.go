package receipt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

const (
	chartRows = 10
	// A browser lays out only the tables that are in view, so a long list is many short tables.
	rowsPerTable = 200
)

type packageSection struct {
	Title, Folder         string
	Description, Delivery []factRow
	Checksum              string // the column's heading
	Tables                [][]fileRow
}

type factRow struct {
	Label  string
	Values []factValue
}

type factValue struct{ Text, Kind string }

type fileRow struct{ Name, Detail, Size, Checksum, Status, Class string }

type formatRow struct {
	Name, PUID, Files, Size string
	FilesBar, SizeBar       string // as a share of the longest
}

func section(p *verify.Package, language finding.Language) packageSection {
	s := packageSection{
		Title: safetext.Line(cmp.Or(p.Title, p.ID)), Folder: safetext.Line(p.Folder),
		Description: factRows(p.Description, language), Delivery: factRows(p.Delivery, language),
		Checksum: words["checksum"].In(language),
	}
	oneType := len(p.Files) > 0 && p.Files[0].ChecksumType != "" &&
		!slices.ContainsFunc(p.Files, func(f verify.File) bool { return f.ChecksumType != p.Files[0].ChecksumType })
	if oneType {
		s.Checksum += " (" + p.Files[0].ChecksumType + ")"
	}
	rows := make([]fileRow, len(p.Files))
	for i, file := range p.Files {
		rows[i] = fileRow{
			Name: safetext.Line(file.Name), Detail: safetext.Line(formatcount.Name(formatcount.Format(*file.Format)).In(language)), Checksum: file.Checksum,
			Status: words[string(file.Status)].In(language), Class: string(file.Status),
		}
		if file.Role != "" && file.Role != "publication" {
			rows[i].Detail += " · " + labelOfValue("files.role", file.Role, language)
		}
		if file.Size >= 0 {
			rows[i].Size = number(file.Size).In(language)
		}
		if !oneType {
			rows[i].Checksum = strings.TrimSpace(file.ChecksumType + " " + file.Checksum)
		}
	}
	s.Tables = slices.Collect(slices.Chunk(rows, rowsPerTable))
	return s
}

// factRows puts neighbours with one key under one label, which is the sheet's own.
func factRows(facts []verify.Fact, language finding.Language) []factRow {
	var rows []factRow
	for i, fact := range facts {
		if i == 0 || fact.Key != facts[i-1].Key {
			rows = append(rows, factRow{Label: labelOfKey(fact.Key).In(language)})
		}
		row := &rows[len(rows)-1]
		row.Values = append(row.Values, word(fact, language))
	}
	return rows
}

func labelOfKey(key string) finding.Text {
	if label, own := labels[key]; own {
		return label
	}
	if f := keys.Sheet().Lookup(key); f != nil {
		return f.Label
	}
	return finding.Text{En: key}
}

// word puts a fact's codes in words.
func word(fact verify.Fact, language finding.Language) factValue {
	v := factValue{labelOfValue(fact.Key, fact.Value, language), safetext.Line(fact.Kind)}
	switch fact.Key {
	case "name":
		v.Kind = labelAmong(vocab.Roles, fact.Kind, language)
	case "language":
		v.Text = safetext.Line(vocab.LanguageName(fact.Value).In(language))
	case "created":
		if moment, err := time.Parse(time.RFC3339, fact.Value); err == nil {
			v.Text = moment.UTC().Format("2006-01-02 15:04 MST")
		}
	}
	return v
}

func labelOfValue(key, code string, language finding.Language) string {
	if f := keys.Sheet().Lookup(key); f != nil {
		return labelAmong(f.Choices, code, language)
	}
	return safetext.Line(code)
}

func labelAmong(choices vocab.Choices, code string, language finding.Language) string {
	for _, choice := range choices {
		if choice.Code == code {
			return choice.Label.In(language)
		}
	}
	return safetext.Line(code)
}

func countFormats(packages []*verify.Package) *formatcount.Tally {
	formats := &formatcount.Tally{}
	for _, p := range packages {
		for i := range p.Files {
			formats.Add(formatcount.Format(*p.Files[i].Format), max(p.Files[i].Size, 0))
		}
	}
	return formats
}

func formatRows(packages []*verify.Package, language finding.Language) []formatRow {
	counted := countFormats(packages).Rows(chartRows)
	most := formatcount.Row{Files: 1, Size: 1}
	for _, t := range counted {
		most.Files, most.Size = max(most.Files, t.Files), max(most.Size, t.Size)
	}
	rows := make([]formatRow, len(counted))
	for i, t := range counted {
		rows[i] = formatRow{
			Name: safetext.Line(t.Name.In(language)), PUID: safetext.Line(t.PUID),
			Files: number(t.Files).In(language), FilesBar: bar(int64(t.Files), int64(most.Files)),
			Size: human.Bytes(t.Size).In(language), SizeBar: bar(t.Size, most.Size),
		}
	}
	return rows
}

// bar gives even the smallest share a sliver.
func bar(part, whole int64) string {
	return fmt.Sprintf("%.1f%%", max(1.5, 100*float64(part)/float64(whole)))
}
