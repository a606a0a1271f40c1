package inspect

import "github.com/fgspubl/fgspubl/finding"

// CodeLocked is the code of the problems that a key in the sheet solves.
var CodeLocked = locked.Code

var (
	locked = finding.Kind{
		Severity: finding.Warning, Code: "file-locked",
		Message: finding.Text{
			En: "The file is locked: it does not open without a password or a key.",
			Sv: "Filen är låst och går inte att öppna utan lösenord eller nyckel.",
		},
		Hint: finding.Text{
			En: "The law asks for the key along with the file. Use an unlocked copy, or give the key under files, as encryption: {algorithm: AES-256, key: …}.",
			Sv: "Enligt lagen ska nyckeln följa med filen. Använd en olåst kopia, eller ange nyckeln under filer, som kryptering: {algoritm: AES-256, nyckel: …}.",
		},
	}
	hasDRM = finding.Kind{
		Severity: finding.Warning, Code: "file-locked",
		Message: finding.Text{
			En: "The e-book is locked with copy protection (DRM).",
			Sv: "E-boken är låst med kopieringsskydd (DRM).",
		},
		Hint: finding.Text{
			En: "The law asks for the key along with the file. Use the book as it was before DRM was added, or give the key under files, as encryption: {algorithm: AES-256, key: …}.",
			Sv: "Enligt lagen ska nyckeln följa med filen. Använd boken som den var innan skyddet lades på, eller ange nyckeln under filer, som kryptering: {algoritm: AES-256, nyckel: …}.",
		},
	}

	cutOff = finding.Kind{
		Severity: finding.Warning, Code: "file-incomplete",
		Message: finding.Text{
			En: "The file is cut off: by its own structure, the end is missing.",
			Sv: "Filen är ofullständig: slutet saknas.",
		},
		Hint: finding.Text{
			En: "Copy, download or export it again. If there is no better copy, add file-incomplete to accept.",
			Sv: "Kopiera, ladda ner eller exportera den igen. Finns det ingen bättre kopia kan du godta varningen (accept: file-incomplete).",
		},
	}
	partMissing = finding.Kind{
		Severity: finding.Warning, Code: "file-incomplete",
		Message: finding.Text{
			En: `The file is incomplete: its part "{0}" is missing.`,
			Sv: `Filen är ofullständig: delen "{0}" saknas.`,
		},
		Hint: cutOff.Hint,
	}
	zippedWithFolder = finding.Kind{
		Severity: finding.Warning, Code: "file-incomplete",
		Message: finding.Text{
			En: "This is a zip of a folder with an e-book's parts, not an EPUB: a reader finds no book in it.",
			Sv: "Det här är en zippad mapp med en e-boks delar, inte en EPUB-fil. Ett läsprogram hittar ingen bok i den.",
		},
		Hint: finding.Text{
			En: "Export the book as an EPUB again, from the program that made it.",
			Sv: "Exportera boken som EPUB igen från programmet där den gjordes.",
		},
	}

	link = finding.Kind{
		Severity: finding.Warning, Code: "file-stand-in",
		Message: finding.Text{
			En: "This is a link to a document, not the document itself.",
			Sv: "Det här är en länk till ett dokument, inte själva dokumentet.",
		},
		Hint: finding.Text{
			En: "Download or copy what it leads to, and put that in its place.",
			Sv: "Ladda ner eller kopiera det som länken leder till, och lägg det på länkens plats.",
		},
	}
	token = finding.Kind{
		Severity: finding.Warning, Code: "file-stand-in",
		Message: finding.Text{
			En: "This is a ticket for downloading an e-book, not the book itself.",
			Sv: "Det här är en fil för att hämta en e-bok, inte själva boken.",
		},
		Hint: finding.Text{
			En: "Put the book's own EPUB or PDF in its place.",
			Sv: "Byt ut den mot bokens egen EPUB- eller PDF-fil.",
		},
	}
	lfsPointer = finding.Kind{
		Severity: finding.Warning, Code: "file-stand-in",
		Message: finding.Text{
			En: "This is a Git LFS pointer to the file, not the file itself.",
			Sv: "Det här är en pekare från Git LFS, inte själva filen.",
		},
		Hint: finding.Text{En: `Run "git lfs pull" to fetch the file.`, Sv: `Hämta filen med "git lfs pull".`},
	}
	textInstead = finding.Kind{
		Severity: finding.Warning, Code: "file-stand-in",
		Message: finding.Text{
			En: "This is no .{0} file but text, such as the error page of a failed download.",
			Sv: "Det här är ingen .{0}-fil utan text, till exempel felsidan från en misslyckad nedladdning.",
		},
		Hint: finding.Text{
			En: "Open it in a text editor to see what it says, and fetch the real file.",
			Sv: "Öppna den i en textredigerare för att se vad det står, och hämta den riktiga filen.",
		},
	}
	bundle = finding.Kind{
		Severity: finding.Warning, Code: "file-stand-in",
		Message: finding.Text{
			En: "This is a folder, though a Mac shows it as one .{0} file. KB would get its loose parts.",
			Sv: "Det här är en mapp, även om en Mac visar den som en enda .{0}-fil. KB skulle få de lösa delarna.",
		},
		Hint: finding.Text{
			En: "Export it as one file, such as an EPUB or a PDF, from the program that made it, and put that in its place.",
			Sv: "Exportera den som en enda fil, till exempel EPUB eller PDF, från programmet där den gjordes, och byt ut mappen mot filen.",
		},
	}
)
