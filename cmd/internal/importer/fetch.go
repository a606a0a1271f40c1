package importer

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

var (
	fileWithdrawn = finding.Kind{
		Severity: finding.Warning, Code: "import-file-withdrawn",
		Message: finding.Text{
			En: "This file was fetched earlier, but is no longer a free full text of its record.",
			Sv: "Filen har hämtats tidigare, men är inte längre en fri fulltext till sin post.",
		},
		Hint: fileLeft.Hint,
	}
	nameTaken = finding.Kind{
		Severity: finding.Warning, Code: "import-file-differs",
		Message: finding.Text{
			En: `This file differs from the repository's, which is saved beside it as "{0}".`,
			Sv: `Filen skiljer sig från arkivets, som sparas bredvid som "{0}".`,
		},
		Hint: finding.Text{En: "Remove the one that should not be packed.", Sv: "Ta bort den som inte ska packas."},
	}
)

// fetch is the work on one sheet's files.
type fetch struct {
	*Importer
	fetchJob
	onBytes func(count int)

	files    []fetchedFile // for the stamp
	arrivals []arrival
	failures finding.List
}

// arrival is a file that has been downloaded, but has not got its name yet.
type arrival struct {
	fetchedFile
	pending  *atomicfile.File // nil if the folder had the same file
	namesake string           // the user's file that had the name
}

func (f *fetch) path(name string) string { return filepath.Join(filepath.Dir(f.sheet), name) }

func (f *fetch) run(ctx context.Context) error {
	text, err := readSheetText(f.sheet)
	if err != nil {
		return err
	}
	stamped, line := findStamp(text.lines)
	f.files = slices.DeleteFunc(stamped.Files, func(file fetchedFile) bool {
		return file.Name != filepath.Base(file.Name) || ifExists(f.path(file.Name)) == ""
	})
	defer f.discard()
	for _, address := range f.addresses {
		if err := f.get(ctx, address); err != nil {
			return err
		}
	}
	// Half of a publication would be delivered as if it were whole, so its files wait for the rerun together.
	if f.failures.Count(finding.Error) > 0 {
		f.result.FullTexts.Failed++
		return nil
	}
	if err := f.commit(ctx); err != nil {
		return err
	}
	f.reportWithdrawn()
	stamped.Files = f.files
	if line < 0 || text.lines[line] == stamped.line() {
		return nil
	}
	text.lines[line] = stamped.line()
	return atomicfile.WriteFile(f.sheet, text.bytes(), atomicfile.Options{Replace: true})
}

// get asks again for a file that it has only if the record has changed, and the server can say whether the file has.
func (f *fetch) get(ctx context.Context, address string) error {
	known := &fetchedFile{}
	if at := slices.IndexFunc(f.files, func(file fetchedFile) bool { return file.Address == checksum(address) }); at >= 0 {
		known = &f.files[at]
		if known.Revision == f.revision || known.Version == (download.Version{}) {
			return nil
		}
	}
	err := f.options.Files.Get(ctx, address, known.Version, func(file download.File) error { return f.save(address, *known, file) })
	if errors.Is(err, download.ErrUnchanged) {
		known.Revision = f.revision
		return nil
	}
	if fault, isFinding := errors.AsType[finding.Finding](err); isFinding {
		f.failures = append(f.failures, fault)
		f.reportDownload(f.sheet, address, fault)
		return nil
	}
	return err
}

// save replaces no file but an earlier version that the user has not touched.
func (f *fetch) save(address string, known fetchedFile, file download.File) error {
	replaces := known.Name != "" && contentOf(f.path(known.Name)) == known.Content
	name := known.Name
	if !replaces {
		name = f.freeName(file.Name)
	}
	pending, err := atomicfile.Create(f.path(name), atomicfile.Options{Replace: replaces})
	if err != nil {
		return err
	}
	content, err := copyWithChecksum(io.MultiWriter(pending, progressWriter(f.onBytes)), file)
	if err != nil {
		pending.Discard()
		return err
	}
	next := arrival{fetchedFile: fetchedFile{Name: name, Address: checksum(address), Content: content, Revision: f.revision, Version: file.Version}}
	if same := f.nameOfContent(content, file.Name); same != "" {
		pending.Discard()
		next.Name = same
	} else {
		next.pending = pending
	}
	if next.pending != nil && !replaces && !f.isFetched(file.Name) {
		next.namesake = ifExists(f.path(file.Name))
	}
	f.arrivals = append(f.arrivals, next)
	return nil
}

