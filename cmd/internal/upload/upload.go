// Package upload sends a delivery to a server over FTP, FTPS or SFTP.
//
// Read the address with [ParseAddress], make a [Client], verify the delivery with
// [Open], and call [Client.Send]. The package asks the user nothing by itself:
// passwords and trust go through [Options].
package upload

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
)

var unencrypted = finding.Kind{
	Severity: finding.Note,
	Code:     "send-unencrypted",
	Message:  finding.Text{En: "Plain ftp hides neither the password nor the file on the way.", Sv: "Med vanlig ftp skickas både lösenordet och filen okrypterade."},
	Hint:     finding.Text{En: "Use ftps or sftp if the server offers it.", Sv: "Använd ftps eller sftp om servern erbjuder det."},
}

// DefaultRetries rides out an outage of about two minutes.
const DefaultRetries = 6

// Options say what to send where. Only File and To are needed.
type Options struct {
	File       string // a tar or a zip
	To         Address
	Force      bool // replace a file of the same name
	NoTempName bool // write the file under its own name from the start
	Retries    int  // how often in a row a lost connection is made again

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

// Name returns what File is called on the server.
func (o Options) Name() string {
	// macOS hands out names with the accents apart from their letters.
	return norm.NFC.String(cmp.Or(o.To.rename, filepath.Base(o.File)))
}

// Stage is what is being done.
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

// Job is one upload, and what the caller knows of earlier ones.
type Job struct {
	Name      string       // on the server
	NameUsed  bool         // an earlier delivery to this server had it
	Leftovers []Unfinished // uploads that have been given up, to remove if the server allows

	// Began says that an earlier run stopped at Writing, so a shorter file of this name is ours.
	Began bool
	// Record, if set, must store each checkpoint durably. Its error stops the upload.
	Record func(Checkpoint) error
}

// Result tells of a delivery. Only Findings is set unless it arrived.
type Result struct {
	URL       string // of the file on the server
	Size      int64
	SHA256    string
	ResumedAt int64 // the bytes that were there already at the last try
	Findings  finding.List
}

// Client talks to one server, and asks for a password or for trust only once.
type Client struct {
	opts      Options
	connector *connector
}

// NewClient checks the options for trust. It does not connect.
func NewClient(opts Options) (*Client, error) {
	trust, err := newTrust(opts)
	if err != nil {
		return nil, err
	}
	login := &login{account: opts.To.account(), ask: opts.Password}
	if opts.To.scheme == "sftp" {
		login.keyFile = opts.KeyFile
	}
	return &Client{opts, &connector{
		to: opts.To, login: login, trust: trust, retries: opts.Retries, timeout: time.Minute, pause: 2 * time.Second,
	}}, nil
}

// Send uploads an archive. The error wraps [finding.ErrInvalid] if its name is
// taken. Any other failure of the network or the server is a [finding.Finding].
func (c *Client) Send(ctx context.Context, archive *Archive, job Job) (Result, error) {
	to := c.opts.To
	t := newTransfer(archive.source, job, c.opts)
	err := c.connector.runWithRetries(ctx, t)
	if err != nil {
		t.abandon()
	}
	var result Result
	if to.scheme == "ftp" && c.connector.answered {
		result.Findings = finding.List{unencrypted.With()}
	}
	result.Findings = slices.Concat(result.Findings, c.connector.trust.takeFindings(), t.findings)
	if err == nil {
		result.URL, result.Size, result.SHA256, result.ResumedAt = to.URL(job.Name), archive.Size(), archive.SHA256(), t.resumedAt
	}
	return result, err
}
