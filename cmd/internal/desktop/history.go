package desktop

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
)

// historyView is the latest deliveries, or the latest that a search finds.
type historyView struct {
	Deliveries []deliveryView `json:"deliveries"`
	More       int            `json:"more"`
	Findings   []findingView  `json:"findings"`
}

type deliveryView struct {
	deliveryKey
	Sent        string `json:"sent"`
	Title       string `json:"title"` // the first that the search found
	Count       int    `json:"count"`
	IsTest      bool   `json:"is_test"`
	HasTests    bool   `json:"has_tests"`
	IsUncertain bool   `json:"is_uncertain"`
	HasReceipt  bool   `json:"has_receipt"`
}

// deliveryKey has the digest too, since a name can be used twice.
type deliveryKey struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256"`
}

func searchHistory(text string) ([]*history.Delivery, error) {
	h, err := history.Open()
	if err != nil {
		return nil, err
	}
	defer h.Close()
	return h.Search(text)
}

func (a *App) historyView(r *http.Request) historyView {
	search := r.FormValue("search")
	count, _ := strconv.Atoi(r.FormValue("count"))
	found, err := searchHistory(search)
	count = max(0, min(count, len(found)))
	view := historyView{Deliveries: []deliveryView{}, More: len(found) - count, Findings: findingViews(withCause(nil, err), a.currentLanguage(), nil)}
	for _, d := range found[:count] {
		shown := deliveryView{
			deliveryKey: deliveryKey{d.Name, d.SHA256}, Sent: d.Sent.Local().Format("2006-01-02 15:04"), Count: len(d.Publications),
			IsTest: isTest(d.Status), HasTests: strings.Contains(d.Status, sheet.StatusTest), IsUncertain: d.State == history.Uncertain, HasReceipt: d.Receipt != "",
		}
		shown.Title = safetext.Line(d.Matching(search)[0].Title) // Search returns none without
		view.Deliveries = append(view.Deliveries, shown)
	}
	return view
}

// findDelivery returns nil for one that is no longer in the history.
func findDelivery(h *history.History, key deliveryKey) (*history.Delivery, error) {
	found, err := h.Search(key.Name)
	if at := slices.IndexFunc(found, func(d *history.Delivery) bool { return key == deliveryKey{d.Name, d.SHA256} }); at >= 0 {
		return found[at], err
	}
	return nil, err
}

// showKeptReceipt shows the receipt that the history has of a delivery.
func (a *App) showKeptReceipt(key deliveryKey) action {
	return func(context.Context) error {
		h, err := history.Open()
		if err != nil {
			return err
		}
		defer h.Close()
		d, err := findDelivery(h, key)
		if d == nil || err != nil {
			return err
		}
		html, err := os.ReadFile(d.Receipt)
		if err != nil {
			return failed(bilingual("The receipt cannot be read", "Kvittot går inte att läsa"), nil, err)
		}
		dir, _ := os.UserHomeDir() // without it, the dialog chooses
		a.showDocument(a.receiptDocument(filepath.Join(dir, d.Name), html))
		return nil
	}
}

// settle lets the user say how a delivery fared, where only KB knows.
func (a *App) settle(key deliveryKey) action {
	return func(ctx context.Context) error {
		reply := a.ask(ctx, question{
			title: bilingual("Did KB get this delivery?", "Fick KB den här leveransen?"), detail: key.Name,
			text: finding.Text{
				En: "The upload was cut off at the very end, so ask KB. If it did not arrive, its publications are due again.",
				Sv: "Uppladdningen bröts precis på slutet, så fråga KB. Om den inte kom fram behöver publikationerna levereras igen.",
			},
			answers: []answer{cancelAnswer, {"yes", bilingual("It arrived", "Den kom fram")}, {"no", bilingual("It did not", "Den kom inte fram")}},
		})
		if reply == "" {
			return errDeclined
		}
		unlock, err := history.Lock(ctx)
		if err != nil {
			return err
		}
		defer unlock()
		h, err := history.Open()
		if err != nil {
			return err
		}
		defer h.Close()
		d, err := findDelivery(h, key)
		switch {
		case err != nil || d == nil || d.State != history.Uncertain:
			return err
		case reply == "yes":
			return h.Finish(d)
		}
		h.DiscardReceipt(d)
		return h.Remove(d)
	}
}
