package oai

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/cmd/internal/backoff"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// A repository pastes its records into a page as they are stored, so one bad
// record makes the whole page broken XML. Such a page is cut up by its tags.

var (
	controlCharacters = finding.Kind{
		Severity: finding.Warning, Code: "oai-control-characters",
		Message: finding.Text{
			En: `The record "{0}" holds control characters, which XML forbids. They are read as spaces.`,
			Sv: `Posten "{0}" innehåller styrtecken, som XML inte tillåter. De läses som mellanslag.`,
		},
		Hint: finding.Text{
			En: "Read through its sheet: such a character may stand for letters, such as fi, in text copied from a PDF.",
			Sv: "Läs igenom metadatafilen: i text som har kopierats från en pdf kan ett sådant tecken stå för bokstäver, till exempel fi.",
		},
	}
	recordBroken = finding.Kind{
		Code:    "oai-record-broken",
		Message: finding.Text{En: `The record "{0}" cannot be read, and is left out. {1}`, Sv: `Posten "{0}" går inte att läsa och utelämnas. {1}`},
		Hint: finding.Text{
			En: "Have it corrected in the repository, and import again. The other records are not affected.",
			Sv: "Låt rätta den i arkivet och importera igen. De andra posterna påverkas inte.",
		},
	}
)

func lazy(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	closingTags   = lazy(`</(?:[\w.-]+:)?(?:ListRecords|GetRecord)\s*>\s*</(?:[\w.-]+:)?OAI-PMH\s*>`)
	recordStart   = lazy(`<(?:[\w.-]+:)?record(?:\s[^<>]*)?>\s*<(?:[\w.-]+:)?header[\s>]`)
	identifierTag = lazy(`<(?:[\w.-]+:)?identifier[^<>]*>([^<]*)</`)
	tokenTag      = lazy(`<(?:[\w.-]+:)?resumptionToken([^<>]*)>([^<]*)`)
	// control matches the characters that XML forbids, as they are or by number.
	control = lazy(`[\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}]|&#0*(?:[0-8]|1[124-9]|2\d|3[01]|6553[45]);|(?i:&#x0*(?:[0-8BCEF]|1[0-9A-F]|FFF[EF]);)`)
)

// withoutPreamble drops what a script has printed before the XML declaration, such as a blank line.
func withoutPreamble(body []byte) []byte {
	if start := bytes.Index(body, []byte("<?xml ")); start > 0 && !bytes.Contains(body[:start], []byte("OAI-PMH")) {
		return body[start:]
	}
	return body
}

// salvage reads a page that is not well-formed. Its result has the records that can be read.
func salvage(url string, body []byte) (*response, error) {
	closing := closingTags().FindIndex(body)
	if closing == nil {
		return nil, backoff.Transient{Cause: errors.New("the response is cut short")}
	}
	list, foot := body[:closing[0]], body[closing[0]:closing[1]]
	list, token := cutToken(list)
	head, records := cutRecords(list)

	sound := slices.Clone(head)
	var findings finding.List
	for _, record := range records {
		clean := control().ReplaceAll(record, []byte(" "))
		_, err := xmltree.Parse(bytes.NewReader(slices.Concat(head, clean, foot)))
		if fault, isBroken := errors.AsType[finding.Finding](err); isBroken {
			reason := finding.Text{En: "{0}", Sv: "{1}"}.With(fault.Message, fault.In(finding.Swedish).Message)
			findings = append(findings, recordBroken.With(identifierOf(clean), reason))
			clean = bytes.Repeat([]byte("\n"), bytes.Count(record, []byte("\n"))) // later records keep their lines
		} else if !bytes.Equal(clean, record) {
			findings = append(findings, controlCharacters.With(identifierOf(clean)))
		}
		sound = append(sound, clean...)
	}
	r, err := parseResponse(url, append(sound, foot...))
	if err != nil {
		return nil, errBrokenAnswer
	}
	r.Records = len(records)
	r.readToken(token)
	for _, f := range findings {
		r.findings = append(r.findings, f.At(r.place()))
	}
	if len(r.headers) == 0 {
		r.headers = list
	}
	return r, nil
}

// cutToken takes the resumption token off the end of a list. It is nil if there is none.
func cutToken(list []byte) (rest []byte, token *xmltree.Element) {
	tags := tokenTag().FindAllSubmatchIndex(list, -1)
	if len(tags) == 0 {
		return list, nil
	}
	last := tags[len(tags)-1]
	attributes, text := bytes.TrimSuffix(list[last[2]:last[3]], []byte("/")), list[last[4]:last[5]]
	token, err := xmltree.Parse(strings.NewReader(fmt.Sprintf("<token%s>%s</token>", attributes, text)))
	if err != nil { // the token itself was not escaped
		token = &xmltree.Element{Text: string(text)}
	}
	return list[:last[0]], token
}

// cutRecords returns what comes before the first record, and each record up to the next.
func cutRecords(list []byte) (head []byte, records [][]byte) {
	for _, start := range slices.Backward(recordStart().FindAllIndex(list, -1)) {
		records = append(records, list[start[0]:])
		list = list[:start[0]]
	}
	slices.Reverse(records)
	return list, records
}

func identifierOf(record []byte) string {
	tag := identifierTag().FindSubmatch(record)
	if tag == nil {
		return "?"
	}
	return xmltree.Excerpt(vocab.Line(strings.ToValidUTF8(string(tag[1]), "")))
}
