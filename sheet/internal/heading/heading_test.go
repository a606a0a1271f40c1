package heading

import (
	"strings"
	"testing"
)

func TestHeadingsAreUnderstoodByTheirParts(t *testing.T) {
	for _, c := range []struct {
		key      string
		variant  Variant
		headings string
	}{
		{"isbn", EbookISBN, "ISBN e-bok|E-ISBN|eISBN|ISBN (e-bok)|ISBN EPUB3|E-boks-ISBN|ISBN, digital utgåva|Ebook ISBN|ISBN för e-boken|EAN e-bok|ISBN-13 (PDF)"},
		{"isbn", AudiobookISBN, "ISBN ljudbok|ISBN e-ljudbok|ISBN mp3|Audiobook ISBN"},
		{"isbn", Plain, "ISBN|ISBN-nr|ISBN-nummer|ISBN/EAN|ISBN13"},
		{"isbn", EAN, "EAN|EAN-kod|EAN13|GTIN"},
		{"other_format.isbn", Plain, "ISBN tryckt|ISBN (tryckt)|Tryckt ISBN|pISBN|ISBN inb.|Print ISBN|ISBN pappersbok|ISBN häftad|ISBN danskt band|ISBN tryckt utgåva|ISBN CD-bok"},
		{"issued", Plain, "Utg.datum|Utg. dat.|Utgivningsdag|Publ.datum|Releasedatum|Pub date|Utg.datum e-bok|Utg.datum (ÅÅÅÅ-MM-DD)|Utgivning|Utkommer"},
		{"issued", Year, "Utg.år|Publiceringsår|Year of publication"},
		{"author", Plain, "Förf.|Förf 2|Författarnamn|Huvudförfattare|Medförfattare|Författare (efternamn, förnamn)|Författare"},
		{"author", GivenName, "Förnamn|Förf. förnamn|Författarens förnamn|First name|Författare 1 (förnamn)"},
		{"translator", FamilyName, "Översättare efternamn|Övers. efternamn"},
		{"translator", Plain, "Övers.|Översatt av|Translated by"},
		{"publisher", Plain, "Utgiven av|Published by"},
		{"editor", Plain, "Red."},
		{"narrator", Plain, "Uppläst av"},
		{"title", Plain, "Boktitel|Bokens titel|Book title|Produkttitel"},
		{"subtitle", Plain, "Undertit.|Sub-title"},
		{"other_title", OriginalTitle, "Originaltitel|Orig.titel|Titel (original)"},
		{"language", OriginalLanguage, "Originalspråk|Språk (original)"},
		{"series", Plain, "Serienamn|Serietitel|Bokserie"},
		{"series.number", Plain, "Serienr|Del i serie|Nr i serien|Seriedel"},
		{"extent", PageCount, "Sidor|Antal sidor|Sidantal|Number of pages"},
		{"abstract", Plain, "Säljtext|Baksidestext|Om boken|Kort beskrivning|Katalogtext|Säljande text"},
		{"url", Plain, "Produktsida|Länk till boken|Köplänk|Hemsida"},
		{"cover", Plain, "Omslagsfil|Cover image"},
		{"files", Plain, "E-boksfil|EPUB-fil"},
		{"", Binding, "Format|Bandtyp|Produktform"},
		{"", Plain, "Artikelnr|F-pris|Pris e-bok|Status|Thema|Författarpresentation|Om författaren|Författarens hemsida|Författarens e-post|" +
			"Utg.datum tryckt|Omslagslänk|Omslag av|Tryckår|ISBN original|Antal|Nr|Text|EPUB|Red. ansvarig|Filstorlek|Sista dag|# ISBN e-bok"},
	} {
		for heading := range strings.SplitSeq(c.headings, "|") {
			if got := Read(heading); got.Key() != c.key || got.Variant != c.variant || got.HasRemark {
				t.Errorf("%q is read as %q, %+v; want %q, variant %d", heading, got.Key(), got, c.key, c.variant)
			}
		}
	}
}

func TestEachStemHasOneConceptAndEachRuleAKey(t *testing.T) {
	for concept, list := range stems {
		for stem := range strings.FieldsSeq(list) {
			if conceptOfStem()[stem] != concept {
				t.Errorf("%q stands for both %s and %s", stem, concept, conceptOfStem()[stem])
			}
		}
	}
	for _, r := range rules {
		if KeyPath(r.key) == nil && r.variant != Binding {
			t.Errorf("there is no key %q", r.key)
		}
		for concept := range strings.FieldsSeq(r.needed + " " + r.optional) {
			if stems[concept] == "" {
				t.Errorf("there is no concept %q", concept)
			}
		}
	}
}

func TestIsPrinted(t *testing.T) {
	for text, want := range map[string]bool{"Inbunden": true, "hft.": true, "Danskt band": true, "EPUB": false, "PDF": false, "Ljudbok": false, "Pocket + e-bok": false, "": false} {
		if IsPrinted(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}
