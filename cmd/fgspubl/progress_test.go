package main

import (
	"strings"
	"testing"
)

func TestStatusLineLeavesNothingBehind(t *testing.T) {
	var terminal strings.Builder
	var line statusLine
	line.show(&terminal, "\rlång rad ")
	line.show(&terminal, "kort")
	line.show(&terminal, "kort")
	line.clear()
	line.clear()
	if got, want := terminal.String(), "\rlång rad\rkort    \r    \r"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
