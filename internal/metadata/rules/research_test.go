package rules

import (
	"strings"
	"testing"
)

const (
	roleAuthor = `<role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>`
	ownAuthor  = `<name type="personal"><namePart>Ett, Eva</namePart>` + roleAuthor +
		`<affiliation xsi:type="stringPlusLanguagePlusAuthority" authority="kb.se" valueURI="lu.se">LU</affiliation></name>`
	journal = `<relatedItem type="host"><titleInfo><title>Tidskrift</title></titleInfo><identifier type="issn">0264-3707</identifier>` +
		`<part><detail type="volume"><number>1</number></detail></part></relatedItem>`
	articleTypes = `<genre authority="kb.se" type="outputType">publication/journal-article</genre><genre authority="svep" type="publicationType">art</genre>`
	issued       = `<originInfo><dateIssued>2015</dateIssued></originInfo>`
	refereed     = `<genre authority="svep" type="contentType">ref</genre>`

	goodArticle = `<recordInfo><recordContentSource>lu</recordContentSource></recordInfo><identifier type="uri">https://example.org/1</identifier>` +
		`<titleInfo><title>Titel</title></titleInfo>` + articleTypes + refereed + ownAuthor + issued + journal +
		`<name type="corporate"><namePart>LU</namePart><role><roleTerm type="code" authority="marcrelator">org</roleTerm></role></name>` +
		`<language><languageTerm type="code" authority="iso639-2b">swe</languageTerm></language><note type="creatorCount">1</note>` +
		`<subject authority="uka.se" xlink:href="105"><topic>Geo</topic></subject><!--more-->`
)

// edit is a change to a good record, as pairs of old and new text, and the findings that it should bring.
type edit struct {
	changes []string
	want    string
}

func adding(text, want string) edit { return edit{[]string{"<!--more-->", text}, want} }

func replacing(old, text, want string) edit { return edit{[]string{old, text}, want} }

func checkEdits(t *testing.T, profile, good string, edits []edit) {
	t.Helper()
	for _, e := range append(edits, edit{}) {
		mods := element(t, `mods xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`, strings.NewReplacer(e.changes...).Replace(good))
		if got := verdict(Check(profile, mods)); got != e.want {
			t.Errorf("%q:\ngot  %s\nwant %s", e.changes, got, e.want)
		}
	}
}

func TestSwePubMinimumLevel(t *testing.T) {
	const accepted = `<note type="publicationStatus">Accepted</note>`
	asType := func(output, older string) []string {
		return []string{"publication/journal-article", output, ">art<", ">" + older + "<"}
	}
	checkEdits(t, SwePub, goodArticle, []edit{
		replacing(">lu<", ">-<", "missing-source! §3.1"),
		replacing(`type="uri"`, `type="libris"`, "missing-record-address! §4"),
		replacing(">Titel<", ">[?]<", "missing-title! §6.1"),
		replacing(`type="code" authority="iso639-2b"`, `type="text"`, "missing-language! §9.1"),
		replacing(articleTypes, "", "missing-work-type! §10"),
		replacing(refereed, "", "missing-content-type! §11"),
		replacing(">aut<", ">trl<", "missing-creator! §13"),
		{[]string{">aut<", ">trl<", `type="corporate"`, `type="corporate" authority="lu"`}, ""},
		replacing(issued, "", "missing-issued! §16.1"),
		replacing(journal, "", "missing-host! §17.1"),
		{[]string{issued, accepted, journal, ""}, ""},
		{asType("publication/book", "bok"), "host-not-allowed! §17.2"},
		{append(asType("publication/book", "bok"), "<part>", "<genre>project</genre><part>"), ""},
		{append(asType("intellectual-property/patent", "pat"), refereed, "", journal, ""), ""},
		{append(asType("publication/preprint", "ovr"), issued, ""), ""},
	})
}

