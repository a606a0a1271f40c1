package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
)

// canAsk reports whether someone is there to see a question and answer it.
func (a *app) canAsk() bool { return isTerminal(os.Stdin) && isTerminal(a.stderr) }

func (a *app) askYesNo(ctx context.Context, question finding.Text) (bool, error) {
	answer, err := a.ask(ctx, question, func() (string, error) { return bufio.NewReader(os.Stdin).ReadString('\n') })
	return slices.Contains([]string{"yes", "y", "ja", "j"}, strings.ToLower(strings.TrimSpace(answer))), err
}

// askSecret reads a line without showing it.
func (a *app) askSecret(ctx context.Context, question finding.Text) (string, error) {
	terminal := int(os.Stdin.Fd())
	state, err := term.GetState(terminal)
	if err != nil {
		return "", err
	}
	defer func() {
		_ = term.Restore(terminal, state) // after a Ctrl-C the read is still on, with echo off
		fmt.Fprintln(a.stderr)
	}()
	return a.ask(ctx, question, func() (string, error) {
		secret, err := term.ReadPassword(terminal)
		return string(secret), err
	})
}

// ask waits for the answer or for a Ctrl-C, which does not end a read.
func (a *app) ask(ctx context.Context, question finding.Text, read func() (string, error)) (string, error) {
	fmt.Fprint(a.stderr, safetext.Line(question.In(a.language)))
	var answer string
	done := make(chan error, 1)
	go func() {
		var err error
		answer, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		if errors.Is(err, io.EOF) {
			return "", nil
		}
		return answer, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
