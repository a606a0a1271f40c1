package pronom_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
)

type countingReader struct {
	io.ReaderAt
	bytes int
}

func (r *countingReader) ReadAt(p []byte, offset int64) (int, error) {
	r.bytes += len(p)
	return r.ReaderAt.ReadAt(p, offset)
}

type failingReader struct{}

var errDisk = errors.New("the disk failed")

func (failingReader) ReadAt([]byte, int64) (int, error) { return 0, errDisk }

func pdfA(padding int) []byte {
	return slices.Concat([]byte("%PDF-1.4\n"), noise(padding),
		[]byte(`xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="2" pdfaid:conformance="B"`),
		noise(5000), []byte("%%EOF\n"))
}

func TestOnlyTheTailIsReadAhead(t *testing.T) {
	id, content := identifier(t, pronom.Builtin), pdfA(5<<20)
	for piece, mostRead := range map[int]int{len(content): 0, 100_000: 4096, 999: 4096} {
		file := &countingReader{ReaderAt: bytes.NewReader(content)}
		scan := id.Scan("a.pdf", file, int64(len(content)))
		reused := make([]byte, piece)
		for chunk := range slices.Chunk(content, piece) {
			_, _ = scan.Write(reused[:copy(reused, chunk)])
			clear(reused)
		}
		if got, err := scan.Match(t.Context()); err != nil || got.PUID != "fmt/477" || file.bytes > mostRead {
			t.Errorf("in pieces of %d: %s, %v, with %d bytes read", piece, got.PUID, err, file.bytes)
		}
	}
}

func TestReadingStopsWhenNothingMoreIsPossible(t *testing.T) {
	content := slices.Concat([]byte(mp4), noise(4<<20))
	file := &countingReader{ReaderAt: bytes.NewReader(content)}
	got, err := identifier(t, pronom.Builtin).Scan("a.mp4", file, int64(len(content))).Match(t.Context())
	if err != nil || got.PUID != "fmt/199" || file.bytes > 256<<10 {
		t.Errorf("%s, %v, with %d bytes read", got.PUID, err, file.bytes)
	}
}

func TestPiecesDoNotChangeTheAnswer(t *testing.T) {
	installReference(t, "v122")
	id := identifier(t, pronom.Registry)
	files := skeletons(t)
	paths, _ := filepath.Glob(testenv.Reference(t, "formats", "files", "*"))
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, skeleton{name: path, content: content})
	}
	var all sync.WaitGroup
	for _, piece := range []int{61, 70_001, 1 << 30} {
		all.Go(func() {
			for _, file := range files {
				got, want := identifyInPieces(t, id, file.name, file.content, piece), identify(t, id, file.name, file.content)
				if !reflect.DeepEqual(got, want) {
					t.Errorf("%s in pieces of %d: %+v, want %+v", file.name, piece, got, want)
				}
			}
		})
	}
	all.Wait()
}

func TestFailureToReadIsAnError(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	for name, head := range map[string]string{"head": "", "tail": jfif, "container": "PK\x03\x04"} {
		scan := id.Scan(name, failingReader{}, 1<<20)
		if head != "" {
			_, _ = scan.Write(slices.Concat([]byte(head), make([]byte, 100_000)))
		}
		if got, err := scan.Match(t.Context()); !errors.Is(err, errDisk) {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
	_, err := id.Scan("shrunk.txt", strings.NewReader("short"), 100).Match(t.Context())
	if !errors.Is(err, io.ErrUnexpectedEOF) || !strings.Contains(err.Error(), "shrunk.txt") {
		t.Errorf("a file that has shrunk: %v", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := identifier(t, pronom.Builtin).Identify(ctx, writeFile(t, "a.txt", "Text")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestCutWordFilesGiveAWarning(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	for _, name := range []string{"lorem.doc", "lorem.docx"} {
		content, err := os.ReadFile(testenv.Reference(t, "formats", "files", name))
		if err != nil {
			t.Fatal(err)
		}
		if got := codes(identify(t, id, name, content[:600]).Findings(name)); got != "warning format-damaged" {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestContainersPastTheLimits(t *testing.T) {
	var manyParts []string
	for i := range 300 {
		manyParts = append(manyParts, strconv.Itoa(i)+strings.Repeat("n", 60_000), "")
	}
	for name, content := range map[string][]byte{
		"inflates.zip": zipOf(t, "[Content_Types].xml", strings.Repeat(" ", 65<<20)),
		"names.zip":    zipOf(t, manyParts...),
	} {
		got := identify(t, identifier(t, pronom.Builtin), name, content)
		if findings := codes(got.Findings(name)); got.PUID != "x-fmt/263" || findings != "warning format-container-too-large" {
			t.Errorf("%s: %s, %s", name, got.PUID, findings)
		}
	}
}

func TestEncryptedPartIsNoDamage(t *testing.T) {
	content := zipOf(t, "mimetype", "not readable without the password")
	content[bytes.Index(content, []byte("PK\x01\x02"))+8] |= 1
	copy(content[38:], "\xff\xff\xff\xff")
	if got := identify(t, identifier(t, pronom.Builtin), "a.zip", content); got.PUID != "x-fmt/263" || got.Damaged {
		t.Errorf("got %+v", got)
	}
}

// FuzzIdentify starts from real containers too, where the reference data is at hand.
func FuzzIdentify(f *testing.F) {
	f.Add([]byte(png), uint8(3))
	f.Add(zipOf(f, "[Content_Types].xml", wordTypes), uint8(50))
	f.Add(append([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), make([]byte, 600)...), uint8(0))
	if os.Getenv("FGSPUBL_REFERENCE") != "" {
		for _, s := range skeletons(f) {
			if strings.HasPrefix(s.name, "containers/fmt-40-") || strings.HasPrefix(s.name, "containers/fmt-291-") {
				f.Add(s.content, uint8(200))
			}
		}
	}
	id := identifier(f, pronom.Builtin)
	f.Fuzz(func(t *testing.T, content []byte, piece uint8) {
		got, want := identifyInPieces(t, id, "a", content, int(piece)+1), identify(t, id, "a", content)
		if !reflect.DeepEqual(got, want) || got.MIME == "" {
			t.Errorf("%+v, want %+v", got, want)
		}
	})
}
