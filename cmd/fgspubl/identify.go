package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/pronom"
)

func newIdentifyCommand(a *app) *cobra.Command {
	var options pronom.Options
	var strict bool
	command := &cobra.Command{
		Use:   a.text("identify PATH...", "identify SÖKVÄG..."),
		Short: a.text("Name the formats of files", "Visa vilket format filer har"),
		Long: a.text(
			`Identify names each file's format as the PRONOM registry does, and as pack would
write it into the package. A folder stands for all the files in it.`,
			`Visar varje fils format enligt registret PRONOM, så som pack skulle ange det i paketet.
Anger du en mapp gäller det alla filer i den.`),
		Example: `  fgspubl identify report.pdf
  fgspubl identify --json --engine builtin my-book`,
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, paths []string) (outcome, error) {
			return a.identify(ctx, paths, options, strict)
		}),
	}
	a.engineFlag(command, &options.Engine)
	a.strictFlag(command, &strict)
	return command
}

var (
	notIdentified = finding.Kind{
		Severity: finding.Warning, Code: "identify-not-a-file",
		Message: finding.Text{
			En: "This is passed over: it is neither an ordinary file nor a link to one.",
			Sv: "Det här hoppas över: det är varken en vanlig fil eller en länk till en.",
		},
		Hint: finding.Text{
			En: "If it is a link to a folder, name it on the command line.",
			Sv: "Om det är en länk till en mapp kan du ange den på kommandoraden.",
		},
	}
	unknownLabel    = finding.Text{En: "unknown", Sv: "okänt"}
	identifySummary = finding.Text{En: "{0}, by the engine {1} ({2}).", Sv: "{0}, med metoden {1} ({2})."}
)

type identified struct {
	Path string `json:"path"`
	pronom.Match
	err error
}

func (a *app) identify(ctx context.Context, arguments []string, options pronom.Options, strict bool) (outcome, error) {
	files := []identified{}
	result := outcome{json: map[string]any{"files": files}}
	id, err := pronom.New(ctx, options)
	if err != nil {
		return result, err
	}
	var paths []string
	paths, result.findings = filesUnder(ctx, arguments)
	unknown := 0
	for _, file := range identifyAll(ctx, id, paths) {
		var failure finding.Finding
		switch {
		case ctx.Err() != nil:
			return result, ctx.Err()
		case errors.As(file.err, &failure):
			return result, failure
		case file.err != nil:
			result.findings = append(result.findings, unreadablePath(file.Path, file.err))
			continue
		case file.PUID == "":
			unknown++
		}
		files = append(files, file)
		result.findings = append(result.findings, file.Findings(file.Path)...)
	}
	result.findings = append(result.findings, id.Advice(unknown)...)
	result.json = map[string]any{"files": files, "engine": id.Engine(), "signatures": id.Signatures()}
	result.print = func(w io.Writer) {
		a.printIdentified(w, files)
		a.say(a.stderr, identifySummary, human.Files(len(files)), id.Engine(), id.Signatures())
	}
	return result, errors.Join(ctx.Err(), result.findings.Err(strict))
}

func unreadablePath(path string, err error) finding.Finding {
	return folder.Unreadable(err).At(finding.Place{File: path})
}

// filesUnder puts the files in each folder in that folder's place.
func filesUnder(ctx context.Context, arguments []string) (paths []string, findings finding.List) {
	visit := func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			findings = append(findings, unreadablePath(path, err))
		case entry.IsDir():
		case entry.Type().IsRegular() || leadsToFile(path):
			paths = append(paths, path)
		default:
			findings = append(findings, notIdentified.With().At(finding.Place{File: path}))
		}
		return ctx.Err()
	}
	for _, argument := range expandAll(arguments) {
		info, err := os.Stat(argument)
		if err != nil {
			findings = append(findings, unreadablePath(argument, err))
			continue
		}
		if !info.IsDir() {
			paths = append(paths, argument)
			continue
		}
		// The separator makes the walk follow a link.
		if err := filepath.WalkDir(argument+string(filepath.Separator), visit); err != nil {
			break
		}
	}
	return paths, findings
}

func leadsToFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().Type()&^fs.ModeIrregular == 0 // OneDrive's files are irregular
}

// identifyAll works on all cores, and keeps the order.
func identifyAll(ctx context.Context, id *pronom.Identifier, paths []string) []identified {
	id.Expect(ctx, paths)
	files := make([]identified, len(paths))
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(paths)) {
		workers.Go(func() {
			for i := taken.Add(1) - 1; i < int64(len(paths)) && ctx.Err() == nil; i = taken.Add(1) - 1 {
				files[i].Path = paths[i]
				files[i].Match, files[i].err = id.Identify(ctx, paths[i])
			}
		})
	}
	workers.Wait()
	return files
}

// printIdentified writes a line for each file: PUID, path, name and version.
func (a *app) printIdentified(w io.Writer, files []identified) {
	const widestColumn = 48 // one long path should not push every name off the screen
	width := 0
	for _, file := range files {
		width = min(max(width, len([]rune(file.Path))), widestColumn)
	}
	out := bufio.NewWriter(w)
	defer func() { _ = out.Flush() }()      // a closed pipe is the reader's choice
	labels := map[pronom.Format][2]string{} // many files, few formats
	for _, file := range files {
		label, ok := labels[file.Format]
		if !ok {
			label = a.formatLabel(file.Format)
			labels[file.Format] = label
		}
		fmt.Fprintf(out, "%-9s  %-*s  %s\n", label[0], width, safetext.Line(file.Path), label[1])
	}
}

// formatLabel returns what stands before and after a file's path.
func (a *app) formatLabel(format pronom.Format) [2]string {
	if format.PUID == "" {
		return [2]string{unknownLabel.In(a.language), format.MIME}
	}
	return [2]string{safetext.Line(format.PUID), safetext.Line(formatcount.Name(formatcount.Format(format)).In(a.language))}
}
