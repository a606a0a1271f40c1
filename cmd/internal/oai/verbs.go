package oai

import (
	"net/url"
	"strconv"
	"time"

	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const pageSize = 200

// format is a metadata format that every record is offered in.
type format struct {
	prefix, schema, namespace string
	of                        func(*record) []byte
}

func (i Identity) formats() []format {
	return []format{
		{swepubPrefix, rules.SchemaAddress(string(i.profile())), xmltree.MODS, func(r *record) []byte { return r.mods }},
		{"oai_dc", dcSchema, dcContainerNamespace, func(r *record) []byte { return r.dc }},
	}
}

func (i Identity) formatNamed(prefix string) (format, *protocolError) {
	for _, f := range i.formats() {
		if f.prefix == prefix {
			return f, nil
		}
	}
	return format{}, refuse("cannotDisseminateFormat", "The formats are swepub_mods and oai_dc.")
}

// exchange is one request, and the records that it is answered from.
type exchange struct {
	Identity
	arguments url.Values
	catalogue *catalogue
	now       time.Time
}

func text(name, value string) *xmltree.Element { return &xmltree.Element{Name: name, Text: value} }

func group(name string, children ...*xmltree.Element) *xmltree.Element {
	return (&xmltree.Element{Name: name}).Add(children...)
}

func stamp(t time.Time) string { return t.UTC().Format(secondLayout) }

// document wraps what a verb has answered, or the fault that came in its place.
func (x *exchange) document(content []byte, fault *protocolError) []byte {
	request := text("request", x.BaseURL)
	// Arguments are repeated only where the schema is sure to allow their values.
	if fault == nil || fault.code != "badVerb" && fault.code != "badArgument" {
		for _, name := range []string{"verb", "identifier", "metadataPrefix", "from", "until", "set", "resumptionToken"} {
			if value := x.arguments.Get(name); name != "identifier" || isURI(value) {
				request.Set(name, value)
			}
		}
	}
	root := group("OAI-PMH").Set("xmlns", namespace).Set("xmlns:xsi", xmltree.XSI).
		Set("xsi:schemaLocation", namespace+" "+namespace+"OAI-PMH.xsd")
	out := root.AppendStart(append(make([]byte, 0, len(content)+1024), xmltree.Declaration...), 0)
	out = request.Append(text("responseDate", stamp(x.now)).Append(out, 1), 1)
	if fault != nil {
		return root.AppendEnd(text("error", fault.message).Set("code", fault.code).Append(out, 1), 0)
	}
	verb := group(x.arguments.Get("verb"))
	return root.AppendEnd(verb.AppendEnd(append(verb.AppendStart(out, 1), content...), 1), 0)
}

// answer returns what goes inside the verb's element. The arguments have been checked.
func (x *exchange) answer() ([]byte, *protocolError) {
	switch x.arguments.Get("verb") {
	case "Identify":
		return x.identify(), nil
	case "ListMetadataFormats":
		return x.listFormats()
	case "ListSets":
		return x.listSets()
	case "GetRecord":
		return x.getRecord()
	}
	return x.list()
}

func (x *exchange) identify() (out []byte) {
	deletions := "transient"
	if x.catalogue.isSaved {
		deletions = "persistent"
	}
	for _, field := range [][2]string{
		{"repositoryName", x.Name},
		{"baseURL", x.BaseURL},
		{"protocolVersion", "2.0"},
		{"adminEmail", x.Email},
		{"earliestDatestamp", stamp(x.catalogue.earliest)},
		{"deletedRecord", deletions},
		{"granularity", "YYYY-MM-DDThh:mm:ssZ"},
		{"compression", "gzip"},
	} {
		out = text(field[0], field[1]).Append(out, 2)
	}
	return out
}

func (x *exchange) record() (*record, *protocolError) {
	if i, found := x.catalogue.search(x.arguments.Get("identifier")); found {
		return x.catalogue.records[i], nil
	}
	return nil, refuse("idDoesNotExist", "No record has this identifier.")
}

func (x *exchange) listFormats() (out []byte, _ *protocolError) {
	if x.arguments.Has("identifier") {
		if _, fault := x.record(); fault != nil {
			return nil, fault
		}
	}
	for _, f := range x.formats() {
		out = group("metadataFormat", text("metadataPrefix", f.prefix), text("schema", f.schema), text("metadataNamespace", f.namespace)).Append(out, 2)
	}
	return out, nil
}

func badToken() *protocolError {
	return refuse("badResumptionToken", "This repository did not give out that token for this verb.")
}

func noSets() *protocolError { return refuse("noSetHierarchy", "This repository has no sets.") }

func (x *exchange) listSets() (out []byte, _ *protocolError) {
	switch {
	case x.arguments.Has("resumptionToken"):
		return nil, badToken()
	case len(x.catalogue.sets) == 0:
		return nil, noSets()
	}
	for _, set := range x.catalogue.sets {
		out = group("set", text("setSpec", set), text("setName", "Records from "+set)).Append(out, 2)
	}
	return out, nil
}

func (x *exchange) getRecord() ([]byte, *protocolError) {
	format, fault := x.formatNamed(x.arguments.Get("metadataPrefix"))
	if fault != nil {
		return nil, fault
	}
	record, fault := x.record()
	if fault != nil {
		return nil, fault
	}
	return record.append(nil, format), nil
}

func (x *exchange) list() (out []byte, _ *protocolError) {
	verb, at := x.arguments.Get("verb"), position{arguments: x.arguments}
	if token := x.arguments.Get("resumptionToken"); token != "" {
		var valid bool
		at, valid = parseToken(verb, token)
		if !valid {
			return nil, badToken()
		}
	}
	format, fault := x.formatNamed(at.arguments.Get("metadataPrefix"))
	if fault != nil {
		return nil, fault
	}
	if at.arguments.Has("set") && len(x.catalogue.sets) == 0 {
		return nil, noSets()
	}
	page, left := x.catalogue.page(at)
	if left == 0 {
		return nil, refuse("noRecordsMatch", "No record matches.")
	}
	for _, record := range page {
		if verb == "ListRecords" {
			out = record.append(out, format)
		} else {
			out = record.header().Append(out, 2)
		}
	}
	// The last page of several has an empty token, and a list of one page has none.
	token := group("resumptionToken").Set("completeListSize", strconv.Itoa(at.cursor+left)).Set("cursor", strconv.Itoa(at.cursor))
	if left > len(page) {
		token.Text = position{at.arguments, page[len(page)-1].identifier, at.cursor + len(page)}.token()
	} else if at.cursor == 0 {
		return out, nil
	}
	return token.Append(out, 2), nil
}

func (r *record) header() *xmltree.Element {
	header := group("header", text("identifier", r.identifier), text("datestamp", stamp(r.datestamp)))
	for _, set := range r.sets {
		header.Add(text("setSpec", set))
	}
	if r.deleted() {
		header.Set("status", "deleted")
	}
	return header
}

func (r *record) append(out []byte, f format) []byte {
	record, metadata := group("record"), group("metadata")
	out = r.header().Append(record.AppendStart(out, 2), 3)
	if !r.deleted() {
		out = metadata.AppendEnd(append(metadata.AppendStart(out, 3), f.of(r)...), 3)
	}
	return record.AppendEnd(out, 2)
}
