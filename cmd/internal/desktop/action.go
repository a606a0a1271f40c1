package desktop

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

// An action is something that the user asked for, and that may take time or ask back.
type action func(ctx context.Context) error

// failure is an action's error with the findings that tell of it.
type failure struct {
	title    finding.Text
	findings finding.List
	cause    error
}

func (f failure) Error() string { return f.title.En + ": " + f.cause.Error() }
func (f failure) Unwrap() error { return f.cause }

// failed words an error, if there is one.
func failed(title finding.Text, findings finding.List, err error) error {
	if err == nil {
		return nil
	}
	return failure{title, findings, err}
}

// errDeclined ends an action that the user thought better of.
var errDeclined = context.Canceled

// start runs an action in the background, unless another is running.
func (a *App) start(act action) {
	select {
	case a.busy <- struct{}{}:
		a.background.Go(func() { a.run(act) })
	default:
		a.update(func() { a.notify(bilingual("Finish what is under way first.", "Gör först klart det som pågår.")) })
	}
}

// run runs an action that holds busy, and tells the user if it fails.
func (a *App) run(act action) {
	ctx, cancel := context.WithCancel(a.ctx)
	defer cancel()
	a.update(func() { a.cancelAction = cancel })
	err := act(ctx)
	a.update(func() {
		a.job = nil
		<-a.busy
		if err == nil || errors.Is(err, context.Canceled) {
			return
		}
		shown := failure{title: bilingual("That did not work", "Det gick inte")}
		errors.As(err, &shown)
		a.showQuestion(&question{title: shown.title, findings: errorsOf(shown.findings, err), answers: []answer{okAnswer}})
	})
}

// job is the part of an action that takes time.
type job struct {
	title       finding.Text
	done, total int64 // bytes; no total means that it is not known
}

// progressInterval is as often as it is worth waking the page.
const progressInterval = 100 * time.Millisecond

// beginJob shows a job in place of any other, and returns the function to report its progress to.
func (a *App) beginJob(title finding.Text) func(done, total int64) {
	started := &job{title: title}
	a.update(func() { a.job = started })
	var last time.Time
	return func(done, total int64) {
		if time.Since(last) >= progressInterval {
			last = time.Now()
			a.update(func() { started.done, started.total = done, total })
		}
	}
}

// question is a dialog in the page.
type question struct {
	id          int
	title, text finding.Text
	detail      string // such as a path
	findings    finding.List
	answers     []answer // the first is the default, and Escape gives none
	reply       chan string
}

type answer struct {
	id    string
	label finding.Text
}

var (
	okAnswer     = answer{"ok", bilingual("OK", "OK")}
	cancelAnswer = answer{"", bilingual("Cancel", "Avbryt")}
)

func (a *App) showQuestion(q *question) {
	q.id = a.newID()
	q.reply = make(chan string, 1)
	a.questions = append(a.questions, q)
}

// ask waits for the id of the user's answer, which is "" for none.
func (a *App) ask(ctx context.Context, q question) string {
	a.update(func() { a.showQuestion(&q) })
	select {
	case reply := <-q.reply:
		return reply
	case <-ctx.Done():
		a.answer(q.id, "")
		return ""
	}
}

func (a *App) answer(id int, reply string) {
	a.update(func() {
		if at := slices.IndexFunc(a.questions, func(q *question) bool { return q.id == id }); at >= 0 {
			a.questions[at].reply <- reply
			a.questions = slices.Delete(a.questions, at, at+1)
		}
	})
}

// notice is a word in passing, which needs no answer.
type notice struct {
	id   int
	text finding.Text
}

func (a *App) notify(text finding.Text) { a.notice = notice{a.newID(), text} }
