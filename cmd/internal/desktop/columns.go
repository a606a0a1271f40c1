package desktop

import (
	"maps"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
)

const ignoreColumn = "ignore"

// columnsView is a spreadsheet's columns, and what each can be read as.
type columnsView struct {
	Columns []columnView  `json:"columns"`
	Choices []form.Choice `json:"choices"`
}

type columnView struct {
	Letter  string `json:"letter"`
	Heading string `json:"heading"`
	Sample  string `json:"sample"`
	Key     string `json:"key"` // empty if it is not known, or ignoreColumn
}

// innerKeys are the parts of values that often have columns of their own.
var innerKeys = []string{"author.given_name", "author.family_name", "series.number"}

func (a *App) columnsView() columnsView {
	a.mu.Lock()
	defer a.mu.Unlock()
	view := columnsView{Columns: []columnView{}}
	if a.work == nil || a.work.table == nil {
		return view
	}
	offered := slices.Clone(innerKeys)
	for _, f := range keys.Sheet().Fields {
		if f.UsedBy(a.work.draft.profile()) && f.Key != "resources" && f.Key != "delivery" {
			offered = append(offered, f.Key)
		}
	}
	for _, c := range a.work.table.columns {
		shown := columnView{c.Letter, safetext.Line(c.Heading), safetext.Line(c.Sample), c.Key}
		if c.Ignored {
			shown.Key = ignoreColumn
		}
		if c.Key != "" && !slices.Contains(offered, c.Key) {
			offered = append(offered, c.Key)
		}
		view.Columns = append(view.Columns, shown)
	}
	view.Choices = columnChoices(offered, a.language)
	return view
}

func columnChoices(offered []string, language finding.Language) []form.Choice {
	choices := make([]form.Choice, len(offered))
	for i, key := range offered {
		choices[i] = form.Choice{Code: key, Label: sheet.Column{Key: key}.Label().In(language)}
	}
	return choices
}

// columnRequest says what a column is to be read as.
type columnRequest struct {
	Work   int    `json:"work"`
	Letter string `json:"letter"`
	Key    string `json:"key"`
}

// setColumn names the column by its heading, which holds when columns are moved, or by its letter if another has the same.
func (a *App) setColumn(request columnRequest) {
	a.changeDraft(request.Work, func(d *draft) {
		if a.work.table == nil {
			return
		}
		columns := a.work.table.columns
		at := slices.IndexFunc(columns, func(c sheet.Column) bool { return c.Letter == request.Letter })
		if at < 0 {
			return
		}
		name := vocab.Line(columns[at].Heading)
		isAlike := func(c sheet.Column) bool {
			return c.Letter != request.Letter && vocab.Fold(c.Heading) == vocab.Fold(name)
		}
		if name == "" || slices.ContainsFunc(columns, isAlike) {
			name = request.Letter
		}
		path, mapping := "columns", map[string]*form.Value{}
		for key, v := range d.values() {
			if sheettree.IsColumnsKey(key) && v != nil {
				path = key
				maps.Copy(mapping, v.Keys)
			}
		}
		delete(mapping, request.Letter)
		mapping[name] = &form.Value{Text: request.Key}
		d.typed[path] = &form.Value{Keys: mapping}
	})
}
