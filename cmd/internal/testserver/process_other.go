//go:build !linux

package testserver

import (
	"errors"
	"os/exec"
)

// Tests skip before they come here; this lets them compile.

func account() (uid, gid int)         { return 0, 0 }
func confine(*exec.Cmd, string) error { return errors.ErrUnsupported }
func stop(*exec.Cmd)                  {}
