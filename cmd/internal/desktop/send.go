package desktop

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var notSent = bilingual("The package was not sent", "Paketet skickades inte")

// send uploads the result's archives that are not yet sent.
func (a *App) send(request sendRequest) action {
	return func(ctx context.Context) error {
		r := locked(a, func() *result { return a.result })
		options, err := a.uploadOptions(request)
		if r == nil || err != nil {
			return failed(notSent, nil, err)
		}
		unsent := slices.DeleteFunc(slices.Clone(r.archives), func(archive *verified) bool { return archive.sentTo != "" })
		if len(unsent) == 0 {
			unsent = r.archives
		}
		for _, archive := range unsent {
			sent, err := a.sendOne(ctx, archive.Path, options)
			if err != nil {
				return failed(notSent, sent.Findings, err)
			}
			// The check that comes before sending has found what ours did.
			a.update(func() {
				archive.sentTo = sent.URL
				r.findings = append(r.findings, without(sent.Findings, slices.Concat(r.findings, archive.Findings))...)
			})
		}
		warnings := a.keepPassword(ctx, request, options.To)
		if r.madeFrom != nil {
			warnings = append(warnings, a.remember(r.madeFrom, nil)...)
		}
		a.update(func() {
			r.findings = append(r.findings, warnings...)
			r.sendings++
		})
		return nil
	}
}

// sendOne asks before it replaces a file on the server.
func (a *App) sendOne(ctx context.Context, path string, options upload.Options) (deliver.SendResult, error) {
	name := filepath.Base(path)
	a.beginJob(readingFiles)
	options.File, options.Progress = path, a.sendProgress(bilingual(name, name))
	sent, err := deliver.Send(ctx, options, a.currentLanguage())
	at := slices.IndexFunc(sent.Findings, func(f finding.Finding) bool { return f.Code == "send-exists" || f.Code == "send-may-exist" })
	if err == nil || at < 0 {
		return sent, err
	}
	if a.ask(ctx, question{
		title: bilingual("Replace the file on the server?", "Ersätta filen på servern?"), findings: sent.Findings[at : at+1],
		answers: []answer{cancelAnswer, {"replace", bilingual("Replace", "Ersätt")}},
	}) == "" {
		return sent, errDeclined
	}
	options.Force = true
	return deliver.Send(ctx, options, a.currentLanguage())
}
