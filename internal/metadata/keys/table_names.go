package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// nameFields are "name" and its shorthands. The author stands first, since KB takes the first name for the main creator.
func nameFields() []*Field {
	author := roleField("aut", "author", "författare", bilingual("Author", "Författare"), "R115a")
	author.Needs, author.Suggested = swepubs, slices.Concat(packages, lup)
	return []*Field{
		author,
		roleField("cre", "creator", "upphovsperson", bilingual("Creator", "Upphovsperson"), "R115a", "skapare", "upphovsman"),
		roleField("edt", "editor", "redaktör", bilingual("Editor", "Redaktör"), "R115b", "redaktörer"),
		roleField("trl", "translator", "översättare", bilingual("Translator", "Översättare"), "R115b"),
		roleField("ill", "illustrator", "illustratör", bilingual("Illustrator", "Illustratör"), "R115b", "illustratörer"),
		roleField("pht", "photographer", "fotograf", bilingual("Photographer", "Fotograf"), "R115b", "fotografer"),
		roleField("nrt", "narrator", "uppläsare", bilingual("Narrator", "Uppläsare"), "R115b", "inläsare", "berättare"),
		nameField(),
		researchRoleField("ths", "supervisor", "handledare", bilingual("Supervisor", "Handledare"), "Exempelsson, Eva"),
		researchRoleField("opn", "opponent", "opponent", bilingual("Opponent", "Opponent"), "Exempelsson, Eva"),
		researchRoleField("fnd", "funder", "finansiär", bilingual("Funder", "Finansiär"), "{organisation: Vetenskapsrådet}"),
		roleField("cph", "copyright_holder", "upphovsrättsinnehavare", bilingual("Copyright holder", "Upphovsrättsinnehavare"), "R109", "copyright", "rättighetsinnehavare"),
	}
}

func roleField(role, key, swedish string, label finding.Text, rule string, aliases ...string) *Field {
	f := nameField()
	f.Key, f.Swedish, f.Aliases, f.Label, f.Rule = key, swedish, aliases, label, rule
	f.Into, f.Preset, f.Example = "name", [2]string{"role", role}, "Exempelsson, Eva"
	f.Help = bilingual("A person, as Family name, Given name; or an organisation.", "En person, skriven som Efternamn, Förnamn, eller en organisation.")
	return f
}

func researchRoleField(role, key, swedish string, label finding.Text, example string) *Field {
	f := roleField(role, key, swedish, label, "")
	f.Only, f.Example = research, example
	return f
}

func nameField() *Field {
	return &Field{
		Key: "name", Swedish: "medverkande", Aliases: []string{"namn", "contributor", "contributors"}, Many: true, Separators: ";", Rule: "R115b",
		Label: bilingual("Other contributor", "Annan medverkande"), Example: "{person: 'Exempelsson, Eva', role: composer}",
		Help:   bilingual("Anyone else who had a part in it, with their role.", "Någon annan som har medverkat. Ange också rollen."),
		finish: finishName,
		Fields: append([]*Field{
			{
				Key: "text", Swedish: "namn", Aliases: []string{"name"}, Kind: textKind, Label: bilingual("Name", "Namn"), Example: "Exempelsson, Eva",
				Help: bilingual("A name whose form tells if it is a person's or an organisation's.", "Programmet avgör av namnet om det är en person eller en organisation."),
			},
			{
				Key: "person", Swedish: "person", Kind: textKind, Label: bilingual("Person", "Person"), Example: "Exempelsson, Eva",
				Help: bilingual("Family name, Given name.", "Efternamn, Förnamn."),
			},
			{
				Key: "organisation", Swedish: "organisation", Aliases: []string{"organization"}, Kind: textKind, Many: true,
				Label: bilingual("Organisation", "Organisation"), Example: "[Sjöfartsverket, Fyravdelningen]",
				Help: bilingual("An organisation; a list goes from the whole down to the part.", "En organisation. Anger du flera nivåer börjar du med den högsta."),
			},
			{
				Key: "role", Swedish: "roll", Aliases: []string{"roller", "funktion"}, Kind: code(vocab.ResearchRole), Choices: vocab.Roles, Many: true, Separators: ",;",
				Label: bilingual("Role", "Roll"), Example: "translator", Help: bilingual("What they did, in a word or as a MARC relator code.", "Vad den medverkande har gjort, som ett ord eller en MARC-funktionskod."),
			},
			{
				Key: "dates", Swedish: "levnadsår", Aliases: []string{"född", "born"}, Kind: textKind, Label: bilingual("Years of life", "Levnadsår"), Example: "1963-",
				Help: bilingual("The year of birth, and of death, to tell namesakes apart.", "Födelseår och dödsår, för att skilja personer med samma namn åt."),
			},
			{
				Key: "honorific", Swedish: "yrkestitel", Kind: textKind, Only: research, Label: bilingual("Title or position", "Titel eller befattning"), Example: "Professor",
				Help: bilingual("A title that goes with the name.", "En titel som hör till namnet."),
			},
		}, researcherFields()...),
	}
}
