package deliver

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/sip"
)

// BenchmarkOneNewTitle lists a catalogue of 10,000 titles of which one is new, in turn with a check of it.
// On Linux it also tells how much a listing reads; the titles' files hold 200 MB.
func BenchmarkOneNewTitle(b *testing.B) {
	const titles = 10_000
	p := newPublisher(b)
	p.write("metadata.yaml", withStatus("")+"\nissued: 2026\naccess: gratis\n")
	rows := []string{"title;url;files"}
	for title := range titles {
		rows = append(rows, fmt.Sprintf("Bok %[1]d;https://example.org/%[1]d;texter/%[1]d.txt", title))
		p.write(fmt.Sprintf("texter/%d.txt", title), fmt.Sprint(title, strings.Repeat(" Det var.", 2222)))
	}
	p.options.Paths = []string{filepath.Join(p.dir, "katalog.csv")}
	p.write("katalog.csv", strings.Join(rows[:titles], "\n"))
	p.hasDelivered()
	p.write("katalog.csv", strings.Join(rows, "\n"))
	want := append(slices.Repeat([]string{"delivered"}, titles-1), "due NEW")
	p.lists(want...) // an archive that went another way does not tell which files on disk it was made from

	var checking, listing time.Duration
	var read int64
	for b.Loop() {
		start := time.Now()
		_, err := sip.Check(b.Context(), sip.CheckOptions{Input: p.options.Input})
		p.must(err)
		checking += time.Since(start)

		start = time.Now()
		read = bytesRead()
		p.lists(want...)
		read = bytesRead() - read
		listing += time.Since(start)
	}
	b.ReportMetric(listing.Seconds()/float64(b.N), "s/list")
	b.ReportMetric(listing.Seconds()/checking.Seconds(), "×check")
	b.ReportMetric(float64(read)/1e6, "MB-read")
}

func bytesRead() (n int64) {
	counts, _ := os.ReadFile("/proc/self/io")
	_, _ = fmt.Sscanf(string(counts), "rchar: %d", &n)
	return n
}
