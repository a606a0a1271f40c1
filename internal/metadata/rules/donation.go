package rules

import (
	"regexp"
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	missingAbstract = finding.Kind{
		Code:    "missing-abstract",
		Message: finding.Text{En: "A donation needs a short account of what it holds.", Sv: "En donation behöver en kort beskrivning av innehållet."},
		Hint:    finding.Text{En: "Add a sentence or two, as abstract.", Sv: "Lägg till en eller ett par meningar, som abstract."},
	}
	missingType = finding.Kind{
		Code:    "missing-type",
		Message: finding.Text{En: "A donation needs a type of resource.", Sv: "För en donation måste typ av material anges."},
		Hint: finding.Text{
			En: `Add a typeOfResource, such as "text", "still image" or "mixed material".`,
			Sv: `Lägg till typeOfResource, till exempel "text", "still image" eller "mixed material".`,
		},
	}
	missingAcquisition = finding.Kind{
		Code:    "missing-acquisition",
		Message: finding.Text{En: "The donation's reference number is missing.", Sv: "Donationens diarienummer saknas."},
		Hint: finding.Text{
			En: "KB gives you the number. Add it as a note of the type acquisition.",
			Sv: "Du får numret av KB. Lägg till det som en note med typen acquisition.",
		},
	}
	malformedAcquisition = finding.Kind{
		Severity: finding.Warning, Code: "acquisition-form",
		Message: finding.Text{
			En: `"{0}" does not look like one of KB's reference numbers.`,
			Sv: `"{0}" ser inte ut som ett av KB:s diarienummer.`,
		},
		Hint: finding.Text{
			En: "They usually look like 1.1-2018-100. Compare with what KB gave you.",
			Sv: "De brukar se ut som 1.1-2018-100. Jämför med det du fick av KB.",
		},
	}
	unknownHostGenre = finding.Kind{
		Severity: finding.Warning, Code: "host-genre",
		Message: finding.Text{
			En: `In a donation, the only genre that KB reads for a host publication is "projekt", not "{0}".`,
			Sv: `I en donation är "projekt" den enda genre som KB läser för en värdpublikation, inte "{0}".`,
		},
		Hint: finding.Text{En: "Write projekt, or leave the genre out.", Sv: "Skriv projekt, eller utelämna genren."},
	}
)

var (
	theAcquisition  = finding.Text{En: "The donation's reference number", Sv: "Donationens diarienummer"}
	acquisitionForm = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d+(\.\d+)*-\d{4}-\d+$`) })
)

// checkDonation applies KB's MODS specification for donations, version 1.0.
func checkDonation(r *report, mods *xmltree.Element) {
	checkCommon(r, mods)
	checkLocations(r, mods)
	if !has(mods, "abstract") {
		r.missing(mods, "abstract", missingAbstract.With())
	}
	if !has(mods, "typeOfResource") {
		r.missing(mods, "type", missingType.With())
	}
	checkAcquisition(r, mods)

	// A range of years is one date: as text, and with its start and its end.
	for _, point := range []string{"", "start", "end"} {
		checkOnce(r, "", theIssued, slices.DeleteFunc(mods.All("originInfo", "dateIssued"),
			func(date *xmltree.Element) bool { return date.Attr("point") != point }))
	}
	for _, related := range mods.All("relatedItem") {
		if related.Attr("type") == "host" {
			checkDonationHost(r, related)
		}
		checkItem(r, related)
	}
}

func checkAcquisition(r *report, mods *xmltree.Element) {
	numbers := ofType("acquisition", filled(mods.All("note")))
	if len(numbers) == 0 {
		r.missing(mods, "acquisition", missingAcquisition.With())
	} else if !acquisitionForm().MatchString(numbers[0].Value()) {
		r.add(numbers[0], malformedAcquisition.With(quote(numbers[0])))
	}
	checkOnce(r, "", theAcquisition, numbers)
}

func checkDonationHost(r *report, host *xmltree.Element) {
	checkRelation(r, host)
	for _, genre := range host.All("genre") {
		// KB's own example has "project".
		if genre.Value() != "projekt" && genre.Value() != "project" {
			r.add(genre, unknownHostGenre.With(quote(genre)))
		}
	}
}
