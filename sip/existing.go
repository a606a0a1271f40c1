package sip

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/sip/internal/archiver"
)

var packageInFolder = finding.Kind{
	Severity: finding.Warning,
	Code:     "package-in-folder",
	Message: finding.Text{
		En: "This is an earlier package, and is delivered inside the new one.",
		Sv: "Det här är ett tidigare paket, och det levereras inuti det nya.",
	},
	Hint: finding.Text{
		En: "Move it out of the folder, or list it under exclude. If it belongs there, name it under files.",
		Sv: "Flytta ut det ur mappen, eller ange det under exclude. Om det hör dit, ange det under files.",
	},
}

// probe is what a file holds that may be a package from an earlier run.
type probe struct {
	manifest  string // a digest of its first sip.xml, if it has one
	isEmpty   bool
	isDamaged bool // as an archive; an empty file is too
}

// isPackage also takes an empty file, which only holds the name for one.
func (p probe) isPackage() bool { return p.manifest != "" || p.isEmpty }

func probeArchive(ctx context.Context, path string) probe {
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		return probe{}
	} else if info.Size() == 0 {
		return probe{isEmpty: true, isDamaged: true}
	}
	listed, err := archiveread.Open(ctx, path, func(string, finding.Finding) {})
	if err != nil {
		return probe{}
	}
	defer func() { _ = listed.Close() }() // nothing was written
	manifests := listed.Manifests()
	if len(manifests) == 0 {
		return probe{isDamaged: listed.Cut}
	}
	sum := sha256.New()
	content, err := listed.Open(manifests[0])
	if err == nil {
		_, err = io.Copy(sum, archiveread.Cancellable(ctx, io.LimitReader(content, archiver.MaxGenerated)))
		_ = content.Close() // likewise
	}
	return probe{manifest: hex.EncodeToString(sum.Sum(nil)), isDamaged: listed.Cut || err != nil}
}

// reportEarlierPackages warns of each among the files that the sheet does not ask for by name.
func (p *publication) reportEarlierPackages(ctx context.Context) {
	for i := range p.files {
		file := &p.files[i]
		if archivefmt.ByEnding(file.Name) == nil || p.notesOn(i) != &noNotes || slices.Contains(p.chosen, file.Name) {
			continue
		}
		if endsLikeOurs(file) && probeArchive(ctx, file.Source).manifest != "" {
			p.findings = append(p.findings, packageInFolder.With().At(finding.Place{File: file.Path()}))
		}
	}
}

// endsLikeOurs spares other archives a listing: ours end with sip.xml, in a tar's data and in a zip's directory.
func endsLikeOurs(file *folder.File) bool {
	content, err := file.Open()
	if err != nil {
		return false // the pass reports that
	}
	defer func() { _ = content.Close() }() // likewise
	tail := make([]byte, min(file.Size, 16<<10))
	_, _ = content.ReadAt(tail, file.Size-int64(len(tail)))
	return bytes.Contains(tail, []byte("</mets:mets>")) || bytes.Contains(tail, []byte(fgs.Manifest))
}
