package sheet

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

var notForProfile = finding.Kind{
	Severity: finding.Warning,
	Code:     "key-of-other-profile",
	Message:  finding.Text{En: `"{0}" belongs to a donation, but this is a legal deposit.`, Sv: `"{0}" hör till en donation, men detta är en pliktleverans.`},
	Hint:     finding.Text{En: `Add "profile: donation" if it is one.`, Sv: `Lägg till "profile: donation" om det är en donation.`},
}

var htmlRemoved = finding.Kind{
	Severity: finding.Note,
	Code:     "html-removed",
	Message:  finding.Text{En: "The description is written in HTML, and is read as plain text.", Sv: "Beskrivningen är skriven i HTML och läses som ren text."},
	Hint:     finding.Text{En: "Its words and paragraphs are kept; bold type, links and the like are not.", Sv: "Ord och stycken behålls, men inte fetstil, länkar och liknande."},
}

// assembler makes the publications of one sheet.
type assembler struct {
	options  Options
	sheet    *Sheet
	shared   *sheettree.Node   // clean
	patterns []*sheettree.Node // the shared values with placeholders, as typed
	lines    map[string]int    // of the shared keys, also those left empty
	refused  []string          // the shared fields that had errors
	header   *header           // of a spreadsheet
	longList fileList          // of a plain sheet
	defaults defaults
	told     map[finding.Finding]bool
}

// entry is a row or a resource on its way to a publication.
type entry struct {
	own      *sheettree.Node // clean
	filled   *sheettree.Node // the shared patterns, with its values in them
	problems finding.List
}

// newAssembler cleans the keys that all the sheet's publications share. Those among patternKeys may hold placeholders.
func newAssembler(shared *sheettree.Node, patternKeys []string, findings finding.List, options Options) *assembler {
	lines := map[string]int{}
	noteLines(lines, "", keys.Sheet(), shared)
	patterns, problems := takePatterns(shared, patternKeys)
	problems = append(problems, keys.Sheet().Clean(shared)...)
	return &assembler{
		options: options, shared: shared, patterns: patterns, lines: lines, refused: refusedFields(problems),
		sheet: &Sheet{Findings: append(findings, problems...)}, told: map[finding.Finding]bool{},
	}
}

// noteLines remembers where each key stands, so that what is missing can be pointed out on its empty line.
func noteLines(lines map[string]int, prefix string, group *keys.Field, mapping *sheettree.Node) {
	for _, item := range mapping.Items {
		if f := group.Child(item.Key); f != nil {
			lines[prefix+f.Key] = int(item.Line)
			if !f.Many {
				noteLines(lines, prefix+f.Key+".", f, item)
			}
		}
	}
}

// clean cleans a publication's own keys, and fills in the placeholders in them and in the shared values that it uses.
func (a *assembler) clean(own *sheettree.Node) *entry {
	ownPatterns, problems := takePatterns(own, ownPatternKeys)
	problems = append(problems, keys.Sheet().Child(resourcesKey).Clean(own)...)
	filled, unfilled := fillPatterns(ownPatterns, a.shared, own)
	own.Items = joined(own, filled).Items
	problems = append(problems, unfilled...)

	used := slices.DeleteFunc(slices.Clone(a.patterns), func(pattern *sheettree.Node) bool { return own.Get(pattern.Key) != nil && pattern.Key != "files" })
	filled, unfilled = fillPatterns(used, a.shared, own)
	if own.Get("files") != nil { // it can do without those of the pattern
		unfilled = slices.DeleteFunc(unfilled, func(f finding.Finding) bool {
			return f.Code == emptyPlaceholder.Code && strings.HasSuffix(f.Field, "files")
		})
	}
	return &entry{own: own, filled: filled, problems: append(problems, unfilled...)}
}

