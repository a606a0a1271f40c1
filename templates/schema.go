package templates

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
)

// schema is the part of JSON Schema, draft 7, that editors understand.
type schema struct {
	Schema      string             `json:"$schema,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []string           `json:"enum,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Patterns    map[string]*schema `json:"patternProperties,omitempty"`
	Additional  *bool              `json:"additionalProperties,omitempty"`
	Definitions map[string]*schema `json:"definitions,omitempty"`
}

// An editor retypes 1984 and "no", which the sheet reads as text; and any key may be left empty.
var anyText = []string{"string", "number", "boolean", "null"}

// Schema writes a JSON Schema of the sheet, for completion and help in an editor.
// It flags unknown keys but leaves values to "fgspubl check", which takes more spellings than a schema can list.
func Schema(language finding.Language) ([]byte, error) {
	b := schemaBuilder{language: language, definitions: map[string]*schema{}, names: map[string]string{}}
	root := b.mapping(keys.Sheet())
	root.Schema, root.Title, root.Definitions = "http://json-schema.org/draft-07/schema#", "fgspubl metadata.yaml", b.definitions
	text, err := json.MarshalIndent(root, "", "  ")
	return append(text, '\n'), err
}

type schemaBuilder struct {
	language    finding.Language
	definitions map[string]*schema
	names       map[string]string // of the definitions, by their JSON
}

func (b *schemaBuilder) mapping(group *keys.Field) *schema {
	s := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Patterns: map[string]*schema{}, Additional: new(bool)}
	for _, f := range group.Fields {
		ref := b.define(f.Key, b.field(f))
		s.Properties[f.Key], s.Patterns[otherSpellings(f)] = ref, ref
	}
	for _, key := range group.OpenKeys() {
		s.Properties[key] = &schema{}
	}
	return s
}

// otherSpellings matches a field's aliases and plurals, with a capital or with other marks between their words.
func otherSpellings(f *keys.Field) string {
	var patterns []string
	for _, name := range slices.Compact(append([]string{f.Key + "s?", f.Swedish}, f.Aliases...)) {
		letters := []rune(strings.ToLower(name))
		rest := strings.NewReplacer("_", "[_ -]?", " ", "[_ -]?", "-", "[_ -]?").Replace(string(letters[1:]))
		patterns = append(patterns, "["+string(letters[0])+strings.ToUpper(string(letters[0]))+"]"+rest)
	}
	return "^(" + strings.Join(append(patterns, strings.ToUpper(f.Key)), "|") + ")$"
}

func (b *schemaBuilder) field(f *keys.Field) *schema {
	forms := []*schema{{Type: anyText}}
	if choices := f.Plain().Choices; choices != nil {
		forms = append([]*schema{{Enum: choices.Codes()}}, forms...)
	}
	if f.Fields != nil {
		forms = append(forms, b.define(f.Key+"-keys", b.mapping(f)))
	}
	if f.Many {
		forms = append(forms, &schema{Type: []string{"array"}, Items: &schema{AnyOf: slices.Clone(forms)}})
	}
	return &schema{
		Title:       f.Label.In(b.language),
		Description: f.Help.In(b.language) + " " + example.With(f.Example).In(b.language),
		AnyOf:       forms,
	}
}

// define stores each distinct schema once: a name has the same keys wherever it stands.
func (b *schemaBuilder) define(wanted string, s *schema) *schema {
	text, _ := json.Marshal(s) // strings, slices and maps always can be
	name, known := b.names[string(text)]
	if !known {
		name = wanted
		for n := 2; b.definitions[name] != nil; n++ {
			name = fmt.Sprintf("%s-%d", wanted, n)
		}
		b.names[string(text)], b.definitions[name] = name, s
	}
	return &schema{Ref: "#/definitions/" + name}
}
