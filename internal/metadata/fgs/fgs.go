// Package fgs holds the conventions of FGS-PUBL that the writer and the readers
// of sip.xml must agree on.
package fgs

import (
	"crypto"
	_ "crypto/md5" // these four make Checksums usable
	_ "crypto/sha1"
	_ "crypto/sha256"
	_ "crypto/sha512"
	"net/url"
	"strings"
)

// Profile is what the PROFILE attribute of sip.xml says.
const Profile = "http://www.kb.se/namespace/mets/fgs/eARD_Paket_FGS-PUBL.xml"

// Manifest is the name that a package keeps for its own description.
const Manifest = "sip.xml"

// MaxFiles is the most that a delivery may hold, and the most names that are read from one folder with its subfolders.
const MaxFiles = 1_000_000

// Checksums are the kinds that KB's schema allows. Each is called what its String says.
var Checksums = [...]crypto.Hash{crypto.MD5, crypto.SHA1, crypto.SHA256, crypto.SHA384, crypto.SHA512}

// IsDonation goes by the header's type and specification. Under an agreement that
// names neither of KB's two specifications, other signs of a donation decide.
func IsDonation(deliveryType, specification string, hasSigns bool) bool {
	specification = strings.ToLower(specification)
	if deliveryType == "DEPOSIT" || strings.Contains(specification, "/deposit/") {
		return false
	}
	return hasSigns || strings.Contains(specification, "donation")
}

const scheme = "file:"

// Href returns the address of a file in a package. It keeps letters of every
// alphabet, and escapes only the ASCII that a URI's path cannot hold.
func Href(name string) string {
	const digits = "0123456789ABCDEF"
	var href strings.Builder
	href.Grow(len(scheme) + len(name))
	href.WriteString(scheme)
	for i := range len(name) {
		if c := name[i]; needsEscape(c) {
			href.Write([]byte{'%', digits[c>>4], digits[c&15]})
		} else {
			href.WriteByte(c)
		}
	}
	return href.String()
}

func needsEscape(c byte) bool {
	switch c {
	case '"', '#', '%', '<', '>', '?', '[', '\\', ']', '^', '`', '{', '|', '}', 0x7F:
		return true
	}
	return c <= ' '
}

// Name returns the name that an address stands for, and whether the address is
// proper: as Href writes it, or with more escapes than that. It also reads what
// other makers write, such as "file:///a b.pdf" and "./a.pdf".
func Name(href string) (name string, proper bool) {
	name, proper = strings.CutPrefix(href, scheme)
	if bare := strings.TrimLeft(name, "/"); proper && bare != name {
		name, proper = bare, false
	}
	name = strings.TrimPrefix(name, "./")
	for i := range len(name) {
		proper = proper && (name[i] == '%' || !needsEscape(name[i]))
	}
	unescaped, err := url.PathUnescape(name)
	if err != nil {
		return name, false
	}
	return unescaped, proper
}
