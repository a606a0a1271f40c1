package main

import (
	"context"
	"io"
	"os"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	packedOne = finding.Text{En: `Packed "{0}" into {1} ({2}).`, Sv: `Packade "{0}" i {1} ({2}).`}
	eachTotal = finding.Text{En: "{0} packed, {1} unchanged, {2} not packed.", Sv: "Packade: {0}. Oförändrade: {1}. Inte packade: {2}."}
	eachAsTar = finding.Text{
		En: "KB asks for tar when a delivery goes by FTP: add --tar for that.",
		Sv: "Leveranser via FTP ska vara tar-filer. Lägg i så fall till --tar.",
	}
	tarNeedsFolder = finding.Text{
		En: "--tar goes with -o FOLDER/. For one archive, give -o NAME.tar.",
		Sv: "--tar hör ihop med -o MAPP/. För ett enda arkiv, ange -o NAMN.tar.",
	}
)

// isFolderOutput reports whether -o asks for an archive for each publication.
func isFolderOutput(output string) bool {
	if strings.HasSuffix(output, "/") || strings.HasSuffix(output, string(os.PathSeparator)) {
		return true
	}
	return isFolder(output) && archivefmt.ByEnding(output) == nil
}

func (a *app) packEach(ctx context.Context, options sip.EachOptions) (outcome, error) {
	switch {
	case !isFolderOutput(options.Output):
		return outcome{}, usageError{tarNeedsFolder}
	case options.Tar && options.Compress:
		return outcome{}, usageError{onlyZipCompresses}
	}
	result, err := sip.PackEach(ctx, options)
	var written []string
	for _, archive := range result.Archives {
		if archive.State == sip.Packed {
			written = append(written, archive.Output)
		}
	}
	result.Findings = append(result.Findings, deliver.DeliveredBefore(ctx, written...)...)
	return outcome{
		findings: result.Findings,
		columns:  result.Columns,
		json:     map[string]any{"archives": result.Archives, "engine": result.Engine, "signatures": result.Signatures},
		print:    func(w io.Writer) { a.printEach(w, result, options.Tar) },
	}, err
}

func (a *app) printEach(w io.Writer, result sip.EachResult, isTar bool) {
	count := map[sip.ArchiveState]int{}
	var packed []sip.Package
	var statuses []string
	for _, archive := range result.Archives {
		count[archive.State]++
		if archive.State != sip.NotPacked {
			statuses = append(statuses, archive.Package.Status)
		}
		if archive.State == sip.Packed {
			a.say(w, packedOne, archive.Package.Title, archive.Output, human.Bytes(archive.Size))
			archive.Package.Folder = archive.Output
			packed = append(packed, archive.Package)
		}
	}
	if len(packed) > 0 {
		a.printFormats(w, sip.Result{Engine: result.Engine, Signatures: result.Signatures, Packages: packed})
		a.printLeftOut(w, packed)
		if !isTar {
			a.say(w, eachAsTar)
		}
	}
	a.say(w, eachTotal, count[sip.Packed], count[sip.Unchanged], count[sip.NotPacked])
	a.printDoubts(w, result.Findings)
	a.printTestNotice(w, statuses)
}
