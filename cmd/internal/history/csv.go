package history

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

// WriteCSV writes a row for each publication that a search for the text has found, as Excel
// opens it in the given language: in UTF-8 with a byte order mark, and in Swedish with semicolons.
func WriteCSV(w io.Writer, deliveries []*Delivery, text string, language finding.Language) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	rows := [][]string{{"name", "sent", "url", "size", "sha256", "state", "status", "title", "identifiers", "issued", "organisation", "package_id"}}
	for _, d := range deliveries {
		for _, p := range d.Matching(text) {
			// With its type before it, an ISBN is not rounded as a number.
			identifiers := make([]string, len(p.Identifiers))
			for i, id := range p.Identifiers {
				identifiers[i] = id.Type + ":" + id.Value
			}
			row := []string{
				d.Name, d.Sent.Format(time.RFC3339), d.URL, strconv.FormatInt(d.Size, 10), d.SHA256, string(d.State),
				p.Status, p.Title, strings.Join(identifiers, " | "), p.Issued, p.Organisation, p.PackageID,
			}
			for i, cell := range row {
				row[i] = asText(cell)
			}
			rows = append(rows, row)
		}
	}
	table := csv.NewWriter(w)
	if language == finding.Swedish {
		table.Comma = ';'
	}
	return table.WriteAll(rows)
}

// asText puts an apostrophe before what a spreadsheet would run as a formula.
func asText(cell string) string {
	if start := strings.TrimSpace(cell); start != "" && strings.ContainsRune("=+-@＝＋－＠", []rune(start)[0]) {
		return "'" + cell
	}
	return cell
}
