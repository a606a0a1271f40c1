package sip

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

var (
	outputEnding = finding.Kind{
		Code:    "output-ending",
		Message: finding.Text{En: "The archive's name must end in .zip or .tar.", Sv: "Arkivfilens namn måste sluta på .zip eller .tar."},
		Hint:    finding.Text{En: "KB asks for .tar when a delivery goes by FTP.", Sv: "Välj .tar om du ska leverera via FTP: det kräver KB."},
	}
	compressedTar = finding.Kind{
		Code:    "output-not-compressible",
		Message: finding.Text{En: "A tar cannot be compressed.", Sv: "En tar-fil kan inte komprimeras."},
		Hint:    finding.Text{En: "Make a .zip, or pack without --compress.", Sv: "Gör en .zip, eller packa utan --compress."},
	}
	outputExists = finding.Kind{
		Code:    "output-exists",
		Message: finding.Text{En: "This file exists already.", Sv: "Filen finns redan."},
		Hint: finding.Text{
			En: "Replace it with --force, or choose another name with -o.",
			Sv: "Ersätt den med --force, eller välj ett annat namn med -o.",
		},
	}
	outputIsFolder = finding.Kind{
		Code:    "output-is-folder",
		Message: finding.Text{En: "A folder has this name.", Sv: "En mapp har det här namnet."},
		Hint:    finding.Text{En: "Choose another name for the archive with -o.", Sv: "Välj ett annat namn på arkivfilen med -o."},
	}
	outputIsSource = finding.Kind{
		Code: "output-is-source",
		Message: finding.Text{
			En: "This is one of the publication's own files, not an earlier package, and is never replaced.",
			Sv: "Det här är en av publikationens egna filer, inte ett tidigare paket, och ersätts aldrig.",
		},
		Hint: outputIsFolder.Hint,
	}
	outputFolderMissing = finding.Kind{
		Code:    "output-folder-missing",
		Message: finding.Text{En: `There is no folder "{0}" to put the archive in.`, Sv: `Det finns ingen mapp "{0}" att lägga arkivfilen i.`},
		Hint:    finding.Text{En: "Create the folder, or choose another with -o.", Sv: "Skapa mappen, eller välj en annan med -o."},
	}
	leftover = finding.Kind{
		Severity: finding.Note,
		Code:     "unfinished-file",
		Message: finding.Text{
			En: "This hidden file of {0} is left from a run that was cut off.",
			Sv: "Den här dolda filen på {0} är kvar från en körning som bröts.",
		},
		Hint: finding.Text{En: "You can delete it.", Sv: "Du kan ta bort den."},
	}
	diskFull = finding.Kind{
		Code: "disk-full",
		Message: finding.Text{
			En: "The disk has no room for the package, so none was made. The files to pack come to {0}.",
			Sv: "Paketet får inte plats på disken och skapades därför inte. Filerna som ska packas är på {0}.",
		},
		Hint: finding.Text{
			En: "Make room, or write to another disk with -o. A memory stick in FAT32 takes no file over 4 GB.",
			Sv: "Frigör utrymme, eller skriv till en annan disk med -o. Ett USB-minne i FAT32 tar inga filer över 4 GB.",
		},
	}
	tooLargeForFAT = finding.Text{
		En: "The disk is in the format FAT32, which takes no file over 4 GB. Write to another disk with -o, or use one in exFAT or NTFS.",
		Sv: "Disken har formatet FAT32, som inte tar filer över 4 GB. Skriv till en annan disk med -o, eller använd en med exFAT eller NTFS.",
	}
	writeFailed = finding.Kind{
		Code:    "write-failed",
		Message: finding.Text{En: "The archive cannot be written ({0}: {1}).", Sv: "Arkivfilen går inte att skriva ({0}: {1})."},
		Hint: finding.Text{
			En: "Check that you may write there and that no program has the archive open, or choose another place with -o.",
			Sv: "Kontrollera att du får skriva där och att inget program har arkivfilen öppen, eller välj en annan plats med -o.",
		},
	}
)

// checkOutput finds what is wrong with the place to write the publications to.
func checkOutput(ctx context.Context, publications []*publication, options PackOptions) finding.List {
	if options.Output == "" {
		return nil // there is no input either, and that is reported
	}
	var found finding.List
	report := func(f finding.Finding) { found = append(found, f.At(finding.Place{File: options.Output})) }

	if format := archivefmt.ByEnding(options.Output); format == nil {
		report(outputEnding.With())
	} else if options.Compress && format == (archivefmt.Tar{}) {
		report(compressedTar.With())
	}
	old, err := os.Lstat(options.Output)
	switch {
	case err != nil:
		dir := filepath.Dir(options.Output)
		if info, err := os.Stat(dir); len(publications) > 0 && (errors.Is(err, fs.ErrNotExist) || err == nil && !info.IsDir()) {
			report(outputFolderMissing.With(dir))
		}
	case old.IsDir():
		report(outputIsFolder.With())
	case slices.ContainsFunc(publications, (*publication).holdsOutput) && !probeArchive(ctx, options.Output).isPackage():
		report(outputIsSource.With())
	case !options.Force:
		report(outputExists.With())
	}
	return found
}

// findLeftovers points out what killed runs have left beside the output. It removes
// nothing, since a run that is merely slow may still be writing there.
func findLeftovers(output string) finding.List {
	var found finding.List
	dir := filepath.Dir(output)
	entries, _ := os.ReadDir(dir) // checkOutput has more to say if this fails
	for _, entry := range entries {
		if !atomicfile.IsTemporary(entry.Name()) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
			found = append(found, leftover.With(human.Bytes(info.Size())).At(finding.Place{File: filepath.Join(dir, entry.Name())}))
		}
	}
	return found
}

func (p *publication) holdsOutput() bool {
	return slices.ContainsFunc(p.leftOut, func(left folder.LeftOut) bool { return left.Reason == folder.Output })
}

// writeError words a failure of the output, and keeps its cause for errors.Is.
func writeError(err error, output string, needed finding.Text) error {
	place := finding.Place{File: output}
	failed, isPathError := errors.AsType[*fs.PathError](err)
	switch {
	case !isPathError || failed.Path != output:
		return err
	case errors.Is(err, fs.ErrExist):
		return refusal(outputExists.With().At(place))
	case errors.Is(err, atomicfile.ErrTooLarge):
		return systemError{diskFull.With(needed).WithHint(tooLargeForFAT).At(place), err}
	case atomicfile.IsDiskFull(err) || errors.Is(err, syscall.EFBIG):
		return systemError{diskFull.With(needed).At(place), err}
	}
	return systemError{writeFailed.With(failed.Op, failed.Err).At(place), err}
}

// systemError is a failure of the system, with a finding that tells of it.
type systemError struct {
	wording finding.Finding
	cause   error
}

func (e systemError) Error() string   { return e.wording.Error() }
func (e systemError) Unwrap() []error { return []error{e.wording, e.cause} }
