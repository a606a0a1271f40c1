// Package deliver sends what is due, once, and remembers it. The command line and the app both use it.
//
// A run takes the lock, asks the server about uploads that an earlier run left uncertain,
// compares the input with the history, packs what is due into the outbox, and sends it.
package deliver

import (
	"cmp"
	"context"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// Options say what to deliver, and where. List needs only the Input.
type Options struct {
	sip.PackOptions // names are always safe, and Output, Force and Compress do not apply

	Again []string // identifiers of publications to send as REPLACEMENT
	Test  bool     // send all as TEST, whatever the sheets say
	Quick bool     // for List: do not open the files of what is due, to see whether they are sound

	Upload      upload.Options // but for File and Force
	NamePattern string         // the saved one, or else DefaultPattern, if empty
	Keep        string         // a folder to keep the tar in
	Language    finding.Language
	Reword      func(finding.Finding) finding.Finding // if set, words the receipt's findings

	now time.Time // for tests
}

// Result is how each publication stands, and what was sent.
type Result struct {
	Publications []*Publication    // in the order of the input
	Delivery     *history.Delivery // nil unless one arrived
	Kept         string            // the path of its tar, under Keep
	Columns      []sheet.Column    // of the spreadsheets
	// Findings are all that are worth telling: none but errors of what is delivered already.
	Findings finding.List
}

// Count returns how many publications are in a state.
func (r Result) Count(state State) int { return len(inState(r.Publications, state)) }

// run is one call of List or Run.
type run struct {
	Options
	history   *history.History
	checksums *history.Checksums
	plan      *sip.Plan
	client    *upload.Client

	recovered map[string]bool // the names of deliveries that this run found to have arrived
	result    Result
}

func start(options Options) (*run, error) {
	options.SafeNames = true
	options.Compress = false
	options.Force = true // only ever in the outbox
	options.Output = options.Keep
	options.Upload.Force = false
	if options.now.IsZero() {
		options.now = time.Now()
	}
	h, err := history.Open()
	if err != nil {
		return nil, err
	}
	return &run{Options: options, history: h, recovered: map[string]bool{}}, nil
}

// List tells what Run would do. It connects to no server, and records no delivery.
// The error wraps [finding.ErrInvalid] if something would be held back.
func List(ctx context.Context, options Options) (Result, error) {
	r, err := start(options)
	if err != nil {
		return Result{}, err
	}
	defer r.history.Close()
	return r.conclude(r.survey(ctx))
}

// Run delivers what is due, in one tar. If something is held back the rest
// goes, and the error wraps [finding.ErrInvalid].
func Run(ctx context.Context, options Options) (Result, error) {
	options.Quick = false
	unlock, err := history.Lock(ctx)
	if err != nil {
		return Result{}, err
	}
	defer unlock()
	r, err := start(options)
	if err != nil {
		return Result{}, err
	}
	defer r.history.Close()
	return r.conclude(r.deliver(ctx))
}

func (r *run) deliver(ctx context.Context) error {
	if err := r.prepare(); err != nil {
		return err
	}
	if err := r.recoverUncertain(ctx); err != nil {
		return err
	}
	if err := r.emptyOutbox(); err != nil {
		return err
	}
	if err := r.survey(ctx); err != nil {
		return err
	}
	due := inState(r.result.Publications, Due)
	if len(due) == 0 {
		return nil
	}
	if err := r.packAndSend(ctx, due); err != nil {
		return err
	}
	for _, p := range due {
		p.State = Sent
		p.Earlier = earlierOf(r.result.Delivery)
	}
	return r.emptyOutbox()
}

// prepare finds what is wrong with the options before any work is done.
func (r *run) prepare() (err error) {
	if r.NamePattern == "" {
		settings, err := LoadSettings()
		if err != nil {
			return err
		}
		r.NamePattern = cmp.Or(settings.NamePattern, DefaultPattern)
	}
	if err := cmp.Or(CheckPattern(r.NamePattern), CheckServer(r.Upload.To), r.makeKeepFolder()); err != nil {
		return err
	}
	r.client, err = upload.NewClient(r.Upload)
	return err
}

func (r *run) report(findings ...finding.Finding) {
	r.result.Findings = append(r.result.Findings, findings...)
}

// conclude gathers the findings, each once, and gives the verdict.
func (r *run) conclude(err error) (Result, error) {
	var all finding.List
	if r.plan != nil {
		all = append(all, r.plan.Findings...)
		r.result.Columns = r.plan.Columns
	}
	for _, p := range r.result.Publications {
		if p.State != Delivered && p.State != Tested {
			all = append(all, p.Findings...)
		}
	}
	all = append(all, r.result.Findings...)
	if cause, ok := refusalCause(err); ok {
		all = append(all, cause)
	}
	r.result.Findings = distinct(all)
	if err == nil && r.result.Count(Held) > 0 {
		err = finding.ErrInvalid
	}
	return r.result, cmp.Or(err, all.Err(false))
}

func distinct(findings finding.List) finding.List {
	seen := map[finding.Finding]bool{}
	var kept finding.List
	for _, f := range findings {
		if !seen[f] {
			seen[f] = true
			kept = append(kept, f)
		}
	}
	return kept
}
