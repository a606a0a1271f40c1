package modsread

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

const swepubSigns = `<recordInfo><recordContentSource>lu</recordContentSource></recordInfo><genre authority="svep" type="publicationType">rap</genre>`

func readInside(t *testing.T, inside string) Record {
	t.Helper()
	return readRecord(t, []byte(`<mods xmlns:xlink="http://www.w3.org/1999/xlink">`+inside+"</mods>"))
}

func at(attributes, address string) string {
	return "<location><url " + attributes + ">https://" + address + "</url></location>"
}

// asSwePub gives the attributes of each link, as they are written after a round through a sheet.
func asSwePub(record Record) string {
	text := sheet.Marshal(&sheet.Publication{Profile: modsgen.SwePub, Description: record.Description})
	written := modsgen.Marshal(&sheet.Parse("", text, sheet.Options{}).Publications[0].Description, modsgen.SwePub)
	var links []string
	for _, after := range strings.Split(string(written), "<mods:url")[1:] {
		attributes, _, _ := strings.Cut(after, ">")
		links = append(links, "["+strings.NewReplacer(`"`, "", "displayLabel=", "", "note=", "", "usage=", "").Replace(strings.TrimSpace(attributes))+"]")
	}
	return strings.Join(links, "")
}

func TestAccessFollowsTheOwnFullText(t *testing.T) {
	const (
		free   = "<accessCondition>gratis</accessCondition>"
		later  = `<originInfo><dateOther type="availableFrom">2031-01-01T00:00:00</dateOther></originInfo>`
		inDiVA = `displayLabel="fulltext" note="free" access="raw object"`
	)
	for _, test := range []struct{ inside, access, links, fullTexts string }{
		{at("", "shop.example.org/bok"), "", "[]", "[]"},
		{at("", "shop.example.org/a") + at(`usage="primary"`, "r.org/1") + free, "gratis", "[][free primary]", "[{https://r.org/1 true }]"},
		{at(`usage="primary"`, "r.org/1") + at("", "shop.example.org/a") + free, "", "[primary][free]", "[{https://r.org/1 false }]"},
		{at("", "a.example.org/1") + free + at("", "b.example.org/1"), "gratis", "[free][]", "[]"},
		{at(`displayLabel="Abstract"`, "c.org/a") + at(inDiVA, "r.org/1"), "gratis", "[Abstract][FULLTEXT free primary]", "[{https://r.org/1 true }]"},
		{at(`note="free" displayLabel="Fulltext"`, "doi.org/10.1/a") + at(`note="free"`, "lup.lu.se/a.pdf"), "gratis",
			"[FULLTEXT free][free primary]", "[{https://lup.lu.se/a.pdf true }]"},
		{at(`note="free" usage="primary"`, "r.org/1") + at(`note="free"`, "r.org/2.pdf") + at(`note="free"`, "c.org/3.pdf"), "gratis",
			"[free primary][free][free]", "[{https://r.org/1 true } {https://r.org/2.pdf true }]"},
		{at(`displayLabel="preview image" note="free" access="raw object"`, "r.org/1.jpg"), "", "[preview image free]", "[]"},
		{later + at("", "c.org/a") + at(`note="free"`, "c.org/b") + at(inDiVA, "r.org/1"), "restricted",
			"[][free][FULLTEXT free/2031-01-01 primary]", "[{https://r.org/1 false 2031-01-01}]"},
		{later + at(`note="free"`, "c.org/b") + at("", "c.org/a"), "", "[free/2031-01-01][]", "[]"},
		{at(`usage="primary" note="free/2015-01-01"`, "r.org/1") + at("", "c.org/a"), "gratis", "[free/2015-01-01 primary][]", "[{https://r.org/1 true }]"},
	} {
		record := readInside(t, swepubSigns+test.inside)
		if links, fullTexts := asSwePub(record), fmt.Sprint(record.FullTexts); record.Access != test.access || links != test.links || fullTexts != test.fullTexts {
			t.Errorf("%s: access %q, links %s, full texts %s", test.inside, record.Access, links, fullTexts)
		}
	}
}

func TestLUPHasItsFilesAsConstituents(t *testing.T) {
	file := func(name, isRestricted string) string {
		return `<relatedItem type="constituent">` + at("", "r.org/"+name) + `<accessCondition type="restrictionOnAccess">` + isRestricted + "</accessCondition></relatedItem>"
	}
	record := readInside(t, `<note type="qualityControlled">Yes</note>`+file("1", "yes")+file("2", "no"))
	if got := fmt.Sprint(record.FullTexts); got != "[{https://r.org/1 false } {https://r.org/2 true }]" || record.Access != "gratis" || !record.URLs[1].Primary {
		t.Errorf("full texts %s, access %q, links %v", got, record.Access, record.URLs)
	}
}

