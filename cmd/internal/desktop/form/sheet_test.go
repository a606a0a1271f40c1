package form

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sheet"
)

// typed gives the values of a piece of a sheet; a key without a value clears it.
func typed(text string) Values {
	values := Parse(text).Values()
	for line := range strings.Lines(text) {
		if key, isEmpty := strings.CutSuffix(strings.TrimSpace(line), ":"); isEmpty && values[key] == nil && key != "delivery" {
			values[key] = nil
		}
	}
	return values
}

func TestOnlyWhatChangedIsRewritten(t *testing.T) {
	for _, c := range []struct{ name, before, change, after string }{
		{"a new sheet, in the table's order", "", "issued: 2026\ntitle: 'Rapport: del 2'\ndelivery: {agreement: 1-2}",
			"delivery:\n  agreement: 1-2\ntitle: 'Rapport: del 2'\nissued: 2026\n"},
		{"comments and Swedish keys", "# Om boken\nTitel: Gammal  # arbetsnamn\n\n# När\nutgiven:   2020\n", "title: Ny",
			"# Om boken\nTitel: Ny  # arbetsnamn\n\n# När\nutgiven:   2020\n"},
		{"a comment after quotes", "title: \"Nr #1, del 2\" # kolla\n", "title: Ny", "title: Ny  # kolla\n"},
		{"a hash that is text", "title: Serien #12\n", "title: Ny", "title: Ny\n"},
		{"a comment that would become text", "issued: 2020 #ca\n", "issued: 2021", "#ca\nissued: 2021\n"},
		{"a hash in paragraphs", "abstract: |\n  Ett\n  # två\nissued: 2020\n", "abstract: Tre", "abstract: Tre\nissued: 2020\n"},
		{"keys that the form lacks", "eget: x\nresearch: {source: lu}\ntitle: A\n", "title: B", "eget: x\nresearch: {source: lu}\ntitle: B\n"},
		{"what strict YAML refuses", "title: Rapport: del 2\nexclude: *.tmp\nissued:2020\n", "issued: 2021",
			"title: Rapport: del 2\nexclude: *.tmp\nissued: 2021\n"},
		{"inside a block", "leverans:\n    # vi\n    arkivbildare: {name: A}\n    avtal: 1 # från KB\ntitle: T\n", "delivery: {agreement: 2, status: test}",
			"leverans:\n    # vi\n    arkivbildare: {name: A}\n    avtal: 2  # från KB\n    status: TEST\ntitle: T\n"},
		{"tabs", "delivery:\n\tagreement: 1\n", "delivery: {id: x}", "delivery:\n\tagreement: 1\n\tid: x\n"},
		{"an empty key", "# Titeln\ntitle:\n# Datum\nissued:\n", "title: T", "# Titeln\ntitle: T\n# Datum\nissued:\n"},
		{"a cleared key", "# Titeln\ntitle: T\nissued: 2020\n", "title:", "# Titeln\ntitle:\nissued: 2020\n"},
		{"items of a list", "subject:\n- a # ett\n# om b\n- b\n- {text: c} # tre\n", "subject: [x, c, d]",
			"subject:\n- x  # ett\n# om b\n- {text: c} # tre\n- d\n"},
		{"a list in brackets", "subject: [\n  a, # ett\n  b]\ntitle: T\n", "subject: [a, c]", "# ett\nsubject:\n  - a\n  - c\ntitle: T\n"},
		{"an alias of what changes", "# Topp\ntitle: &t A\nsubtitle: *t\n", "title: B", "# Topp\ntitle: B\nsubtitle: A\n"},
		{"braces around it all", "{title: A, title: B, issued: 2020} # slut\n", "issued: 2021", "# slut\ntitle: A\nissued: 2021\ntitle : B\n"},
		{"the same value", "tillgänglighet:  fri", "access: gratis", "tillgänglighet:  fri"},
		{"a sheet that cannot be read", "title: [a\n", "title: B", "title: [a\n"},
	} {
		if got := Parse(c.before).With(typed(c.change)); got != c.after {
			t.Errorf("%s:\n%s\nwant:\n%s", c.name, got, c.after)
		}
	}
}

