package xsd

import (
	"encoding/base64"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// form is what a value must look like.
type form struct {
	accepts func(string) bool
	// padded values may have white space round them. XML Schema lets sizes and
	// times have it too, but libxml2 does not.
	padded bool
	// wanted ends the sentence "It must be".
	wanted finding.Text
}

var forms = map[string]*form{
	"{any}":    {accepts: func(string) bool { return true }},
	"{filled}": {func(s string) bool { return s != "" }, false, finding.Text{En: "filled in, or left out", Sv: "ifyllt, eller utelämnas"}},
	"{unpadded}": {func(s string) bool { return s == strings.TrimSpace(s) }, false,
		finding.Text{En: "gratis or restricted", Sv: "gratis eller restricted"}},
	"{year}": {func(s string) bool { return utf8.RuneCountInString(s) >= 4 }, false,
		finding.Text{En: "at least a year, such as 2013", Sv: "åtminstone ett årtal, till exempel 2013"}},
	"{id}": {xmltree.IsName, true, finding.Text{
		En: "a name that begins with a letter and has no spaces or colons",
		Sv: "ett namn som börjar med en bokstav och saknar mellanslag och kolon"}},
	"{ids}": {func(s string) bool { return s != "" && each(s, xmltree.IsName) }, true,
		finding.Text{En: "one or more IDs, with spaces between", Sv: "ett eller flera ID, med mellanslag emellan"}},
	"{uri}": {IsURI, true, finding.Text{
		En: "an address, in which %, [, ] and a second # are written as %25, %5B, %5D and %23",
		Sv: "en adress, där %, [, ] och ett andra # skrivs som %25, %5B, %5D och %23"}},
	"{uris}": {func(s string) bool { return each(s, IsURI) }, true,
		finding.Text{En: "addresses, with spaces between", Sv: "adresser, med mellanslag emellan"}},
	"{url}": {isWebAddress, true, finding.Text{
		En: "a whole address that begins with http://, https://, ftp:// or ftps://, with a space as %20, [ as %5B and ] as %5D",
		Sv: "en hel adress som börjar med http://, https://, ftp:// eller ftps://, med mellanslag som %20, [ som %5B och ] som %5D"}},
	"{media type}": {isMediaType, false,
		finding.Text{En: "a media type in lower case, such as text/html", Sv: "en medietyp med små bokstäver, till exempel text/html"}},
	"{time}": {isDateTime, false,
		finding.Text{En: "a date and a time, such as 2013-01-29T10:11:24+01:00", Sv: "datum och tid, till exempel 2013-01-29T10:11:24+01:00"}},
	"{language}": {isLanguageTag, false, finding.Text{En: "a language tag, such as sv or en-GB", Sv: "en språktagg, till exempel sv eller en-GB"}},
	"{integer}":  {fitsBits(64), true, wholeNumber},
	"{long}":     {fitsBits(64), false, wholeNumber},
	"{int}":      {fitsBits(32), false, wholeNumber},
	"{positive}": {isPositive, true, finding.Text{En: "a whole number from 1 up", Sv: "ett heltal från 1 och uppåt"}},
	"{base64}":   {isBase64, true, finding.Text{En: "in Base64", Sv: "kodat i Base64"}},
}

var (
	wholeNumber = finding.Text{En: "a whole number", Sv: "ett heltal"}
	oneOf       = finding.Text{En: "one of: {0}", Sv: "något av: {0}"}
)

// parseForm takes the name of a form, or the allowed values between bars.
func parseForm(written string) *form {
	if written == "" {
		written = "{any}"
	}
	if strings.HasPrefix(written, "{") {
		return forms[written]
	}
	values := strings.Split(written, "|")
	shown := `"` + strings.ReplaceAll(strings.TrimSuffix(written, "|"), "|", `", "`) + `"`
	f := &form{accepts: func(s string) bool { return slices.Contains(values, s) }, wanted: oneOf.With(shown)}
	if len(values) == 1 {
		f.wanted = finding.Text{En: shown, Sv: shown}
	}
	return f
}

const (
	digits  = "0123456789"
	lower   = "abcdefghijklmnopqrstuvwxyz"
	letters = lower + "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// madeOf reports whether s is one or more of the given characters.
func madeOf(s, characters string) bool { return s != "" && strings.Trim(s, characters) == "" }

func isXMLSpace(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func each(list string, accepts func(string) bool) bool {
	for item := range strings.FieldsFuncSeq(list, isXMLSpace) {
		if !accepts(item) {
			return false
		}
	}
	return true
}

func fitsBits(bits int) func(string) bool {
	return func(s string) bool {
		_, err := strconv.ParseInt(s, 10, bits)
		return err == nil
	}
}

func isPositive(s string) bool {
	n, err := strconv.ParseInt(s, 10, 64)
	return err == nil && n > 0
}

func isBase64(s string) bool {
	_, err := base64.StdEncoding.Strict().DecodeString(strings.Join(strings.FieldsFunc(s, isXMLSpace), ""))
	return err == nil
}

func isLanguageTag(s string) bool {
	allowed := letters
	for part := range strings.SplitSeq(xmltree.Trim(s), "-") {
		if !madeOf(part, allowed) || len(part) > 8 {
			return s == ""
		}
		allowed = letters + digits
	}
	return true
}

func isMediaType(s string) bool {
	kind, subtype, _ := strings.Cut(s, "/")
	return len(s) >= 7 && madeOf(kind, lower+digits+"+-") && madeOf(subtype, lower+digits+".:_+-")
}

// isDateTime knows xsd:dateTime for the years 1 to 9999.
func isDateTime(s string) bool {
	const layout = "2006-01-02T15:04:05"
	if len(s) < len(layout) || strings.HasPrefix(s, "0000") {
		return false
	}
	moment, zone := s[:len(layout)], s[len(layout):]
	fraction := ""
	if after, found := strings.CutPrefix(zone, "."); found {
		zone = strings.TrimLeft(after, digits)
		fraction = after[:len(after)-len(zone)]
		if fraction == "" {
			return false
		}
	}
	if day, endsDay := strings.CutSuffix(moment, "T24:00:00"); endsDay && strings.Trim(fraction, "0") == "" {
		moment = day + "T00:00:00"
	}
	_, err := time.Parse(layout, moment)
	return err == nil && moment[len("2006-01-02T15")] == ':' && isZone(zone)
}

func isZone(s string) bool {
	if len(s) != len("+01:00") {
		return s == "" || s == "Z"
	}
	return (s[0] == '+' || s[0] == '-') && s[3] == ':' && madeOf(s[1:3]+s[4:], digits) && s[4] < '6' && s[1:] <= "14:00"
}

func isWebAddress(s string) bool {
	scheme, rest, _ := strings.Cut(s, "://")
	return slices.Contains([]string{"http", "https", "ftp", "ftps"}, scheme) && rest != "" &&
		utf8.RuneCountInString(s) >= 10 && !strings.ContainsFunc(s, isXMLSpace) && IsURI(s)
}

// IsURI knows xsd:anyURI, which is RFC 3986 with spaces and all letters let in. net/url is more lenient.
func IsURI(s string) bool {
	for rest, found := s, true; found; {
		_, rest, found = strings.Cut(rest, "%")
		if found && (len(rest) < 2 || !madeOf(rest[:2], digits+"abcdefABCDEF")) {
			return false
		}
	}
	s, fragment, _ := strings.Cut(s, "#")
	if i := strings.IndexAny(s, ":/?"); i >= 0 && s[i] == ':' {
		if !madeOf(s[:i], letters+digits+"+-.") || !madeOf(s[:1], letters) {
			return false
		}
		s = s[i+1:]
	}
	if rest, found := strings.CutPrefix(s, "//"); found {
		end := strings.IndexAny(rest+"/", "/?")
		s = rest[end:]
		if !isAuthority(rest[:end]) {
			return false
		}
	}
	return !strings.ContainsAny(s, "[]") && !strings.Contains(fragment, "#")
}

func isAuthority(s string) bool {
	user, host, found := strings.Cut(s, "@")
	if !found {
		user, host = "", s
	}
	if strings.HasPrefix(host, "[") {
		_, host, found = strings.Cut(host, "]")
		if !found || host != "" && host[0] != ':' {
			return false
		}
	}
	host, port, hasPort := strings.Cut(host, ":")
	return !strings.ContainsAny(user+host, "[]@") && (!hasPort || madeOf(port, digits) && fitsBits(32)(port))
}
