package inspect

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/testenv/sample"
)

const sound, incomplete, standsIn = "", "file-incomplete", "file-stand-in"

func codeOf(report *Report) string {
	if report == nil || report.Problem == nil {
		return sound
	}
	return report.Problem.Code
}

// expect inspects each file both from memory and from a reader.
func expect(t *testing.T, want string, files map[string]string) {
	t.Helper()
	for name, content := range files {
		for _, f := range []*peek.File{peek.Bytes([]byte(content)), peek.Open(strings.NewReader(content), int64(len(content)))} {
			if got := codeOf(File(name, f, true)); got != want {
				t.Errorf("%s of %d bytes gives %q, want %q", name, len(content), got, want)
			}
		}
	}
}

func TestWholeFilesAreSoundAlsoWithPadding(t *testing.T) {
	for name, content := range wholeFiles() {
		for _, padding := range []string{"", "\r\n", zeros(100_000), strings.Repeat("\xff", 600)} {
			expect(t, sound, map[string]string{name: content + padding})
		}
	}
}

func TestCutFilesAreIncomplete(t *testing.T) {
	for name, content := range wholeFiles() {
		for _, percent := range []int{30, 60, 90} {
			expect(t, incomplete, map[string]string{name: content[:len(content)*percent/100]})
		}
	}
}

func TestADownloadThatStoppedInAFileOfFullSizeIsIncomplete(t *testing.T) {
	for _, name := range []string{"table.pdf", "book.epub", "plain.jpg", "plain.png", "index-last.m4a"} {
		content := wholeFiles()[name]
		expect(t, incomplete, map[string]string{name: content[:len(content)/2] + zeros(len(content))})
	}
}

func TestAMissingPartIsNamed(t *testing.T) {
	book := sample.EPUB("")
	for _, test := range []struct {
		name  string
		parts sample.Parts
		want  string
	}{
		{"a.epub", book.Without("text/book.opf"), `"text/book.opf"`},
		{"a.epub", book.With("text/book.opf", ""), `"text/book.opf"`},
		{"a.epub", book.Without("text/book.opf").With("META-INF/container.xml", "<container/>"), `"package.opf"`},
		{"a.epub", book.Without("text/kapitel 1.xhtml"), `"text/kapitel 1.xhtml"`},
		{"a.zip", book.Without("karta.png"), `"karta.png"`},
		{"a.epub", sample.Parts{"index.html": "<html/>"}, `"META-INF/container.xml"`},
		{"a.epub", sample.Parts{"bok/META-INF/container.xml": "<container/>"}, "a zip of a folder"},
		{"a.docx", sample.Word("").Without("word/document.xml"), `"word/document.xml"`},
		{"a.odt", sample.OpenDocument("").Without("content.xml"), `"content.xml"`},
	} {
		report := File(test.name, peek.Bytes([]byte(test.parts.Zip())), false)
		if codeOf(report) != incomplete || !strings.Contains(report.Problem.Message, test.want) {
			t.Errorf("got %+v, want %s", report, test.want)
		}
	}
}

func TestLockedFiles(t *testing.T) { expect(t, CodeLocked, lockedFiles()) }

func TestStandIns(t *testing.T) {
	expect(t, standsIn, map[string]string{
		"bok.gdoc":    `{"doc_id": "1"}`,
		"bok.URL":     "[InternetShortcut]\r\nURL=https://example.org/\r\n",
		"bok.webloc":  "bplist00\x01",
		"bok.pdf.lnk": windowsShortcut,
		"bok alias":   macAlias,
		"bok.desktop": "[Desktop Entry]\nType=Link\n",
		"bok.acsm":    "<fulfillmentToken/>",
		"bok.epub":    `<?xml version="1.0"?><fulfillmentToken/>`,
		"data.csv":    "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n",
		"bok.pdf":     "403 Forbidden",
		"bok.docx":    "\ufeff<!DOCTYPE html><title>Logga in för att fortsätta</title>",
		"bok.doc":     "<html><title>404 Not Found</title>",
		"film.mp4":    `{"error": "expired"}`,
		"bild.jpg":    "\xff\xfe<\x00h\x00",
		"ljud.mp3":    "#EXTM3U\nhttps://example.org/ljud.mp3\n",
	})
}

