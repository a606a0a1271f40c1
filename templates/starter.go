// Package templates makes what a user starts from: a commented sheet, an empty
// workbook, and a JSON Schema for editors. All come from the table of the sheet's keys.
package templates

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// Options say what a sheet or a workbook should offer.
type Options struct {
	Profile  modsgen.Profile  // a deposit if empty
	Language finding.Language // of the help
	All      bool             // every key, not only the usual ones

	// Suggested holds values to fill into a sheet, marked as taken from the file SuggestedFrom.
	Suggested     *modsgen.Description
	SuggestedFrom string
	// SuggestedCover is the path, in the sheet's folder, of a picture to suggest as the cover.
	SuggestedCover string
	// Defaults are the user's saved ones, which a sheet then need not repeat.
	Defaults sheet.Delivery
}

func (o Options) profile() string { return string(cmp.Or(o.Profile, modsgen.Deposit)) }

// offered lists the fields of a group that the options ask for, those that are needed first.
func (o Options) offered(group *keys.Field) []*keys.Field {
	fields := slices.DeleteFunc(slices.Clone(group.Fields), func(f *keys.Field) bool {
		return f.Key == "profile" || !f.UsedBy(o.profile()) || !o.All && !f.OfferedTo(o.profile())
	})
	rank := func(f *keys.Field) int {
		return slices.Index([]bool{f.NeededBy(o.profile()), f.OfferedTo(o.profile()), true}, true)
	}
	slices.SortStableFunc(fields, func(a, b *keys.Field) int { return rank(a) - rank(b) })
	return fields
}

// commentWidth suits Notepad's first window.
const commentWidth = 84

var (
	introduction = finding.Text{
		En: "This sheet describes the files in this folder. Write each value after its colon; what you leave empty is left out. " +
			`For several values, put each on a line of its own below the key, after "  - ". Lines that begin with # are only help. ` +
			`Then run "fgspubl check" on the folder.`,
		Sv: "Den här filen beskriver det som ligger i mappen. Skriv varje värde efter kolonet. Det du lämnar tomt tas inte med. " +
			`Flera värden skrivs på var sin rad under nyckeln, efter "  - ". Rader som börjar med # är bara hjälp. ` +
			`Kör sedan "fgspubl check" på mappen.`,
	}
	sharedIntroduction = finding.Text{
		En: "This sheet holds what all rows of the spreadsheet beside it share. Any column's key may stand here too; a row's own value goes first.",
		Sv: "Här står det som är gemensamt för alla rader i kalkylarket bredvid. Du kan ange vilken kolumn som helst här, men en rads eget värde gäller i första hand.",
	}
	needed          = finding.Text{En: "needed", Sv: "obligatorisk"}
	example         = finding.Text{En: "Example: {0}", Sv: "Exempel: {0}"}
	oneOf           = finding.Text{En: "One of: {0}", Sv: "Något av: {0}"}
	suggestion      = finding.Text{En: "SUGGESTED from {0}: check it.", Sv: "FÖRSLAG från {0}: kontrollera det."}
	coverSuggestion = finding.Text{En: "SUGGESTED from the files' names: check it.", Sv: "FÖRSLAG utifrån filernas namn: kontrollera det."}
	savedDefaults   = finding.Text{
		En: "Leave the organisation and the agreement empty to use your saved defaults ({0}).",
		Sv: "Lämna organisationen och överenskommelsen tomma för att använda dina sparade standardvärden ({0}).",
	}
)

// Sheet writes a metadata.yaml to fill in. It holds no value but the profile and what is suggested.
func Sheet(options Options) []byte {
	s := starter{Options: options}
	if options.Suggested != nil {
		s.suggested, _ = sheettree.ReadYAML("", string(sheet.Marshal(&sheet.Publication{Description: *options.Suggested})))
	}
	s.comment("", introduction)
	s.out.WriteString("\nprofile: " + options.profile() + "\n")
	fields := options.offered(keys.Sheet())
	for _, f := range keys.Sheet().Fields {
		if s.suggested.Get(f.Key) != nil && !slices.Contains(fields, f) {
			fields = append(fields, f)
		}
	}
	for _, f := range fields {
		s.out.WriteString("\n")
		s.field("", f)
	}
	return []byte(s.out.String())
}

