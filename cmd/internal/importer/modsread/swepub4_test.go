package modsread

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
)

func readDocument(t *testing.T, document []byte) Record {
	t.Helper()
	mods, err := xmltree.Parse(bytes.NewReader(document))
	if err != nil {
		t.Fatal(err)
	}
	return Read(mods, Options{})
}

func TestOurSwePub4RecordComesBackWhole(t *testing.T) {
	written, err := os.ReadFile(testenv.Root("modsgen", "testdata", "everything-swepub-4.0.xml"))
	if err != nil {
		t.Fatal(err)
	}
	record := readDocument(t, written)
	if again := modsgen.Marshal(&record.Description, record.Profile); record.Leftovers != nil || !bytes.Equal(again, written) {
		t.Errorf("left over: %v\n%s", record.Leftovers, again)
	}
}

func TestFormsOfSwePub4(t *testing.T) {
	agent := func(name, role string) string {
		return `<agent><namePart>` + name + `</namePart><role><roleTerm type="code" authority="marcrelator">` + role + `</roleTerm></role></agent>`
	}
	record := readDocument(t, []byte(`<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" version="3.8">
		<classification authority="ssif">105</classification>
		<classification authority="ssif" usage="primary" xlink:href="10210">Artificiell intelligens</classification>
		<classification authority="ddc">551</classification>
		<originInfo eventType="publication">`+agent("Förlaget", "pbl")+agent("Tryckeriet", "mfr")+`</originInfo>
		<identifier type="se-libr">123</identifier>
		<name type="personal"><namePart>Ek, Eva</namePart>
			<nameIdentifier type="orcid" invalid="yes">0000-0002-1825-0097</nameIdentifier>
			<nameIdentifier type="lu" invalid="yes">old</nameIdentifier><nameIdentifier type="lu">new</nameIdentifier></name>
		<relatedItem type="host"><genre>grantAgreement</genre><identifier type="RAiD">10.1/1</identifier></relatedItem>
		<note type="publicationStatus">Retracted</note>
	</mods>`))
	want := modsgen.Description{
		Publishers:  []string{"Förlaget"},
		Identifiers: []modsgen.Identifier{{Type: "libris", Value: "123"}},
		Names:       []modsgen.Name{{Person: "Ek, Eva", LocalID: "new", Authority: "lu"}},
		Research: modsgen.Research{
			Subjects: []modsgen.ResearchSubject{{Code: "10210"}, {Code: "105"}},
			Projects: []modsgen.Project{{Type: "grantAgreement", ID: "10.1/1", Authority: "raid.org"}},
			Status:   "retracted",
		},
	}
	if record.Profile != modsgen.SwePub4 || !reflect.DeepEqual(record.Description, want) {
		t.Errorf("got %s %+v", record.Profile, record.Description)
	}
	var left []string
	for _, leftover := range record.Leftovers {
		left = append(left, leftover.Text)
	}
	if got := strings.Join(left, " "); got != "551 Tryckeriet mfr 0000-0002-1825-0097 old" {
		t.Errorf("left over: %s", got)
	}
}
