package importer

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	leftoversHeading = finding.Text{En: "The record also had these, which a sheet has no keys for:", Sv: "Posten hade också detta, som en metadatafil saknar nycklar för:"}
	passedByHeading  = finding.Text{En: "Where this sheet has values of its own, the record has these:", Sv: "Där metadatafilen har egna värden har posten dessa:"}

	editKept = finding.Kind{
		Severity: finding.Warning, Code: "import-edit-kept",
		Message: finding.Text{
			En: `The record has another "{2}" than "{0}", which keeps its own ({1}).`,
			Sv: `Posten har ett annat värde för "{2}" än "{0}", som behåller sitt eget ({1}).`,
		},
		Hint: finding.Text{
			En: "The record's value is a comment at the end of the sheet. To take it, remove the key, or the whole sheet, and import again.",
			Sv: "Postens värde står som en kommentar sist i metadatafilen. Vill du ha det tar du bort nyckeln, eller hela metadatafilen, och importerar igen.",
		},
	}
	editsOfAnother = finding.Kind{
		Code: "import-would-lose-edits",
		Message: finding.Text{
			En: "This sheet is another record's, and is left as it is, since your edits would be lost: {0}.",
			Sv: "Metadatafilen hör till en annan post och lämnas som den är, eftersom dina ändringar skulle gå förlorade: {0}.",
		},
		Hint: finding.Text{En: "Choose another folder with -o, or remove the sheet.", Sv: "Välj en annan mapp med -o, eller ta bort metadatafilen."},
	}
	notUpdated = finding.Kind{
		Code: "import-sheet-not-updated",
		Message: finding.Text{
			En: "This sheet is left as it is, since your edits cannot be told from the record's values.",
			Sv: "Metadatafilen lämnas som den är, eftersom dina ändringar inte går att skilja från postens värden.",
		},
		Hint: finding.Text{
			En: `Correct what "fgspubl check" finds, and begin each key on a line of its own. Or remove the sheet, and import again.`,
			Sv: `Rätta det som "fgspubl check" hittar och börja varje nyckel på en egen rad. Eller ta bort metadatafilen och importera igen.`,
		},
	}
)

// compose returns the record's sheet, when there is no earlier one.
func (it *item) compose(language finding.Language) *sheetText {
	text := it.values()
	m := newMerger(stamp{})
	m.mergeMapping(keys.Sheet(), "", nil, text.parse())
	text.frame(it.header(language), it.comments(nil, language), m.next)
	return text
}

// update brings an earlier sheet up to date with the record. It returns nil, and says why, if that would lose the user's work.
func (im *Importer) update(it *item, path string) (*sheetText, error) {
	text, err := readSheetText(path)
	if err != nil {
		return nil, err
	}
	language, place := im.options.Language, finding.Place{File: path}
	earlier, stampLine := findStamp(text.lines)
	mine, record := text.parse(), it.values().parse()
	isSame := sourceOf(path) == it.source() || mine.Value("title") != "" && mine.Value("title") == record.Value("title")
	if !isSame && stampLine < 0 {
		return it.compose(language), nil // it is no earlier import of this, and the user has asked to replace it
	}
	if mine == nil {
		im.report(place, notUpdated.With())
		return nil, nil
	}

	m := newMerger(earlier)
	merged := m.mergeMapping(keys.Sheet(), "", mine, record)
	if !isSame && len(m.edited) > 0 {
		im.report(place, editsOfAnother.With(strings.Join(m.edited, ", ")))
		return nil, nil
	}
	if !text.replaceItems(mine.Items, merged) {
		im.report(place, notUpdated.With())
		return nil, nil
	}
	comments := it.comments(m.passedBy, language)
	text.removeImported(comments)
	text.frame(it.header(language), comments, m.next)
	for _, key := range m.conflicts {
		im.summary.add(editKept, key, path, place)
	}
	return text, nil
}

func (it *item) values() *sheetText { return newSheetText(sheet.Marshal(&it.publication)) }

func (it *item) header(language finding.Language) string {
	return comment(importedFrom.With(it.source()).In(language))
}

// comments hold what the record says and the sheet's keys do not.
func (it *item) comments(passedBy []*node, language finding.Language) (lines []string) {
	if len(passedBy) > 0 {
		lines = append(lines, comment(passedByHeading.In(language)))
		for _, line := range splitLines(yamlOf(passedBy...)) {
			lines = append(lines, strings.TrimSpace("# "+line))
		}
	}
	if len(it.leftovers) > 0 {
		lines = append(lines, comment(leftoversHeading.In(language)))
	}
	for _, left := range it.leftovers {
		lines = append(lines, comment(left.Path+": "+left.Text))
	}
	return slices.DeleteFunc(lines, func(line string) bool { return line == "#" })
}

func comment(text string) string { return "# " + oneLine(text) }
