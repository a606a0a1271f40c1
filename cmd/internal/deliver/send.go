package deliver

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var (
	notRecorded = finding.Kind{
		Severity: finding.Warning,
		Code:     "history-not-written",
		Message:  finding.Text{En: "The delivery could not be entered in the history. {0}", Sv: "Leveransen gick inte att föra in i historiken. {0}"},
		Hint: finding.Text{
			En: `The upload counts all the same. When the history works again, enter it with "fgspubl history add", or deliver will send it again.`,
			Sv: `Uppladdningen gäller ändå. För in den med "fgspubl history add" när historiken fungerar igen, annars skickar deliver den en gång till.`,
		},
	}
	receiptNotKept = finding.Kind{
		Severity: finding.Warning,
		Code:     "history-no-receipt",
		Message:  finding.Text{En: "No receipt could be kept in the history: {0}", Sv: "Det gick inte att spara något kvitto i historiken: {0}"},
		Hint:     finding.Text{En: `"fgspubl verify" with --html writes one.`, Sv: `"fgspubl verify" med --html skriver ett.`},
	}
	nameReused = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-name-reused",
		Message: finding.Text{
			En: "An earlier delivery to this server was also called {0}, and KB finds a receipt by that name.",
			Sv: "En tidigare leverans till den här servern hette också {0}, och KB hittar kvittot med hjälp av namnet.",
		},
		Hint: finding.Text{En: `Give each delivery a name of its own, as "fgspubl deliver" does.`, Sv: `Ge varje leverans ett eget namn, så som "fgspubl deliver" gör.`},
	}
)

// SendResult is an upload's result, and its entry in the history.
type SendResult struct {
	upload.Result
	Status string // that of its publications, as in [history.Delivery]
}

// Send verifies a finished archive, uploads it and enters it in the history. If the history cannot be
// used, that is a warning. The error wraps [finding.ErrInvalid] if the archive is faulty or its name is taken.
func Send(ctx context.Context, opts upload.Options, language finding.Language) (SendResult, error) {
	client, err := upload.NewClient(opts)
	if err != nil {
		return failedSend(nil, err)
	}
	archive, findings, err := upload.Open(ctx, opts.File, opts.Progress)
	if err != nil {
		return failedSend(findings, err)
	}
	defer archive.Close()

	s := &sending{opts: opts, client: client, archive: archive, language: language, job: upload.Job{Name: opts.Name()}, findings: findings}
	if unlock, err := history.LockShared(ctx); err == nil { // without it, the upload still goes
		defer unlock()
	}
	s.history, s.historyErr = history.Open()
	if s.historyErr == nil {
		defer s.history.Close()
	}
	sent, err := s.run(ctx)
	sent.Findings = append(s.findings, sent.Findings...)
	if err != nil {
		return failedSend(sent.Findings, err)
	}
	if s.historyErr != nil {
		sent.Findings = append(sent.Findings, notRecorded.With(bothLanguages(s.historyErr)))
	}
	result := SendResult{Result: sent}
	if s.delivery != nil {
		result.Status = s.delivery.Status
	}
	return result, nil
}

func failedSend(findings finding.List, err error) (SendResult, error) {
	return SendResult{Result: upload.Result{Findings: withCause(findings, err)}}, err
}

// withCause makes sure that the findings tell why the input was refused.
func withCause(findings finding.List, err error) finding.List {
	if cause, ok := refusalCause(err); ok && findings.Count(finding.Error) == 0 {
		return append(findings, cause)
	}
	return findings
}

// sending is one call of Send.
type sending struct {
	opts     upload.Options
	client   *upload.Client
	archive  *upload.Archive
	language finding.Language
	job      upload.Job
	findings finding.List

	history    *history.History
	historyErr error // the first; after it, the history is left alone
	delivery   *history.Delivery
	earlier    []*history.Delivery
}

// record does something with the history, unless that has failed.
func (s *sending) record(do func() error) {
	if s.historyErr == nil {
		s.historyErr = do()
	}
}

