package oai

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

func TestDublinCore(t *testing.T) {
	read := sheet.Parse("sheet", []byte(`title: Landhöjning
subtitle: en studie
other_title: {text: Landhebung, language: tyska}
author: Exempelsson, Eva
name: {person: "Sample, Sam", role: editor}
publisher: Förlaget
identifier: [https://example.org/1, "doi:10.1000/a#b", {isbn: 978-91-7000-150-5}]
url: https://example.org/1
issued: 2015-03
language: svenska
type: text
abstract: {text: On uplift., language: eng}
subject: landhöjning
geographic: Norden
license: CC BY 4.0
host: {title: Journal, identifier: {issn: 0264-3707}, volume: 31, issue: 3, pages: 12-22}
series: {title: Rapporter, number: 7}
research: {output_type: publication/journal-article}
`), sheet.Options{Profile: modsgen.SwePub, IgnoreDefaults: true})
	var got []string
	for _, e := range dublinCore(&read.Publications[0].Description).Children {
		got = append(got, join(" ", e.Name, e.Attr("xml:lang"), e.Text))
	}
	const want = `dc:title Landhöjning: en studie
dc:title de Landhebung
dc:creator Exempelsson, Eva
dc:contributor Sample, Sam
dc:publisher Förlaget
dc:subject landhöjning
dc:description en On uplift.
dc:coverage Norden
dc:language swe
dc:date 2015-03
dc:type Text
dc:type publication/journal-article
dc:identifier https://example.org/1
dc:identifier https://doi.org/10.1000/a%23b
dc:identifier urn:isbn:9789170001505
dc:source Journal, 31(3), 12-22, urn:issn:0264-3707
dc:relation Rapporter, 7
dc:rights https://creativecommons.org/licenses/by/4.0/`
	if got := strings.Join(got, "\n"); got != want {
		t.Errorf("got:\n%s", got)
	}
}