func TestSwePubWarnings(t *testing.T) {
	second := func(inside string) []string {
		return []string{">1</note>", `>2</note><name type="personal"><namePart>Två, Tor</namePart>` + inside + `</name>`}
	}
	checkEdits(t, SwePub, goodArticle, []edit{
		adding(`<note/>`, "swepub-empty-element §1.2"),
		adding(`<note lang="sv">A</note>`, "language-code §1.2"),
		adding(`<abstract lang="fit">A</abstract><abstract>B</abstract>`, "abstract-without-language §1.2"),
		adding(`<recordInfo><recordOrigin>A</recordOrigin></recordInfo>`, "swepub-repeated-element §1.2"),
		adding(`<note type="verificationStatus">no</note>`, "swepub-value §3.2"),
		adding(`<identifier type="doi">doi:10.1000/182</identifier>`, "identifier-not-bare §5"),
		adding(`<identifier type="isbn">91-554-6028-3</identifier>`, ""),
		adding(`<identifier type="isbn">91-554-6028-4</identifier>`, "wrong-check-digit §5"),
		adding(`<identifier type="issn">0264-3707</identifier>`, "swepub-value §5"),
		replacing("<titleInfo><title>Titel", `<titleInfo type="alternative"><title>Titel`, "missing-main-title §6"),
		replacing("uka.se", "hsv", "swepub-superseded §8.1"),
		replacing(`"105"`, `"1"`, "missing-research-subject §8.1"),
		replacing(`"105"`, `"199"`, "research-subject-code §8.1, missing-research-subject §8.1"),
		replacing(`"105">`, `"10505"><topic>Natur</topic>`, "subject-without-name §8.1"),
		replacing(">art<", ">kap<", "work-types-disagree §10.1"),
		replacing("publication/journal-article", "article", "swepub-value §10.2, work-type-incomplete §10.2"),
		adding(`<note type="publicationStatus">Soon</note>`, "swepub-value §12"),
		replacing("Ett, Eva", "Eva Ett", "name-not-split §13.1.1"),
		replacing(`type="personal"`, `type="personal" xlink:href="e1"`, "id-without-authority §13.1"),
		replacing(roleAuthor, roleAuthor+`<description>orcid.org=0000-0002-1825-0097</description>`, "orcid-misplaced §13.1.2"),
		replacing(`authority="kb.se" valueURI`, `authority="x" valueURI`, "affiliation-chain §13.1.3, no-registered-affiliation §13.1.3"),
		{second(roleAuthor), "creator-without-affiliation §13.1.5"},
		{second(""), "name-without-role §13.1.6"},
		replacing(">org<", ">oth<", "missing-organisation §13.3"),
		replacing(">1</note>", ">0</note>", "creator-count §14"),
		replacing("creatorCount", "other", "missing-creator-count §14"),
		adding(`<extension><affiliation>grant</affiliation></extension>`, "swepub-value §15.1"),
		replacing(">2015<", ">2015-03<", "research-date-form §16.1"),
		replacing(`type="issn"`, `type="local"`, "source-incomplete §17.4"),
		adding(`<relatedItem type="series"><titleInfo><title>S</title></titleInfo></relatedItem>`, "source-incomplete §17.5.4"),
		adding(`<location><url note="free/2027">https://example.org/</url></location>`, "research-date-form §18.1"),
		adding(`<location><url usage="primary">https://example.org/</url></location>`, "form-not-electronic §19.1"),
	})
}

func TestSwePub1(t *testing.T) {
	const english = `<subject lang="eng" authority="svep" xlink:href="11"><topic>B</topic></subject>`
	good := strings.Replace(goodArticle, ">org<", ">pbl<", 1) + `<subject lang="swe" authority="svep" xlink:href="11"><topic>A</topic></subject>` + english
	checkEdits(t, SwePub1, good, []edit{
		replacing(issued, "", "missing-issued!"),
		replacing(`authority="svep" xlink`, `authority="x" xlink`, "missing-svep-subject"),
		replacing(english, "", "subject-without-name"),
		replacing(">pbl<", ">org<", "missing-organisation"),
		replacing(">art<", ">rec<", "content-type-combination"),
		replacing(">art<", ">kfa<", "publication-type-count"),
		adding(`<genre authority="svep" type="publicationType">kfa</genre>`, ""),
		replacing("iso639-2b", "iso639-3", "swepub-value"),
		replacing("creatorCount", "other", ""),
	})
}

func TestLUP(t *testing.T) {
	const outside = "lup-value!"
	checkEdits(t, LUP, `<titleInfo><title>Titel</title></titleInfo><genre>article</genre><!--more-->`, []edit{
		replacing(">Titel<", "><", "missing-title!"),
		replacing("<genre>article</genre>", "", "missing-lup-genre"),
		replacing(">article<", ">essay<", outside),
		replacing("<genre>", `<genre type="letter">`, ""),
		replacing("<genre>", `<genre type="composite">`, outside),
		adding(`<name type="personal"><role><roleTerm type="text">Funder</roleTerm></role></name>`, outside),
		adding(`<name type="personal">`+roleAuthor+`</name>`, "lup-role-code"),
		adding(`<note type="publicationStatus">In press</note>`, outside),
		adding(`<note type="qualityControlled">Maybe</note>`, outside),
		adding(`<accessCondition type="restrictionOnAccess">no</accessCondition>`, ""),
		adding(`<accessCondition type="restrictionOnAccess">gratis</accessCondition>`, outside),
		adding(`<identifier type="pmid">1</identifier>`, outside),
		adding(`<targetAudience>adult</targetAudience>`, outside),
		adding(`<relatedItem type="series"/>`, outside),
		adding(`<relatedItem type="otherVersion" displayLabel="newEdition"/>`, ""),
		adding(`<originInfo><dateIssued>2007-05-22</dateIssued><dateOther type="defenceTime">9.15</dateOther></originInfo>`, "research-date-form, research-date-form"),
	})
	// As LUP specifies it, which MODS does not allow.
	if findings := Check(LUP, element(t, "mods", `<titleInfo><title>T</title></titleInfo><genre>book</genre><relatedItem type="erratum"/>`)); len(findings) != 1 || findings.Err(false) != nil {
		t.Errorf("got %v, want one warning", findings)
	}
}

