package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
)

// Completion fails to register only for a flag that does not exist.

func strictFlag(command *cobra.Command, strict *bool) {
	command.Flags().BoolVar(strict, "strict", false, "take warnings for errors")
}

func jobsFlag(command *cobra.Command, jobs *int) {
	command.Flags().IntVarP(jobs, "jobs", "j", 0, "read at most `n` files at once; 1 suits a spinning disk (default: what suits the files)")
	_ = command.RegisterFlagCompletionFunc("jobs", cobra.NoFileCompletions)
}

// profileFlag takes words for what applies without it.
func profileFlag(command *cobra.Command, profile *modsgen.Profile, otherwise string) {
	command.Flags().Var((*profileValue)(profile), "profile",
		"whose rules apply: "+strings.Join(profileChoices().Codes(), ", ")+" (default: "+otherwise+")")
	_ = command.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(profileChoices().Codes(), cobra.ShellCompDirectiveNoFileComp))
}

func profileChoices() vocab.Choices { return keys.Sheet().Child("profile").Choices }

// profileValue takes the words that a sheet does, and makes any other a usage error.
type profileValue modsgen.Profile

func (p *profileValue) String() string { return string(*p) }
func (p *profileValue) Type() string   { return "name" }

func (p *profileValue) Set(name string) error {
	code, found := profileChoices().Find(name)
	if !found {
		return errors.New("choose one of " + strings.Join(profileChoices().Codes(), ", "))
	}
	*p = profileValue(code)
	return nil
}

func engineFlag(command *cobra.Command, engine *pronom.Engine) {
	command.Flags().Var((*engineValue)(engine), "engine",
		"how to identify formats: registry, siegfried or builtin (default: the first that is present)")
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
