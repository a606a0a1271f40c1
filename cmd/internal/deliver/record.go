package deliver

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var enteredAlready = finding.Kind{
	Severity: finding.Note,
	Code:     "history-has-it",
	Message:  finding.Text{En: "The history has this archive already, as {0}.", Sv: "Det här arkivet finns redan i historiken, som {0}."},
	Hint:     hadArrived.Hint,
}

// Record enters archives that reached KB in another way, at the given time. If one does not
// pass verification the rest are entered, and the error wraps [finding.ErrInvalid].
func Record(ctx context.Context, paths []string, sent time.Time, language finding.Language) ([]*history.Delivery, finding.List, error) {
	unlock, err := history.Lock(ctx)
	if err != nil {
		return nil, nil, err
	}
	defer unlock()
	h, err := history.Open()
	if err != nil {
		return nil, nil, err
	}
	defer h.Close()
	known, err := h.Search("")
	if err != nil {
		return nil, nil, err
	}

	r := &recorder{history: h, known: known, sent: sent, language: language}
	var entered []*history.Delivery
	for _, path := range paths {
		d, err := r.record(ctx, path)
		if err == nil {
			entered = append(entered, d)
		} else if !errors.Is(err, finding.ErrInvalid) {
			return entered, r.findings, err
		}
	}
	return entered, r.findings, r.findings.Err(false)
}

// recorder is one call of Record.
type recorder struct {
	history  *history.History
	known    []*history.Delivery
	sent     time.Time
	language finding.Language
	findings finding.List
}

func (r *recorder) record(ctx context.Context, path string) (*history.Delivery, error) {
	archive, findings, err := upload.Open(ctx, path, nil)
	if err != nil {
		r.findings = append(r.findings, withCause(findings, err)...)
		return nil, err
	}
	defer archive.Close()

	if i := slices.IndexFunc(r.known, func(d *history.Delivery) bool { return d.SHA256 == archive.SHA256() }); i >= 0 {
		d := r.known[i]
		r.findings = append(r.findings, enteredAlready.With(d.Name).At(finding.Place{File: path}))
		if err := r.history.Finish(d); err != nil { // it may have been uncertain
			return nil, err
		}
		return d, r.history.LoadFiles(d)
	}
	d, err := newDelivery(ctx, archive, norm.NFC.String(filepath.Base(path)), upload.Address{})
	if err != nil {
		return nil, err
	}
	d.Sent = r.sent
	if err := r.history.Add(d); err != nil {
		return nil, err
	}
	r.known = append(r.known, d)
	if err := r.history.KeepReceipt(ctx, d, archive.Report, r.language); err != nil {
		r.findings = append(r.findings, receiptNotKept.With(err))
	}
	return d, nil
}
