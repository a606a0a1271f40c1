package main

import (
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/fgspubl/fgspubl/finding"
)

// progressBar shows bytes, rate and time left. It takes one call at a time.
type progressBar struct {
	app   *app
	label finding.Text
	bar   *progressbar.ProgressBar
}

// show draws the bar, on a terminal only.
func (p *progressBar) show(done, total int64) {
	if p.bar == nil {
		if total <= 0 || !isTerminal(p.app.stderr) {
			return
		}
		p.bar = progressbar.NewOptions64(total,
			progressbar.OptionSetWriter(p.app.stderr),
			progressbar.OptionSetDescription(p.label.In(p.app.language)),
			progressbar.OptionShowBytes(true),
			progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(20),
			progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish(),
		)
	}
	_ = p.bar.Set64(done) // a bar that cannot be drawn is no reason to stop
}

// clear makes room for the result.
func (p *progressBar) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
