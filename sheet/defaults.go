package sheet

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"reflect"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/home"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

var usedDefaults = finding.Kind{
	Severity: finding.Note,
	Code:     "defaults-used",
	Message:  finding.Text{En: "Your saved defaults are used for the delivery: {0}.", Sv: "Dina sparade standardvärden används för leveransen: {0}."},
	Hint: finding.Text{
		En: `The sheet's own "delivery" goes before them; "fgspubl defaults" shows them.`,
		Sv: `Det som står under "delivery" i metadatafilen gäller i första hand. "fgspubl defaults" visar de sparade värdena.`,
	},
}

// Defaults returns the organisation and agreement that the user has saved, and
// what is wrong with their file. With none saved, both results are zero.
func Defaults() (Delivery, finding.List) {
	path, err := home.DefaultsFile()
	if err != nil {
		return Delivery{}, nil // with no home, nothing can have been saved
	}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return Delivery{}, nil
	} else if err != nil {
		return Delivery{}, finding.List{cannotOpen.With(err).At(finding.Place{File: path})}
	}
	root, findings := parseYAML(path, data)
	var saved Publication
	if root != nil {
		findings = append(findings, keys.Sheet().Clean(root)...)
		bind(root, reflect.ValueOf(&saved).Elem())
	}
	return saved.Delivery, findings
}

// SaveDefaults keeps a delivery's organisations and agreement for sheets that name none.
func SaveDefaults(d Delivery) error {
	kept := Delivery{Archivist: d.Archivist, Sender: d.Sender, Agreement: d.Agreement}
	return home.WriteDefaults(Marshal(&Publication{Delivery: kept}))
}

// defaults reads the saved values once, and only if a publication lacks them.
type defaults struct {
	saved    Delivery
	findings finding.List
	read     bool
}

// apply fills in the delivery, and says so. The saved agreement is that of the
// saved organisation's deposits, so it never goes with another's, or with a donation.
func (d *defaults) apply(p *Publication) finding.List {
	own := &p.Delivery
	isDeposit := p.Profile == modsgen.Deposit
	lacksArchivist := own.Archivist.Name == "" && (isDeposit || p.Profile == modsgen.Donation && own.Donor.Name == "")
	lacksAgreement := own.Agreement == "" && isDeposit
	if !lacksArchivist && !lacksAgreement {
		return nil
	}
	if !d.read {
		d.saved, d.findings = Defaults()
		d.read = true
	}
	var used string
	if lacksArchivist && d.saved.Archivist.Name != "" {
		own.Archivist, own.Sender = d.saved.Archivist, cmp.Or(own.Sender, d.saved.Sender)
		used = own.Archivist.Name
	}
	if lacksAgreement && d.saved.Agreement != "" && own.Archivist.isSameAs(d.saved.Archivist) {
		own.Agreement = d.saved.Agreement
		used = own.Archivist.Name + ", " + vocab.Short(own.Agreement)
	}
	if used == "" {
		return d.findings
	}
	return append(finding.List{usedDefaults.With(used)}, d.findings...)
}

func (a Agent) isSameAs(b Agent) bool {
	if a.ID != "" && b.ID != "" {
		return a.ID == b.ID
	}
	return a.Name == b.Name
}
