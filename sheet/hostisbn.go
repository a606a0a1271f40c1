package sheet

import (
	"slices"

	"github.com/fgspubl/fgspubl/modsgen"
)

// giveISBNsToHost is for a research record that is read as a deposit. Repositories give
// a chapter or a paper the ISBN of its book, and a deposit's identifiers must be its own.
func (p *Publication) giveISBNsToHost() {
	at := slices.IndexFunc(p.Hosts, func(host modsgen.Related) bool { return !host.Thesis })
	if at < 0 {
		return
	}
	host := &p.Hosts[at]
	p.Identifiers = slices.DeleteFunc(p.Identifiers, func(id modsgen.Identifier) bool {
		if id.Type == "isbn" && !slices.Contains(host.Identifiers, id) {
			host.Identifiers = append(host.Identifiers, id)
		}
		return id.Type == "isbn"
	})
}
