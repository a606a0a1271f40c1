package desktop

import (
	"fmt"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

// These go through the page, in Chromium. An operation is a keystroke until the page shows what came of it.

func BenchmarkTableOf1000Folders(b *testing.B) {
	v := newVisit(b, finding.English)
	dir, _ := v.season(1000)
	v.benchmarkTable(b, func() {
		v.drag(dir)
		v.click("dialog.question .primary")
	})
}

func BenchmarkTableOf1000Rows(b *testing.B) {
	v := newVisit(b, finding.English)
	path := v.list(1000)
	v.write(path+"/..", "metadata.yaml", "columns: {A: title}")
	v.benchmarkTable(b, func() { v.drag(path) })
}

func (v *visit) benchmarkTable(b *testing.B, open func()) {
	opening := timed(func() {
		open()
		v.await(".rows tbody:nth-of-type(100)")
	})
	v.fill(leastShared)
	v.states()
	searching := timed(func() {
		v.typeIn(".tools input", "del 999")
		v.await(".rows tbody:only-of-type")
	})
	v.typeIn(".tools input", " ")
	for i := 0; b.Loop(); i++ {
		v.fillIn("url", fmt.Sprintf("https://www.example.org/%d/{isbn}", i))
		v.eval(`import("./api.js").then(api => api.checked())`)
	}
	b.ReportMetric(opening, "ms/open")
	b.ReportMetric(searching, "ms/search")
}

func BenchmarkTreeOf20000Files(b *testing.B) {
	v := newVisit(b, finding.English)
	var names []string
	for i := range 20_000 {
		names = append(names, fmt.Sprintf("låda %d/blad %d.txt", i%20, i))
	}
	dir := v.folder(names...)
	opening := timed(func() {
		v.drag(dir)
		v.await(".file", "låda 19")
	})
	v.fill(leastDonation)
	v.await(`[data-field="acquisition"]`)
	v.await(".status .good")
	unfolding := timed(func() {
		v.click(`[data-key="file låda 7"]`)
		v.await(".file", "blad 1987.txt")
	})
	for i := 0; b.Loop(); i++ {
		v.fillIn("title", fmt.Sprint("Papper ", i))
		v.eval(`import("./api.js").then(api => api.checked())`)
	}
	b.ReportMetric(opening, "ms/open")
	b.ReportMetric(unfolding, "ms/unfold")
}

// timed returns milliseconds.
func timed(do func()) float64 {
	start := time.Now()
	do()
	return float64(time.Since(start).Milliseconds())
}
