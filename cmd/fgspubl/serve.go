package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net"
	"net/url"
	"regexp"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/oai"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/modsgen"
)

// The protocol demands both, and these suit a trial on one's own computer.
const (
	trialDomain = "fgspubl.localhost"
	trialEmail  = "nobody@" + trialDomain
)

var (
	cannotListen = finding.Kind{
		Code:    "serve-cannot-listen",
		Message: finding.Text{En: "The server cannot listen at {0}: {1}", Sv: "Servern kan inte lyssna på {0}: {1}"},
		Hint:    finding.Text{En: "Choose another port or address with --listen.", Sv: "Välj en annan port eller adress med --listen."},
	}
	unnamedRepository = finding.Kind{
		Severity: finding.Warning,
		Code:     "serve-unnamed",
		Message: finding.Text{
			En: "Others can reach the repository, but it does not say whose it is.",
			Sv: "Andra kan nå arkivet, men det framgår inte vem som står bakom det.",
		},
		Hint: finding.Text{
			En: "Give --email and --domain before the first harvest: the domain is part of every record's identifier.",
			Sv: "Ange --email och --domain före den första hämtningen: domänen ingår i varje posts identifikator.",
		},
	}

	badServeFlag   = finding.Text{En: "{0} needs a value such as {1}.", Sv: "{0} behöver ett värde som {1}."}
	servingSummary = finding.Text{En: "Serving {0} at {1}", Sv: "Lämnar ut {0} på {1}"}
	faultySummary  = finding.Text{En: "Left out until corrected: {0} with errors.", Sv: "Utelämnas tills felen är rättade: {0}."}
	howToStop      = finding.Text{En: "Stop with Ctrl-C.", Sv: "Avsluta med Ctrl-C."}
)

func newServeCommand(a *app) *cobra.Command {
	var identity oai.Identity
	var listen string
	command := &cobra.Command{
		Use:   a.text("serve DIR", "serve MAPP"),
		Short: a.text("Offer a tree of sheets to SwePub over OAI-PMH", "Låt SwePub hämta poster över OAI-PMH"),
		Long: a.text(
			`Serve answers OAI-PMH 2.0 requests with a record for each metadata.yaml in or
under DIR, as swepub_mods and oai_dc. It serves no files.

Sheets may be added, edited and removed while it runs. One that SwePub would
refuse is reported and left out. Only this computer can reach the server, unless
--listen names another address.`,
			`Svarar på anrop enligt OAI-PMH 2.0 med en post för varje metadata.yaml i eller under MAPP,
i formaten swepub_mods och oai_dc. Inga filer lämnas ut.

Du kan lägga till, ändra och ta bort metadatafiler medan servern är igång. En post som
SwePub skulle avvisa redovisas och utelämnas. Servern nås bara från den här datorn, om du
inte anger en annan adress med --listen.`),
		Example: `  fgspubl serve publications
  fgspubl serve publications --listen 0.0.0.0:8080 --domain example.org --email library@example.org`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		Run: func(command *cobra.Command, args []string) {
			// The outcome is told at the start, when a wrapper needs the address.
			server := &recordServer{app: a}
			a.run(func(ctx context.Context, args []string) (outcome, error) {
				return server.start(ctx, args[0], listen, identity)
			})(command, args)
			if a.exitCode == exitDone {
				server.serve(command.Context())
			}
		},
	}
	flags := command.Flags()
	flags.StringVar(&listen, "listen", "127.0.0.1:8080", a.text(
		"the `address` to listen at; a port alone means this computer only",
		"den `adress` som servern lyssnar på; enbart en port betyder bara den här datorn"))
	flags.StringVar(&identity.Name, "name", "fgspubl", a.text("the repository's `name`", "arkivets `namn`"))
	flags.StringVar(&identity.Email, "email", trialEmail, a.text(
		"the e-mail `address` of whoever runs the repository",
		"`e-postadress` till den som sköter arkivet"))
	flags.StringVar(&identity.Domain, "domain", trialDomain, a.text(
		"your `domain`, which becomes part of each record's identifier",
		"din `domän`, som ingår i varje posts identifikator"))
	flags.StringVar(&identity.BaseURL, "base-url", "", a.text(
		"the `URL` that harvesters use, if the server stands behind a proxy",
		"den `URL` som posterna hämtas från, om servern står bakom en proxy"))
	flags.Var((*profileValue)(&identity.Profile), "profile", a.text(
		"SwePub's format: swepub, which is 2.6, or swepub-4.0 (default: swepub)",
		"SwePubs `format`: swepub, alltså 2.6, eller swepub-4.0 (standard: swepub)"))
	_ = command.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions([]string{"swepub", "swepub-4.0"}, cobra.ShellCompDirectiveNoFileComp))
	for _, name := range []string{"listen", "name", "email", "domain", "base-url"} {
		_ = command.RegisterFlagCompletionFunc(name, cobra.NoFileCompletions) // fails only for a flag that does not exist
	}
	return command
}

