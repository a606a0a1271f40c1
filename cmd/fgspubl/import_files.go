package main

import (
	"io"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/pflag"

	"github.com/fgspubl/fgspubl/cmd/internal/importer"
	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

const megabyte = 1_000_000

var (
	onlyWithFiles = finding.Text{En: "--files-from and --max-file-size go with --files.", Sv: "--files-from och --max-file-size hör ihop med --files."}
	notAHost      = finding.Text{
		En: `--files-from needs a host, such as files.example.org, not "{0}".`,
		Sv: `--files-from behöver en server, till exempel files.example.org, inte "{0}".`,
	}
	noFileSize = finding.Text{En: "--max-file-size needs a number of megabytes, from 1 up.", Sv: "--max-file-size behöver ett antal megabyte, från 1 och uppåt."}

	fetchingLabel   = finding.Text{En: "Fetching full texts, {0}", Sv: "Hämtar fulltexter, {0}"}
	fullTextSummary = finding.Text{
		En: "Full texts: {0} fetched, {1} there already, {2} failed. Records without one: {3} with no file, {4} under embargo, {5} not free.",
		Sv: "Fulltexter: {0} hämtades, {1} fanns redan, {2} misslyckades. Poster utan fulltext: {3} saknar fil, {4} har embargo, {5} har begränsad tillgång.",
	}
	afterFetching = finding.Text{En: "Pack those that have files with: fgspubl pack {0}", Sv: "Packa dem som har filer med: fgspubl pack {0}"}
)

// fullTextFlags are those of import that concern the records' files.
type fullTextFlags struct {
	fetch     bool
	hosts     []string
	megabytes uint32
	flags     *pflag.FlagSet
}

func (f *fullTextFlags) addTo(a *app, flags *pflag.FlagSet) {
	f.flags = flags
	flags.BoolVar(&f.fetch, "files", false, a.text(
		"fetch each record's own free full texts, and update the sheets of an earlier import",
		"hämta varje posts egna fria fulltexter, och uppdatera metadatafilerna från en tidigare import"))
	flags.StringSliceVar(&f.hosts, "files-from", nil, a.text(
		"a `host` that files may come from, beside the repository's; may be repeated",
		"en `server` som filer får hämtas från, utöver arkivets egen; kan anges flera gånger"))
	flags.Uint32Var(&f.megabytes, "max-file-size", 1000, a.text(
		"fetch no file larger than so many `megabytes`",
		"hämta ingen fil som är större än så här många `megabyte`"))
}

// apply gives the options the hosts of the sources and the flags, and a client if files are to be fetched.
func (f *fullTextFlags) apply(options *importer.Options, sources []string) error {
	switch {
	case !f.fetch && (f.flags.Changed("files-from") || f.flags.Changed("max-file-size")):
		return usageError{onlyWithFiles}
	case f.megabytes == 0:
		return usageError{noFileSize}
	}
	for _, source := range sources {
		if isWebAddress(source) {
			options.Hosts.Add(source) // the harvest tells of a bad one
		}
	}
	for _, host := range f.hosts {
		if !options.Hosts.Add(host) {
			return usageError{notAHost.With(host)}
		}
	}
	if f.fetch {
		options.Files = &download.Client{Hosts: options.Hosts, MaxSize: int64(f.megabytes) * megabyte}
	}
	return nil
}

func (a *app) printFullTexts(w io.Writer, counts importer.FullTexts, output string) {
	a.say(w, fullTextSummary, counts.Fetched, counts.Unchanged, counts.Failed, counts.NoFile, counts.Embargoed, counts.NotFree)
	if counts.Fetched+counts.Unchanged > 0 {
		a.say(w, afterFetching, shellQuote(output))
	}
}

// fetchBar counts records, since no file's size is known before its turn.
type fetchBar struct {
	app   *app
	bar   *progressbar.ProgressBar
	line  statusLine
	shown time.Time
}

func (b *fetchBar) show(done, records int, bytes int64) {
	if b.bar == nil {
		b.bar = progressbar.NewOptions(records,
			progressbar.OptionSetWriter(io.Discard), // as in progressBar
			progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(20),
		)
	}
	if time.Since(b.shown) < 100*time.Millisecond {
		return
	}
	b.shown = time.Now()
	b.bar.Describe(fetchingLabel.With(human.Bytes(bytes)).In(b.app.language))
	_ = b.bar.Set(done) // a bar that cannot be drawn is no reason to stop
	b.line.show(b.app.stderr, b.bar.String())
}

func (b *fetchBar) clear() { b.line.clear() }
