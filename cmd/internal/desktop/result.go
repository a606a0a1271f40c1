package desktop

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sip"
)

// result is archives that have been verified, or a delivery.
type result struct {
	madeFrom  *work // nil if they were dropped
	delivered *deliver.Result
	archives  []*verified
	skipped   int // publications whose errors kept them from being packed
	sendings  int // how often all of them have been sent
	findings  finding.List
}

type verified struct {
	sip.Report
	size   int64 // 0 for a folder
	sentTo string
}

func (r *result) paths() (paths []string) {
	for i := 0; r != nil && i < len(r.archives); i++ {
		paths = append(paths, r.archives[i].Path)
	}
	return paths
}

func (a *App) verifyDropped(ctx context.Context, paths []string) error {
	return a.verify(ctx, &result{}, paths)
}

// verify reads the archives back from the disk, and shows the result.
func (a *App) verify(ctx context.Context, r *result, paths []string) error {
	reported := map[[2]string]bool{}
	for _, f := range r.findings {
		reported[[2]string{f.Code, f.Message}] = true
	}
	for i, path := range paths {
		title := bilingual("Checking the package…", "Kontrollerar paketet…")
		if len(paths) > 1 {
			title = bilingual("Checking package {0} of {1}…", "Kontrollerar paket {0} av {1}…").With(i+1, len(paths))
		}
		report, err := sip.Verify(ctx, path, sip.VerifyOptions{Progress: a.beginJob(title)})
		if errors.Is(err, context.Canceled) && r.madeFrom != nil {
			a.update(func() {
				a.notify(bilingual("The package is made, but not checked.", "Paketet är skapat men inte kontrollerat."))
			})
		}
		if err != nil && !errors.Is(err, finding.ErrInvalid) {
			return failed(bilingual("The package could not be checked", "Paketet gick inte att kontrollera"), report.Findings, err)
		}
		// Packing has given most warnings already, and nearer their cause.
		fresh := slices.DeleteFunc(slices.Clone(report.Findings), func(f finding.Finding) bool {
			return f.Severity != finding.Error && reported[[2]string{f.Code, f.Message}]
		})
		r.findings = append(r.findings, fresh...)
		archive := &verified{Report: report}
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			archive.size = info.Size()
		}
		r.archives = append(r.archives, archive)
	}
	r.findings = append(r.findings, deliver.DeliveredBefore(ctx, paths...)...)
	a.update(func() { a.result = r })
	return nil
}

type resultView struct {
	IsMade       bool          `json:"is_made"`
	IsSound      bool          `json:"is_sound"`
	CanSend      bool          `json:"can_send"`
	HasZip       bool          `json:"has_zip"`
	IsOther      bool          `json:"is_other"`      // no package at all, but perhaps a publication
	IsDoubted    bool          `json:"is_doubted"`    // by a warning that would keep it from being delivered
	WasDelivered bool          `json:"was_delivered"` // some of it, at an earlier time
	Tests        int           `json:"tests"`
	Skipped      int           `json:"skipped"`
	Sendings     int           `json:"sendings"`
	Count        int           `json:"count"`
	Folder       string        `json:"folder"`
	Archives     []archiveView `json:"archives"` // the first of them
	Findings     []findingView `json:"findings"`
}

type archiveView struct {
	Name         string `json:"name"`
	Title        string `json:"title"`
	Publications int    `json:"publications"`
	Files        int    `json:"files"`
	Size         string `json:"size"`
	IsSound      bool   `json:"is_sound"`
	IsTest       bool   `json:"is_test"`
	SentTo       string `json:"sent_to"`
}

func (r *result) view(language finding.Language) *resultView {
	folder, findings := filepath.Dir(r.archives[0].Path), slices.Clone(r.findings)
	for i, f := range findings {
		if slices.ContainsFunc(r.archives, func(archive *verified) bool { return strings.HasPrefix(f.File, archive.Path) }) {
			findings[i].File = strings.TrimPrefix(f.File, folder+string(filepath.Separator))
		}
	}
	v := &resultView{
		IsMade: r.madeFrom != nil, IsSound: true, CanSend: true, IsOther: true, Skipped: r.skipped, Count: len(r.archives),
		Folder: safetext.Line(folder), Findings: findingViews(findings, language, r.madeFrom), Sendings: r.sendings,
	}
	v.IsDoubted = slices.ContainsFunc(findings, deliver.HoldsBack)
	v.WasDelivered = slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Code == "delivered-before" })
	for _, archive := range r.archives {
		row := archiveView{
			Name: safetext.Line(filepath.Base(archive.Path)), Publications: len(archive.Packages),
			IsSound: archive.Findings.Err(false) == nil, SentTo: safetext.Line(archive.sentTo),
		}
		if archive.size > 0 {
			row.Size = human.Bytes(archive.size).In(language)
		}
		for _, p := range archive.Packages {
			row.Title = safetext.Line(p.Title)
			row.Files += len(p.Files)
			if isTest(p.Status) {
				row.IsTest = true
				v.Tests++
			}
		}
		v.IsSound = v.IsSound && row.IsSound
		v.CanSend = v.CanSend && row.IsSound && (archive.Form == "zip" || archive.Form == "tar")
		v.HasZip = v.HasZip || archive.Form == "zip"
		v.IsOther = v.IsOther && len(archive.Packages) == 0
		if len(v.Archives) < maxRows {
			v.Archives = append(v.Archives, row)
		}
	}
	return v
}

// showReceipt shows the receipt of one of the result's archives.
func (a *App) showReceipt(number int) action {
	return func(context.Context) error {
		report := locked(a, func() (report sip.Report) {
			if r := a.result; r != nil && number >= 0 && number < len(r.archives) {
				report = r.archives[number].Report
				if len(r.archives) == 1 && r.skipped == 0 {
					report.Findings = nil
					for _, f := range r.findings { // with what only packing could tell
						report.Findings = append(report.Findings, forReceipt(f))
					}
				}
			}
			return report
		})
		if report.Path == "" {
			return nil
		}
		var html bytes.Buffer
		if err := report.WriteHTML(&html, a.currentLanguage()); err != nil {
			return err
		}
		a.showDocument(a.receiptDocument(report.Path, html.Bytes()))
		return nil
	}
}

func (a *App) receiptDocument(archivePath string, html []byte) document {
	return document{
		title: bilingual("Receipt for {0}", "Kvitto för {0}").With(safetext.Line(filepath.Base(archivePath))), html: html,
		path: withoutEnding(archivePath) + a.translate(bilingual("-receipt.html", "-kvitto.html")),
	}
}

func (a *App) showInFolder(context.Context) error {
	if paths := locked(a, func() []string { return a.result.paths() }); paths != nil {
		return a.window.ShowInFolder(paths[0])
	}
	return nil
}
