package sip

import (
	"crypto/md5"
	"path"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip/internal/archiver"
	"github.com/fgspubl/fgspubl/sip/internal/inspect"
)

var (
	repeatedFile = finding.Kind{
		Severity: finding.Note, Code: "file-repeated",
		Message: finding.Text{En: `This file is the same as "{0}".`, Sv: `Den här filen är likadan som "{0}".`},
		Hint: finding.Text{
			En: "Check that it is the right file, and remove it if it is a spare copy.",
			Sv: "Kontrollera att det är rätt fil, och ta bort den om den är en överbliven kopia.",
		},
	}
)

// reportNames tells what is wrong by the sheet and the files' names alone.
func (p *publication) reportNames() {
	if fgs.IsExampleAgreement(p.Delivery.Agreement, p.Delivery.Status) {
		p.report("delivery.agreement", fgs.ExampleAgreement.With())
	}
	lastFolder, hasSheetBelow := "", false
	for i := range p.files {
		dir, name := path.Split(p.files[i].Name)
		isSheet := strings.EqualFold(name, folder.SheetName) || strings.EqualFold(name, folder.ShortSheetName)
		if isSheet && dir != "" && !hasSheetBelow && p.Profile == modsgen.Deposit {
			hasSheetBelow = true
			siblings := filepath.Join(p.files[i].Path(), "..", "..", "*")
			p.findings = append(p.findings, inspect.SheetBelow.With(path.Clean(dir), siblings).At(finding.Place{File: p.dir}))
		}
		if dir != lastFolder {
			p.reportBundle(i, lastFolder)
			lastFolder = dir
		}
	}
	if problem, isBundle := inspect.Bundle(filepath.Base(p.dir)); isBundle && len(p.files) > 1 {
		p.findings = append(p.findings, problem.At(finding.Place{File: p.dir}))
	}
}

// reportBundle tells of the outermost folder round a file that a Mac shows as one file, unless the last file lay in it too.
func (p *publication) reportBundle(file int, lastFolder string) {
	steps := strings.Split(p.files[file].Name, "/")
	for depth, step := range steps[:len(steps)-1] {
		problem, isBundle := inspect.Bundle(step)
		if !isBundle {
			continue
		}
		if !strings.HasPrefix(lastFolder, path.Join(steps[:depth+1]...)+"/") {
			onDisk := filepath.Join(p.files[file].Path(), strings.Repeat("../", len(steps)-1-depth))
			p.findings = append(p.findings, problem.At(finding.Place{File: onDisk}))
		}
		return
	}
}

// isMainFile reports whether a file may be a deposited book, or a part of it, and not a supplement or a cover.
func (p *publication) isMainFile(file int) bool {
	return p.Profile == modsgen.Deposit && p.notesOn(file).role() == sheet.RolePublication && inspect.IsBook(p.files[file].Name)
}

// reportContents gives each publication what reading its files has shown, and returns the advice for the whole run.
func reportContents(publications []*publication, identifier *pronom.Identifier) finding.List {
	unknown := 0
	firstWithSum := map[[md5.Size]byte]string{}
	for _, pub := range publications {
		unknown += pub.reportFiles()
		pub.reportBooks(firstWithSum)
		pub.applyAccept()
	}
	return identifier.Advice(unknown)
}

// reportFiles adds each file's problem and the doubts about its format, and returns how many formats are unknown.
func (p *publication) reportFiles() (unknown int) {
	for i := range p.items {
		item, notes := &p.items[i], p.notesOn(i)
		hasKey := notes.encryption != nil && notes.encryption.Key != ""
		var problem *finding.Finding
		if item.Report != nil {
			problem = item.Report.Problem
		}
		if problem != nil && (!hasKey || problem.Code != inspect.CodeLocked) {
			p.findings = append(p.findings, problem.At(finding.Place{File: p.files[i].Path()}))
		}
		isNamed := notes.format != nil && (notes.format.PUID != "" || notes.format.Name != "")
		if notes.encryption != nil || isNamed && !item.Match.Damaged || p.files[i].Size == 0 {
			continue
		}
		if item.Match.PUID == "" && problem == nil {
			unknown++
		}
		for _, doubt := range item.Match.Findings(p.files[i].Path()) {
			if problem != nil && doubt.Severity == finding.Note && strings.HasPrefix(doubt.Code, "format-") {
				continue // its advice, to name the format, would mislead
			}
			if problem != nil && p.accepts(notes, problem.Code) {
				doubt.Severity = finding.Note // it follows from the problem
			}
			p.findings = append(p.findings, doubt)
		}
	}
	return unknown
}

func (p *publication) reportBooks(firstWithSum map[[md5.Size]byte]string) {
	var books []inspect.Book
	for i := range p.items {
		if !p.isMainFile(i) {
			continue
		}
		item, onDisk := &p.items[i], p.files[i].Path()
		books = append(books, inspect.Book{Name: p.files[i].Name, Path: onDisk, Report: item.Report})
		if first, isRepeated := firstWithSum[item.MD5]; isRepeated && first != onDisk {
			p.findings = append(p.findings, repeatedFile.With(first).At(finding.Place{File: onDisk}))
		} else if item.MD5 != [md5.Size]byte{} && p.files[i].Size > 0 {
			firstWithSum[item.MD5] = onDisk
		}
	}
	if len(books) > 0 {
		p.findings = append(p.findings, inspect.CompareBooks(books, &p.Description, p.dir)...)
	}
}

// mainFilesOfOneSize returns the files that a check must hash, to find the copies that a pack would.
func mainFilesOfOneSize(publications []*publication) map[*archiver.Item]bool {
	found := map[*archiver.Item]bool{}
	bySize := map[int64]*archiver.Item{}
	for _, pub := range publications {
		for i := range pub.items {
			if !pub.isMainFile(i) {
				continue
			}
			item := &pub.items[i]
			if other := bySize[item.File.Size]; other != nil {
				found[item], found[other] = true, true
			}
			bySize[item.File.Size] = item
		}
	}
	return found
}