// recordServer is one run of serve.
type recordServer struct {
	*app
	listener   net.Listener
	repository *oai.Repository

	started  bool
	findings finding.List // those of the start
}

func (s *recordServer) start(ctx context.Context, dir, listen string, identity oai.Identity) (outcome, error) {
	address, err := listenAddress(listen)
	if err := cmp.Or(err, checkIdentity(identity)); err != nil {
		return outcome{}, err
	}
	s.repository, err = oai.Open(ctx, dir, identity, s.reportFindings)
	if err != nil {
		return outcome{}, err
	}
	s.listener, err = new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return outcome{findings: s.findings}, cannotListen.With(address, cmp.Or(errors.Unwrap(err), err))
	}
	bound := s.listener.Addr().(*net.TCPAddr)
	if isPublic := !bound.IP.IsLoopback() || identity.BaseURL != ""; isPublic && (identity.Email == trialEmail || identity.Domain == trialDomain) {
		s.reportFindings(finding.List{unnamedRepository.With()})
	}

	s.started = true
	host, _, _ := net.SplitHostPort(address)
	url := "http://" + net.JoinHostPort(host, strconv.Itoa(bound.Port)) + oai.Path
	records, faulty := s.repository.Count()
	return outcome{
		findings: s.findings,
		json:     map[string]any{"url": url, "records": records, "faulty_sheets": faulty},
		print: func(w io.Writer) {
			if faulty > 0 {
				s.say(w, faultySummary, human.Count(faulty, finding.Text{En: "sheet", Sv: "metadatafil"}, finding.Text{En: "sheets", Sv: "metadatafiler"}))
			}
			s.say(w, servingSummary, human.Count(records, finding.Text{En: "record", Sv: "post"}, finding.Text{En: "records", Sv: "poster"}), url)
			s.say(w, howToStop)
		},
	}, nil
}

func (s *recordServer) reportFindings(findings finding.List) {
	if s.started {
		s.printFindings(findings.In(s.language))
		return
	}
	s.findings = append(s.findings, findings...)
}

// serve takes a Ctrl-C for the ordinary end of its work.
func (s *recordServer) serve(ctx context.Context) {
	if err := s.repository.Serve(ctx, s.listener); err != nil {
		s.reportFindings(finding.List{systemFailed.With(err)})
		s.exitCode = exitSystem
	}
}

// listenAddress takes "8080" and ":8080" for loopback, where Go would open them to all.
func listenAddress(listen string) (string, error) {
	host, port, err := net.SplitHostPort(listen)
	if err != nil {
		port = listen
	}
	if _, err := strconv.ParseUint(port, 10, 16); err != nil {
		return "", usageError{badServeFlag.With("--listen", "127.0.0.1:8080")}
	}
	return net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port), nil
}

// checkIdentity holds the flags to the protocol's schemas.
func checkIdentity(identity oai.Identity) error {
	base, err := url.Parse(identity.BaseURL)
	switch {
	case !regexp.MustCompile(`^\S+@(\S+\.)+\S+$`).MatchString(identity.Email):
		return usageError{badServeFlag.With("--email", "library@example.org")}
	case !regexp.MustCompile(`^[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+$`).MatchString(identity.Domain):
		return usageError{badServeFlag.With("--domain", "example.org")}
	case identity.Profile != "" && identity.Profile != modsgen.SwePub && identity.Profile != modsgen.SwePub4:
		return usageError{badServeFlag.With("--profile", finding.Text{En: "swepub or swepub-4.0", Sv: "swepub eller swepub-4.0"})}
	case identity.BaseURL != "" && (err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" || base.RawQuery != ""):
		return usageError{badServeFlag.With("--base-url", "https://example.org/oai")}
	}
	return nil
}
