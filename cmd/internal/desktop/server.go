package desktop

import (
	"cmp"
	"context"
	"net/url"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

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

// logins are what spares the user the server's details. A password lasts until the window closes, unless the keychain has it.
type logins struct {
	saved     deliver.Settings  // those of the command line
	passwords map[string]string // by upload.Address.Login
}

func readLogins() logins {
	saved, _ := deliver.LoadSettings() // a delivery tells what is wrong with them
	return logins{saved, map[string]string{}}
}

// lastServer is the one that the app last used, or else the command line's.
func (a *App) lastServer() server {
	if a.settings.Server.Host != "" {
		return a.settings.Server
	}
	protocol, _, _ := strings.Cut(a.logins.saved.Server, "://")
	return server{Protocol: protocol, Host: a.logins.saved.Server}
}

func (a *App) knowsPassword() bool {
	to, err := upload.ParseAddress(a.lastServer().address())
	return err == nil && (a.logins.passwords[to.Login()] != "" || a.logins.saved.PasswordFor == to.Login())
}

// sendRequest is what the user has said of the server.
type sendRequest struct {
	Server       server `json:"server"`
	Password     string `json:"password"` // empty for the one that is known
	SavePassword bool   `json:"save_password"`
}

func (a *App) uploadOptions(request sendRequest) (upload.Options, error) {
	to, err := upload.ParseAddress(request.Server.address())
	if err != nil {
		return upload.Options{}, err
	}
	a.changeSettings(func(s *settings) { s.Server = request.Server })
	password := func(ctx context.Context, _ string, wasRefused bool) (string, error) {
		a.mu.Lock()
		if wasRefused {
			delete(a.logins.passwords, to.Login())
		}
		known, saved := cmp.Or(request.Password, a.logins.passwords[to.Login()]), a.logins.saved
		a.mu.Unlock()
		switch {
		case wasRefused:
			return "", nil
		case known != "":
			return known, nil
		}
		return saved.Password(ctx, to)
	}
	return upload.Options{To: to, Retries: upload.DefaultRetries, Trust: a.askToTrust, Password: password}, nil
}

// keepPassword is for one that the server has taken. It returns a warning if the keychain would not.
func (a *App) keepPassword(ctx context.Context, request sendRequest, to upload.Address) finding.List {
	password := cmp.Or(request.Password, locked(a, func() string { return a.logins.passwords[to.Login()] }))
	if password == "" {
		return nil
	}
	a.update(func() { a.logins.passwords[to.Login()] = password })
	if !request.SavePassword {
		return nil
	}
	saved, err := deliver.LoadSettings()
	if err == nil {
		err = saved.SavePassword(ctx, to, password)
	}
	if err == nil {
		err = saved.Save()
	}
	if err != nil {
		return asWarnings(withCause(nil, err))
	}
	a.update(func() { a.logins.saved = saved })
	return nil
}

func (a *App) askToTrust(ctx context.Context, unknown upload.UnknownServer) (bool, error) {
	if a.ask(ctx, question{
		title: bilingual("Do you trust {0}?", "Litar du på {0}?").With(unknown.Server), detail: unknown.Fingerprint,
		text: bilingual("Nothing vouches for this server. Go on only if its fingerprint is the one that its owner has given you.",
			"Inget intygar att servern är den rätta. Fortsätt bara om fingeravtrycket är det som du har fått av den som driver den."),
		answers: []answer{cancelAnswer, {"trust", bilingual("It matches: send", "Det stämmer: skicka")}},
	}) == "" {
		return false, errDeclined
	}
	return true, nil
}

func (a *App) sendProgress(name finding.Text) func(upload.Progress) {
	titles := map[upload.Stage]finding.Text{
		upload.Verifying: bilingual("Checking {0}…", "Kontrollerar {0}…").With(name),
		upload.Sending:   bilingual("Sending {0}…", "Skickar {0}…").With(name),
		upload.Waiting:   bilingual("The connection was lost. Trying again…", "Anslutningen bröts. Försöker igen…"),
	}
	var stage upload.Stage
	var report func(done, total int64)
	return func(p upload.Progress) {
		if report == nil || p.Stage != stage {
			stage, report = p.Stage, a.beginJob(titles[p.Stage])
		}
		report(p.Done, p.Total)
	}
}
