package modsgen

import (
	"cmp"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// Profile names a specification of what a MODS record must hold, and how.
type Profile string

// The profiles of packages.
const (
	Deposit  Profile = "deposit"  // KB's electronic legal deposit, version 1.2
	Donation Profile = "donation" // KB's donations, version 1.0
)

// The profiles of research records.
const (
	SwePub  Profile = "swepub"     // the national database of research, format 2.6
	SwePub4 Profile = "swepub-4.0" // its format 4.0, in force since 2024
	SwePub1 Profile = "swepub-1.0" // its first format
	LUP     Profile = "lup"        // Lund University Publications
)

// embeddedDepth is how deep a record stands in sip.xml.
const embeddedDepth = 4

// record maps a description by a profile. An unknown one maps as a deposit.
func record(d *Description, profile Profile) *xmltree.Element {
	switch profile {
	case Donation:
		return donationRecord(d)
	case SwePub:
		return swepubRecord(d)
	case SwePub4:
		return swepub4Record(d)
	case SwePub1:
		return swepub1Record(d)
	case LUP:
		return lupRecord(d)
	}
	return depositRecord(d)
}

// Check reports where the description falls short of the profile, and which of its
// values the profile leaves out. A finding's Field is the sheet's key for the value,
// such as "host[0].identifier[1]". The empty profile is Deposit; an unknown one is an error.
func Check(d *Description, profile Profile) finding.List {
	return check(d, profile, rules.Check, record(d, profile))
}

// CheckPart does the same for the description of a file.
func CheckPart(part *Part, profile Profile) finding.List {
	return check(part, profile, rules.CheckPart, constituent(part, ""))
}

func check(described any, profile Profile, apply func(profile string, root *element) finding.List, root *element) finding.List {
	profile = cmp.Or(profile, Deposit)
	if _, known := omissionsByProfile[profile]; !known {
		return finding.List{rules.UnknownProfile(string(profile)).At(finding.Place{Field: "profile"})}
	}
	completeFields(root)
	return append(apply(string(profile), root), checkOmitted(described, profile)...)
}

// Marshal writes the description as a MODS document of its own.
func Marshal(d *Description, profile Profile) []byte { return document(record(d, profile), profile) }

// MarshalCollection writes several descriptions as one document, a modsCollection.
func MarshalCollection(descriptions []*Description, profile Profile) []byte {
	collection := newElement("modsCollection")
	for _, d := range descriptions {
		collection.Add(record(d, profile))
	}
	return document(collection, profile)
}

func document(root *element, profile Profile) []byte {
	return root.
		Set("xmlns:mods", xmltree.MODS).
		Set("xmlns:xlink", xmltree.XLink).
		Set("xmlns:xsi", xmltree.XSI).
		Set("xsi:schemaLocation", xmltree.MODS+" "+rules.SchemaAddress(string(profile))).
		Append([]byte(xmltree.Declaration), 0)
}

// Embed writes the description to stand inside a METS document that declares the prefixes mods and xlink,
// and xsi for a research profile.
func Embed(d *Description, profile Profile) []byte {
	return record(d, profile).Append(nil, embeddedDepth)
}

// EmbedPart does the same for the description of a file, with the name that the
// file had if it has been renamed. It returns nil if there is nothing to say.
func EmbedPart(part *Part, originalName string) []byte {
	item := constituent(part, originalName)
	if len(item.Children) == 0 {
		return nil
	}
	return item.Append(nil, embeddedDepth)
}