// nameOfContent finds a file that is there already: under another link, or put there by hand.
func (f *fetch) nameOfContent(content, usualName string) string {
	for _, earlier := range f.arrivals {
		if earlier.Content == content {
			return earlier.Name
		}
	}
	names := []string{usualName}
	for _, file := range f.files {
		names = append(names, file.Name)
	}
	for _, name := range names {
		if contentOf(f.path(name)) == content {
			return name
		}
	}
	return ""
}

func (f *fetch) isFetched(name string) bool {
	return slices.ContainsFunc(f.files, func(file fetchedFile) bool { return file.Name == name && contentOf(f.path(name)) == file.Content })
}

func (f *fetch) freeName(wanted string) string {
	taken := map[string]bool{folder.SheetName: true, folder.ShortSheetName: true, fgs.Manifest: true}
	entries, _ := os.ReadDir(filepath.Dir(f.sheet)) // a name that is missed here is refused when it is committed
	for _, entry := range entries {
		taken[entry.Name()] = true
	}
	for _, earlier := range f.arrivals {
		taken[earlier.Name] = true
	}
	var names folder.Names
	for name := range taken {
		names.Take(name)
	}
	return names.Take(wanted)
}

// commit gives the arrivals their names, and counts the record.
func (f *fetch) commit(ctx context.Context) error {
	before := f.result.Files
	for _, next := range f.arrivals {
		if next.pending != nil {
			if err := next.pending.CommitContext(ctx); err != nil {
				return err
			}
			f.result.Files++
		}
		if next.namesake != "" && next.namesake != f.sheet {
			f.report(finding.Place{File: next.namesake}, nameTaken.With(next.Name))
		}
		f.files = slices.DeleteFunc(f.files, func(file fetchedFile) bool {
			return file.Address == next.Address || file.Name == next.Name && !f.isLinked(file)
		})
		f.files = append(f.files, next.fetchedFile)
	}
	switch counts := &f.result.FullTexts; {
	case len(f.failures) > 0:
		counts.Failed++
	case f.result.Files > before:
		counts.Fetched++
	case len(f.addresses) > 0:
		counts.Unchanged++
	}
	return nil
}

func (f *fetch) discard() {
	for _, next := range f.arrivals {
		if next.pending != nil {
			next.pending.Discard()
		}
	}
}

func (f *fetch) isLinked(file fetchedFile) bool {
	return slices.ContainsFunc(f.addresses, func(address string) bool { return checksum(address) == file.Address })
}

// reportWithdrawn removes nothing: the repository may no longer have the file.
func (f *fetch) reportWithdrawn() {
	for _, file := range f.files {
		if !f.isLinked(file) {
			f.report(finding.Place{File: f.path(file.Name)}, fileWithdrawn.With())
		}
	}
}

// contentOf returns the checksum of an ordinary file, or "".
func contentOf(path string) string {
	if info, err := os.Lstat(path); err != nil || info.IsDir() || info.Size() == 0 {
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }() // it was only read
	content, err := copyWithChecksum(io.Discard, file)
	if err != nil {
		return ""
	}
	return content
}

func copyWithChecksum(to io.Writer, from io.Reader) (string, error) {
	digest := sha256.New()
	_, err := io.Copy(io.MultiWriter(to, digest), from)
	return hex.EncodeToString(digest.Sum(nil)[:16]), err
}

type progressWriter func(count int)

func (w progressWriter) Write(p []byte) (int, error) {
	w(len(p))
	return len(p), nil
}
