package upload

import (
	"github.com/fgspubl/fgspubl/finding"
)

var (
	alreadyThere = finding.Kind{
		Code: "send-exists",
		Message: finding.Text{
			En: "The server already has a file called {0}, of {1} bytes; yours has {2}.",
			Sv: "Servern har redan en fil som heter {0}, på {1} byte; din har {2}.",
		},
		Hint: finding.Text{En: "Give the delivery another name, or replace the file with --force.", Sv: "Ge leveransen ett annat namn, eller ersätt filen med --force."},
	}
	mayBeThere = finding.Kind{
		Code: "send-may-exist",
		Message: finding.Text{
			En: "The server does not say whether it already has a file called {0}.",
			Sv: "Servern talar inte om ifall den redan har en fil som heter {0}.",
		},
		Hint: finding.Text{En: "If no earlier delivery has that name, send it with --force.", Sv: "Om ingen tidigare leverans har det namnet kan du skicka med --force."},
	}
	wrongSize = finding.Kind{
		Code: "send-size",
		Message: finding.Text{
			En: "The server holds {1} bytes of {0}, but {2} were sent.",
			Sv: "Servern har {1} byte av {0}, men {2} skickades.",
		},
		Hint: finding.Text{
			En: "Send it again. If this recurs, ask the server's owner whether there is room.",
			Sv: "Skicka igen. Om det upprepas, fråga den som driver servern om det finns plats.",
		},
	}
	sizeUnchecked = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-size-unchecked",
		Message: finding.Text{
			En: "The server took {0}, but does not show its size.",
			Sv: "Servern tog emot {0}, men visar inte filens storlek.",
		},
		Hint: finding.Text{En: "Ask the receiver to confirm that all {1} bytes came.", Sv: "Be mottagaren bekräfta att alla {1} byte kom fram."},
	}
	sentDirectly = finding.Kind{
		Severity: finding.Note,
		Code:     "send-no-rename",
		Message: finding.Text{
			En: "The server allows no temporary name, so {0} had its own name while it was being sent.",
			Sv: "Servern tillåter inget tillfälligt namn, så {0} hade sitt riktiga namn medan den skickades.",
		},
		Hint: finding.Text{En: "Nothing needs to be done.", Sv: "Du behöver inte göra något."},
	}
	leftBehind = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-left-behind",
		Message: finding.Text{
			En: "The server still has {0}, which is not a finished delivery.",
			Sv: "På servern ligger {0} kvar, och det är ingen färdig leverans.",
		},
		Hint: finding.Text{En: "Ask the server's owner to remove it.", Sv: "Be den som driver servern att ta bort den."},
	}
)

// transfer puts one file in a remote folder. It outlives a connection, and each
// run takes up the work where the last one lost it.
type transfer struct {
	source   *source
	name     string
	force    bool
	progress func(Progress)

	direct   bool // the server allows no temporary name
	vacant   bool // nothing had the final name when we began to write under it
	stored   bool // the whole file lies under the temporary name
	renaming bool // and we have asked for it to be renamed

	sent      int64 // how far any write has come
	resumedAt int64 // where the last one began
	findings  finding.List
}

// partName depends on the content, so a file that has this name is the beginning of ours.
func (t *transfer) partName() string { return t.name + "." + t.source.digest[:16] + ".part" }

func (t *transfer) report(stage Stage, done int64) {
	if t.progress != nil {
		t.progress(Progress{stage, done, t.source.size()})
	}
}

func (t *transfer) run(folder remote) error {
	if !t.direct {
		if err := t.sendAndRename(folder); !t.direct {
			return err
		}
	}
	if err := t.sendDirectly(folder); err != nil {
		return err
	}
	t.findings = append(t.findings, sentDirectly.With(t.name))
	if t.stored && folder.remove(t.partName()) != nil {
		t.findings = append(t.findings, leftBehind.With(t.partName()))
	}
	return nil
}

// sendAndRename sets t.direct if the server turns out not to allow it.
func (t *transfer) sendAndRename(folder remote) error {
	part := t.partName()
	held, err := folder.size(part)
	if err != nil {
		return err
	}
	if t.renaming && held == absent {
		if size, err := folder.size(t.name); err != nil || size == t.source.size() {
			return err // only the answer was lost
		}
	}
	if _, err := t.checkName(folder); err != nil {
		return err
	}
	// To rename what is not there leaves no trace, and shows whether we may rename at all.
	err = folder.rename(part+".none", part+".void")
	if err != nil && !isRefusal(err) {
		return err
	}
	if isForbidden(err) {
		t.direct = true
		return nil
	}

	if err := t.store(folder, part, held); err != nil {
		t.direct = isRefusal(err) && t.sent == 0 // some servers take only certain endings
		return err
	}
	t.stored = true
	// The name may have been taken meanwhile, and FTP renames over it without a word.
	taken, err := t.checkName(folder)
	if err != nil {
		return err
	}
	t.renaming = true
	err = folder.rename(part, t.name)
	if isRefusal(err) && taken {
		if err = folder.remove(t.name); err == nil {
			err = folder.rename(part, t.name)
		}
	}
	if isRefusal(err) {
		t.direct = true
		t.sent = 0
	}
	return err
}

// checkName fails if the final name is taken and may not be replaced.
func (t *transfer) checkName(folder remote) (taken bool, err error) {
	size, err := folder.size(t.name)
	switch {
	case err != nil || size == absent:
		return false, err
	case t.force:
		return true, nil
	case size == hidden:
		return true, invalid(mayBeThere.With(t.name))
	}
	return true, invalid(alreadyThere.With(t.name, size, t.source.size()))
}

// sendDirectly resumes only what this run began: under the final name, nothing
// else tells the beginning of our file from another file.
func (t *transfer) sendDirectly(folder remote) error {
	held := int64(absent)
	if t.vacant {
		size, err := folder.size(t.name)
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
		t.vacant = !taken || folder.remove(t.name) == nil
	}
	return t.store(folder, t.name, held)
}

// store completes a file of which the server holds a part, and checks its size.
func (t *transfer) store(folder remote, name string, held int64) error {
	offset := int64(0)
	if held > 0 && held <= t.source.size() {
		offset = folder.resumePoint(held)
	}
	err := t.write(folder, name, offset)
	if isRefusal(err) && held >= 0 {
		_ = folder.remove(name) // not every server resumes or overwrites; the next write tells
		err = t.write(folder, name, 0)
	}
	if err != nil {
		return err
	}
	switch size, err := folder.size(name); {
	case err != nil:
		return err
	case size < 0:
		t.findings = append(t.findings, sizeUnchecked.With(t.name, t.source.size()))
	case size != t.source.size():
		if folder.remove(name) == nil {
			t.sent = 0
		}
		return wrongSize.With(t.name, size, t.source.size())
	}
	return nil
}

func (t *transfer) write(folder remote, name string, offset int64) error {
	t.resumedAt = offset
	t.report(Sending, offset)
	if offset == t.source.size() {
		return nil
	}
	return folder.store(name, &sourceReader{source: t.source, offset: offset, progress: func(offset int64) {
		t.sent = max(t.sent, offset)
		t.report(Sending, offset)
	}})
}

// abandon tells of a part that could be taken for the delivery.
func (t *transfer) abandon() {
	if t.direct && t.sent > 0 {
		t.findings = append(t.findings, leftBehind.With(t.name))
	}
}