// add makes a publication of its own keys and the shared ones.
func (a *assembler) add(e *entry) *Publication {
	own, problems, shared := e.own, e.problems, a.shared
	if len(e.filled.Items) > 0 {
		shared = joined(shared, e.filled)
	}
	p := &Publication{typed: keys.Sheet().Merge(shared, own), Findings: problems}
	keys.Sheet().Fold(p.typed)
	bind(p.typed, reflect.ValueOf(p).Elem())
	a.longList.joinTo(p)

	p.Profile = cmp.Or(a.options.Profile, p.Profile, modsgen.Deposit)
	if _, isPackage := profileDeliveries[p.Profile]; !isPackage && a.options.ForPackage {
		p.Profile = modsgen.Deposit
		p.giveISBNsToHost()
	}
	if p.Profile == modsgen.Donation && own.Value("profile") == string(modsgen.Donation) && shared.Value("profile") != string(modsgen.Donation) {
		a.tellOnce(p.dropDepositTerms(own.Get("delivery"))...)
	}
	p.Findings = append(p.Findings, p.removeHTML()...)
	if !a.options.IgnoreDefaults {
		a.tellOnce(a.defaults.apply(p)...)
	}

	refused := append(refusedFields(problems), a.refused...)
	for _, f := range p.check() {
		if !followsFrom(refused, f) {
			a.assign(p, own, a.explain(p, f))
		}
	}
	a.sheet.Publications = append(a.sheet.Publications, p)
	return p
}

// addOnly makes the shared keys the sheet's only publication, which owns all that is wrong with them.
func (a *assembler) addOnly() *Publication {
	filled, unfilled := fillPatterns(a.patterns, a.shared, a.shared)
	a.shared.Items = joined(a.shared, filled).Items
	problems := append(a.sheet.Findings, unfilled...)
	a.sheet.Findings = nil
	return a.add(&entry{own: a.shared, filled: &sheettree.Node{}, problems: problems})
}

// assign gives a finding to its publication or, if it concerns a shared value, once to the sheet.
func (a *assembler) assign(p *Publication, own *sheettree.Node, f finding.Finding) {
	ownPlace := own.Place()
	switch {
	case own == a.shared:
		p.Findings = append(p.Findings, f)
	case strings.Contains("."+f.Field, ".delivery") && own.Get("delivery") == nil && f.File == ownPlace.File && f.Line == ownPlace.Line:
		// What the delivery lacks, it lacks for all.
		key := strings.TrimPrefix(strings.TrimPrefix(f.Field, ownPlace.Field), ".")
		a.tellOnce(f.At(finding.Place{File: a.shared.Key, Line: a.lines[key], Field: key}))
	case f.File == ownPlace.File && strings.HasPrefix(f.Field, ownPlace.Field):
		p.Findings = append(p.Findings, f)
	default:
		a.tellOnce(f)
	}
}

func (a *assembler) tellOnce(findings ...finding.Finding) {
	for _, f := range findings {
		if !a.told[f] {
			a.told[f] = true
			a.sheet.Findings = append(a.sheet.Findings, f)
		}
	}
}

func (a *assembler) finish() *Sheet {
	reportDuplicates(a.sheet.Publications)
	for _, p := range a.sheet.Publications {
		sortByPlace(p.Findings)
	}
	sortByPlace(a.sheet.Findings)
	return a.sheet
}

// check applies the profile's rules. The findings have only their Field.
func (p *Publication) check() finding.List {
	findings := modsgen.Check(&p.Description, p.Profile)
	if _, isPackage := profileDeliveries[p.Profile]; !isPackage {
		return findings
	}
	for i := range p.Files {
		for _, f := range modsgen.CheckPart(&p.Files[i].Part, p.Profile) {
			f.Field = strings.TrimSuffix("files["+strconv.Itoa(i)+"]."+f.Field, ".")
			findings = append(findings, f)
		}
	}
	if p.Profile == modsgen.Deposit {
		for _, key := range []string{"acquisition", "delivery.donor"} {
			if _, rest := p.typed.Find(key); rest == "" {
				findings = append(findings, notForProfile.With(key).At(finding.Place{Field: key}))
			}
		}
		// One fix, an address, serves for both.
		if len(p.URLs) == 0 {
			findings = slices.DeleteFunc(findings, func(f finding.Finding) bool { return f.Code == "missing-identifier" })
		}
	}
	return append(p.Delivery.complete(p.Profile), findings...)
}