func TestAnAccessStatusIsNoLicence(t *testing.T) {
	for inside, want := range map[string]string{
		`type="restriction on access" xlink:href="http://purl.org/eprint/accessRights/OpenAccess" displayLabel="Status">Open Access`: "gratis  []",
		`type="use and reproduction">info:eu-repo/semantics/closedAccess`:                                                            "restricted  []",
		`xlink:href="http://purl.org/coar/access_right/c_abf2">`:                                                                     "gratis  []",
		`type="restriction on access" xlink:href="https://example.org/rules">Läsesal`:                                                " Läsesal []",
		`type="use and reproduction">Open access under CC BY`:                                                                        "  [{ Open access under CC BY}]",
	} {
		record := readInside(t, "<accessCondition "+inside+"</accessCondition>")
		if got := fmt.Sprintf("%s %s %v", record.Access, record.Restriction, record.Licenses); got != want {
			t.Errorf("%s: got %q", inside, got)
		}
	}
}

func TestAHeadingKeepsItsSubdivisions(t *testing.T) {
	for inside, want := range map[string]string{
		` authority="sao"><topic>Fyrar</topic><topic>historia</topic><geographic>Gotland</geographic><temporal>1800-talet</temporal>`: "Fyrar -- historia -- Gotland -- 1800-talet",
		` authority="lcsh"><name type="personal"><namePart>Dalén, Gustaf</namePart></name><genre>Biography</genre>`:                   "Dalén, Gustaf -- Biography",
		`><geographic>Gotland</geographic><temporal point="start">1800</temporal><temporal point="end">1850</temporal>`:               "place Gotland -- 1800-1850",
		`><topic>fyrar</topic><topic>sjöfart</topic>`:                                                                                 "fyrar; sjöfart",
	} {
		record := readInside(t, "<subject"+inside+"</subject>")
		var got []string
		for _, subject := range record.Subjects {
			got = append(got, subject.Text)
		}
		for _, place := range record.Geographic {
			got = append(got, "place "+place.Text)
		}
		if strings.Join(got, "; ") != want || record.Leftovers != nil || record.Temporal != nil {
			t.Errorf("%s: got %q, and left %v", inside, got, record.Leftovers)
		}
	}
}

func TestDiVAsKindOfSubjectIsNoSubdivision(t *testing.T) {
	record := readInside(t, `<subject authority="gih"><topic>Medicin</topic><genre>Research subject</genre></subject>`)
	if len(record.Subjects) != 1 || record.Subjects[0].Text != "Medicin" {
		t.Errorf("got %v", record.Subjects)
	}
}

func TestANameIsNotDoubled(t *testing.T) {
	for parts, want := range map[[3]string]string{
		{"Ek, Eva", "Ek", "Eva"}:            "Ek, Eva",
		{"Eva Ek", "Ek", "Eva"}:             "Ek, Eva",
		{"EK, E.", "Ek", "Eva"}:             "Ek, Eva",
		{"Eva Maria Ek", "Ek", "Eva"}:       "Ek, Eva Maria",
		{"Ek, Eva", "Ek", ""}:               "Ek, Eva",
		{"Eva Ek", "", "Eva"}:               "Ek, Eva",
		{"Ek", "", "Eva"}:                   "Ek, Eva",
		{"Eva", "Ek", ""}:                   "Ek, Eva",
		{"Carl von Linné", "von Linné", ""}: "von Linné, Carl",
	} {
		inside := fmt.Sprintf(`<namePart>%s</namePart><namePart type="family">%s</namePart><namePart type="given">%s</namePart>`, parts[0], parts[1], parts[2])
		if got := readInside(t, `<name type="personal">`+inside+"</name>").Names[0].Person; got != want {
			t.Errorf("%q: got %q", parts, got)
		}
	}
}

func TestTheDayOfScanningIsNoDateOfPublication(t *testing.T) {
	const scanned = `<originInfo eventType="digitization"><dateIssued>2020</dateIssued></originInfo>`
	for inside, want := range map[string]string{
		scanned: "",
		scanned + `<originInfo eventType="publication"><dateIssued>1898</dateIssued></originInfo>`:                                              "1898",
		`<originInfo eventType="distribution"><dateIssued>1901</dateIssued></originInfo><originInfo><dateIssued>1898</dateIssued></originInfo>`: "1898",
	} {
		if record := readInside(t, inside); record.Issued != want || record.Leftovers == nil {
			t.Errorf("%s: issued %q, and left %v", inside, record.Issued, record.Leftovers)
		}
	}
}

func TestLeftoversHoldNoMarkupOfOurs(t *testing.T) {
	left := readInside(t, `<extension>Om <x:a xmlns:x="urn:x">fyrar</x:a><x:b xmlns:x="urn:x"/></extension>`).Leftovers
	if len(left) != 1 || left[0].Text != "Om fyrar" {
		t.Errorf("left %v", left)
	}
}

func TestLUPKeepsReviewedAndPopularApart(t *testing.T) {
	for _, answer := range []string{"Yes", "No"} {
		record := readInside(t, `<note type="qualityControlled">`+answer+"</note><targetAudience>general</targetAudience>")
		written := string(modsgen.Marshal(&record.Description, modsgen.LUP))
		if !strings.Contains(written, `"qualityControlled">`+answer) || !strings.Contains(written, ">general<") || record.Leftovers != nil {
			t.Errorf("left %v, and came back as\n%s", record.Leftovers, written)
		}
	}
}
