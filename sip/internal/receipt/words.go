package receipt

import (
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// words are the page's fixed ones, by the names that receipt.html and the statuses have.
var words = map[string]finding.Text{
	"receipt":     {En: "Package receipt", Sv: "Paketkvitto"},
	"findings":    {En: "Findings", Sv: "Anmärkningar"},
	"description": {En: "Description", Sv: "Beskrivning"},
	"delivery":    {En: "Delivery", Sv: "Leverans"},
	"formats":     {En: "Formats", Sv: "Filformat"},
	"format":      {En: "Format", Sv: "Format"},
	"files":       {En: "Files", Sv: "Filer"},
	"file":        {En: "File", Sv: "Fil"},
	"size":        {En: "Size", Sv: "Storlek"},
	"bytes":       {En: "Bytes", Sv: "Byte"},
	"checksum":    {En: "Checksum", Sv: "Kontrollsumma"},
	"status":      {En: "Status", Sv: "Status"},
	"error":       {En: "Error", Sv: "Fel"},
	"warning":     {En: "Warning", Sv: "Varning"},
	"note":        {En: "Note", Sv: "Obs"},
	"intact":      {En: "intact", Sv: "stämmer"},
	"present":     {En: "size only", Sv: "bara storlek"},
	"changed":     {En: "changed", Sv: "ändrad"},
	"missing":     {En: "missing", Sv: "saknas"},
	"unchecked":   {En: "not read", Sv: "inte läst"},
}

// labels are for the facts that have none in the sheet's table, or need another here.
var labels = map[string]finding.Text{
	"created":  {En: "Packed", Sv: "Packat"},
	"software": {En: "Packed with", Sv: "Packat med"},
	"name":     {En: "By", Sv: "Upphov"},
}

var (
	passed        = finding.Text{En: "Passed the check", Sv: "Klarade kontrollen"}
	passedWith    = finding.Text{En: "Passed the check, with {0}", Sv: "Klarade kontrollen, med {0}"}
	failed        = finding.Text{En: "Did not pass the check: {0}", Sv: "Klarade inte kontrollen: {0}"}
	unfinished    = finding.Text{En: "The check was not finished", Sv: "Kontrollen slutfördes inte"}
	allIntact     = finding.Text{En: "Every file was read, and matches its size and checksum.", Sv: "Alla filer har lästs och stämmer med sin storlek och kontrollsumma."}
	someIntact    = finding.Text{En: "Matching size and checksum: {0} of {1}.", Sv: "Storlek och kontrollsumma stämmer för {0} av {1}."}
	noneChecked   = finding.Text{En: "The files themselves were not checked.", Sv: "Själva filerna kontrollerades inte."}
	onLine        = finding.Text{En: "{0}, line {1}", Sv: "{0}, rad {1}"}
	moreOfTheKind = finding.Text{En: "… and {0} more of the kind {1}.", Sv: "… och {0} till av typen {1}."}
	stamp         = finding.Text{
		En: "Checked {0} with fgspubl {1}. This is not a receipt from the National Library of Sweden (KB), and does not show that anything was delivered.",
		Sv: "Kontrollerat {0} med fgspubl {1}. Det här är inte ett kvitto från Kungliga biblioteket (KB) och visar inte att något har levererats.",
	}
)

// nouns are what is counted: one, and many.
var nouns = map[string][2]finding.Text{
	"publication": {{En: "publication", Sv: "publikation"}, {En: "publications", Sv: "publikationer"}},
	"record":      {{En: "MODS record", Sv: "MODS-post"}, {En: "MODS records", Sv: "MODS-poster"}},
	"file":        {{En: "file", Sv: "fil"}, {En: "files", Sv: "filer"}},
	"error":       {{En: "error", Sv: "fel"}, {En: "errors", Sv: "fel"}},
	"warning":     {{En: "warning", Sv: "varning"}, {En: "warnings", Sv: "varningar"}},
}

func count(n int, noun string) finding.Text {
	word := nouns[noun][1]
	if n == 1 {
		word = nouns[noun][0]
	}
	return joined([]any{number(n), word}, " ")
}

// number groups the digits in threes.
func number[N int | int64](n N) finding.Text {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return finding.Text{En: digits, Sv: strings.ReplaceAll(digits, ",", "\u00a0")}
}
