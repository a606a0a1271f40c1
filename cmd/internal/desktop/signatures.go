package desktop

import (
	"cmp"
	"context"

	"github.com/fgspubl/fgspubl/cmd/internal/pronomservice"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

var notInstalled = bilingual("PRONOM was not installed", "PRONOM installerades inte")

// installSignatures installs all of PRONOM, from the network or from its two files.
func (a *App) installSignatures(ctx context.Context) error {
	text := bilingual(
		"The program knows the common file formats. PRONOM, the registry of The National Archives (UK), also has the old and the rare ones. Nothing about your files is sent.",
		"Programmet känner igen de vanliga filformaten. PRONOM, det brittiska riksarkivets register, har även de gamla och ovanliga. Inga uppgifter om dina filer skickas.")
	if installed, _ := pronom.Installed(); installed != nil { // one that cannot be read is as good as none
		text = bilingual("Release {0} is installed. There may be a newer one.", "Utgåva {0} är installerad. Det kan finnas en nyare.").With(installed.Release)
	}
	var updated pronomservice.Updated
	var err error
	switch a.ask(ctx, question{
		title: bilingual("Install all of PRONOM?", "Installera hela PRONOM?"), text: text,
		answers: []answer{{"download", bilingual("Download", "Hämta")}, {"files", bilingual("From files…", "Från filer…")}, cancelAnswer},
	}) {
	case "download":
		a.beginJob(bilingual("Downloading PRONOM…", "Hämtar PRONOM…"))
		updated, err = pronomservice.Update(ctx, []string{a.pronomAddress})
	case "files":
		updated.Installation, updated.Findings, err = a.installSignatureFiles(ctx)
	default:
		return errDeclined
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err != nil {
		return failed(notInstalled, updated.Findings, err)
	}
	a.update(func() {
		installed := updated.Installation
		a.notify(bilingual("PRONOM {0} is installed, with {1} formats.", "PRONOM {0} är installerat, med {1} format.").With(installed.Release, installed.Formats))
		if a.work != nil {
			a.work.reinspect()
		}
	})
	return nil
}

func (a *App) installSignatureFiles(ctx context.Context) (*pronom.Installation, finding.List, error) {
	paths, err := a.window.ChooseFiles(a.translate(bilingual("Choose PRONOM's two signature files", "Välj PRONOM:s två signaturfiler")))
	if len(paths) == 0 {
		return nil, nil, cmp.Or(err, errDeclined)
	}
	a.beginJob(readingFiles)
	return pronom.Install(ctx, paths...)
}
