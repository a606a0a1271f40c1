package inventory

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

func pageOf(t *testing.T, checked sip.Result) string {
	html, err := Inventory{Checked: checked, Name: "Papper"}.HTML(finding.Swedish)
	if err != nil {
		t.Fatal(err)
	}
	return string(html)
}

func TestFoldersAreSummedWithTheirSubfolders(t *testing.T) {
	dir := t.TempDir()
	var files []sip.File
	for i, name := range []string{"brev/1961/a.txt", "<b>/hemlig.txt", "brev/b.txt", "lös.txt"} {
		source := filepath.Join(dir, fmt.Sprint(i))
		changed := time.Date(1990+i, 5, 17, 12, 0, 0, 0, time.Local)
		if os.WriteFile(source, nil, 0o644) != nil || os.Chtimes(source, changed, changed) != nil {
			t.Fatal("no file")
		}
		files = append(files, sip.File{Name: name, Source: source, Size: 1000, Format: pronom.Format{PUID: "x-fmt/111", Name: "Plain Text File"}})
	}
	html := pageOf(t, sip.Result{Packages: []sip.Package{{Files: files}}, Findings: finding.List{{Code: "read-forbidden"}}})
	for _, want := range []string{
		"<bdi>brev</bdi><small>Plain Text File</small><td>2<td>2,0 kB<td>1990-05-17 – 1992-05-17\n" +
			`<tr><td style="--depth: 1"><bdi>1961</bdi><small>Plain Text File</small><td>1<td>1,0 kB<td>1990-05-17` + "\n",
		"&lt;b&gt;", "utanför mapparna</bdi><small>Plain Text File</small><td>1<", "x-fmt/111</span><td>4<td>4,0 kB", "inte fullständig",
	} {
		if !strings.Contains(html, want) {
			t.Errorf("no %q in:\n%s", want, html)
		}
	}
	if strings.Contains(html, "hemlig") || strings.Contains(html, dir) {
		t.Error("a file or its place is named")
	}
}

func TestTooManyFoldersAreSummedHigherUp(t *testing.T) {
	var files []sip.File
	for i := range maxFolderRows + 1 {
		files = append(files, sip.File{Name: fmt.Sprintf("foton/rulle-%d/1.jpg", i)})
	}
	html := pageOf(t, sip.Result{Packages: []sip.Package{{Files: files}}})
	if strings.Contains(html, "rulle") || !strings.Contains(html, "<td>301<") || !strings.Contains(html, "djupaste") {
		t.Error(html)
	}
}
