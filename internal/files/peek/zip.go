package peek

import (
	"archive/zip"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxPart is the most that a part of a container is inflated to.
const MaxPart = 8 << 20

// Zip is a file that is a zip, such as an EPUB or an office document.
type Zip struct {
	Entries []*zip.File

	byName         map[string]*zip.File // made when first needed
	hasLegacyNames bool
}

// Zip reads the file's directory.
func (f *File) Zip() (*Zip, error) {
	const endRecordSize = 22 // it may itself end in zeros
	archive, err := zip.NewReader(f, min(f.size, f.UnpaddedSize()+endRecordSize))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked
		return nil, err
	}
	return &Zip{Entries: archive.File}, nil
}

// find is as lenient about spelling as the programs that open such files.
func (z *Zip) find(name string) *zip.File {
	spelling := func(name string) string { return strings.ToLower(norm.NFC.String(strings.ReplaceAll(name, `\`, "/"))) }
	if z.byName == nil {
		z.byName = make(map[string]*zip.File, len(z.Entries))
		for _, entry := range z.Entries {
			z.byName[spelling(entry.Name)] = entry
			z.hasLegacyNames = z.hasLegacyNames || !utf8.ValidString(entry.Name)
		}
	}
	return z.byName[spelling(name)]
}

// Has reports whether there is a part with the name.
func (z *Zip) Has(name string) bool { return z.find(name) != nil }

// Lacks reports whether there surely is no such part. It may be there under a name in an older encoding.
func (z *Zip) Lacks(name string) bool {
	isASCII := utf8.RuneCountInString(name) == len(name)
	return !z.Has(name) && (isASCII || !z.hasLegacyNames)
}

// IsEmpty reports whether there is a part with the name, and no content.
func (z *Zip) IsEmpty(name string) bool {
	entry := z.find(name)
	return entry != nil && entry.UncompressedSize64 == 0
}

// Part returns as much of a part as can be read.
func (z *Zip) Part(name string) []byte {
	entry := z.find(name)
	if entry == nil {
		return nil
	}
	content, err := entry.Open()
	if err != nil {
		return nil
	}
	defer func() { _ = content.Close() }() // it was only read
	data, _ := io.ReadAll(io.LimitReader(content, MaxPart))
	return data
}
