package desktop

import (
	"context"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var notSent = bilingual("The package was not sent", "Paketet skickades inte")

// server is where deliveries go, in the parts that people are given.
type server struct {
	Protocol string `json:"protocol"`
	Host     string `json:"host"` // perhaps with a port and a folder, or a whole address
	User     string `json:"user"`
}

func (s server) address() string {
	protocol, rest, isWhole := strings.Cut(strings.TrimSpace(s.Host), "://")
	if !isWhole {
		protocol, rest = s.Protocol, protocol
	}
	if user := strings.TrimSpace(s.User); user != "" && !strings.Contains(rest, "@") {
		rest = url.User(user).String() + "@" + rest
	}
	return protocol + "://" + rest
}

type sendRequest struct {
	Server   server `json:"server"`
	Password string `json:"password"`
}

// send uploads the result's archives that are not yet sent.
func (a *App) send(request sendRequest) action {
	return func(ctx context.Context) error {
		r := locked(a, func() *result { return a.result })
		to, err := upload.ParseAddress(request.Server.address())
		if r == nil || err != nil {
			return failed(notSent, nil, err)
		}
		a.changeSettings(func(s *settings) { s.Server = request.Server })
		options := upload.Options{
			To: to, Retries: upload.DefaultRetries, Trust: a.askAboutStranger,
			Password: func(_ context.Context, _ string, wasRefused bool) (string, error) {
				if wasRefused {
					return "", nil
				}
				return request.Password, nil
			},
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
		a.update(func() { r.sendings++ })
		return nil
	}
}

// sendOne asks before it replaces a file on the server.
func (a *App) sendOne(ctx context.Context, path string, options upload.Options) (upload.Result, error) {
	options.File, options.Progress = path, a.sendProgress(filepath.Base(path))
	sent, err := upload.Send(ctx, options)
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
	return upload.Send(ctx, options)
}

func (a *App) sendProgress(name string) func(upload.Progress) {
	titles := map[upload.Stage]finding.Text{
		upload.Verifying: bilingual("Checking {0}…", "Kontrollerar {0}…"),
		upload.Sending:   bilingual("Sending {0}…", "Skickar {0}…"),
		upload.Waiting:   bilingual("The connection was lost. Trying again…", "Anslutningen bröts. Försöker igen…"),
	}
	stage := upload.Verifying
	report := a.beginJob(titles[stage].With(name))
	return func(p upload.Progress) {
		if p.Stage != stage {
			stage = p.Stage
			report = a.beginJob(titles[p.Stage].With(name))
		}
		report(p.Done, p.Total)
	}
}

func (a *App) askAboutStranger(ctx context.Context, stranger upload.UnknownServer) (bool, error) {
	if a.ask(ctx, question{
		title: bilingual("Do you trust {0}?", "Litar du på {0}?").With(stranger.Server), detail: stranger.Fingerprint,
		text: bilingual("Nothing vouches for this server. Go on only if its fingerprint is the one that its owner has given you.",
			"Inget intygar att servern är den rätta. Fortsätt bara om fingeravtrycket är det som du har fått av den som driver den."),
		answers: []answer{cancelAnswer, {"trust", bilingual("It matches: send", "Det stämmer: skicka")}},
	}) == "" {
		return false, errDeclined
	}
	return true, nil
}
