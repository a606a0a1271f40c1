//go:build desktop && !windows

package main

import (
	"context"
	"os/exec"
	"path/filepath"
	"runtime"
)

// fileManager takes an absolute path, which cannot be mistaken for a flag.
func fileManager(ctx context.Context, path string) *exec.Cmd {
	if runtime.GOOS == "darwin" {
		return exec.CommandContext(ctx, "/usr/bin/open", "-R", path)
	}
	return exec.CommandContext(ctx, "xdg-open", filepath.Dir(path))
}

func opener(ctx context.Context, path string) *exec.Cmd {
	if runtime.GOOS == "darwin" {
		return exec.CommandContext(ctx, "/usr/bin/open", path)
	}
	return exec.CommandContext(ctx, "xdg-open", path)
}
