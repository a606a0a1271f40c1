package sip

import (
	"encoding/hex"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
)

// Result is what Pack made, or what Check found that it would make.
type Result struct {
	// Output is the archive's path, and Size its length. Check gives the path that Pack would choose.
	Output string `json:"output"`
	Size   int64  `json:"size"`
	// Engine and Signatures say how formats were identified, if they were.
	Engine     pronom.Engine `json:"engine"`
	Signatures string        `json:"signatures"`

	Packages []Package    `json:"packages"`
	Findings finding.List `json:"findings"`
	// Columns tells what the columns of any spreadsheets were read as.
	Columns []sheet.Column `json:"columns,omitempty"`
}

// Package is one publication in a delivery.
type Package struct {
	ID      string    `json:"id"` // its OBJID; from Check, only one that the sheet gives
	Title   string    `json:"title"`
	Folder  string    `json:"folder"` // in the archive; empty for its top
	Status  string    `json:"status"` // its RECORDSTATUS, such as "NEW" or "TEST"
	Files   []File    `json:"files"`  // in the order of sip.xml
	LeftOut []LeftOut `json:"left_out"`
}

// File is a file in a package.
type File struct {
	Name   string        `json:"name"`   // from the package's sip.xml, with forward slashes
	Source string        `json:"source"` // its path on disk
	Size   int64         `json:"size"`
	Role   string        `json:"role"`
	MD5    string        `json:"md5,omitempty"`
	Format pronom.Format `json:"format,omitzero"`
}

// LeftOut is a file or a folder that lies among a publication's files but is not packed.
type LeftOut struct {
	Path string `json:"path"` // from the publication's folder; a folder's ends in a slash
	// Reason is "sheet", "output", "excluded", "system" (such as Thumbs.db),
	// "empty-folder", "link" or "special" (such as a pipe).
	Reason string `json:"reason"`
}

// Why words the reason.
func (l LeftOut) Why() finding.Text {
	switch folder.Reason(l.Reason) {
	case folder.Sheet:
		return finding.Text{En: "the sheet", Sv: "metadatafilen"}
	case folder.Output:
		return finding.Text{En: "the archive itself", Sv: "själva arkivfilen"}
	case folder.Excluded:
		return finding.Text{En: "listed under exclude", Sv: "står under exclude"}
	case folder.System:
		return finding.Text{En: "made by the system", Sv: "skapat av systemet"}
	case folder.EmptyFolder:
		return finding.Text{En: "empty folder", Sv: "tom mapp"}
	case folder.Link:
		return finding.Text{En: "no link to a file in the folder", Sv: "ingen länk till en fil i mappen"}
	case folder.Special:
		return finding.Text{En: "not a file", Sv: "inte en fil"}
	}
	return finding.Text{En: l.Reason, Sv: l.Reason}
}

// packages reports the publications as far as the work has come.
func packages(publications []*publication) []Package {
	all := make([]Package, len(publications))
	for i, p := range publications {
		all[i] = Package{
			ID: p.id, Title: p.Title, Folder: p.archiveFolder, Status: p.Delivery.Status,
			Files: make([]File, len(p.files)), LeftOut: make([]LeftOut, len(p.leftOut)),
		}
		for position, j := range p.order {
			file := File{Name: p.files[j].Name, Source: p.files[j].Path(), Size: p.files[j].Size, Role: p.notesOn(j).role()}
			if p.items != nil {
				file.Format = p.format(j)
			}
			if p.hashed {
				file.MD5 = hex.EncodeToString(p.items[j].MD5[:])
			}
			all[i].Files[position] = file
		}
		for j, left := range p.leftOut {
			all[i].LeftOut[j] = LeftOut{Path: left.Path, Reason: string(left.Reason)}
		}
	}
	return all
}
