package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
)

var chooseOneOf = finding.Text{En: "choose one of {0}", Sv: "Välj mellan {0}."}

// Completion fails to register only for a flag that does not exist.

func (a *app) strictFlag(command *cobra.Command, strict *bool) {
	command.Flags().BoolVar(strict, "strict", false, a.text("take warnings for errors", "räkna varningar som fel"))
}

func (a *app) jobsFlag(command *cobra.Command, jobs *int) {
	command.Flags().IntVarP(jobs, "jobs", "j", 0, a.text(
		"read at most `n` files at once; 1 suits a spinning disk (default: what suits the files)",
		"läs högst `n` filer åt gången; 1 passar en mekanisk hårddisk (standard: anpassas efter filerna)"))
	_ = command.RegisterFlagCompletionFunc("jobs", cobra.NoFileCompletions)
}

// profileFlag takes words for what applies without it.
func (a *app) profileFlag(command *cobra.Command, profile *modsgen.Profile, otherwise string) {
	usage := finding.Text{En: "whose rules apply: {0} (default: {1})", Sv: "den `profil` vars regler gäller: {0} (standard: {1})"}
	command.Flags().Var((*profileValue)(profile), "profile", usage.With(strings.Join(profileChoices().Codes(), ", "), otherwise).In(a.language))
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
		return usageError{chooseOneOf.With(strings.Join(profileChoices().Codes(), ", "))}
	}
	*p = profileValue(code)
	return nil
}

func (a *app) engineFlag(command *cobra.Command, engine *pronom.Engine) {
	command.Flags().Var((*engineValue)(engine), "engine", a.text(
		"how to identify formats: registry, siegfried or builtin (default: the first that is present)",
		"`metod` för att identifiera format: registry, siegfried eller builtin (standard: den första som finns)"))
	_ = command.RegisterFlagCompletionFunc("engine", cobra.FixedCompletions([]string{
		"registry\t" + a.text("the full PRONOM release that you have installed", "hela PRONOM, som du har installerat"),
		"siegfried\t" + a.text("the program sf", "programmet sf"),
		"builtin\t" + a.text("the built-in table of common formats", "den inbyggda tabellen över vanliga format"),
	}, cobra.ShellCompDirectiveNoFileComp))
}

// engineValue makes a misspelt engine a usage error.
type engineValue pronom.Engine

func (e *engineValue) String() string { return string(*e) }
func (e *engineValue) Type() string   { return "name" }

func (e *engineValue) Set(name string) error {
	if !slices.Contains([]pronom.Engine{pronom.Registry, pronom.Siegfried, pronom.Builtin}, pronom.Engine(name)) {
		return usageError{finding.Text{En: "choose registry, siegfried or builtin", Sv: "Välj registry, siegfried eller builtin."}}
	}
	*e = engineValue(name)
	return nil
}
