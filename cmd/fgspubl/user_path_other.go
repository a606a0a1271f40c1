//go:build !windows

package main

import "github.com/spf13/cobra"

func installerCommands(*app) []*cobra.Command { return nil }
