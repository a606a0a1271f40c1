package verify_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

func everything(t testing.TB) string {
	text, err := os.ReadFile(filepath.Join("testdata", "everything.xml"))
	must(t, err)
	return string(text)
}

// These are faults that KB's schemas do not see.
func TestRulesOfThePackage(t *testing.T) {
	const record = `<dmdSec ID="second"><mdWrap MDTYPE="MODS"><xmlData><mods xmlns="` + xmltree.MODS + `"/></xmlData></mdWrap></dmdSec>`
	for _, c := range [][3]string{
		{`OBJID="allt"`, `OBJID=" "`, "package-id-empty!"},
		{`TYPE="SIP"`, `TYPE="AIP"`, "not-fgs-publ!"},
		{`FGS-PUBL.xml`, `FGS.xml`, "not-fgs-publ!"},
		{`xmlns="http://www.loc.gov/METS/"`, `xmlns="http://www.loc.gov/METS"`, "sip-xml-not-mets!"},
		{`ROLE="CREATOR"`, `ROLE="EDITOR"`, "agent-absent!"},
		{`Fyrsällskapet`, ` `, "agent-absent!"},
		{`<note>URI:http://id.kb.se/organisations/SE5599999991-2</note>`, ``, "no-organisation-number"},
		{`"SUBMISSIONAGREEMENT"`, `"APPRAISAL"`, "delivery-detail-absent!"},
		{`<metsDocumentID>`, `<altRecordID TYPE="DELIVERYTYPE">DEPOSIT</altRecordID><metsDocumentID>`, "delivery-detail-repeated!"},
		{`>AGREEMENT<`, `>GIFT<`, "delivery-type!"},
		{`<mdWrap MDTYPE="MODS">`, `<mdWrap MDTYPE="DC">`, "description-not-marked"},
		{`ID="source"`, `ID="rights"`, "id-repeated!"},
		{`<name type="personal">`, `<name type="personal" ID="top">`, "id-repeated!"},
		{`ADMID="tech rights"`, `ADMID="tech wrongs"`, "reference-dangling!"},
		{`DMDID="whole"`, `DMDID="tech"`, "reference-dangling!"},
		{`<fptr FILEID="inner"/>`, ``, "file-unplaced!"},
		{`<fptr FILEID="inner"/>`, `<fptr FILEID="inner"/><fptr FILEID="inner"/>`, "file-placed-twice"},
		{`</structMap>`, `</structMap><structMap><div><div TYPE="page"><fptr FILEID="inner"/></div></div></structMap>`, ""},
		{`TYPE="physical"`, `TYPE="logical"`, "structure-type"},
		{`x:href="file:b.txt"`, ``, "href-absent!"},
		{`"unknown" SIZE="3"`, `"" SIZE="-3"`, "size-negative! format-absent"},
		{`<amdSec`, record + `<amdSec`, "description-repeated! missing-title! missing-identifier! missing-issued! missing-access! missing-abstract! missing-type! missing-acquisition!"},
	} {
		if got := codes(verify.Document(t, []byte(replace(t, everything(t), c[0], c[1]))).Findings); got != c[2] {
			t.Errorf("%s for %s: got %q, want %q", c[1], c[0], got, c[2])
		}
	}
}

func TestProfileOfAPackage(t *testing.T) {
	for _, c := range []struct {
		asked, want  string
		replacements []string
	}{
		{"", "donation", nil},
		{"deposit", "deposit", nil},
		{"", "deposit", []string{">AGREEMENT<", ">DEPOSIT<"}},
		{"", "deposit", []string{"org/donation", "org/deposit/v1/"}},
		{"", "donation", []string{"org/donation", "org/other"}},
		{"", "deposit", []string{"org/donation", "org/other", ` type="acquisition"`, ""}},
	} {
		if got := verify.DocumentAs(t, []byte(replace(t, everything(t), c.replacements...)), c.asked).Packages[0].Profile; got != c.want {
			t.Errorf("asked for %q, with %q: got %s, want %s", c.asked, c.replacements, got, c.want)
		}
	}
}

func TestRecordProfileIsRefusedForAPackage(t *testing.T) {
	if got := codes(verify.DocumentAs(t, []byte(everything(t)), "swepub").Findings); got != "profile-not-for-packages!" {
		t.Errorf("got %q", got)
	}
}

