package main

import (
	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
)

// Cobra would refuse to run any command, in English.
func init() { cobra.MousetrapHelpText = "" }

func startedFromExplorer() bool { return mousetrap.StartedByExplorer() }
