// Package identity tells by what KB knows a publication, and finds those that it would take for one.
package identity

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Shared is the warning that [Check] gives.
var Shared = finding.Kind{
	Severity: finding.Warning,
	Code:     "same-identifier",
	Message:  finding.Text{En: `"{0}" is also the identifier of the publication {1}.`, Sv: `"{0}" är också identifikator för publikationen {1}.`},
	Hint:     finding.Text{En: "Give each publication its own, or KB may take them for one.", Sv: "Ge varje publikation en egen identifikator, annars kan KB tro att de är samma publikation."},
}

var sharedAddress = finding.Text{
	En: "A publication with no identifier of its own is known by its web address. Give each its own address, an ISBN or a number of your own.",
	Sv: "En publikation utan egen identifikator känns igen på sin webbadress. Ge var och en sin egen adress, ett ISBN eller ett eget nummer.",
}

// Publication is what tells one publication from another.
type Publication struct {
	Identifiers  []vocab.Identifier
	Address      string // the main one, if it stands in for a missing identifier
	Organisation string // whose own numbers the local identifiers are

	Place    finding.Place
	Location finding.Text // such as "on line 3", to name it in another's finding
}

// Own returns the identifiers that are the publication's alone. The issues of a journal
// may well share its ISSN and its address, so an address counts only where nothing else does.
func (p Publication) Own() []vocab.Identifier {
	var numbers, addresses []vocab.Identifier
	for _, id := range p.Identifiers {
		if id.Type == "uri" {
			addresses = append(addresses, id)
		} else if !strings.HasPrefix(id.Type, "issn") {
			numbers = append(numbers, id)
		}
	}
	switch {
	case numbers != nil:
		return numbers
	case addresses == nil && p.Address != "":
		return []vocab.Identifier{{Type: "uri", Value: p.Address}}
	}
	return addresses
}

// key is the same for all spellings of an identifier.
func (p Publication) key(id vocab.Identifier) string {
	switch id.Type {
	case "isbn", "ean":
		return "isbn:" + vocab.ISBN13(id.Value)
	case "doi":
		return "doi:" + strings.ToLower(id.Value)
	case "local":
		return "local:" + p.Organisation + ":" + id.Value
	}
	return id.Type + ":" + id.Value
}

// Check returns each publication's warnings. All that share an identifier get one, since any may be the wrong one.
func Check(publications []Publication) []finding.List {
	holders := make(map[string][]int, len(publications))
	for i, p := range publications {
		for _, id := range p.Own() {
			if known := holders[p.key(id)]; len(known) < 2 && !slices.Contains(known, i) {
				holders[p.key(id)] = append(known, i)
			}
		}
	}
	warnings := make([]finding.List, len(publications))
	for i, p := range publications {
		for _, id := range p.Own() {
			known := holders[p.key(id)]
			other := slices.IndexFunc(known, func(holder int) bool { return holder != i })
			if other < 0 {
				continue
			}
			warning := Shared.With(id.Value, publications[known[other]].Location).At(p.Place)
			if id.Type == "uri" {
				warning = warning.WithHint(sharedAddress)
			}
			warnings[i] = append(warnings[i], warning)
		}
	}
	return warnings
}
