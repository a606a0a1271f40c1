package oai

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"time"
)

const (
	dayLayout    = time.DateOnly
	secondLayout = "2006-01-02T15:04:05Z"
)

// protocolError is one of the errors that OAI-PMH has a code for.
type protocolError struct{ code, message string }

func refuse(code, format string, values ...any) *protocolError {
	return &protocolError{code, fmt.Sprintf(format, values...)}
}

// grammar lists the arguments of a verb.
type grammar struct {
	required, optional []string
	resumable          bool
}

func grammarOf(verb string) (grammar, bool) {
	switch verb {
	case "Identify":
		return grammar{}, true
	case "ListMetadataFormats":
		return grammar{optional: []string{"identifier"}}, true
	case "ListSets":
		return grammar{resumable: true}, true
	case "GetRecord":
		return grammar{required: []string{"identifier", "metadataPrefix"}}, true
	case "ListIdentifiers", "ListRecords":
		return grammar{required: []string{"metadataPrefix"}, optional: []string{"from", "until", "set"}, resumable: true}, true
	}
	return grammar{}, false
}

const unreserved = `[A-Za-z0-9\-_.!~*'()]`

var (
	prefixShape = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^` + unreserved + `+$`) })
	setShape    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^` + unreserved + `+(:` + unreserved + `+)*$`) })
	uriShape    = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(` + unreserved + `|[;/?:@&=+$,]|%[0-9A-Fa-f]{2})+$`)
	})
)

// checkArguments finds the faults that are badVerb or badArgument.
func checkArguments(arguments url.Values) *protocolError {
	verb := arguments.Get("verb")
	grammar, known := grammarOf(verb)
	if !known || len(arguments["verb"]) > 1 {
		return refuse("badVerb", "Give one verb: Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords or GetRecord.")
	}
	if grammar.resumable && arguments.Has("resumptionToken") {
		grammar.required, grammar.optional = []string{"resumptionToken"}, nil
	}
	for _, name := range slices.Sorted(maps.Keys(arguments)) {
		switch values := arguments[name]; {
		case name != "verb" && !slices.Contains(grammar.required, name) && !slices.Contains(grammar.optional, name):
			return refuse("badArgument", "The argument %.40q does not belong in this request.", name)
		case len(values) > 1 || values[0] == "":
			return refuse("badArgument", "The argument %s must have one value.", name)
		case name == "metadataPrefix" && !prefixShape().MatchString(values[0]), name == "set" && !setShape().MatchString(values[0]):
			return refuse("badArgument", "The argument %s has a character that it may not have.", name)
		}
	}
	for _, name := range grammar.required {
		if !arguments.Has(name) {
			return refuse("badArgument", "%s needs the argument %s.", verb, name)
		}
	}
	_, _, fault := dateRange(arguments)
	return fault
}

// dateRange returns the first and the last second that a request asks for.
func dateRange(arguments url.Values) (first, last time.Time, fault *protocolError) {
	from, until := arguments.Get("from"), arguments.Get("until")
	first, fromOK := parseDatestamp(from, "0001-01-01", "T00:00:00Z")
	last, untilOK := parseDatestamp(until, "9999-12-31", "T23:59:59Z")
	switch {
	case !fromOK || !untilOK:
		fault = refuse("badArgument", "Write a date as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ.")
	case from != "" && until != "" && len(from) != len(until):
		fault = refuse("badArgument", "The arguments from and until must have the same granularity.")
	case first.After(last):
		fault = refuse("badArgument", "The argument from is later than until.")
	}
	return first, last, fault
}

func parseDatestamp(text, otherwise, timeOfDay string) (time.Time, bool) {
	if text == "" {
		text = otherwise
	}
	if len(text) == len(dayLayout) {
		text += timeOfDay
	}
	// Parse would also take fractions of a second, and a year that XML Schema lacks.
	stamp, err := time.Parse(secondLayout, text)
	return stamp, err == nil && len(text) == len(secondLayout) && stamp.Year() > 0
}

func isURI(text string) bool {
	_, err := url.Parse(text)
	return err == nil && uriShape().MatchString(text)
}

// position is a place in a list. Its token holds all of it, and names the last
// record, not its number: so a token never expires, and a record that comes or
// goes during a harvest moves no other to a page that has been read.
type position struct {
	arguments url.Values // of the list's first request
	after     string     // an identifier
	cursor    int
}

func (p position) token() string {
	values := maps.Clone(p.arguments)
	values.Set("after", p.after)
	values.Set("cursor", strconv.Itoa(p.cursor))
	return base64.RawURLEncoding.EncodeToString([]byte(values.Encode()))
}

func parseToken(verb, token string) (position, bool) {
	query, err := base64.RawURLEncoding.DecodeString(token)
	values, _ := url.ParseQuery(string(query)) // what is missing shows below
	cursor, notNumber := strconv.ParseUint(values.Get("cursor"), 10, 30)
	p := position{arguments: values, after: values.Get("after"), cursor: int(cursor)}
	values.Del("after")
	values.Del("cursor")
	return p, err == nil && notNumber == nil && values.Get("verb") == verb && values.Has("metadataPrefix") && checkArguments(values) == nil
}
