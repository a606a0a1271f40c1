// Command fgspubl packs folders into deposit packages for the National Library
// of Sweden. Run "fgspubl help" for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	// A second Ctrl-C ends the program at once, should the clean-up hang.
	context.AfterFunc(ctx, stop)
	os.Exit(newApp(os.Stdout, os.Stderr).main(ctx, os.Args[1:]))
}
