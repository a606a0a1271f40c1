//go:build !linux && !darwin && !windows

package atomicfile

import "errors"

func renameIfFree(_, _ string) error { return errors.ErrUnsupported }