func TestBareRecords(t *testing.T) {
	const space = ` xmlns="` + xmltree.MODS + `"`
	const record = `<mods` + space + `><titleInfo><title>Fyrar</title></titleInfo></mods>`
	for _, c := range []struct {
		text, profile, codes string
		records              int
	}{
		{record, "", "", 1},
		{record, "deposit", "missing-identifier! missing-issued! missing-access! missing-url!", 1},
		{`<mods` + space + `><title>Fyrar</title></mods>`, "", "element-unknown! element-empty!", 1},
		{`<modsCollection` + space + `>` + record + record + `</modsCollection>`, "", "", 2},
		{`<modsCollection` + space + `>` + record + `<note/></modsCollection>`, "", "element-unknown!", 1},
		{`<modsCollection` + space + `>` + record + `<mods>`, "", "xml-malformed!", 1},
		{`<modsCollection` + space + `/>`, "", "xml-other!", 0},
		{`<OAI-PMH><record>` + record + `</record><record>` + record + `</record></OAI-PMH>`, "", "", 2},
		{`<mods` + space + ` ID="a"><note ID="a"/></mods>`, "", "id-repeated!", 1},
		{`<mods><note/></mods>`, "", "xml-other!", 0},
		{"\x1f\x8b\x08", "", "archive-other!", 0},
	} {
		if result := verify.DocumentAs(t, []byte(c.text), c.profile); codes(result.Findings) != c.codes || result.Records != c.records {
			t.Errorf("%s: got %q and %d records, want %q and %d", c.text, codes(result.Findings), result.Records, c.codes, c.records)
		}
	}
}

// The table has libxml2's verdict on forms that SwePub and LUP ask for.
func TestPlainMODSAgreesWithItsSchema(t *testing.T) {
	table, err := os.ReadFile(testenv.Reference(t, "records", "schema-conflicts.tsv"))
	must(t, err)
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	for _, row := range rows {
		cells := strings.Split(row, "\t")
		record := `<mods xmlns="` + xmltree.MODS + `" xmlns:xlink="` + xmltree.XLink + `" xmlns:xsi="` + xmltree.XSI + `">` + cells[6] + `</mods>`
		if findings := verify.Document(t, []byte(record)).Findings; (findings.Err(false) == nil) != (cells[3] == "ok") {
			t.Errorf("%s is %s, but we say %v", cells[1], cells[3], findings)
		}
	}
	if len(rows) < 50 {
		t.Errorf("only %d rows", len(rows))
	}
}

func wellWorded(t *testing.T, findings finding.List) {
	for _, f := range append(findings.In(finding.English), findings.In(finding.Swedish)...) {
		if f.Code == "" || f.Message == "" || f.Hint == "" || f.File == "" {
			t.Errorf("incomplete: %+v", f)
		}
	}
}

func FuzzManifest(f *testing.F) {
	f.Add([]byte(everything(f)))
	f.Add([]byte(manifestOf(f, []file{book, cover}).content))
	f.Fuzz(func(t *testing.T, document []byte) {
		result := verify.Document(t, document)
		wellWorded(t, result.Findings)
		if result.Findings.Err(false) == nil && result.Records == 0 && (len(result.Packages[0].Files) == 0 || result.Packages[0].Title == "") {
			t.Error("passed without a file or a title")
		}
	})
}

func FuzzRecord(f *testing.F) {
	text := everything(f)
	record := text[strings.Index(text, "<mods "):strings.Index(text, "</xmlData>")]
	f.Add([]byte(strings.Replace(record, "<mods ", `<mods xmlns:x="`+xmltree.XLink+`" xmlns:xsi="`+xmltree.XSI+`" `, 1)))
	f.Fuzz(func(t *testing.T, document []byte) {
		plain := verify.Document(t, document)
		for _, profile := range rules.Profiles() {
			result := verify.DocumentAs(t, document, profile)
			if wellWorded(t, result.Findings); result.Records != plain.Records {
				t.Errorf("%d records as %s, and %d as plain MODS", result.Records, profile, plain.Records)
			}
		}
	})
}
