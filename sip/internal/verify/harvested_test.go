package verify_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

const articleAddress = "https://journal.example.org/article/download/1/2?file=å"

// harvestedRecord is a sip.xml as a journal offers it: with no checksum, and its file by address.
func harvestedRecord(t *testing.T) string {
	manifest := manifestOf(t, []file{{"a.txt", "a"}}, "file:a.txt", articleAddress).content
	manifest = regexp.MustCompile(`submissionagreement/[^<]*`).ReplaceAllString(manifest, "submissionagreement/oai-pmh/fgs-mods/")
	return regexp.MustCompile(`<\?xml.*\?>| CHECKSUM(TYPE)?="\w*"`).ReplaceAllString(manifest, "")
}

func response(records ...string) string {
	return `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record><header status="deleted"/></record><record><metadata>` +
		strings.Join(records, "</metadata></record><record><metadata>") + `</metadata></record></ListRecords></OAI-PMH>`
}

func TestHarvestedRecords(t *testing.T) {
	good := harvestedRecord(t)
	fileless := regexp.MustCompile(`(?s)<mets:file .*</mets:file>|<mets:fptr[^>]*>`).ReplaceAllString(good, "")
	for name, c := range map[string]struct {
		document, want string
		packages       int
	}{
		"bare":                    {good, "", 1},
		"in a response":           {response(good, good), "", 2},
		"with broken METS":        {response(good, replace(t, good, `FILEID="ID1"`, `FILEID="ID9"`), good), "file-unplaced! reference-dangling!", 3},
		"with broken MODS":        {response(replace(t, good, ">gratis<", ">fri<")), "access-value!", 1},
		"with another profile":    {response(replace(t, good, "FGS-PUBL.xml", "x.xml")), "not-fgs-publ!", 1},
		"without a file":          {response(fileless), "no-files-to-fetch", 1},
		"with a local file":       {response(replace(t, good, articleAddress, "file:a.txt")), "href-not-web-address!", 1},
		"under another agreement": {replace(t, good, "oai-pmh/fgs-mods/", "31-KB123-2026"), "checksum-absent href-outside!", 1},
		"someone else's METS":     {response(replace(t, good, `TYPE="SIP"`, "", "www.kb.se/namespace/mets", "example.org")), "", 0},
	} {
		result := verify.Document(t, []byte(c.document))
		if got := codes(result.Findings); got != c.want || len(result.Packages) != c.packages {
			t.Errorf("%s: got %q and %d packages, want %q and %d", name, got, len(result.Packages), c.want, c.packages)
		}
	}
	listed := verify.Document(t, []byte(response(good))).Packages[0].Files
	if len(listed) != 1 || listed[0].Name != articleAddress || listed[0].Status != verify.Unchecked {
		t.Errorf("got %+v", listed)
	}
}

func TestFilesByAddressAreAnErrorInADelivery(t *testing.T) {
	manifest := file{"sip.xml", harvestedRecord(t)}
	for _, result := range []verify.Result{checkArchive(t, zipOf(t, manifest)), check(t, writeFolder(t, manifest))} {
		if !hasCode(result.Findings, "href-outside") {
			t.Errorf("%s: got %q", result.Form, codes(result.Findings))
		}
	}
}

func TestResearchProfileTakesTheMODSOfAHarvestedRecord(t *testing.T) {
	path := filepath.Join(writeFolder(t, file{"r.xml", response(harvestedRecord(t))}), "r.xml")
	result, err := verify.Path(t.Context(), path, verify.Options{Profile: "swepub"})
	if err != nil || result.Records != 1 || result.Packages != nil || !hasCode(result.Findings, "missing-source") {
		t.Errorf("got %+v, %v", result, err)
	}
}
