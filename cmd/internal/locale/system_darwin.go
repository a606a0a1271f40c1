package locale

import (
	"context"
	"os/exec"
	"strings"
	"time"
)

// systemLanguage asks the system, since a program started from Finder has no LANG.
func systemLanguage() string {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	list, err := exec.CommandContext(ctx, "/usr/bin/defaults", "read", "-g", "AppleLanguages").Output()
	if err != nil {
		return ""
	}
	return strings.TrimLeft(string(list), "(\" \n")
}
