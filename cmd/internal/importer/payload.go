package importer

import (
	"context"
	"encoding/hex"
	"hash"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

var (
	fileRenamed = finding.Kind{
		Severity: finding.Warning, Code: "import-file-renamed",
		Message: finding.Text{
			En: `This file is imported as "{0}": its own name is taken, or is one that not every system can hold.`,
			Sv: `Filen importeras som "{0}": det ursprungliga namnet är upptaget, eller fungerar inte i alla system.`,
		},
		Hint: finding.Text{En: "If other files link to it, check those links.", Sv: "Om andra filer länkar till den, kontrollera de länkarna."},
	}
	fileChanged = finding.Kind{
		Code:    "import-file-damaged",
		Message: finding.Text{En: "This file does not match its checksum in sip.xml.", Sv: "Filen stämmer inte med sin kontrollsumma i sip.xml."},
		Hint: finding.Text{
			En: "It is imported as it is. Replace it with a sound copy before you pack it again.",
			Sv: "Den importeras som den är. Byt ut den mot en oskadad kopia innan du packar den igen.",
		},
	}
)

// payload is the files of one package. A nil one has none.
type payload struct {
	delivery *archiveread.Contents
	source   string
	files    []packedFile
}

type packedFile struct {
	entry  *archiveread.Entry
	target string      // below the sheet's folder
	listed *listedFile // empty if sip.xml does not list it
}

func (im *Importer) unpack(ctx context.Context, p *payload, dir string) error {
	if p == nil {
		return nil
	}
	for _, file := range p.files {
		target, name := inside(dir, file.target), inside(p.source, file.entry.Name)
		if err := im.withEntry(p.delivery, file.entry, name, func(content io.Reader) error {
			if !p.isInPlace(file, target) {
				return im.copyFile(ctx, content, target, name, file.listed)
			}
			isSound, err := copyChecked(ctx, io.Discard, content, file.listed)
			if err == nil && !isSound {
				im.report(finding.Place{File: name}, fileChanged.With())
			}
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

// copyFile checks the file's checksum on the way, and gives it the date that sip.xml has for it.
func (im *Importer) copyFile(ctx context.Context, content io.Reader, target, name string, listed *listedFile) error {
	if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
		return err
	}
	out, err := atomicfile.Create(target, im.writing())
	if err != nil {
		return err
	}
	defer out.Discard()
	switch isSound, err := copyChecked(ctx, out, content, listed); {
	case err != nil:
		return err
	case !isSound && ifExists(target) != "":
		im.report(finding.Place{File: name}, fileNotReplaced.With(target))
		return nil
	case !isSound:
		im.report(finding.Place{File: name}, fileChanged.With())
	}
	if err := out.CommitContext(ctx); err != nil {
		return err
	}
	im.result.Files++
	_ = os.Chtimes(target, time.Time{}, listed.created) // not every disk keeps dates
	return nil
}

// copyChecked takes a file without a checksum for sound.
func copyChecked(ctx context.Context, out io.Writer, content io.Reader, listed *listedFile) (isSound bool, err error) {
	digest := newDigest(listed.algorithm)
	if digest != nil {
		content = io.TeeReader(content, digest)
	}
	_, err = io.Copy(out, archiveread.Cancellable(ctx, content))
	return digest == nil || listed.checksum == "" || strings.EqualFold(hex.EncodeToString(digest.Sum(nil)), listed.checksum), err
}

func newDigest(algorithm string) hash.Hash {
	for _, kind := range fgs.Checksums {
		if kind.String() == algorithm {
			return kind.New()
		}
	}
	return nil
}

// diskNames gives a package's files names that every system can hold side by side, and that leave the sheet its own.
type diskNames struct {
	folders map[string]string        // the name on disk of each folder in the package
	taken   map[string]*folder.Names // by folder on disk
}

func newDiskNames() *diskNames {
	top := &folder.Names{}
	top.Take(folder.SheetName)
	top.Take(folder.ShortSheetName)
	return &diskNames{folders: map[string]string{".": "."}, taken: map[string]*folder.Names{".": top}}
}

func (n *diskNames) take(name string) string {
	dir := path.Dir(name)
	if n.folders[dir] == "" {
		n.folders[dir] = n.take(dir)
		n.taken[n.folders[dir]] = &folder.Names{}
	}
	dir = n.folders[dir]
	return path.Join(dir, n.taken[dir].Take(folder.OwnName(path.Base(name), false)))
}