func TestSwePubSubjectsAndContentTypes(t *testing.T) {
	checkEdits(t, SwePub, goodArticle, []edit{
		replacing(`"105"`, `"10210"`, ""),
		replacing(`"105"`, `"10255"`, "research-subject-code §8.1"),
		replacing(`"105"`, `"21101"`, "research-subject-retired §8.1"),
		adding(refereed, ""),
		adding(`<genre authority="svep" type="contentType">pop</genre>`, "content-type-repeated §11"),
		adding(`<note type="publicationStatus">Retracted</note>`, "swepub-value §12"),
		{[]string{"publication/journal-article", "artistic-work", ">art<", ">kfu<", ">aut<", ">prf<"}, ""},
	})
}

func TestSwePubJudgesARecordByItsEdition(t *testing.T) {
	const (
		subject        = `<subject authority="uka.se" xlink:href="105"><topic>Geo</topic></subject>`
		classification = `<classification authority="ssif" usage="primary">10210</classification>`
		olderType      = `<genre authority="svep" type="publicationType">art</genre>`
		orcid          = `<nameIdentifier type="orcid">0000-0002-1825-0097</nameIdentifier>`
		project        = `<relatedItem type="host"><genre>project</genre><titleInfo><title>P</title></titleInfo></relatedItem>`
	)
	good := strings.NewReplacer(
		subject, classification, olderType, "", ">org<", ">oth<",
		`xsi:type="stringPlusLanguagePlusAuthority" authority="kb.se" valueURI="lu.se">LU</affiliation>`,
		`authority="ROR" valueURI="https://ror.org/012a77v79">LU</affiliation>`+orcid,
		"<originInfo>", `<originInfo eventType="publication"><agent><namePart>Förlaget</namePart></agent>`,
	).Replace(goodArticle)
	for _, profile := range []string{SwePub, SwePub4} {
		checkEdits(t, profile, good, []edit{
			replacing(">10210<", ` xlink:href="10210">AI<`, ""),
			replacing(">10210<", ">60402<", "research-subject-retired"),
			replacing(classification, "", "missing-research-subject"),
			replacing(classification, subject, "swepub-superseded"),
			adding(`<classification authority="ssif" usage="primary">105</classification>`, "several-main-subjects"),
			adding(olderType, "publication-type-retired"),
			replacing(`authority="kb.se" type="outputType">publication/journal-article`, `authority="svep" type="publicationType">art`, "work-type-incomplete"),
			replacing("1825-0097", "1825-0098", "wrong-check-digit"),
			adding(`<note type="publicationStatus">Retracted</note>`, ""),
			adding(`<identifier type="se-libr">1</identifier><name type="corporate"><namePart>G</namePart><description>Research group</description></name>`, ""),
			adding(project, ""),
			replacing(journal, project, "source-incomplete"),
			replacing(journal, "", "missing-host!"),
			adding(`<agent><namePart>A</namePart></agent>`, "element-unknown"),
		})
	}
	later := strings.Replace(goodArticle, roleAuthor, roleAuthor+orcid, 1)
	for version, want := range map[string]string{"3.5": "element-too-new", "3.7": "", "3.8": "swepub-superseded, publication-type-retired"} {
		mods := element(t, `mods xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="`+version+`"`, later)
		if got := verdict(Check(SwePub, mods)); got != want {
			t.Errorf("MODS %s: got %q, want %q", version, got, want)
		}
	}
}

func TestWithoutAProfileARecordMayBeInMODS38(t *testing.T) {
	for version, want := range map[string]string{"3.5": "element-too-new!", "3.8": ""} {
		mods := element(t, `mods version="`+version+`"`, `<originInfo><agent><namePart>Förlaget</namePart></agent><dateIssued>2026</dateIssued></originInfo>`)
		if got := verdict(Check("", mods)); got != want {
			t.Errorf("MODS %s: got %q, want %q", version, got, want)
		}
	}
}
