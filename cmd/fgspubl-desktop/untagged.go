//go:build !desktop

package main

import (
	"fmt"
	"os"
)

// main keeps "go build ./..." free of the system's window libraries.
func main() {
	fmt.Fprintln(os.Stderr, "This build has no window. Build it with -tags desktop,production (on Linux, also webkit2_41).")
	os.Exit(2)
}
