package vocab

import "github.com/fgspubl/fgspubl/finding"

var printRun = finding.Kind{
	Severity: finding.Warning,
	Code:     "edition-like-print-run",
	Message:  finding.Text{En: `The edition "{0}" looks like a number of copies.`, Sv: `Upplagan "{0}" ser ut som ett antal exemplar.`},
	Hint: finding.Text{
		En: `KB wants the edition in words, such as "Second edition". Leave a print run out; for a whole column, give its heading "ignore" under "columns" in metadata.yaml.`,
		Sv: `Här ska det stå vilken upplaga det är, till exempel "Andra upplagan". Ta bort antalet, eller välj bort hela kolumnen med "ignore" under "columns" i metadata.yaml.`,
	},
}

var (
	copies      = lazyRegexp(`(?i)^(?:ca\.? )?(?:[1-9]\d{2,}|\d{1,3}(?:[ .,]\d{3})+|[\d ]+ ?(?:ex|exemplar|st|copies)\.?)$`)
	editionYear = lazyRegexp(`^(?:19|20)(?:\d[1-9]|[1-46-9]0)$`) // 2000 is more often a print run
)

// Edition keeps the text, and warns of a print run, which Swedish also calls "upplaga".
func Edition(typed string) (string, finding.List) {
	if copies.matches(typed) && !editionYear.matches(typed) {
		return typed, finding.List{printRun.With(typed)}
	}
	return typed, Damage(typed)
}
