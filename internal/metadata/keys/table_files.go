package keys

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

const resourcesKey = "resources"

var fileRoles = vocab.Choices{
	vocab.Option("publication", "publication", "publikation"),
	vocab.Option("coverpicture", "cover", "omslag", "omslagsbild"),
	vocab.Option("supplement", "supplement", "bilaga", "appendix", "attachment"),
}

func fileRole(typed string) (string, finding.List) {
	if role, found := fileRoles.Find(typed); found {
		return role, nil
	}
	return strings.ToLower(typed), finding.List{fgs.UnconfirmedRole.With(typed, vocab.Suggestion(typed, fileRoles.Names()))}
}

func fileFields() []*Field {
	return []*Field{
		{
			Key: "files", Swedish: "filer", Aliases: []string{"fil", "filnamn", "filename"}, Many: true, Adds: true, Only: packages, Fields: describedFileFields(),
			Label: bilingual("File", "Fil"), Example: "{path: bilaga.pdf, role: supplement, title: Karta}",
			Help: bilingual("Describes single files. Those not named here are packed too.", "Beskriver enskilda filer. De som inte nämns här packas också."),
		},
		{
			Key: "cover", Swedish: "omslag", Aliases: []string{"omslagsbild"}, Many: true, Only: packages, Suggested: deposit, Fields: describedFileFields(),
			Into: "files", Preset: [2]string{"role", "coverpicture"}, Label: bilingual("Cover", "Omslag"), Example: "omslag.jpg",
			Help: bilingual("The file that is its cover picture.", "Filen med omslagsbilden."),
		},
		{
			Key: "exclude", Swedish: "uteslut", Aliases: []string{"undanta", "utelämna"}, Kind: pathKind, Many: true, Adds: true, Only: packages,
			Label: bilingual("Leave out", "Uteslut"), Example: "utkast/**",
			Help: bilingual("Files or folders to leave out, by path or pattern.", "Filer eller mappar som inte ska med, som sökväg eller mönster."),
		},
		{
			Key: "include", Swedish: "ta_med", Kind: pathKind, Many: true, Only: packages, Label: bilingual("Only these files", "Bara dessa filer"), Example: "fyrar.epub",
			Help: bilingual("If given, only these files belong to it. For publications that share a folder.", "Används när flera publikationer ligger i samma mapp. Bara filerna som anges här tas med."),
		},
		{
			Key: "folder", Swedish: "mapp", Aliases: []string{"katalog", "directory"}, Kind: pathKind, Only: packages, Label: bilingual("Folder", "Mapp"), Example: "fyrar",
			Help: bilingual("The folder with its files, counted from the sheet's own.", "Mappen där publikationens filer ligger, räknat från metadatafilens mapp."),
		},
		acceptField(),
	}
}

func resourcesField(shared []*Field) *Field {
	return &Field{
		Key: resourcesKey, Swedish: "publikationer", Aliases: []string{"resurser", "publications"}, Many: true, Only: packages, Fields: shared,
		Label: bilingual("Publications", "Publikationer"), Example: "[{folder: del-1, title: Del 1}, {folder: del-2, title: Del 2}]",
		Help: bilingual("Several publications, each with its folder and its own keys. All other keys are shared.", "Flera publikationer, var och en med sin mapp och sina egna nycklar. Övriga nycklar är gemensamma."),
	}
}

func describedFileFields() []*Field {
	abstract, language, license, names := abstractField(), languageField(), licenseField(), nameFields()
	abstract.Rule, language.Rule, license.Rule = "F311", "F309", "F307"
	for _, name := range names {
		name.Rule, name.Suggested = "F308", nil
	}
	return slices.Concat([]*Field{
		{
			Key: "path", Swedish: "sökväg", Aliases: []string{"file", "fil", "filnamn", "glob"}, Kind: pathKind, mandatory: true, Label: bilingual("File", "Fil"), Example: "bilder/*.jpg",
			Help: bilingual("The file's path in the folder. * stands for any letters, ** for any folders.", "Filens sökväg i mappen. * står för vilka tecken som helst, ** för vilka mappar som helst."),
		},
		{
			Key: "role", Swedish: "roll", Kind: code(fileRole), Choices: fileRoles, Label: bilingual("Role", "Roll"), Example: "supplement",
			Help: bilingual("What the file is; part of the publication if you say nothing.", "Om du inte väljer något räknas filen som en del av publikationen."),
		},
		{
			Key: "title", Swedish: "titel", Kind: textKind, Many: true, Rule: "F310", Label: bilingual("Title", "Titel"), Example: "Karta över fyrplatserna",
			Help: bilingual("The file's own title.", "Filens egen titel."),
		},
		abstract, language, license,
	}, names, []*Field{formatField(), encryptionField(), acceptField()})
}

func formatField() *Field {
	return &Field{
		Key: "format", Swedish: "format", Aliases: []string{"filformat"}, Label: bilingual("Format", "Format"), Example: "fmt/276",
		Help: bilingual("The file's format, if you know better than the program.", "Ange formatet om programmet inte känner igen det, eller tar fel."),
		Fields: []*Field{
			{
				Key: "puid", Swedish: "pronom", Kind: code(vocab.PUID), Label: bilingual("PRONOM id", "PRONOM-id"), Example: "fmt/276",
				Help: bilingual("Its id in the PRONOM registry.", "Formatets id i registret PRONOM."),
			},
			{
				Key: "name", Swedish: "namn", Kind: textKind, Label: bilingual("Name", "Namn"), Example: "Acrobat PDF 1.7",
				Help: bilingual("Its name, if the program does not know the id.", "Formatets namn, om programmet inte känner till id:t."),
			},
			{
				Key: "version", Swedish: "version", Kind: textKind, Label: bilingual("Version", "Version"), Example: "1.7",
				Help: bilingual("Its version.", "Formatets version."),
			},
			{
				Key: "mime", Swedish: "medietyp", Aliases: []string{"media type", "mime type"}, Kind: code(vocab.MediaType), Label: bilingual("Media type", "Medietyp"), Example: "application/pdf",
				Help: bilingual("Its media type.", "Formatets medietyp (MIME-typ)."),
			},
		},
	}
}

func encryptionField() *Field {
	return &Field{
		Key: "encryption", Swedish: "kryptering", Label: bilingual("Encryption", "Kryptering"), Example: "{algorithm: AES-256, key: lösenordet}",
		Help: bilingual("How KB can open a file that is encrypted.", "Hur KB kan öppna en fil som är krypterad."),
		Fields: []*Field{
			{
				Key: "algorithm", Swedish: "algoritm", Kind: textKind, mandatory: true, Label: bilingual("Algorithm", "Algoritm"), Example: "AES-256",
				Help: bilingual("How it is encrypted.", "Metoden som filen är krypterad med."),
			},
			{
				Key: "key", Swedish: "nyckel", Aliases: []string{"password", "lösenord"}, Kind: secretKind, Label: bilingual("Key", "Nyckel"), Example: "lösenordet",
				Help: bilingual("The key or password. Anyone with the package can read it.", "Nyckeln eller lösenordet. Alla som har paketet kan läsa det."),
			},
		},
	}
}
