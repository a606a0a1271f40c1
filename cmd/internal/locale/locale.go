// Package locale finds the user's language.
package locale

import (
	"cmp"
	"os"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Language returns Swedish if FGSPUBL_LANG, the locale or the system asks for it, else English.
func Language() finding.Language {
	tag := cmp.Or(os.Getenv("FGSPUBL_LANG"), os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if tag == "" {
		tag = systemLanguage()
	}
	if strings.HasPrefix(strings.ToLower(tag), "sv") {
		return finding.Swedish
	}
	return finding.English
}