// SharedSheet writes the metadata.yaml that lies beside a workbook.
func SharedSheet(options Options) []byte {
	s := starter{Options: options}
	s.comment("", sharedIntroduction)
	s.out.WriteString("\nprofile: " + options.profile() + "\n\n")
	s.field("", keys.Sheet().Child("delivery"))
	for _, f := range options.offered(keys.Sheet()) {
		if isOftenShared := f.Key == "access" || f.Key == "url"; isOftenShared && f.NeededBy(options.profile()) {
			s.out.WriteString("\n")
			s.field("", asShared(*f))
		}
	}
	return []byte(s.out.String())
}

// asShared gives an address a pattern for its example: one address for all rows would give them one identifier.
func asShared(f keys.Field) *keys.Field {
	if f.Key == "url" {
		f.Example = "https://www.example.org/bok/{isbn}"
	}
	return &f
}

type starter struct {
	Options
	suggested *sheettree.Node
	out       strings.Builder
}

func (s *starter) field(indent string, f *keys.Field) {
	heading := finding.Text{En: "{0}. {1}", Sv: "{0}. {1}"}
	if f.NeededBy(s.profile()) {
		heading = finding.Text{En: "{0} ({2}). {1}", Sv: "{0} ({2}). {1}"}
	}
	s.comment(indent, heading.With(f.Label, f.Help, needed))

	if inner := s.offered(f); !f.Many && len(inner) > 1 {
		if f.Key == "delivery" && s.Defaults.Archivist.Name != "" {
			s.comment(indent, savedDefaults.With(s.Defaults.Archivist.Name))
		}
		s.out.WriteString(indent + f.Key + ":\n")
		for _, child := range inner {
			s.field(indent+"  ", child)
		}
		return
	}
	if f.Key == "cover" && s.SuggestedCover != "" {
		s.comment(indent, coverSuggestion)
		s.out.WriteString("cover: " + sheettree.Scalar(s.SuggestedCover) + "\n")
		return
	}
	if suggested := s.suggested.Get(f.Key); suggested != nil && indent == "" {
		s.comment(indent, suggestion.With(vocab.Line(s.SuggestedFrom)))
		s.out.WriteString((&sheettree.Node{Shape: sheettree.Map, Items: []*sheettree.Node{suggested}}).YAML())
		return
	}
	s.comment(indent, whatToWrite(f, s.Language))
	s.out.WriteString(indent + f.Key + ":\n")
}

// whatToWrite lists a short controlled list, and else gives an example.
func whatToWrite(f *keys.Field, language finding.Language) finding.Text {
	if words := choiceWords(f, language); len(words) > 0 && len(words) <= 12 {
		return oneOf.With(strings.Join(words, " | "))
	}
	return example.With(f.Example)
}

// choiceWords gives a closed list's values in the user's words where those read back right, and else as codes.
func choiceWords(f *keys.Field, language finding.Language) []string {
	f = f.Plain()
	if f.Kind.Name != "" && f.Kind.Name != "yes-no" {
		return nil
	}
	words := f.Choices.Codes()
	if f.Key == "access" {
		return words // its help explains these two
	}
	for i, choice := range f.Choices {
		if code, _ := f.Choices.Find(choice.Label.In(language)); code == choice.Code {
			words[i] = choice.Label.In(language)
		}
	}
	return words
}

func (s *starter) comment(indent string, text finding.Text) {
	line := indent + "#"
	for word := range strings.SplitSeq(text.In(s.Language), " ") {
		if len([]rune(line+word)) >= commentWidth && line != indent+"#" {
			s.out.WriteString(strings.TrimRight(line, " ") + "\n")
			line = indent + "#"
		}
		line += " " + word
	}
	s.out.WriteString(line + "\n")
}
