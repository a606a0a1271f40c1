package oai

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/backoff"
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
	errNotOAI       = errors.New("not OAI-PMH")
	errBrokenAnswer = backoff.Transient{Cause: errors.New("the response has neither a list nor an error")}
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
	headers              []byte       // of its records
	findings             finding.List // of records that were not well-formed
}

func (r *response) place() finding.Place { return finding.Place{File: r.URL} }

func (r *response) digest() digest {
	if r.Records == 0 {
		return sha256.Sum256([]byte(r.token))
	}
	return sha256.Sum256(r.headers)
}

func readResponse(url string, body []byte) (*response, error) {
	body = withoutPreamble(body)
	r, err := parseResponse(url, body)
	if errors.Is(err, finding.ErrInvalid) {
		return salvage(url, body)
	}
	return r, err
}

// parseResponse returns an error that wraps [finding.ErrInvalid] for a list that is not well-formed.
func parseResponse(url string, body []byte) (*response, error) {
	r := &response{Page: Page{URL: url, Body: body}}
	reader := xmltree.NewReader(bytes.NewReader(body))
	root := reader.Root()
	if root == nil || root.Name != "OAI-PMH" {
		return nil, errNotOAI
	}
	hasList := false
	for section := range reader.Children(root) {
		switch section.Name {
		case "error":
			r.errorCode = cmp.Or(section.Attr("code"), "error")
			r.errorText = strings.TrimSuffix(r.errorCode+": "+reader.Fill(section).Value(), ": ")
		case "ListRecords", "GetRecord", "ListMetadataFormats":
			hasList = true
			for item := range reader.Children(section) {
				r.readItem(reader, item)
			}
		}
	}
	switch {
	case r.errorCode != "":
	case reader.Err() != nil && len(r.formats) == 0:
		return nil, reader.Err()
	case !hasList:
		return nil, errBrokenAnswer
	}
	return r, nil
}

func (r *response) readItem(reader *xmltree.Reader, item *xmltree.Element) {
	switch item.Name {
	case "metadataFormat":
		r.formats = append(r.formats, reader.Fill(item))
	case "resumptionToken":
		r.readToken(reader.Fill(item))
	case "record":
		r.Records++
		for part := range reader.Children(item) {
			if part.Name == "header" && reader.Fill(part) != nil {
				r.headers = fmt.Appendf(r.headers, "%q %q\n", part.First("identifier").Value(), part.First("datestamp").Value())
			}
		}
	}
}

func (r *response) readToken(token *xmltree.Element) {
	r.token = token.Value()
	r.Total, _ = strconv.Atoi(token.Attr("completeListSize")) // it is optional
}
