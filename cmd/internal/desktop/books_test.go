package desktop

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

var titles = []string{
	"Fyrar längs kusten", "Hamnar i väster", "Vrak och grund", "Öarna i havsbandet", "Lotsens år", "Sillen och staden",
	"Isvintrar", "Båtbyggarna", "Kobbar och skär", "Tång och ålgräs", "Mistlurens tid", "Sista färjan",
}

func titleOf(n int) string {
	if n < len(titles) {
		return titles[n]
	}
	return fmt.Sprint("Kustens historia, del ", n)
}

// isbn returns the nth of a series of valid ones.
func isbn(n int) string {
	digits, sum := fmt.Sprintf("9789179%05d", n+1), 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return fmt.Sprint(digits, (10-sum%10)%10)
}

// epub makes the nth book, which states its title, author, ISBN and date.
func (tr *trial) epub(n int, text string) string {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for _, part := range [][2]string{
		{"mimetype", "application/epub+zip"},
		{"META-INF/container.xml", `<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0"><rootfiles>` +
			`<rootfile full-path="bok.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`},
		{"bok.opf", `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/">` +
			`<dc:title>` + titleOf(n) + `</dc:title><dc:creator>Exempelsson, Eva</dc:creator><dc:language>sv</dc:language>` +
			`<dc:date>2025-09-01</dc:date><dc:identifier>urn:isbn:` + isbn(n) + `</dc:identifier></metadata>` +
			`<manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>`},
		{"a.xhtml", `<html xmlns="http://www.w3.org/1999/xhtml"><body><p>` + text + `</p></body></html>`},
	} {
		entry, err := w.CreateHeader(&zip.FileHeader{Name: part[0]})
		tr.must(err)
		_, err = io.WriteString(entry, part[1])
		tr.must(err)
	}
	tr.must(w.Close())
	return data.String()
}

func (tr *trial) cover(n int) string {
	picture := image.NewRGBA(image.Rect(0, 0, 60, 84))
	draw.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{uint8(30 + n*53%150), uint8(70 + n*29%90), uint8(150 - n*37%110), 255}), image.Point{}, draw.Src)
	draw.Draw(picture, image.Rect(10, 14, 50, 26), image.White, image.Point{}, draw.Src)
	var data bytes.Buffer
	tr.must(png.Encode(&data, picture))
	return data.String()
}

// book makes a folder with the nth book and its cover.
func (tr *trial) book(parent string, n int) string {
	dir := filepath.Join(parent, fmt.Sprint("bok ", n+1))
	tr.must(os.MkdirAll(dir, 0o755))
	tr.write(dir, "bok.epub", tr.epub(n, "Text."))
	tr.write(dir, "omslag.png", tr.cover(n))
	return dir
}

// season makes a folder of books' folders.
func (tr *trial) season(count int) (dir string, books []string) {
	dir = filepath.Join(tr.TempDir(), "Hösten 2025")
	for n := range count {
		books = append(books, tr.book(dir, n))
	}
	return dir, books
}

// list makes a publisher's own spreadsheet, with the books beside it and no sheet.
func (tr *trial) list(count int) string {
	dir, text := tr.TempDir(), "Arbetsnamn: slutligt;ISBN;Utgivningsdatum;Lagerplats\n"
	for n := range count {
		tr.write(dir, isbn(n)+".epub", tr.epub(n, "Text."))
		tr.write(dir, isbn(n)+".png", tr.cover(n))
		text += fmt.Sprintf("%s;%s;2025-09-01;H%d\n", titleOf(n), isbn(n), n)
	}
	return tr.write(dir, "utgivning.csv", text)
}

// inbox is a server's folder, whose deliveries are taken one at a time.
type inbox struct {
	*testserver.Server
	tr    *trial
	taken []string
}

func (tr *trial) newInbox() *inbox { return &inbox{Server: testserver.FTP(tr.TB), tr: tr} }

func (in *inbox) request() sendRequest {
	return sendRequest{Server: server{Host: in.URL}, Password: testserver.Password}
}

// take checks the one new delivery against KB's schemas, and returns its sip.xml files.
func (in *inbox) take() (manifests []string) {
	in.tr.Helper()
	paths, _ := filepath.Glob(filepath.Join(in.Inbox, "*"))
	paths = slices.DeleteFunc(paths, func(path string) bool { return slices.Contains(in.taken, path) })
	if len(paths) != 1 {
		in.tr.Fatalf("the server has got %q", paths)
	}
	in.taken = append(in.taken, paths[0])
	testenv.CheckSIP(in.tr, paths[0])
	archive := tar.NewReader(strings.NewReader(in.tr.read(paths[0])))
	for header, err := archive.Next(); err == nil; header, err = archive.Next() {
		if strings.HasSuffix(header.Name, "sip.xml") {
			data, err := io.ReadAll(archive)
			in.tr.must(err)
			manifests = append(manifests, string(data))
		}
	}
	return manifests
}

// expect takes a delivery of just the given books, each with its own title, address and cover.
func (in *inbox) expect(status string, books ...int) {
	in.tr.Helper()
	manifests := in.take()
	var got, want []string
	for _, manifest := range manifests {
		facts := regexp.MustCompile(`RECORDSTATUS="\w+"|title>[^<\s][^<]*|https://www.example.org/[\w/]+|coverpicture`).FindAllString(manifest, -1)
		slices.Sort(facts)
		got = append(got, strings.Join(slices.Compact(facts), " "))
	}
	for _, n := range books {
		want = append(want, fmt.Sprintf(`RECORDSTATUS="%s" coverpicture https://www.example.org/bok/%s title>%s`, status, isbn(n), titleOf(n)))
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		in.tr.Errorf("the delivery holds\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