func (s *sending) run(ctx context.Context) (upload.Result, error) {
	var err error
	s.delivery, err = newDelivery(ctx, s.archive, s.job.Name, s.opts.To)
	s.record(func() error { return err })
	s.record(s.readHistory)

	if last := s.lastTry(); last != nil {
		if last.State == history.Uncertain && !s.opts.Force {
			if err := settle(ctx, s.client, s.history, last); err != nil {
				return upload.Result{}, err
			}
			switch last.State {
			case history.Delivered:
				return upload.Result{URL: last.URL, Size: last.Size, SHA256: last.SHA256, ResumedAt: last.Size, Findings: finding.List{hadArrived.With(last.Name)}}, nil
			case history.Uncertain:
				return upload.Result{}, upload.Uncertain.With(last.Name)
			}
		}
		s.job.Began = last.Checkpoint == upload.Writing
		s.job.NameUsed = s.job.NameUsed && s.nameWasDelivered()
	}
	if s.historyErr == nil {
		s.findings = append(s.findings, notesOnEarlier(history.NewIndex(s.earlier), s.delivery.Publications, s.opts.File)...)
	}
	return s.upload(ctx)
}

func (s *sending) readHistory() (err error) {
	s.earlier, err = s.history.All()
	if err == nil {
		s.job.NameUsed, err = s.history.NameIsUsedAt(s.job.Name, s.delivery.Server)
	}
	return err
}

// lastTry returns an earlier upload of this very file that is not known to have arrived.
func (s *sending) lastTry() *history.Delivery {
	for _, d := range slices.Backward(s.earlier) {
		if d.Name == s.job.Name && d.Server == s.delivery.Server && d.SHA256 == s.delivery.SHA256 && d.State != history.Delivered {
			return d
		}
	}
	return nil
}

func (s *sending) nameWasDelivered() bool {
	return slices.ContainsFunc(s.earlier, func(d *history.Delivery) bool {
		return d.Name == s.job.Name && d.Server == s.delivery.Server && d.State == history.Delivered
	})
}

// upload enters the delivery only once it may be seen on the server, so a refused login leaves no trace.
func (s *sending) upload(ctx context.Context) (upload.Result, error) {
	d := s.delivery
	s.job.Record = func(checkpoint upload.Checkpoint) error {
		if d != nil && d.State == "" {
			s.record(func() error { return s.begin(ctx) })
		}
		s.record(func() error {
			d.Sent = now()
			return s.history.Reach(d, checkpoint)
		})
		return nil
	}
	sent, err := s.client.Send(ctx, s.archive, s.job)
	if err != nil {
		return sent, err
	}
	s.record(func() error { return s.history.Finish(d) })
	if s.job.NameUsed && !s.opts.Force {
		sent.Findings = append(sent.Findings, nameReused.With(s.job.Name))
	}
	return sent, nil
}

func (s *sending) begin(ctx context.Context) error {
	if err := s.history.Begin(s.delivery); err != nil {
		return err
	}
	if err := s.history.KeepReceipt(ctx, s.delivery, s.archive.Report, s.language); err != nil {
		s.findings = append(s.findings, receiptNotKept.With(err))
	}
	return nil
}

func newDelivery(ctx context.Context, archive *upload.Archive, name string, to upload.Address) (*history.Delivery, error) {
	publications, err := history.Describe(ctx, archive.Report.Path)
	if err != nil {
		return nil, err
	}
	d := &history.Delivery{Name: name, Sent: now(), Size: archive.Size(), SHA256: archive.SHA256(), Publications: publications}
	if !to.IsZero() {
		d.URL, d.Server = to.URL(name), to.Folder()
	}
	d.SummariseStatus()
	return d, nil
}

func now() time.Time { return time.Now().Truncate(time.Second) }

func bothLanguages(err error) finding.Text {
	if f, ok := errors.AsType[finding.Finding](err); ok {
		return finding.Text{En: f.Error(), Sv: f.In(finding.Swedish).Error()}
	}
	return finding.Text{En: err.Error(), Sv: err.Error()}
}
