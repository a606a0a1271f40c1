package deliver

import (
	"context"
	"errors"
	"os"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var hadArrived = finding.Kind{
	Severity: finding.Note,
	Code:     "deliver-had-arrived",
	Message: finding.Text{
		En: "An earlier run was cut off while it sent {0}. The server has all of it, so it now counts as delivered.",
		Sv: "En tidigare körning avbröts medan den skickade {0}. Servern har hela filen, så nu räknas den som levererad.",
	},
	Hint: finding.Text{En: "Nothing needs to be done.", Sv: "Du behöver inte göra något."},
}

// mostNames bounds the search for a name that the server does not have.
const mostNames = 200

// recoverUncertain asks the server about the uploads to it that stopped at the very end.
func (r *run) recoverUncertain(ctx context.Context) error {
	deliveries, err := r.history.All()
	if err != nil {
		return err
	}
	for _, d := range deliveries {
		if d.State != history.Uncertain || d.Server != r.Upload.To.Folder() {
			continue
		}
		if err := settle(ctx, r.client, r.history, d); err != nil {
			return err
		}
		if d.State == history.Delivered {
			r.recovered[d.Name] = true
			r.report(hadArrived.With(d.Name))
		}
	}
	return nil
}

// settle makes an uncertain delivery a delivered or an unfinished one, if the server can tell.
func settle(ctx context.Context, client *upload.Client, h *history.History, d *history.Delivery) error {
	outcome, err := client.Locate(ctx, d.Upload())
	switch {
	case err != nil || outcome == upload.Unknown:
		return err
	case outcome == upload.Arrived:
		return h.Finish(d)
	}
	return h.Reach(d, d.Checkpoint.Before())
}

// dispatch is the publications that are due, on their way to the server.
type dispatch struct {
	*run
	due         []*Publication
	fingerprint string
	givenUp     []*history.Delivery // unfinished ones that are not to be continued
}

// packAndSend goes on with an earlier run's tar if nothing has changed since, and otherwise packs a new one.
func (r *run) packAndSend(ctx context.Context, due []*Publication) error {
	deliveries, err := r.history.All()
	if err != nil {
		return err
	}
	x := &dispatch{run: r, due: due, fingerprint: r.plan.Fingerprint(planned(due))}
	var resumed *history.Delivery
	for _, d := range slices.Backward(deliveries) {
		switch {
		case d.State != history.Unfinished || d.Fingerprint == "":
		case resumed == nil && d.Fingerprint == x.fingerprint && d.Server == r.Upload.To.Folder():
			resumed = d
		default:
			x.giveUp(d)
		}
	}
	if resumed != nil {
		if err := x.resume(ctx, resumed); !errors.Is(err, errStartOver) {
			return err
		}
		x.giveUp(resumed)
	}
	return x.sendNew(ctx)
}

func (x *dispatch) giveUp(d *history.Delivery) {
	x.givenUp = append(x.givenUp, d)
	x.history.DiscardReceipt(d)
	_ = os.Remove(x.outbox(d.Name)) // it may be gone already
}

var errStartOver = errors.New("the earlier upload cannot be continued")

func (x *dispatch) resume(ctx context.Context, d *history.Delivery) error {
	archive, _, err := upload.Open(ctx, x.outbox(d.Name), x.Upload.Progress)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err != nil {
		return errStartOver
	}
	defer archive.Close()
	if archive.SHA256() != d.SHA256 {
		return errStartOver
	}
	began := d.Checkpoint == upload.Writing
	err = x.send(ctx, archive, d)
	// A drop box lets nothing be written twice, not even what is unfinished.
	if errors.Is(err, upload.ErrNameTaken) || began && errors.Is(err, upload.ErrRefused) {
		return errStartOver
	}
	return err
}

// sendNew takes the next name if the server has the first, as when two computers deliver.
func (x *dispatch) sendNew(ctx context.Context) error {
	name, err := x.freeName(x.due)
	if err != nil {
		return err
	}
	if err := x.pack(ctx, name); err != nil {
		return err
	}
	for tries := 1; ; tries++ {
		err := x.sendAs(ctx, name)
		if !errors.Is(err, upload.ErrNameTaken) || tries == mostNames {
			return err
		}
		taken := name
		name, err = x.freeName(x.due)
		if err != nil {
			return err
		}
		if err := os.Rename(x.outbox(taken), x.outbox(name)); err != nil {
			return err
		}
	}
}

// pack writes the tar, and saves its files' checksums, so that the next run need not read them.
func (x *dispatch) pack(ctx context.Context, name string) error {
	if err := os.MkdirAll(x.outbox(""), 0o755); err != nil {
		return err
	}
	stamps := map[string]history.Stamp{}
	for _, p := range x.due {
		for _, file := range p.Planned.Files {
			if stamp, err := history.StampOf(file.Source); err == nil {
				stamps[file.Source] = stamp
			}
		}
	}
	packed, err := x.plan.Pack(ctx, planned(x.due), x.outbox(name))
	x.report(packed.Findings...)
	if err != nil {
		return err
	}
	for _, p := range packed.Packages {
		for _, file := range p.Files {
			if stamp, found := stamps[file.Source]; found {
				x.checksums.Add(stamp, file.MD5)
			}
		}
	}
	return x.checksums.Save()
}

func (x *dispatch) sendAs(ctx context.Context, name string) error {
	archive, findings, err := upload.Open(ctx, x.outbox(name), x.Upload.Progress)
	if err != nil {
		x.report(findings...)
		return err
	}
	defer archive.Close()
	d, err := newDelivery(ctx, archive, name, x.Upload.To)
	if err != nil {
		return err
	}
	d.Fingerprint = x.fingerprint
	if err := x.history.Begin(d); err != nil {
		return err
	}
	err = x.send(ctx, archive, d)
	if errors.Is(err, upload.ErrNameTaken) {
		x.history.DiscardReceipt(d)
		if err := errors.Join(x.history.UseName(name, d.Server), x.history.Remove(d)); err != nil {
			return err
		}
	}
	return err
}

// send keeps the receipt first, so that no delivery is without one wherever the run stops.
func (x *dispatch) send(ctx context.Context, archive *upload.Archive, d *history.Delivery) error {
	report := archive.Report
	report.Findings = nil
	for _, p := range x.due {
		for _, f := range p.Findings {
			if x.Reword != nil {
				f = x.Reword(f)
			}
			report.Findings = append(report.Findings, f)
		}
	}
	if err := x.history.KeepReceipt(ctx, d, report, x.Language); err != nil {
		return err
	}
	job := upload.Job{Name: d.Name, Began: d.Checkpoint == upload.Writing, Record: func(checkpoint upload.Checkpoint) error {
		d.Sent = now()
		return x.history.Reach(d, checkpoint)
	}}
	for _, old := range x.givenUp {
		if old.Server == d.Server {
			job.Leftovers = append(job.Leftovers, old.Upload())
		}
	}
	sent, err := x.client.Send(ctx, archive, job)
	x.report(sent.Findings...)
	if err != nil {
		if d.State == history.Uncertain {
			x.markUncertain(d)
		}
		return err
	}
	d.Sent = now()
	if err := x.history.Finish(d); err != nil {
		x.markUncertain(d)
		return err
	}
	x.result.Delivery = d
	for _, old := range x.givenUp {
		_ = x.history.Remove(old) // it counts for nothing, and the next delivery tries again
	}
	return x.history.LoadFiles(d)
}

func (x *dispatch) markUncertain(d *history.Delivery) {
	for _, p := range x.due {
		p.State = Uncertain
		p.Earlier = earlierOf(d)
	}
}
