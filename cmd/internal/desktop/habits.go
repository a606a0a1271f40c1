package desktop

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// habits are what a publisher's next deposit is likely to share with the last.
type habits struct {
	Access  string `json:"access,omitempty"`
	Address string `json:"address,omitempty"` // a pattern
}

const isbnPlaceholder = "{isbn}"

// habitsOf keeps what all the publications agree on.
func habitsOf(deposits []*sheet.Publication) habits {
	var common habits
	for i, p := range deposits {
		own := habits{Access: p.Access}
		if isbn := isbnOf(p.Identifiers); isbn != "" && len(p.URLs) > 0 && strings.Contains(p.URLs[0].Address, isbn) {
			own.Address = strings.ReplaceAll(p.URLs[0].Address, isbn, isbnPlaceholder)
		}
		if i == 0 {
			common = own
		}
		if own.Access != common.Access {
			common.Access = ""
		}
		if own.Address != common.Address {
			common.Address = ""
		}
	}
	return common
}

// forBook fills in the pattern, so that the user sees the very address.
func (h habits) forBook(isbn string) habits {
	h.Address = strings.ReplaceAll(h.Address, isbnPlaceholder, isbn)
	if isbn == "" {
		h.Address = ""
	}
	return h
}

func (h habits) values() form.Values {
	values := form.Values{"access": {Text: h.Access}, "url": {Text: h.Address}}
	return form.Parse(form.Parse("").With(values)).Values()
}

func isbnOf(identifiers []modsgen.Identifier) string {
	if at := slices.IndexFunc(identifiers, func(id modsgen.Identifier) bool { return id.Type == "isbn" }); at >= 0 {
		return identifiers[at].Value
	}
	return ""
}
