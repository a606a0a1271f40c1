package desktop

import (
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/sip"
)

// In the window the drop says which files are packed, and in a saved sheet "folder" and "include" do.

var savedWithoutAllFiles = bilingual(
	"Saved as {0}. The files lie in several folders, so drop them together with it next time.",
	"Sparat som {0}. Filerna ligger i flera mappar, så släpp dem tillsammans med den nästa gång.")

// dropSelection takes a sheet's own choice of files out of the draft, since loose files take its place.
func (d *draft) dropSelection() {
	if values := d.sheet.Values(); values["folder"] != nil || values["include"] != nil {
		d.sheet = form.Parse(d.sheet.With(form.Values{"folder": nil, "include": nil}))
		d.namesFiles = true
	}
}

// selection returns the keys that make a sheet at a path stand for the input's files, and not for all that lie beside it.
func (d *draft) selection(input sip.Input, path string) form.Values {
	values, own := form.Values{}, d.values()
	var dir string
	switch {
	case input.Files == nil:
		dir = input.Paths[0]
	case !d.namesFiles:
		return nil // a folder's own sheet goes on standing for the folder
	default:
		dir = filepath.Dir(input.Files[0])
		if form.Equal(own["include"], nil) {
			values["include"] = &form.Value{}
			for _, file := range input.Files {
				values["include"].Items = append(values["include"].Items, &form.Value{Text: filepath.Base(file)})
			}
		}
	}
	if dir == filepath.Dir(path) {
		return values
	}
	if below := own["folder"]; below != nil {
		if filepath.IsAbs(below.Text) {
			return values
		}
		dir = filepath.Join(dir, below.Text)
	}
	if relative, err := filepath.Rel(filepath.Dir(path), dir); err == nil && filepath.IsLocal(relative) {
		dir = relative
	}
	values["folder"] = &form.Value{Text: filepath.ToSlash(dir)}
	return values
}

// isScattered reports whether files lie in several folders, which no sheet can say.
func isScattered(files []string) bool {
	return slices.ContainsFunc(files, func(file string) bool { return filepath.Dir(file) != filepath.Dir(files[0]) })
}
