package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

// playedRepository offers records over OAI-PMH on loopback, and a stand-in for each file.
type playedRepository struct {
	url       string
	records   []string
	downloads atomic.Int32
}

func playRepository(t *testing.T, standIn []byte) *playedRepository {
	const pageSize = 50
	r := &playedRepository{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		if request.URL.Path != "/oai" {
			r.downloads.Add(1)
			_, _ = w.Write(standIn)
			return
		}
		first, _ := strconv.Atoi(request.FormValue("resumptionToken"))
		fmt.Fprint(w, `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:mods="http://www.loc.gov/mods/v3"
			xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><ListRecords>`)
		for i := first; i < min(first+pageSize, len(r.records)); i++ {
			fmt.Fprintf(w, "<record><header><identifier>oai:r:%d</identifier></header><metadata>%s</metadata></record>", i, r.records[i])
		}
		if first+pageSize < len(r.records) {
			fmt.Fprintf(w, "<resumptionToken>%d</resumptionToken>", first+pageSize)
		}
		fmt.Fprint(w, "</ListRecords></OAI-PMH>")
	}))
	t.Cleanup(server.Close)
	r.url = server.URL
	return r
}

func (r *playedRepository) address() string { return r.url + "/oai?metadataPrefix=swepub_mods" }

// runJSON runs a command, and reads its result into the given value.
func runJSON(t *testing.T, result any, args ...string) int {
	t.Helper()
	var stdout, stderr bytes.Buffer
	code := newApp(&stdout, &stderr).main(t.Context(), append(args, "--json"))
	if err := json.Unmarshal(stdout.Bytes(), result); err != nil {
		t.Fatalf("%q: %v\n%s%s", args, err, &stdout, &stderr)
	}
	return code
}

func saveUniversityDefaults(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	if code := runJSON(t, new(any), "defaults", "set", "--name", "Exempeluniversitetet", "--id", "559999-9991", "--agreement", "31-KB123-2026"); code != exitDone {
		t.Fatalf("defaults: exit %d", code)
	}
}

var (
	modsRecord = regexp.MustCompile(`(?s)<(?:mods:)?mods[\s>].*?</(?:mods:)?mods>`)
	linkStart  = regexp.MustCompile(`(<(?:mods:)?url\b[^>]*>\s*)https?://([^/<]*)`)
	// ownFreeFullText knows the two systems in the reference data by their addresses. It shares nothing with the importer.
	ownFreeFullText = regexp.MustCompile(`<(?:mods:)?url\b[^>]*(?:note="free"[^>]*>[^<]*(?:FULLTEXT\d+|/bitstream/)|>[^<]*FULLTEXT\d+[^<]*</url>\s*</location>\s*<accessCondition>gratis)`)
	recordSource    = regexp.MustCompile(`recordContentSource[^>]*>\s*(\w+)`)
)

func TestRealRecordsGoFromImportToAPackageUnedited(t *testing.T) {
	standIn, err := os.ReadFile(testenv.Reference(t, "formats", "files", "lorem.pdf"))
	if err != nil {
		t.Fatal(err)
	}
	own, elsewhere := playRepository(t, standIn), playRepository(t, standIn)
	var linked []string // the folders of the records that have a full text
	paths, _ := filepath.Glob(testenv.Reference(t, "records", "swepub", "*.xml"))
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		for _, record := range modsRecord.FindAllString(string(text), -1) {
			source := recordSource.FindStringSubmatch(record)
			// No link is left to a real host: the reporting university's go to one server, and all others to a second.
			record = linkStart.ReplaceAllStringFunc(record, func(link string) string {
				parts := linkStart.FindStringSubmatch(link)
				isRepository := strings.HasSuffix(parts[2], ".diva-portal.org") || parts[2] == "muep.mau.se"
				if isRepository && source != nil && (strings.Contains("."+parts[2], "."+source[1]+".") || strings.Contains(link, "raw object")) {
					return parts[1] + own.url
				}
				return parts[1] + elsewhere.url
			})
			if strings.Contains(strings.Join(ownFreeFullText.FindAllString(record, -1), ""), own.url+"/") {
				linked = append(linked, fmt.Sprint("r-", len(own.records)))
			}
			own.records = append(own.records, record)
		}
	}

	saveUniversityDefaults(t)
	harvest := t.TempDir()
	var imported struct {
		FullTexts map[string]int `json:"full_texts"`
	}
	runJSON(t, &imported, "import", own.address(), "--files", "-o", harvest)
	var result struct {
		Packages []struct{ Folder string }
		Findings []struct{ Severity, Code, File string }
	}
	output := filepath.Join(t.TempDir(), "all.tar")
	if code := runJSON(t, &result, "pack", harvest, "--engine", "builtin", "-o", output); code != exitDone {
		t.Fatalf("pack: exit %d: %v", code, result.Findings)
	}
	var packed []string
	for _, p := range result.Packages {
		if slices.Contains(linked, p.Folder) {
			packed = append(packed, p.Folder)
		}
	}
	testenv.CheckSIP(t, output)
	t.Logf("%d records, %v: %d of the %d with a free full text are packed", len(own.records), imported.FullTexts, len(packed), len(linked))
	if len(linked) < 40 || len(packed)*100 < len(linked)*95 {
		t.Error("that is less than 95 %")
	}

	downloads := own.downloads.Load()
	runJSON(t, new(any), "import", own.address(), "--files", "-o", harvest)
	if again, strays := own.downloads.Load()-downloads, elsewhere.downloads.Load(); again+strays > 0 {
		t.Errorf("%d files were fetched again, and %d from another host", again, strays)
	}
}
