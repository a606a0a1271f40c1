package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/fgspubl/fgspubl/finding"
)

// progressBar shows bytes, rate and time left. It takes one call at a time.
type progressBar struct {
	app   *app
	label finding.Text
	bar   *progressbar.ProgressBar
	line  statusLine
}

// show draws the bar, on a terminal only.
func (p *progressBar) show(done, total int64) {
	if p.bar == nil {
		if total <= 0 || !isTerminal(p.app.stderr) {
			return
		}
		p.bar = progressbar.NewOptions64(total,
			progressbar.OptionSetWriter(io.Discard), // on Windows, it would not erase what it drew
			progressbar.OptionSetDescription(p.label.In(p.app.language)),
			progressbar.OptionShowBytes(true),
			progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(20),
			progressbar.OptionThrottle(100*time.Millisecond),
		)
	}
	_ = p.bar.Set64(done) // a bar that cannot be drawn is no reason to stop
	if p.bar.IsFinished() {
		p.clear()
	} else {
		p.line.show(p.app.stderr, p.bar.String())
	}
}

// clear makes room for the result.
func (p *progressBar) clear() { p.line.clear() }

// statusLine is a line of a terminal that is rewritten in place. It uses no escape
// codes, which Windows's older console would print.
type statusLine struct {
	terminal io.Writer
	text     string
	width    int // of what stands on the screen
}

func (l *statusLine) show(terminal io.Writer, text string) {
	if text == l.text {
		return
	}
	l.terminal, l.text = terminal, text
	shown := []rune(strings.TrimSpace(text))
	// A line that wraps cannot be rewritten.
	if columns := columnsOf(terminal); columns > 0 && len(shown) >= columns {
		shown = shown[:columns-1]
	}
	fmt.Fprintf(terminal, "\r%-*s", l.width, string(shown))
	l.width = len(shown)
}

func (l *statusLine) clear() {
	if l.width > 0 {
		fmt.Fprintf(l.terminal, "\r%*s\r", l.width, "")
	}
	*l = statusLine{}
}

// columnsOf returns 0 where the width is not known.
func columnsOf(terminal io.Writer) int {
	file, isFile := terminal.(*os.File)
	if !isFile {
		return 0
	}
	columns, _, _ := term.GetSize(int(file.Fd()))
	return columns
}
