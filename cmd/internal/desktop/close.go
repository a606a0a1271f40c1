package desktop

import (
	"context"
	"time"
)

// closing follows a request to close the window.
type closing struct {
	askedAt  time.Time // zero unless the user is being asked
	version  int       // of the state before that
	isAgreed bool
}

// deadPageAfter is how long a page may leave a question unfetched before it is taken to have crashed.
const deadPageAfter = 10 * time.Second

// MayClose reports whether the window can close at once. If work would be lost
// it asks the user, in the background, and closes the window itself on a yes.
func (a *App) MayClose() bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	switch c := a.closing; {
	case c.isAgreed, a.job == nil && !a.work.top().isUnsaved() && !a.work.top().hasOtherProfileValues():
		return true
	case !c.askedAt.IsZero():
		return a.versionSeen <= c.version && time.Since(c.askedAt) > deadPageAfter
	}
	a.closing = closing{askedAt: time.Now(), version: a.version}
	a.background.Go(func() {
		agreed := a.agreeToClose()
		a.update(func() { a.closing = closing{isAgreed: agreed} })
		if agreed {
			a.window.Close()
		}
	})
	return false
}

func (a *App) agreeToClose() (agreed bool) {
	if locked(a, func() bool { return a.job != nil }) && a.ask(a.ctx, question{
		title:   bilingual("Stop the work and close?", "Avbryta arbetet och stänga?"),
		text:    bilingual("What is under way will not be finished.", "Det som pågår blir inte färdigt."),
		answers: []answer{{"", bilingual("Keep working", "Fortsätt")}, {"stop", bilingual("Stop and close", "Avbryt och stäng")}},
	}) == "" {
		return false
	}
	a.cancel()
	select {
	case a.busy <- struct{}{}:
	case <-a.ctx.Done():
		return false
	}
	a.run(func(ctx context.Context) error {
		err := a.offerToSave(ctx)
		agreed = err == nil
		return err
	})
	return agreed
}

// cancel ends the action that is running.
func (a *App) cancel() { locked(a, func() context.CancelFunc { return a.cancelAction })() }

// offerToSave returns nil once what was typed is saved or given up.
func (a *App) offerToSave(ctx context.Context) error {
	w := locked(a, func() *work { return a.work.top() })
	if !locked(a, w.isUnsaved) {
		return a.confirmDiscardOtherProfile(ctx)
	}
	text := bilingual("It is saved in a small file beside your own, and is filled in again the next time.",
		"Det sparas i en liten fil bredvid dina egna och är ifyllt nästa gång.")
	if w.isSavedAsWorkbook() {
		text = bilingual("The table is saved as a workbook, which you can drop here the next time.", "Tabellen sparas som en arbetsbok, som du kan släppa här nästa gång.")
	}
	switch a.ask(ctx, question{
		title:   bilingual("Save what you have filled in?", "Spara det du har fyllt i?"),
		text:    text,
		answers: []answer{{"save", bilingual("Save", "Spara")}, {"discard", bilingual("Don't save", "Spara inte")}, cancelAnswer},
	}) {
	case "save":
		if err := a.saveWork(ctx, w); err != nil {
			return err
		}
		return a.confirmDiscardOtherProfile(ctx)
	case "discard":
		return nil
	}
	return errDeclined
}

// confirmDiscardOtherProfile returns nil once what was typed for the other profile is given up.
func (a *App) confirmDiscardOtherProfile(ctx context.Context) error {
	if locked(a, func() bool { return a.work.top().hasOtherProfileValues() }) && a.ask(ctx, question{
		title: bilingual("Discard what you filled in for the other kind of delivery?", "Kasta det du fyllde i för den andra typen av leverans?"),
		text: bilingual("The description holds a legal deposit or a donation, not both. Choose the other kind in the form to see what is left there.",
			"Beskrivningen rymmer en pliktleverans eller en donation, inte båda. Välj den andra typen i formuläret för att se vad som finns kvar där."),
		answers: []answer{cancelAnswer, {"discard", bilingual("Discard", "Kasta")}},
	}) == "" {
		return errDeclined
	}
	return nil
}
