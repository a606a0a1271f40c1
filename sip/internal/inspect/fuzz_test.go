package inspect

import (
	"bytes"
	"reflect"
	"slices"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// fuzz starts from the samples with the given extensions. A file must get the same report from memory as from a reader.
func fuzz(f *testing.F, extensions ...string) {
	for _, files := range []map[string]string{wholeFiles(), lockedFiles()} {
		for name, content := range files {
			if slices.Contains(extensions, extension(name)) {
				f.Add([]byte(content))
			}
		}
	}
	f.Add([]byte("<title>403 Forbidden"))
	f.Fuzz(func(t *testing.T, data []byte) {
		name, before := "a."+extensions[0], bytes.Clone(data)
		memory, reader := peek.Bytes(data), peek.Open(bytes.NewReader(data), int64(len(data)))
		first, second := File(name, memory, true), File(name, reader, true)
		if memory.Err() == nil && reader.Err() == nil && !reflect.DeepEqual(first, second) {
			t.Errorf("%+v from memory, %+v from a reader", first, second)
		}
		if !bytes.Equal(data, before) {
			t.Error("the bytes on their way to the archive were changed")
		}
		if first != nil && first.UnpaddedSize > int64(len(data)) {
			t.Errorf("the file is said to end at %d", first.UnpaddedSize)
		}
	})
}

func FuzzPDF(f *testing.F)          { fuzz(f, "pdf") }
func FuzzEPUB(f *testing.F)         { fuzz(f, "epub") }
func FuzzOffice(f *testing.F)       { fuzz(f, "docx", "odt", "zip") }
func FuzzCompoundFile(f *testing.F) { fuzz(f, "doc", "xls", "ppt") }
func FuzzMOBI(f *testing.F)         { fuzz(f, "mobi", "azw3") }
func FuzzJPEG(f *testing.F)         { fuzz(f, "jpg") }
func FuzzPNG(f *testing.F)          { fuzz(f, "png") }
func FuzzTIFF(f *testing.F)         { fuzz(f, "tif") }
func FuzzJPEG2000(f *testing.F)     { fuzz(f, "jp2", "j2k") }
func FuzzRIFF(f *testing.F)         { fuzz(f, "wav", "webp", "aiff") }
func FuzzMP3(f *testing.F)          { fuzz(f, "mp3") }
func FuzzMovie(f *testing.F)        { fuzz(f, "mp4", "m4a", "m4b", "mov") }
func FuzzMatroska(f *testing.F)     { fuzz(f, "mkv", "webm") }
