// Package receipt writes what a verification found as one HTML page, to keep or
// print. The page has no script and fetches nothing.
package receipt

import (
	"bufio"
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

var (
	//go:embed receipt.html
	layout string
	//go:embed receipt.css
	style string

	parsed = sync.OnceValue(func() *template.Template { return template.Must(template.New("receipt").Parse(layout)) })
)

// shownPerCode keeps a thousand like findings from burying the rest.
const shownPerCode = 100

// Receipt is what there is to tell.
type Receipt struct {
	verify.Result
	Path    string
	Checked time.Time
	Strict  bool
	// Finished is false if the work was cancelled, or the system failed.
	Finished bool
}

// page is a Receipt in words.
type page struct {
	Language       finding.Language
	Style          template.CSS
	Version        string
	Words          map[string]string
	Title, Subject string
	Verdict        verdict
	TestNotice     string
	Findings       []findingRow
	MoreFindings   []string
	Formats        []formatRow
	Packages       []packageSection
	Several        bool
	Stamp          string
}

type verdict struct{ Class, Heading, Detail string }

type findingRow struct{ Class, Severity, Place, Message, Rule, Hint string }

// Write writes the page in the given language.
func (r Receipt) Write(w io.Writer, language finding.Language) error {
	if language != finding.Swedish {
		language = finding.English
	}
	p := page{Language: language, Style: template.CSS(style), Version: version.String(), Words: map[string]string{}}
	for key, text := range words {
		p.Words[key] = text.In(language)
	}
	packages := r.Packages
	if len(packages) == 0 {
		packages = r.Described
	}
	name := safetext.Line(baseName(r.Path))
	p.Title = name
	p.Several = len(packages) > 1
	if len(packages) == 1 {
		p.Title = cmp.Or(safetext.Line(packages[0].Title), name)
	}
	p.Subject = r.subject(name, p.Title != name).In(language)
	p.Verdict = r.verdict(language)
	statuses := make([]string, len(r.Packages))
	for i, described := range r.Packages {
		statuses[i] = described.RecordStatus
	}
	if notice, hasTests := fgs.TestNotice(statuses); hasTests {
		p.TestNotice = notice.In(language)
	}
	p.addFindings(r)
	p.Formats = formatRows(packages, language)
	for _, described := range packages {
		p.Packages = append(p.Packages, section(described, language))
	}
	p.Stamp = stamp.With(r.Checked.Format("2006-01-02 15:04 MST"), p.Version).In(language)

	out := bufio.NewWriterSize(w, 64<<10)
	if err := parsed().Execute(out, p); err != nil {
		return err
	}
	return out.Flush()
}

// baseName leaves out the folders above, which are no business of whoever gets the receipt.
func baseName(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	return filepath.Base(path)
}

// subject words what was checked, such as "book.zip · 2 files · 1.2 MB".
func (r Receipt) subject(name string, withName bool) finding.Text {
	var parts []any
	if withName {
		parts = append(parts, name)
	}
	if len(r.Packages) > 1 {
		parts = append(parts, count(len(r.Packages), "publication"))
	}
	if r.Records > 0 {
		parts = append(parts, count(r.Records, "record"))
	}
	if all := countFormats(r.Packages).Total(); all.Files > 0 {
		parts = append(parts, count(all.Files, "file"), human.Bytes(all.Size))
	}
	return joined(parts, " · ")
}

func joined(parts []any, separator string) finding.Text {
	slots := make([]string, len(parts))
	for i := range slots {
		slots[i] = "{" + strconv.Itoa(i) + "}"
	}
	pattern := strings.Join(slots, separator)
	return finding.Text{En: pattern, Sv: pattern}.With(parts...)
}

func (r Receipt) verdict(language finding.Language) verdict {
	var counts []any
	for _, severity := range []finding.Severity{finding.Error, finding.Warning} {
		if n := r.Findings.Count(severity); n > 0 {
			counts = append(counts, count(n, severity.String()))
		}
	}
	class, heading := "passed", passed
	switch {
	case !r.Finished:
		class, heading = "failed", unfinished
	case r.Findings.Err(r.Strict) != nil:
		class, heading = "failed", failed.With(joined(counts, ", "))
	case len(counts) > 0:
		class, heading = "warned", passedWith.With(counts...)
	}
	return verdict{class, heading.In(language), r.fixity().In(language)}
}

// fixity says how the files stand.
func (r Receipt) fixity() finding.Text {
	files, with := 0, map[verify.Status]int{}
	for _, p := range r.Packages {
		for i := range p.Files {
			files++
			with[p.Files[i].Status]++
		}
	}
	switch {
	case files == 0:
		return finding.Text{}
	case with[verify.Intact] == files:
		return allIntact
	case with[verify.Unchecked] == files:
		return noneChecked
	}
	return someIntact.With(number(with[verify.Intact]), count(files, "file"))
}

// addFindings lists the gravest first.
func (p *page) addFindings(r Receipt) {
	seen := map[string]int{}
	var cut []string
	for _, severity := range []finding.Severity{finding.Error, finding.Warning, finding.Note} {
		for _, f := range r.Findings {
			if f.Severity != severity {
				continue
			}
			seen[f.Code]++
			if seen[f.Code] == shownPerCode+1 {
				cut = append(cut, f.Code)
			}
			if seen[f.Code] <= shownPerCode {
				f = f.In(p.Language)
				p.Findings = append(p.Findings, findingRow{
					Class: severity.String(), Severity: p.Words[severity.String()], Place: r.place(f.Place).In(p.Language),
					Message: safetext.Line(f.Message), Rule: f.Rule, Hint: safetext.Line(f.Hint),
				})
			}
		}
	}
	for _, code := range cut {
		p.MoreFindings = append(p.MoreFindings, moreOfTheKind.With(number(seen[code]-shownPerCode), code).In(p.Language))
	}
}

// place names a file from the top of the delivery, and any other by its own name alone.
func (r Receipt) place(at finding.Place) finding.Text {
	file, inside := strings.CutPrefix(at.File, verify.Inside(r.Path))
	if at.File != "" && (!inside || file == "") {
		file = baseName(at.File)
	}
	file = safetext.Line(filepath.ToSlash(file))
	if at.Line == 0 {
		return finding.Text{En: file}
	}
	return onLine.With(file, at.Line)
}
