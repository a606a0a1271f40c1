// Package upload sends a delivery to a server over FTP, FTPS or SFTP.
//
// Read the address with [ParseAddress], then call [Send]. The package asks the
// user nothing by itself: passwords and trust go through [Options].
package upload

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	zipNotTar = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-zip",
		Message:  finding.Text{En: "This is a zip, and KB asks for a tar when a delivery is uploaded.", Sv: "Det här är en zip, och KB vill ha en tar när en leverans laddas upp."},
		Hint: finding.Text{
			En: "Unless you have agreed on zip, pack it again with a name that ends in .tar.",
			Sv: "Packa om med ett namn som slutar på .tar, om ni inte har kommit överens om zip.",
		},
	}
	unencrypted = finding.Kind{
		Severity: finding.Note,
		Code:     "send-unencrypted",
		Message:  finding.Text{En: "Plain ftp hides neither the password nor the file on the way.", Sv: "Vanlig ftp döljer varken lösenordet eller filen på vägen."},
		Hint:     finding.Text{En: "Use ftps or sftp if the server offers it.", Sv: "Använd ftps eller sftp om servern erbjuder det."},
	}
)

// DefaultRetries rides out an outage of about two minutes.
const DefaultRetries = 6

// Options say what to send where. Only File and To are needed.
type Options struct {
	File    string // a tar or a zip
	To      Address
	Force   bool // replace a file of the same name
	Retries int  // how often in a row a lost connection is made again

	// Password is asked once for the password of owner, an account or KeyFile,
	// and again if that is refused. An empty answer gives up.
	Password func(ctx context.Context, owner string, again bool) (string, error)
	KeyFile  string // a private key to log in with, for sftp

	// Trust is asked about a server that nothing vouches for, and a yes is
	// remembered. It is never asked about a key that has changed.
	Trust       func(context.Context, UnknownServer) (bool, error)
	Fingerprint string // accept only a server that has it, and remember that
	CAFile      string // the authority to check a certificate against, in place of the system's

	Progress func(Progress) // one call at a time
}

// Stage is what Send is doing.
type Stage int

// The stages. Waiting comes between two tries.
const (
	Verifying Stage = iota
	Sending
	Waiting
)

// Progress says how many bytes of a stage are done.
type Progress struct {
	Stage       Stage
	Done, Total int64
}

// Result tells of a delivery. Only Findings is set unless it arrived.
type Result struct {
	URL       string // of the file on the server
	Size      int64
	SHA256    string
	ResumedAt int64 // the bytes that were there already at the last try
	Findings  finding.List
}

// Send verifies a delivery and uploads it. The error wraps [finding.ErrInvalid]
// if the delivery is faulty or its name is taken, and the findings then say why.
// Any other failure of the network or the server is a [finding.Finding].
func Send(ctx context.Context, opts Options) (Result, error) {
	return sender{verify: verifyPackage, timeout: time.Minute, pause: 2 * time.Second}.send(ctx, opts)
}

// sender holds what is fixed for users and varied by tests.
type sender struct {
	verify         func(context.Context, Options) (finding.List, error)
	timeout, pause time.Duration
}

func verifyPackage(ctx context.Context, opts Options) (finding.List, error) {
	var options sip.VerifyOptions
	if opts.Progress != nil {
		options.Progress = func(done, total int64) { opts.Progress(Progress{Verifying, done, total}) }
	}
	report, err := sip.Verify(ctx, opts.File, options)
	place := finding.Place{File: opts.File}
	switch {
	case err != nil || report.Form == "tar":
		return report.Findings, err
	case report.Form == "zip":
		return append(report.Findings, zipNotTar.With().At(place)), nil
	}
	return nil, invalid(notADelivery.With().At(place))
}

func (s sender) send(ctx context.Context, opts Options) (result Result, err error) {
	defer func() { result.Findings = withCause(result.Findings, err) }()
	trust, err := newTrust(opts)
	if err != nil {
		return result, err
	}
	source, err := openSource(opts.File)
	if err != nil {
		return result, err
	}
	defer source.close()
	result.Findings, err = s.prepare(ctx, source, opts)
	if err != nil {
		return result, err
	}

	// macOS hands out names with the accents apart from their letters.
	name := norm.NFC.String(cmp.Or(opts.To.rename, filepath.Base(opts.File)))
	transfer := &transfer{source: source, name: name, force: opts.Force, progress: opts.Progress}
	login := &login{account: opts.To.account(), ask: opts.Password}
	if opts.To.scheme == "sftp" {
		login.keyFile = opts.KeyFile
	}
	connector := &connector{to: opts.To, login: login, trust: trust, timeout: s.timeout, pause: s.pause}
	if err = connector.runWithRetries(ctx, transfer, opts.Retries); err != nil {
		transfer.abandon()
	}
	if opts.To.scheme == "ftp" && connector.answered {
		result.Findings = append(result.Findings, unencrypted.With())
	}
	result.Findings = slices.Concat(result.Findings, trust.findings, transfer.findings)
	if err == nil {
		result.URL, result.Size, result.SHA256, result.ResumedAt = opts.To.url(name), source.size(), source.digest, transfer.resumedAt
	}
	return result, err
}

// prepare verifies and hashes side by side, so that one mostly reads what the other has cached.
func (s sender) prepare(ctx context.Context, source *source, opts Options) (finding.List, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	hashed := make(chan error)
	go func() { hashed <- source.hash(ctx) }()
	findings, err := s.verify(ctx, opts)
	if err != nil {
		stop()
	}
	return findings, cmp.Or(err, <-hashed, source.checkUnchanged())
}

// withCause makes sure that the findings tell why the input was refused.
func withCause(findings finding.List, err error) finding.List {
	var cause finding.Finding
	if errors.Is(err, finding.ErrInvalid) && findings.Count(finding.Error) == 0 && errors.As(err, &cause) {
		return append(findings, cause)
	}
	return findings
}
