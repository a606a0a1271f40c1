package upload

import (
	"errors"

	"github.com/fgspubl/fgspubl/finding"
)

// ErrNameTaken is wrapped by the error for a name that the server has, or may have.
var ErrNameTaken = errors.New("the name is taken")

// transfer puts one file in a remote folder. It outlives a connection, and each
// run takes up the work where the last one lost it.
type transfer struct {
	Unfinished
	source *source
	job    Job
	opts   Options

	direct    bool // the file is written under its own name
	vacant    bool // nothing had that name when we began to write under it
	strayPart bool // something of ours may lie under the temporary name
	accepted  bool // the server has said that it got all of the last write
	seen      bool // and has shown the file

	sent      int64 // how far any write has come
	resumedAt int64 // where the last one began
	findings  finding.List
}

func newTransfer(source *source, job Job, opts Options) *transfer {
	t := &transfer{source: source, job: job, opts: opts}
	t.Unfinished = Unfinished{Name: job.Name, Size: source.size(), SHA256: source.digest, Checkpoint: Unseen}
	t.direct = opts.NoTempName || job.Began || noTempName.isKnownOf(opts.To)
	if job.Began {
		t.Checkpoint = Writing
	}
	return t
}

func (t *transfer) furthest() int64 { return t.resumedAt }
func (t *transfer) waiting()        { t.report(Waiting, t.sent) }

func (t *transfer) report(stage Stage, done int64) {
	if t.opts.Progress != nil {
		t.opts.Progress(Progress{stage, done, t.Size})
	}
}

func (t *transfer) add(f finding.Finding) { t.findings = append(t.findings, f) }

func (t *transfer) remember(q quirk) {
	if err := q.remember(t.opts.To); err != nil {
		t.add(quirkNotSaved.With(err))
	}
}

func (t *transfer) reach(checkpoint Checkpoint) error {
	if checkpoint == t.Checkpoint {
		return nil
	}
	if t.job.Record != nil {
		if err := t.job.Record(checkpoint); err != nil {
			return callbackError{err}
		}
	}
	t.Checkpoint = checkpoint
	return nil
}

func (t *transfer) run(folder remote) error {
	for len(t.job.Leftovers) > 0 {
		if err := t.removeLeftover(folder, t.job.Leftovers[0]); err != nil {
			return err
		}
		t.job.Leftovers = t.job.Leftovers[1:]
	}
	if err := t.send(folder); err != nil {
		return err
	}
	if !t.seen {
		t.remember(hidesFiles)
		if !t.opts.Force {
			t.add(nameUnchecked.With(t.Name))
		}
		t.add(sizeUnchecked.With(t.Name, t.Size))
	}
	if t.direct && !t.opts.NoTempName {
		t.add(sentDirectly.With(t.Name))
	}
	if t.direct && t.strayPart && folder.remove(t.TempName()) != nil {
		t.add(leftBehind.With(t.TempName()))
	}
	return nil
}

func (t *transfer) removeLeftover(folder remote, left Unfinished) error {
	name, largest := left.TempName(), left.Size
	if left.Checkpoint == Writing {
		name, largest = left.Name, left.Size-1 // a whole one is someone else's
	}
	size, err := folder.size(name)
	if err != nil || size == absent || size > largest {
		return err
	}
	if err := folder.remove(name); err != nil && (size >= 0 || left.Checkpoint == Writing) {
		t.add(leftBehind.With(name))
	}
	return nil
}

func (t *transfer) send(folder remote) error {
	if t.Checkpoint.MayHaveArrived() {
		if done, err := t.recover(folder); done || err != nil {
			return err
		}
	}
	if !t.direct {
		if err := t.sendAndRename(folder); err != nil || !t.direct {
			return err
		}
	}
	return t.sendDirectly(folder)
}

// recover finds out how a try ended that lost its connection at the very end.
func (t *transfer) recover(folder remote) (done bool, err error) {
	outcome, err := t.locate(folder)
	switch {
	case err != nil:
		return false, err
	case outcome == Incomplete:
		return false, t.reach(t.Checkpoint.Before())
	case outcome == Arrived:
		t.seen = t.seen || t.direct
	case t.Checkpoint == Renaming:
		t.add(probablyTaken.With(t.Name))
	case !t.accepted:
		return false, Uncertain.With(t.Name)
	}
	return true, nil
}