func TestOddFilesThatAreSound(t *testing.T) {
	expect(t, sound, map[string]string{
		"empty.pdf":       "",
		"403.html":        "<title>403 Forbidden</title>",
		"rich.doc":        `{\rtf1 Brev}`,
		"export.xls":      "<html><table/></html>",
		"spel.desktop":    "[Desktop Entry]\nType=Application\n",
		"signature.asc":   "-----BEGIN PGP MESSAGE-----\n",
		"about-pdf.txt":   "A file begins with %PDF-1.7 and 1 0 obj",
		"about-locks.pdf": sample.PDF{Info: "/Title(/Encrypt 6 0 R)"}.String(),
		"attachments.pdf": sample.PDF{Encrypt: "<</Filter/Standard/V 4/StmF/Identity>>"}.String(),
		"trailer.pdf":     sample.PDF{}.String() + "<html>added by a web server</html>",
		"trailer.jpg":     picture("jpeg") + strings.Repeat(media, 100),
		"no-style.epub":   sample.EPUB("").Without("text/stil.css").Zip(),
		"other-case.epub": sample.EPUB("").Without("karta.png").With("Karta.PNG", "karta").Zip(),
		"freed.epub":      sample.EPUB("").With("META-INF/rights.xml", "<rights/>").Zip(),
		"from-pipe.wav":   "RIFF\xff\xff\xff\xffWAVE" + waveFormat + "data\xff\xff\xff\xff" + media,
		"from-sox.wav":    "RIFF\x24\xf0\xff\x7fWAVE" + waveFormat + "data\x00\xf0\xff\x7f" + media,
		"no-sizes.wav":    "RIFF" + zeros(4) + "WAVE" + waveFormat + chunk("data", "") + media,
		"uncounted.mp3":   "\xff\xfb\x90\x00" + media,
		"picture.heic":    fileType + atom("meta") + atom("mdat", media),
	})
}

// countingReader is a large file, which is its head and then filler.
type countingReader struct {
	head string
	read int
	err  error
}

func (r *countingReader) ReadAt(p []byte, offset int64) (int, error) {
	if r.err != nil && offset > 0 {
		return 0, r.err
	}
	r.read += len(p)
	for i := range p {
		p[i] = 1
	}
	if offset < int64(len(r.head)) {
		copy(p, r.head[offset:])
	}
	return len(p), nil
}

func TestLittleOfALargeFileIsRead(t *testing.T) {
	const size = 1 << 34
	film := &countingReader{head: fileType + movieIndex(100) + big(4, 1) + "mdat" + big(8, size+1)}
	if got := codeOf(File("film.mp4", peek.Open(film, size), true)); got != incomplete || film.read > 4096 {
		t.Errorf("got %q from %d bytes", got, film.read)
	}
	for name, content := range wholeFiles() {
		file := &countingReader{head: content}
		File(name, peek.Open(file, size), true)
		if file.read > peek.Limit {
			t.Errorf("%d bytes were read of %s", file.read, name)
		}
	}
}

func TestAFailureToReadIsNotBlamedOnTheFile(t *testing.T) {
	f := peek.Open(&countingReader{head: "%PDF-1.7\n", err: io.ErrClosedPipe}, 1<<20)
	if report := File("bok.pdf", f, true); report != nil || !errors.Is(f.Err(), io.ErrClosedPipe) {
		t.Errorf("got %+v, %v", report, f.Err())
	}
}

func TestASmallSoundFileCostsNoAllocation(t *testing.T) {
	for name, text := range map[string]string{"a.html": "<html>", "a.jpg": picture("jpeg"), "a.png": picture("png"), "a.wav": wholeFiles()["plain.wav"]} {
		content, f := []byte(text), &peek.File{}
		allocations := testing.AllocsPerRun(10, func() {
			f.Reset(nil, int64(len(content)), content)
			File(name, f, false)
		})
		if allocations > 0 {
			t.Errorf("%s costs %v allocations", name, allocations)
		}
	}
}
