package oai

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var notOAI = finding.Kind{
	Code:    "oai-not-a-repository",
	Message: finding.Text{En: "The answer from this address is not OAI-PMH.", Sv: "Svaret från den här adressen är inte OAI-PMH."},
	Hint: finding.Text{
		En: "Give the repository's base URL, which often ends in /oai. Download a single record, and import it as a file.",
		Sv: "Ange arkivets bas-URL, som ofta slutar på /oai. En enstaka post kan du ladda ner och importera som fil.",
	},
}

var (
	closingTag = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`</(\w+:)?OAI-PMH\s*>`) })
	tokenTag   = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`<(?:\w+:)?resumptionToken([^<>]*)>([^<]*)</`)
	})
)

// digest tells one page from another. Tokens cannot: some repositories repeat
// one token for every page, and others make a new one for the same page.
type digest [sha256.Size]byte

// response is what a harvester needs to know of a page; the records are the caller's.
type response struct {
	Page
	errorCode, errorText string
	formats              []*xmltree.Element
	token                string
	digest               digest
}

func (r *response) place() finding.Place { return finding.Place{File: r.URL} }

func readResponse(url string, body []byte) (*response, error) {
	r := &response{Page: Page{URL: url, Body: body}}
	reader := xmltree.NewReader(bytes.NewReader(body))
	root := reader.Root()
	if root == nil || root.Name != "OAI-PMH" {
		return nil, notOAI.With()
	}
	var headers bytes.Buffer
	for section := range reader.Children(root) {
		if section.Name == "error" {
			r.errorCode = cmp.Or(section.Attr("code"), "error")
			r.errorText = strings.TrimSuffix(r.errorCode+": "+reader.Fill(section).Value(), ": ")
			continue
		}
		for item := range reader.Children(section) {
			r.readItem(reader, item, &headers)
		}
	}
	if reader.Err() != nil {
		if err := r.salvageToken(); err != nil {
			return nil, err
		}
	}
	if r.Records == 0 {
		headers.WriteString(r.token)
	}
	r.digest = sha256.Sum256(headers.Bytes())
	return r, nil
}

func (r *response) readItem(reader *xmltree.Reader, item *xmltree.Element, headers *bytes.Buffer) {
	switch item.Name {
	case "metadataFormat":
		r.formats = append(r.formats, reader.Fill(item))
	case "resumptionToken":
		r.readToken(reader.Fill(item))
	case "record":
		r.Records++
		for part := range reader.Children(item) {
			if part.Name == "header" && reader.Fill(part) != nil {
				fmt.Fprintf(headers, "%q %q\n", part.First("identifier").Value(), part.First("datestamp").Value())
			}
		}
	}
}

func (r *response) readToken(token *xmltree.Element) {
	r.token = token.Value()
	r.Total, _ = strconv.Atoi(token.Attr("completeListSize")) // it is optional
}

// salvageToken reads on past a fault in the XML, so that one bad character in
// one record does not hide every later page.
func (r *response) salvageToken() error {
	if !closingTag().Match(r.Body) {
		return transientError{error: errors.New("the response is cut short")}
	}
	tags := tokenTag().FindAllSubmatch(r.Body, -1)
	if len(tags) == 0 {
		return nil
	}
	last := tags[len(tags)-1]
	token, err := xmltree.Parse(strings.NewReader(fmt.Sprintf("<token%s>%s</token>", bytes.TrimSuffix(last[1], []byte("/")), last[2])))
	if err != nil { // the token itself was not escaped
		token = &xmltree.Element{Text: string(last[2])}
	}
	r.readToken(token)
	return nil
}
