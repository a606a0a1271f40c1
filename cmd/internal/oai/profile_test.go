package oai

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
)

func TestAChangeToSwePub4OffersEveryRecordAnew(t *testing.T) {
	const sinceThen = "verb=ListRecords&metadataPrefix=swepub_mods&from=2021-01-01"
	s := newSite(t)
	s.add("a", "Studie")
	s.start()
	if answer := s.ask(sinceThen); answer.Attr("code") != "noRecordsMatch" {
		t.Fatalf("got %s", answer.Append(nil, 0))
	}
	s.profile = modsgen.SwePub4
	s.start()
	mods := s.ask(sinceThen).First("record", "metadata").Children[0]
	if !mods.Is(xmltree.MODS, "mods") || mods.Attr("version") != "3.8" || mods.First("classification").Value() != "105" {
		t.Errorf("got %s", mods.Append(nil, 0))
	}
	if schema := s.ask("verb=ListMetadataFormats").First("metadataFormat", "schema").Value(); !strings.HasSuffix(schema, "mods-3-8.xsd") {
		t.Errorf("the schema is %s", schema)
	}
}