// sendAndRename sets t.direct if the server turns out not to allow it.
func (t *transfer) sendAndRename(folder remote) error {
	part := t.TempName()
	held, err := folder.size(part)
	if err != nil {
		return err
	}
	t.strayPart = t.strayPart || held >= 0
	if _, err := t.checkName(folder); err != nil {
		return err
	}
	// To rename what is not there leaves no trace, and shows whether we may rename at all.
	err = folder.rename(part+".none", part+".void")
	if err != nil && !isNo(err) {
		return err
	}
	if isForbidden(err) {
		t.direct = true
		return nil
	}

	t.sent = 0
	err = t.store(folder, part, held)
	if isRefusal(err) && t.sent == 0 { // some servers take only certain endings, or write no file twice
		t.direct = true
		return nil
	}
	t.strayPart = t.strayPart || t.sent > 0
	if err != nil {
		return err
	}
	return t.rename(folder)
}

// rename gives the whole file its own name, or else sets t.direct.
func (t *transfer) rename(folder remote) error {
	// The name may have been taken meanwhile, and FTP renames over it without a word.
	taken, err := t.checkName(folder)
	if err != nil {
		return err
	}
	if err := t.reach(Renaming); err != nil {
		return err
	}
	part := t.TempName()
	refused := folder.rename(part, t.Name)
	if isRefusal(refused) && taken {
		refused = folder.remove(t.Name)
		if refused == nil {
			refused = folder.rename(part, t.Name)
		}
	}
	if !isNo(refused) {
		return refused
	}
	if err := t.reach(Unseen); err != nil {
		return err
	}
	size, err := folder.size(part)
	switch {
	case err != nil:
		return err
	case size == absent && !isForbidden(refused), size == hidden && saysMissing(refused):
		t.strayPart = false
		t.add(takenAsPart.With(part))
	case !isRefusal(refused), size == hidden && !isForbidden(refused):
		return refused // the file is busy, or a hidden one has its name
	default:
		t.add(renameRefused.With(part))
	}
	t.remember(noTempName)
	t.direct = true
	t.sent = 0
	return nil
}

// checkName fails if the file's own name is taken and may not be replaced.
func (t *transfer) checkName(folder remote) (taken bool, err error) {
	size, err := folder.size(t.Name)
	mayHide := size == hidden || size == absent && hidesFiles.isKnownOf(t.opts.To)
	switch {
	case err != nil:
		return false, err
	case t.opts.Force || t.job.Began && size < t.Size:
		return size != absent, nil
	case size >= 0:
		return true, errors.Join(invalid(alreadyThere.With(t.Name, size, t.Size)), ErrNameTaken)
	case mayHide && t.job.NameUsed:
		return true, errors.Join(invalid(mayBeThere.With(t.Name)), ErrNameTaken)
	}
	return false, nil
}

// sendDirectly resumes only what this run began: under the file's own name, nothing
// else tells the beginning of our file from another file.
func (t *transfer) sendDirectly(folder remote) error {
	held := int64(absent)
	if t.vacant {
		size, err := folder.size(t.Name)
		if err != nil {
			return err
		}
		t.vacant = size <= t.sent // more than we sent is someone else's
		if t.vacant {
			held = size
		}
	}
	if !t.vacant {
		taken, err := t.checkName(folder)
		if err != nil {
			return err
		}
		t.vacant = !taken || folder.remove(t.Name) == nil
	}
	if t.vacant {
		if err := t.reach(Writing); err != nil {
			return err
		}
	}
	return t.store(folder, t.Name, held)
}

// store completes a file of which the server holds a part, and checks its size.
func (t *transfer) store(folder remote, name string, held int64) error {
	offset := int64(0)
	if held > 0 && held <= t.Size {
		offset = folder.resumePoint(held)
	}
	err := t.write(folder, name, offset)
	if isNo(err) && held >= 0 {
		_ = folder.remove(name) // not every server resumes or overwrites; the next write tells
		err = t.write(folder, name, 0)
	}
	if err != nil {
		return err
	}
	size, err := folder.size(name)
	if err != nil {
		return err
	}
	t.seen = size >= 0
	if !t.seen || size == t.Size {
		return nil
	}
	if folder.remove(name) == nil {
		t.sent = 0
	}
	return errors.Join(wrongSize.With(t.Name, size, t.Size), t.reach(t.Checkpoint.Before()))
}

func (t *transfer) write(folder remote, name string, offset int64) error {
	t.resumedAt = offset
	t.report(Sending, offset)
	if offset == t.Size {
		return nil
	}
	err := folder.store(name, &sourceReader{source: t.source, offset: offset, beforeRead: func(end int64) error {
		if t.direct && end == t.Size {
			if err := t.reach(Closing); err != nil {
				return err
			}
		}
		t.sent = max(t.sent, end)
		t.report(Sending, end)
		return nil
	}})
	t.accepted = err == nil
	if isNo(err) {
		if err := t.reach(t.Checkpoint.Before()); err != nil {
			return err
		}
	}
	return err
}

// abandon tells of a part that could be taken for the delivery.
func (t *transfer) abandon() {
	if t.Checkpoint == Writing && t.sent > 0 {
		t.add(leftBehind.With(t.Name))
	}
}
