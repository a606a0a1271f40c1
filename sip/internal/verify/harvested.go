package verify

import (
	"net/url"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// KB also harvests deposits over OAI-PMH, from its plugin for Open Journal Systems.
// Each record is then a whole sip.xml, without checksums, that gives its files by address.

// harvestAgreement is in the address of every agreement for that.
const harvestAgreement = "/submissionagreement/oai-pmh/"

var (
	nothingToFetch = finding.Kind{
		Severity: finding.Warning, Code: "no-files-to-fetch",
		Message: finding.Text{En: "The record lists no files, so KB gets only its description.", Sv: "Posten räknar inte upp några filer, så KB får bara beskrivningen."},
		Hint:    finding.Text{En: "If the article has a full text, publish it in the journal.", Sv: "Publicera fulltexten i tidskriften, om artikeln har någon."},
	}
	unfetchable = finding.Kind{
		Code:    "href-not-web-address",
		Message: finding.Text{En: `KB cannot fetch the file from "{0}".`, Sv: `KB kan inte hämta filen från "{0}".`},
		Hint: finding.Text{
			En: "In a record that is harvested, give each file's whole web address, with https://.",
			Sv: "I en post som KB hämtar ska varje fil ha en fullständig webbadress, med https://.",
		},
	}
	notFetched = finding.Text{
		En: "KB fetches them from their addresses, and verify uses no network.",
		Sv: "KB hämtar dem från deras webbadresser, och verify använder inte nätet.",
	}
)

// source is where a sip.xml stands.
type source int

const (
	inDelivery source = iota // beside its files, in an archive or a folder
	alone                    // it is the whole input
	inResponse               // it is a record of an OAI-PMH response, or of another wrapping
)

func (m *manifest) isHarvested() bool {
	return m.source != inDelivery && strings.Contains(strings.ToLower(m.header.agreement), harvestAgreement)
}

func isWebAddress(href string) bool {
	address, err := url.Parse(href)
	return err == nil && (address.Scheme == "http" || address.Scheme == "https") && address.Host != ""
}

func (m *manifest) readWebAddress(file *File, href string, line int) {
	file.Name = strings.Clone(href)
	if !isWebAddress(href) {
		file.Name = xmltree.Excerpt(href)
		m.add(line, unfetchable.With(file.Name))
	}
}

// verifyWrapped checks each sip.xml and each MODS record that a document wraps. In
// other people's METS, and under a research profile, only the MODS is of interest.
func (r *run) verifyWrapped(reader *xmltree.Reader) {
	takesPackages := r.Profile == "" || r.Profile == rules.Deposit || r.Profile == rules.Donation
	for e := range reader.StartTags() {
		switch {
		case e.Is(xmltree.MODS, "mods"):
			r.verifyRecord(reader.Fill(e))
		case e.Is(xmltree.METS, "mets") && takesPackages && claimsToBeSIP(e):
			r.verifyLoneManifest(reader, e, inResponse)
		}
	}
}

func claimsToBeSIP(mets *xmltree.Element) bool {
	return xmltree.Trim(mets.Attr("PROFILE")) == fgs.Profile || xmltree.Trim(mets.Attr("TYPE")) == "SIP"
}

// verifyLoneManifest checks a sip.xml whose files are not at hand.
func (r *run) verifyLoneManifest(reader *xmltree.Reader, root *xmltree.Element, from source) {
	m := r.readManifest(r.path, reader, root, from)
	r.result.Form = FormManifest
	r.result.Packages = append(r.result.Packages, m.Package)
	r.harvested = r.harvested || m.isHarvested()
}

func (r *run) uncheckedFilesNote() finding.Finding {
	if r.harvested {
		return filesUnchecked.With().WithHint(notFetched)
	}
	return filesUnchecked.With()
}
