// Command fgspubl packs folders into deposit packages for the National Library
// of Sweden. Run "fgspubl help" for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/fgspubl/fgspubl/cmd/internal/shellargs"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	// A second Ctrl-C ends the program at once, should the clean-up hang.
	context.AfterFunc(ctx, stop)
	a := newApp(os.Stdout, os.Stderr)
	args := shellargs.Args()
	if startedFromExplorer() {
		os.Exit(a.mainInOwnWindow(ctx, args))
	}
	os.Exit(a.main(ctx, args))
}