func TestValuesHaveOneForm(t *testing.T) {
	got := Parse("titel: Serien #12\nleverans: Förlaget\nidentifier: {isbn: 91}\ntyp: ljudbok\n").Values()
	want := Values{
		"title":              {Text: "Serien #12"},
		"delivery.archivist": {Keys: map[string]*Value{"name": {Text: "Förlaget"}}},
		"identifier":         {Items: []*Value{{Keys: map[string]*Value{"value": {Text: "91"}, "type": {Text: "isbn"}}}}},
		"type":               {Text: "sound recording-nonmusical"},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %s", identity(&Value{Keys: got}))
	}
}

func TestAnyTextComesBackAndNoCommentIsLost(t *testing.T) {
	const before = "# ett\ntitle: A # två\nnote:\n  - a # tre\n  # fyra\n  - b\ndelivery:\n  id: 'x' # fem\n"
	texts := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("a1 #:-'\"\\\n\t[{&*|å"))))
	rapid.Check(t, func(t *rapid.T) {
		text := &Value{Text: texts.Draw(t, "text")}
		changes := Values{"title": text, "delivery.id": text, "note": {Items: []*Value{{Keys: map[string]*Value{"text": text}}}}}
		after := Parse(before).With(changes)
		for path, got := range changes {
			if !Equal(got, Parse(after).Values()[path]) {
				t.Fatalf("%s is not read back from:\n%s", path, after)
			}
		}
		for _, comment := range []string{"# ett", "# två", "# tre", "# fyra", "# fem"} {
			if !strings.Contains(after, comment) {
				t.Fatalf("%q is not in:\n%s", comment, after)
			}
		}
	})
}

func TestAnIdentifierThatGainsDetailsStaysOne(t *testing.T) {
	values := typed("other_format: 978-91-7999-998-8")
	values["other_format"].Items[0].Keys["media_type"] = &Value{Text: "text/html"}
	if got := Parse("").With(values); got != "other_format:\n  - identifier: 978-91-7999-998-8\n    media_type: text/html\n" {
		t.Errorf("got:\n%s", got)
	}
}

func meaning(text string) string {
	return string(sheet.Marshal(sheet.Parse("", []byte(text), sheet.Options{IgnoreDefaults: true}).Publications[0]))
}

func TestAValueMeansTheSameWhenItIsWrittenAnew(t *testing.T) {
	for _, f := range keys.Sheet().Fields {
		if f.Fields == nil || f.Key == "resources" {
			continue
		}
		for _, text := range []string{"a; b", "sv, en", "9789179999995", "CC BY 4.0", "fria ord", "https://www.example.org/a"} {
			first, last := f.Fields[0].Key, f.Fields[len(f.Fields)-1].Key
			for _, shape := range []string{"'%s'", "{" + first + ": '%s'}", "{" + first + ": '%s', " + last + ": text/html}"} {
				before := f.Key + ": " + strings.Replace(shape, "%s", text, 1) + "\n"
				if after := Parse("").With(Parse(before).Values()); meaning(after) != meaning(before) {
					t.Errorf("%sbecomes:\n%s", before, after)
				}
			}
		}
	}
}

func TestRealSheetsSayTheSameAfterPassingThroughTheForm(t *testing.T) {
	paths, _ := filepath.Glob(testenv.Reference(t, "acceptance", "*", "metadata.yaml"))
	if len(paths) == 0 {
		t.Fatal("no sheets")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := meaning(Parse("").With(Parse(string(text)).Values())), meaning(string(text)); got != want {
			t.Errorf("%s:\n%s\nwant:\n%s", path, got, want)
		}
	}
}

func TestEveryKeyOfAPackageHasAControlWithHelp(t *testing.T) {
	for _, control := range Controls("donation", finding.Swedish) {
		f := keys.Sheet().Lookup(control.Key)
		_, isReworded := DonorLabel(control.Key)
		if f == nil || control.Label != f.Label.Sv && !isReworded || control.Help == "" || strings.ContainsAny(control.Example, "{[") {
			t.Errorf("%+v", control)
		}
	}
}
