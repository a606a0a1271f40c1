//go:build desktop

package main

import (
	"context"
	"os/exec"
	"syscall"
)

// fileManager writes the command line itself, since Explorer wants the quotes after the comma. No path holds a quote.
func fileManager(ctx context.Context, path string) *exec.Cmd {
	command := exec.CommandContext(ctx, "explorer.exe")
	command.SysProcAttr = &syscall.SysProcAttr{CmdLine: `explorer.exe /select,"` + path + `"`}
	return command
}
