package main

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
)

// Each command words its own help with text. This file words what cobra adds, which it has only in English.

// text returns a piece of help in the user's language.
func (a *app) text(english, swedish string) string {
	return finding.Text{En: english, Sv: swedish}.In(a.language)
}

// swedishTemplate rewrites cobra's template for the usage.
var swedishTemplate = strings.NewReplacer(
	"Usage:", "Användning:",
	"Aliases:", "Andra namn:",
	"Examples:", "Exempel:",
	"Available Commands:", "Kommandon:",
	"Additional Commands:", "Övriga kommandon:",
	"Global Flags:", "Gemensamma flaggor:",
	"Flags:", "Flaggor:",
	"Additional help topics:", "Fler hjälpavsnitt:",
	`Use "`, `Kör "`,
	"for more information about a command.", "för att läsa mer om ett kommando.",
	"[command]", "[kommando]",
	".UseLine", ".UseLine | translateUseLine",
	".FlagUsages", ".FlagUsages | translateFlagUsages",
)

func init() {
	cobra.AddTemplateFunc("translateUseLine", strings.NewReplacer("[flags]", "[flaggor]").Replace)
	cobra.AddTemplateFunc("translateFlagUsages", translateFlagUsages)
}

// translateFlagUsages also realigns the columns, which pflag lines up by bytes and not by letters.
func translateFlagUsages(usages string) string {
	usages = strings.ReplaceAll(usages, "(default ", "(standard: ")
	flagAndValue := regexp.MustCompile(`(?m)^ +(-., )?--\S+ \S+`)
	return flagAndValue.ReplaceAllStringFunc(usages, func(column string) string {
		return column + strings.Repeat(" ", len(column)-utf8.RuneCountInString(column))
	})
}

// completionSetups are the lines that turn completion on in each shell.
var completionSetups = map[string]string{
	"bash":       "source <(fgspubl completion bash)",
	"zsh":        "autoload -U compinit; compinit; source <(fgspubl completion zsh)",
	"fish":       "fgspubl completion fish | source",
	"powershell": "fgspubl completion powershell | Out-String | Invoke-Expression",
}

// translateBuiltIns makes cobra add its own commands and flags at once, and gives them Swedish words.
func translateBuiltIns(root *cobra.Command) {
	root.SetUsageTemplate(swedishTemplate.Replace(root.UsageTemplate()))
	root.InitDefaultVersionFlag()
	root.Flags().Lookup("version").Usage = "visa programmets version"
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "help":
			translateHelpCommand(command)
		case "completion":
			translateCompletionCommand(command)
		}
	}
	translateHelpFlags(root)
}

func translateHelpCommand(help *cobra.Command) {
	help.Use = "help [kommando]"
	help.Short = "Visa hjälpen för ett kommando"
	help.Long = "Visar hjälpen för ett kommando, till exempel: fgspubl help pack"
	showHelp := help.Run
	help.Run = func(command *cobra.Command, args []string) {
		if _, _, err := command.Root().Find(args); err != nil {
			command.Printf("Det finns inget kommando som heter %q.\n\n%s", strings.Join(args, " "), command.Root().UsageString())
			return
		}
		showHelp(command, args)
	}
}

func translateCompletionCommand(completion *cobra.Command) {
	completion.Short = "Skriv ut ett skript som ger tabbkomplettering i skalet"
	completion.Long = "Skriver ut ett skript som låter skalet fylla i kommandon och flaggor när du trycker på Tabb."
	for _, shell := range completion.Commands() {
		shell.Short = "Tabbkomplettering för " + shell.Name()
		shell.Long = "Slå på tabbkomplettering med den här raden. Lägg den i skalets startfil om den alltid ska gälla:\n\n  " + completionSetups[shell.Name()]
		shell.Flags().Lookup("no-descriptions").Usage = "visa inga förklaringar vid förslagen"
	}
}

func translateHelpFlags(command *cobra.Command) {
	command.InitDefaultHelpFlag()
	command.Flags().Lookup("help").Usage = "visa den här hjälpen"
	for _, subcommand := range command.Commands() {
		translateHelpFlags(subcommand)
	}
}

// cobraRefusals give the Swedish for each way in which cobra refuses a command line. The first that matches applies.
var cobraRefusals = [][2]string{
	{`(?s)^unknown command (".*") for (".*")\n\nDid you mean this\?\n\s*(\S+).*`, `$2 har inget kommando som heter $1. Menade du "$3"?`},
	{`^unknown command (".*") for (".*")`, "$2 har inget kommando som heter $1."},
	{`^unknown flag: (.*)`, "Det finns ingen flagga som heter $1."},
	{`^unknown shorthand flag: '(.*)' in .*`, "Det finns ingen flagga som heter -$1."},
	{`^bad flag syntax: (.*)`, "Flaggan $1 är felskriven."},
	{`^flag needs an argument: '(.*)' in .*`, "Flaggan -$1 behöver ett värde."},
	{`^flag needs an argument: (.*)`, "Flaggan $1 behöver ett värde."},
	{`^invalid argument (".*") for "(?:-., )?(.*)" flag: strconv.ParseBool.*`, "Flaggan $2 kan bara vara true eller false, inte $1."},
	{`^invalid argument (".*") for "(?:-., )?(.*)" flag: strconv.ParseU?[Ii]nt.*`, "Flaggan $2 ska ha ett heltal, inte $1."},
	{`^invalid argument (".*") for "(?:-., )?(.*)" flag: .*`, "Flaggan $2 kan inte ha värdet $1."},
	{`^requires at least (\d+) arg\(s\), only received (\d+)`, "Kommandot behöver minst $1 argument, men fick $2."},
	{`^accepts at most (\d+) arg\(s\), received (\d+)`, "Kommandot tar högst $1 argument, men fick $2."},
	{`^accepts between (\d+) and (\d+) arg\(s\), received (\d+)`, "Kommandot tar $1 till $2 argument, men fick $3."},
	{`^accepts (\d+) arg\(s\), received (\d+)`, "Kommandot tar $1 argument, men fick $2."},
}

// explainRefusal words cobra's error in both languages. A flag's own usageError is added to it.
func explainRefusal(err error) usageError {
	text := finding.Text{En: err.Error(), Sv: err.Error()}
	own, hasOwn := errors.AsType[usageError](err)
	for _, refusal := range cobraRefusals {
		english := regexp.MustCompile(refusal[0])
		if english.MatchString(text.En) {
			text.Sv = strings.TrimSpace(english.ReplaceAllString(text.En, refusal[1]) + " " + own.cause.Sv)
			return usageError{text}
		}
	}
	if hasOwn {
		return own
	}
	return usageError{text}
}
