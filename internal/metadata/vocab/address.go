package vocab

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	notAnAddress = finding.Kind{
		Code:    "bad-address",
		Message: finding.Text{En: `"{0}" is not a web address.`, Sv: `"{0}" är inte en webbadress.`},
		Hint: finding.Text{
			En: "Copy the whole address from the browser. It begins with https://, http://, ftp:// or ftps://.",
			Sv: "Kopiera hela adressen från webbläsaren. Den börjar med https://, http://, ftp:// eller ftps://.",
		},
	}
	notAMediaType = finding.Kind{
		Code:    "bad-media-type",
		Message: finding.Text{En: `"{0}" is not a media type.`, Sv: `"{0}" är inte en medietyp.`},
		Hint:    finding.Text{En: "Write it as application/pdf or text/html.", Sv: "Skriv den som application/pdf eller text/html."},
	}
	notAPUID = finding.Kind{
		Code:    "bad-puid",
		Message: finding.Text{En: `"{0}" is not a PRONOM id.`, Sv: `"{0}" är inte ett PRONOM-id.`},
		Hint:    finding.Text{En: "Write it as fmt/276 or x-fmt/111.", Sv: "Skriv det som fmt/276 eller x-fmt/111."},
	}
	licenseWithoutVersion = finding.Kind{
		Code: "unclear-license",
		Message: finding.Text{
			En: `"{0}" does not say which Creative Commons licence and version is meant.`,
			Sv: `"{0}" visar inte vilken Creative Commons-licens och version som avses.`,
		},
		Hint: finding.Text{En: `Write it as "CC BY 4.0" or "CC BY-NC-ND 4.0", or give its address.`, Sv: `Skriv den som "CC BY 4.0" eller "CC BY-NC-ND 4.0", eller ange licensens webbadress.`},
	}
)

var (
	addressShape = lazyRegexp(`(?i)^(https?|ftps?)://((?:[^\s/?#@\[\]%]+@)?(?:[\pL\pN._-]+|\[[\da-f:.]+\])(?::\d{1,5})?)([/?#].*)?$`)
	escapedByte  = lazyRegexp(`^%[\da-fA-F]{2}`)
	mediaType    = lazyRegexp(`^(?:application|audio|font|image|message|model|multipart|text|video)/[a-z0-9][a-z0-9.+_-]*$`)
	puid         = lazyRegexp(`^(?:pronom: ?)?((?:x-)?fmt/\d+)$`)
	ccLicense    = lazyRegexp(`^(?:cc|creative commons)[ -]by((?:[ -](?:nc|nd|sa))*)[ -](1\.0|2\.0|2\.5|3\.0|4\.0)(?:[ -](?:([a-z]{2}|igo)|international|internationell|unported))?$`)
)

// URL cleans a web address into one that KB's schemas take.
func URL(typed string) (string, finding.List) {
	text := strings.TrimSuffix(strings.TrimPrefix(typed, "<"), ">")
	if _, found := cutPrefixFold(text, "www."); found {
		text = "https://" + text
	}
	m := addressShape.groups(text)
	if m == nil || len(m[2]) < 4 || strings.Contains(m[3], " http") {
		return refuse(notAnAddress.With(typed))
	}
	path, fragment, hasFragment := strings.Cut(m[3], "#")
	address := strings.ToLower(m[1]) + "://" + m[2] + escapeURI(path)
	if hasFragment {
		address += "#" + escapeURI(fragment)
	}
	if _, err := url.Parse(address); err != nil {
		return refuse(notAnAddress.With(typed))
	}
	return address, nil
}

// escapeURI encodes the ASCII that an address cannot hold, and leaves what is encoded already.
func escapeURI(text string) string {
	var out strings.Builder
	for i, r := range text {
		if strings.ContainsRune(" \"<>\\^`{|}[]#", r) || r == '%' && !escapedByte.matches(text[i:]) {
			fmt.Fprintf(&out, "%%%02X", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// License returns the address of a licence, given by name or address. For other words it returns nothing at all.
func License(typed string) (string, finding.List) {
	const creativeCommons = "https://creativecommons.org/"
	name := strings.ToLower(plainDashes(typed))
	switch folded := Fold(name); {
	case slices.Contains([]string{"cc0", "cc010", "cczero", "cc010universal"}, folded):
		return creativeCommons + "publicdomain/zero/1.0/", nil
	case slices.Contains([]string{"publicdomain", "publicdomainmark", "pdm", "pdm10"}, folded):
		return creativeCommons + "publicdomain/mark/1.0/", nil
	case strings.Contains(name, "://") && !strings.Contains(name, " "), strings.HasPrefix(name, "www."):
		return URL(typed)
	}
	if m := ccLicense.groups(name); m != nil {
		terms := strings.ReplaceAll(m[1], " ", "-")
		if slices.Contains([]string{"", "-sa", "-nd", "-nc", "-nc-sa", "-nc-nd"}, terms) {
			return strings.TrimSuffix(creativeCommons+"licenses/by"+terms+"/"+m[2]+"/"+m[3], "/") + "/", nil
		}
	}
	if strings.HasPrefix(Fold(name), "ccby") && len(name) < len("cc by-nc-nd 4.0 international") {
		return refuse(licenseWithoutVersion.With(typed))
	}
	return "", nil
}

// MediaType cleans a MIME type. The commonest formats may be given by name.
func MediaType(typed string) (string, finding.List) {
	text := strings.ToLower(typed)
	switch text {
	case "pdf":
		return "application/pdf", nil
	case "epub":
		return "application/epub+zip", nil
	case "html":
		return "text/html", nil
	case "mp3":
		return "audio/mpeg", nil
	}
	if !mediaType.matches(text) {
		return refuse(notAMediaType.With(typed))
	}
	return text, nil
}

// PUID cleans a format's id in PRONOM.
func PUID(typed string) (string, finding.List) {
	if m := puid.groups(strings.ToLower(typed)); m != nil {
		return m[1], nil
	}
	return refuse(notAPUID.With(typed))
}

// NoLabel as a link's label says that it has none. Left empty, the label is SwePub's FULLTEXT.
const NoLabel = "none"
