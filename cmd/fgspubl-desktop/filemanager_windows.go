//go:build desktop

package main

import (
	"context"
	"os/exec"
	"syscall"
)

func fileManager(ctx context.Context, path string) *exec.Cmd {
	return explorer(ctx, `/select,"`+path+`"`)
}
func opener(ctx context.Context, path string) *exec.Cmd { return explorer(ctx, `"`+path+`"`) }

// explorer writes the command line itself, since Explorer wants the quotes after the comma. No path holds a quote.
func explorer(ctx context.Context, arguments string) *exec.Cmd {
	command := exec.CommandContext(ctx, "explorer.exe")
	command.SysProcAttr = &syscall.SysProcAttr{CmdLine: "explorer.exe " + arguments}
	return command
}
