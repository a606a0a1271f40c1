package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/pronom"
)

// engineFlag gives a command the --engine flag.
func engineFlag(command *cobra.Command, engine *pronom.Engine) {
	command.Flags().Var((*engineValue)(engine), "engine",
		"how to identify formats: registry, siegfried or builtin (default: the first that is present)")
	// This fails only for a flag that does not exist.
	_ = command.RegisterFlagCompletionFunc("engine", cobra.FixedCompletions([]string{
		"registry\tthe full PRONOM release that you have installed",
		"siegfried\tthe program sf",
		"builtin\tthe built-in table of common formats",
	}, cobra.ShellCompDirectiveNoFileComp))
}

// engineValue makes a misspelt engine a usage error.
type engineValue pronom.Engine

func (e *engineValue) String() string { return string(*e) }
func (e *engineValue) Type() string   { return "name" }

func (e *engineValue) Set(name string) error {
	if !slices.Contains([]pronom.Engine{pronom.Registry, pronom.Siegfried, pronom.Builtin}, pronom.Engine(name)) {
		return errors.New("choose registry, siegfried or builtin")
	}
	*e = engineValue(name)
	return nil
}