// explain gives a rule's finding its place in the sheet and, for what is missing, the key or column to fill in.
func (a *assembler) explain(p *Publication, f finding.Finding) finding.Finding {
	missing, place := keys.Sheet().Lookup(f.Field), p.Place(f.Field)
	if line := a.lines[f.Field]; line > 0 && p.typed.Line == 0 {
		place.Line = line
	}
	switch {
	case missing == nil || !isMissing(f) || strings.HasPrefix(f.Field, "delivery"):
	case a.header != nil:
		heading := finding.Text{En: missing.Key, Sv: missing.Swedish}
		if column := a.header.find(f.Field); column > 0 {
			typed := strings.TrimRight(a.header.heading(column-1), " *")
			heading, place.Column = finding.Text{En: typed, Sv: typed}, sheettree.ColumnName(column)
		}
		f = f.WithHint(fillColumn.With(heading, missing.Example, missing.Help, sharedAdvice(missing.Key)))
	default:
		under := f.Field[:max(0, strings.LastIndexByte(f.Field, '.'))]
		f = f.WithHint(missing.HowToAdd(under))
	}
	return f.At(place)
}

var fillColumn = finding.Text{
	En: `Fill in the column "{0}", for example with {1}{3}. {2}`,
	Sv: `Fyll i kolumnen "{0}", till exempel med {1}{3}. {2}`,
}

// sharedAdvice never offers one value for all rows where each needs its own.
func sharedAdvice(key string) finding.Text {
	switch key {
	case "title", "identifier":
		return finding.Text{}
	case "url":
		return finding.Text{
			En: `, or write a pattern such as "url: https://www.example.org/bok/{isbn}" in metadata.yaml`,
			Sv: `, eller skriv ett mönster som "url: https://www.example.org/bok/{isbn}" i metadata.yaml`,
		}
	}
	return finding.Text{En: ", or give all rows one value in metadata.yaml", Sv: ", eller ge alla rader samma värde i metadata.yaml"}
}

// removeHTML makes plain text of a sales text that was written for a web shop.
// A research record keeps its markup, which may be a formula's.
func (p *Publication) removeHTML() finding.List {
	if _, isPackage := profileDeliveries[p.Profile]; !isPackage {
		return nil
	}
	var notes finding.List
	for i, abstract := range p.Abstracts {
		if plain, wasHTML := vocab.PlainText(abstract.Text); wasHTML {
			p.Abstracts[i].Text = plain
			notes = append(notes, htmlRemoved.With().At(p.Place("abstract["+strconv.Itoa(i)+"]")))
		}
	}
	return notes
}

func isMissing(f finding.Finding) bool { return strings.HasPrefix(f.Code, "missing-") }

// refusedFields lists where values were typed but thrown out, by the keys that they would have ended up in.
func refusedFields(problems finding.List) []string {
	var refused []string
	for _, f := range problems {
		if f.Severity != finding.Error {
			continue
		}
		path := f.Field
		if strings.HasPrefix(path, resourcesKey+"[") {
			_, path, _ = strings.Cut(path, ".")
		}
		if known := keys.Sheet().Child(path[:strings.IndexAny(path+".", ".[")]); known != nil && known.Into != "" {
			path = known.Into
		}
		refused = append(refused, path)
	}
	return refused
}

// followsFrom reports whether a value seems missing only because it was refused, which has been said already.
func followsFrom(refused []string, f finding.Finding) bool {
	return (isMissing(f) || f.Code == fgs.NoOrganisationNumber.Code) && slices.ContainsFunc(refused, func(path string) bool {
		return path == f.Field || strings.HasPrefix(path, f.Field+".") || strings.HasPrefix(path, f.Field+"[")
	})
}

// sortByPlace puts findings in the order of their lines, and those without a line last.
func sortByPlace(findings finding.List) {
	slices.SortStableFunc(findings, func(a, b finding.Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(uint(a.Line-1), uint(b.Line-1)))
	})
}
