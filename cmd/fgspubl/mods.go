package main

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	nothingToDescribe = finding.Kind{
		Code:    "mods-no-sheet",
		Message: finding.Text{En: "There is no metadata.yaml to make a record of.", Sv: "Det finns ingen metadata.yaml att göra en post av."},
		Hint: finding.Text{
			En: `Get one to fill in with "fgspubl init --profile swepub", or make one from a record with "fgspubl import".`,
			Sv: `Skapa en att fylla i med "fgspubl init --profile swepub", eller gör en av en post med "fgspubl import".`,
		},
	}
	recordExists = finding.Kind{
		Code:    "mods-output-exists",
		Message: finding.Text{En: "This file exists already.", Sv: "Filen finns redan."},
		Hint:    finding.Text{En: "Replace it with --force, or choose another name with -o.", Sv: "Ersätt den med --force, eller välj ett annat namn med -o."},
	}
	notARecord = finding.Kind{
		Code:    "mods-output-not-record",
		Message: finding.Text{En: "This is not an earlier record, and is never replaced.", Sv: "Det här är inte en tidigare post, och ersätts aldrig."},
		Hint:    finding.Text{En: "Choose another name with -o.", Sv: "Välj ett annat namn med -o."},
	}
	recordNowhere = finding.Kind{
		Code:    "mods-output-folder-missing",
		Message: finding.Text{En: `There is no folder "{0}" to put the record in.`, Sv: `Det finns ingen mapp "{0}" att lägga posten i.`},
		Hint:    finding.Text{En: "Create the folder, or choose another with -o.", Sv: "Skapa mappen, eller välj en annan med -o."},
	}
	mixedProfiles = finding.Text{En: "The sheets have different profiles: choose one with --profile.", Sv: "Metadatafilerna har olika profiler: välj en med --profile."}
	wroteRecords  = finding.Text{En: "Wrote {0} ({1}) to {2}.", Sv: "Skrev {0} ({1}) till {2}."}
)

type modsOptions struct {
	profile       modsgen.Profile
	output        string
	force, strict bool
}

func newModsCommand(a *app) *cobra.Command {
	var options modsOptions
	command := &cobra.Command{
		Use: a.text("mods DIR...", "mods MAPP..."),
		Short: a.text(
			"Write a sheet as a MODS record, for SwePub or LUP",
			"Gör en MODS-post av en metadatafil, för SwePub eller LUP"),
		Long: a.text(
			`Mods writes a folder's metadata.yaml as a MODS record, to standard output or
to a file. Several folders, or a spreadsheet, give a collection of records.

The sheet is held to the profile's rules first. An error is what the receiver would
refuse the record for, and then nothing is written.`,
			`Gör en MODS-post av mappens metadata.yaml och skriver ut den, eller sparar den i en fil.
Flera mappar, eller ett kalkylark, ger en samling poster.

Först kontrolleras uppgifterna mot profilens regler. Ett fel betyder att mottagaren skulle
avvisa posten, och då skrivs ingenting.`),
		Example: `  fgspubl mods article --profile swepub -o article.xml
  fgspubl mods thesis --profile lup --strict
  fgspubl mods catalogue.xlsx --profile swepub-1.0 -o all.xml`,
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			return a.mods(ctx, expandFolders(args), options)
		}),
	}
	flags := command.Flags()
	a.profileFlag(command, &options.profile, a.text("the sheet's own", "den som metadatafilen anger"))
	flags.StringVarP(&options.output, "output", "o", "", a.text(
		"write to this `file`, not to standard output",
		"spara i denna `fil` i stället för att skriva ut"))
	flags.BoolVarP(&options.force, "force", "f", false, a.text("replace an earlier record of that name", "skriv över en tidigare post med samma namn"))
	a.strictFlag(command, &options.strict)
	_ = command.MarkFlagFilename("output", "xml") // fails only for a flag that does not exist
	return command
}

func (a *app) mods(ctx context.Context, paths []string, options modsOptions) (outcome, error) {
	publications, findings, err := readRecords(ctx, paths, options)
	result := outcome{findings: findings, json: map[string]any{"profile": options.profile, "records": 0, "output": "", "mods": ""}}
	if err == nil {
		err = findings.Err(options.strict)
	}
	if err != nil || len(publications) == 0 {
		result.print = func(io.Writer) { a.printRefusal(nothingWritten, findings, err) }
		return result, err
	}
	profile := publications[0].Profile
	descriptions := make([]*modsgen.Description, len(publications))
	for i, p := range publications {
		if p.Profile != profile {
			return outcome{}, usageError{mixedProfiles}
		}
		descriptions[i] = &p.Description
	}
	document := modsgen.Marshal(descriptions[0], profile)
	if len(descriptions) > 1 {
		document = modsgen.MarshalCollection(descriptions, profile)
	}
	result.json["profile"], result.json["records"] = profile, len(descriptions)

	switch {
	case options.output != "":
		if err = writeRecords(options.output, document, options.force); err == nil {
			result.json["output"] = options.output
			result.print = func(w io.Writer) { a.say(w, wroteRecords, countRecords(len(descriptions)), profile, options.output) }
		}
	case a.json:
		result.json["mods"] = string(document)
	default:
		_, err = a.stdout.Write(document)
	}
	return result, err
}

// readRecords reads the sheets. What they say of a delivery and its files does not concern a record.
func readRecords(ctx context.Context, paths []string, options modsOptions) (publications []*sheet.Publication, findings finding.List, err error) {
	for _, path := range paths {
		if isFolder(path) {
			dir := path
			path = sheet.Find(dir)
			if path == "" {
				findings = append(findings, nothingToDescribe.With().At(finding.Place{File: dir}))
				continue
			}
		}
		read, err := sheet.Read(path, sheet.Options{Profile: options.profile, IgnoreDefaults: true})
		if err = errors.Join(err, ctx.Err()); err != nil {
			return nil, findings, err
		}
		publications = append(publications, read.Publications...)
		findings = append(findings, read.AllFindings()...)
	}
	return publications, slices.DeleteFunc(findings, func(f finding.Finding) bool {
		return strings.Contains("."+f.Field, ".delivery.") && (f.Severity != finding.Error || strings.HasPrefix(f.Code, "missing-"))
	}), nil
}

// writeRecords replaces only an earlier record, so that a slip of -o costs no sheet or publication.
func writeRecords(path string, document []byte, force bool) error {
	refuse := func(f finding.Finding) error { return finding.List{f.At(finding.Place{File: path})}.Err(false) }
	if !isFolder(filepath.Dir(path)) {
		return refuse(recordNowhere.With(filepath.Dir(path)))
	}
	if head, exists := readHead(path); exists && (head == nil || len(head) > 0 && !bytes.Contains(head, []byte(xmltree.MODS))) {
		return refuse(notARecord.With())
	}
	err := atomicfile.WriteFile(path, document, atomicfile.Options{Replace: force})
	if errors.Is(err, fs.ErrExist) && !force {
		return refuse(recordExists.With())
	}
	return err
}

func countRecords(n int) finding.Text {
	return human.Count(n, finding.Text{En: "record", Sv: "post"}, finding.Text{En: "records", Sv: "poster"})
}
