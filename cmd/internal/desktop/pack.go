package desktop

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	packing   = bilingual("Packing…", "Packar…")
	notPacked = bilingual("No package was made", "Inget paket skapades")
)

// packingRequest says what kind of archives to make.
type packingRequest struct {
	Tar  bool `json:"tar"`
	Each bool `json:"each"`
}

func (a *App) setPacking(request packingRequest) {
	a.changeSettings(func(s *settings) {
		s.Tar = request.Tar
		if a.work != nil {
			a.work.each = request.Each && a.work.table != nil
		}
	})
}

// packPlan is the work as it stood when the user pressed the button.
type packPlan struct {
	work          *work
	output        string
	isTar, isEach bool
}

func (a *App) packPlan() packPlan {
	return locked(a, func() packPlan {
		if w := a.work; w != nil {
			return packPlan{w, w.archivePath(a.settings.Tar), a.settings.Tar, w.each}
		}
		return packPlan{}
	})
}

func (a *App) chooseOutput(context.Context) (err error) {
	plan := a.packPlan()
	var path string
	switch {
	case plan.work == nil:
		return nil
	case plan.isEach:
		path, err = a.window.ChooseFolder(a.translate(bilingual("Choose a folder for the packages", "Välj en mapp för paketen")))
	default:
		path, err = a.chooseName(bilingual("Where to save the package", "Var paketet ska sparas"), plan.output, filepath.Ext(plan.output), ".zip", ".tar")
	}
	if path == "" {
		return err
	}
	a.changeSettings(func(s *settings) {
		plan.work.output = path
		if !plan.isEach {
			s.Tar, plan.work.output = hasEnding(path, ".tar"), withoutEnding(path)
		}
	})
	return nil
}

// pack makes the archives and verifies them.
func (a *App) pack(ctx context.Context) error {
	plan := a.packPlan()
	if plan.work == nil {
		return nil
	}
	options := sip.PackOptions{Input: a.inputOf(plan.work), Output: plan.output}
	if plan.isEach {
		return a.packEach(ctx, plan.work, sip.EachOptions{PackOptions: options, Tar: plan.isTar})
	}
	if _, err := os.Lstat(options.Output); err == nil {
		switch a.ask(ctx, question{
			title: bilingual("There is a file with that name already", "Det finns redan en fil med det namnet"), detail: options.Output,
			answers: []answer{{"both", bilingual("Keep both", "Behåll båda")}, {"replace", bilingual("Replace", "Ersätt")}, cancelAnswer},
		}) {
		case "both":
			options.Output = freeName(options.Output)
		case "replace":
			options.Force = true
		default:
			return errDeclined
		}
	}
	options.Progress = a.beginJob(packing)
	packed, err := sip.Pack(ctx, options)
	if err != nil {
		return failed(notPacked, packed.Findings, err)
	}
	return a.verify(ctx, &result{madeFrom: plan.work, findings: packed.Findings}, []string{packed.Output})
}

// packEach shows the archives that could be made, beside what stopped the others.
func (a *App) packEach(ctx context.Context, w *work, options sip.EachOptions) error {
	options.Progress = a.beginJob(packing)
	packed, err := sip.PackEach(ctx, options)
	made := &result{madeFrom: w, findings: packed.Findings}
	var paths []string
	for _, archive := range packed.Archives {
		if archive.State == sip.NotPacked {
			made.skipped++
		} else {
			paths = append(paths, archive.Output)
		}
	}
	if err != nil && (paths == nil || !errors.Is(err, finding.ErrInvalid)) {
		return failed(bilingual("The packing stopped", "Packningen stoppades"), packed.Findings, err)
	}
	return a.verify(ctx, made, paths)
}

func withoutEnding(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// freeName returns the path or, if that is taken, the path with a number.
func freeName(path string) string {
	free := path
	for n := 2; ; n++ {
		if _, err := os.Lstat(free); err != nil {
			return free
		}
		free = fmt.Sprintf("%s-%d%s", withoutEnding(path), n, filepath.Ext(path))
	}
}
