package cells

import (
	"encoding/xml"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// addLinks gives cells the links that were put on them with Insert > Link. It reads the
// workbook's parts itself: the library searches all links for each, which takes seconds in a long list.
func (w *workbook) addLinks(table *Table) error {
	linked, err := w.file.GetHyperLinkCells(table.Name, "External")
	if err != nil || len(linked) == 0 {
		return err
	}
	part := w.worksheetPart(table.Name)
	var worksheet struct {
		Links []struct {
			Cells    string `xml:"ref,attr"`
			ID       string `xml:"id,attr"`
			Fragment string `xml:"location,attr"`
		} `xml:"hyperlinks>hyperlink"`
	}
	w.decodePart(part, &worksheet)
	targets := w.relationships(part)
	for _, link := range worksheet.Links {
		target := targets[link.ID]
		if target != "" && link.Fragment != "" {
			target += "#" + link.Fragment
		}
		table.setLinks(link.Cells, target)
	}
	return nil
}

// setLinks takes one cell's name, or a range such as "C2:C9" for a link that was copied down.
func (t *Table) setLinks(names, target string) {
	first, last, isRange := strings.Cut(names, ":")
	if !isRange {
		last = first
	}
	column, top, _ := excelize.CellNameToCoordinates(first)
	_, bottom, _ := excelize.CellNameToCoordinates(last)
	for at, _ := t.indexOf(top); at < len(t.Rows) && t.Rows[at].Number <= bottom; at++ {
		if column >= 1 && column <= len(t.Rows[at].Cells) {
			t.Rows[at].Cells[column-1].Link = target
		}
	}
}

func (w *workbook) worksheetPart(name string) string {
	const part = "xl/workbook.xml"
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	w.decodePart(part, &book)
	for _, sheet := range book.Sheets {
		if sheet.Name == name {
			target := w.relationships(part)[sheet.ID]
			if fromTop, isAbsolute := strings.CutPrefix(target, "/"); isAbsolute {
				return fromTop
			}
			return path.Join("xl", target)
		}
	}
	return ""
}

// relationships returns what a part points at, by id.
func (w *workbook) relationships(part string) map[string]string {
	var list struct {
		Items []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	w.decodePart(path.Join(path.Dir(part), "_rels", path.Base(part)+".rels"), &list)
	targets := make(map[string]string, len(list.Items))
	for _, item := range list.Items {
		targets[item.ID] = item.Target
	}
	return targets
}

// decodePart leaves the value empty if the part is missing or damaged. The cells then have their texts, but no links.
func (w *workbook) decodePart(name string, value any) {
	stored, _ := w.file.Pkg.Load(name)
	if data, isBytes := stored.([]byte); isBytes {
		_ = xml.Unmarshal(data, value)
	}
}
