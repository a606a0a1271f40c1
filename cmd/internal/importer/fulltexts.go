package importer

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	noFullText = finding.Kind{
		Severity: finding.Note, Code: "import-no-file",
		Message: finding.Text{En: `"{0}" links to no full text in its own repository ({1}).`, Sv: `"{0}" länkar inte till någon fulltext i det egna arkivet ({1}).`},
		Hint: finding.Text{
			En: "Such a record gets only its sheet, and pack and deliver pass it over. If the files are on another host, name it with --files-from.",
			Sv: "En sådan post får bara sin metadatafil, och pack och deliver hoppar över den. Om filerna ligger på en annan server anger du den med --files-from.",
		},
	}
	underEmbargo = finding.Kind{
		Severity: finding.Note, Code: "import-embargo",
		Message: finding.Text{En: "The full text is under embargo until {0} ({1}).", Sv: "Fulltexten är under embargo till {0} ({1})."},
		Hint: finding.Text{
			En: "It is fetched when its record is imported after that day, so harvest without --from now and then.",
			Sv: "Den hämtas när posten importeras efter den dagen, så hämta då och då utan --from.",
		},
	}
	notFree = finding.Kind{
		Severity: finding.Note, Code: "import-not-free",
		Message: finding.Text{En: `The full text of "{0}" is not marked as free, and is not fetched ({1}).`, Sv: `Fulltexten till "{0}" är inte märkt som fri och hämtas inte ({1}).`},
		Hint: finding.Text{
			En: `If it is to be deposited, put it beside the sheet, and give "access" there.`,
			Sv: `Om den ska levereras lägger du den bredvid metadatafilen och anger "access" där.`,
		},
	}
)

// FullTexts counts the records by what became of their full texts. Each is counted once.
type FullTexts struct {
	Fetched   int `json:"fetched"` // some file is new or changed
	Unchanged int `json:"unchanged"`
	Failed    int `json:"failed"` // some file could not be had
	NoFile    int `json:"no_file"`
	Embargoed int `json:"embargoed"`
	NotFree   int `json:"not_free"`
}

// fetchJob is a sheet whose files are to be brought up to date.
type fetchJob struct {
	sheet     string
	addresses []string
	revision  string
}

// planFetch leaves the downloads for the end, since a repository's resumption token would expire meanwhile.
func (im *Importer) planFetch(it *item, sheetPath string, hasFetched bool) {
	job := fetchJob{sheet: sheetPath, revision: checksum(it.datestamp + string(it.values().bytes()))}
	var embargo string
	for _, text := range it.fullTexts {
		address, _, _ := strings.Cut(text.Address, "#")
		if text.IsFree && !slices.Contains(job.addresses, address) {
			job.addresses = append(job.addresses, address)
		}
		embargo = max(embargo, text.Embargo)
	}
	if len(job.addresses) > 0 || hasFetched {
		im.jobs = append(im.jobs, job)
	}
	counts, title, place := &im.result.FullTexts, xmltree.Excerpt(it.publication.Title), finding.Place{File: sheetPath}
	if len(it.fullTexts) == 0 && it.isEmbargoed {
		embargo = it.publication.Research.Embargo
	}
	switch {
	case len(job.addresses) > 0:
	case embargo != "":
		counts.Embargoed++
		im.summary.add(underEmbargo, "", embargo, place)
	case len(it.fullTexts) > 0:
		counts.NotFree++
		im.summary.add(notFree, "", title, place)
	default:
		counts.NoFile++
		im.summary.add(noFullText, "", title, place)
	}
}

// fetchAll asks for one file at a time, to spare the repository.
func (im *Importer) fetchAll(ctx context.Context) error {
	for done, job := range im.jobs {
		if err := ctx.Err(); err != nil {
			return err
		}
		f := &fetch{Importer: im, fetchJob: job, onBytes: func(count int) {
			im.bytesFetched += int64(count)
			if im.options.FetchProgress != nil {
				im.options.FetchProgress(done, len(im.jobs), im.bytesFetched)
			}
		}}
		f.onBytes(0)
		if err := f.run(ctx); err != nil {
			return err
		}
	}
	return nil
}

// reportDownload tells of a host that is not allowed only once.
func (im *Importer) reportDownload(sheetPath, address string, f finding.Finding) {
	if link, err := url.Parse(address); err == nil && f.Code == download.OtherHost.Code {
		if im.hostsReported[link.Host] {
			return
		}
		im.hostsReported[link.Host] = true
	}
	im.report(finding.Place{File: sheetPath}, f)
}
