package main

import (
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/fgspubl/fgspubl/finding"
)

// helpTexts returns every piece of help, by where it stands.
func helpTexts(language finding.Language) map[string]string {
	root := (&app{stdout: io.Discard, stderr: io.Discard, language: language}).rootCommand()
	texts := map[string]string{}
	for _, group := range root.Groups() {
		texts["group "+group.ID] = group.Title
	}
	var collect func(command *cobra.Command)
	collect = func(command *cobra.Command) {
		path := command.CommandPath()
		texts[path+" Short"], texts[path+" Long"] = command.Short, command.Long
		if _, arguments, found := strings.Cut(command.Use, " "); found {
			texts[path+" Use"] = arguments
		}
		if strings.Contains(command.Example, "#") {
			texts[path+" Example"] = command.Example
		}
		command.LocalFlags().VisitAll(func(flag *pflag.Flag) { texts[path+" --"+flag.Name] = flag.Usage })
		for _, subcommand := range command.Commands() {
			collect(subcommand)
		}
	}
	collect(root)
	return texts
}

func TestNoCommandOrFlagLacksSwedish(t *testing.T) {
	english, swedish := helpTexts(finding.English), helpTexts(finding.Swedish)
	flagNames := regexp.MustCompile(`--[a-z-]+`)
	for place, text := range english {
		if text != "" && (swedish[place] == text || swedish[place] == "") {
			t.Errorf("%s has no Swedish: word it with a.text(english, swedish)", place)
		}
		for _, flag := range flagNames.FindAllString(text, -1) {
			if !slices.Contains(flagNames.FindAllString(swedish[place], -1), flag) {
				t.Errorf("%s tells of %s only in English", place, flag)
			}
		}
	}
}

func runInSwedish(t *testing.T, args ...string) (exitCode int, output string) {
	var out bytes.Buffer
	exitCode = (&app{stdout: &out, stderr: &out, language: finding.Swedish}).main(t.Context(), args)
	return exitCode, out.String()
}

func TestSwedishHelpHasNoEnglishLeft(t *testing.T) {
	english := regexp.MustCompile(`(?i)(^|[\s(\[])(the|and|with|this|for|usage|examples|commands?|flags|default|string|strings|stringArray|int|name|DIR|FILE|PATH)[\s:\].]`)
	for place := range helpTexts(finding.Swedish) {
		if path, isCommand := strings.CutSuffix(place, " Short"); isCommand {
			code, help := runInSwedish(t, append(strings.Fields(path)[1:], "--help")...)
			if found := english.FindString(help); code != exitDone || found != "" || !strings.Contains(help, "Användning:") {
				t.Errorf("%s: exit %d, and %q in\n%s", path, code, found, help)
			}
		}
	}
	if _, help := runInSwedish(t, "serve", "--help"); !strings.Contains(help, "--domain domän         din") || !strings.Contains(help, "--name namn            ark") {
		t.Errorf("the columns are not in line:\n%s", help)
	}
	if _, help := runInSwedish(t, "help", "packa"); !strings.HasPrefix(help, `Det finns inget kommando som heter "packa".`) {
		t.Errorf("got %s", help)
	}
}

func TestUsageErrorsAreInSwedish(t *testing.T) {
	for line, want := range map[string]string{
		"pakc":                   `"fgspubl" har inget kommando som heter "pakc". Menade du "pack"?`,
		"xyzzyxyzzy":             `"fgspubl" har inget kommando som heter "xyzzyxyzzy".`,
		"defaults $1":            `"fgspubl defaults" har inget kommando som heter "$1".`,
		"pack a --nej":           "Det finns ingen flagga som heter --nej.",
		"pack a -Z":              "Det finns ingen flagga som heter -Z.",
		"pack a ---x":            "Flaggan ---x är felskriven.",
		"pack a -o":              "Flaggan -o behöver ett värde.",
		"pack a --output":        "Flaggan --output behöver ett värde.",
		"pack a -j två":          `Flaggan --jobs ska ha ett heltal, inte "två".`,
		"pack a --strict=kanske": `Flaggan --strict kan bara vara true eller false, inte "kanske".`,
		"pack a --engine x":      `Flaggan --engine kan inte ha värdet "x". Välj registry, siegfried eller builtin.`,
		"pack":                   "Kommandot behöver minst 1 argument, men fick 0.",
		"init a b":               "Kommandot tar högst 1 argument, men fick 2.",
	} {
		if code, said := runInSwedish(t, strings.Fields(line)...); code != exitUsage || !strings.Contains(said, "fel: "+want+"\n") {
			t.Errorf("%s: exit %d: %s", line, code, said)
		}
	}
	for want, validator := range map[string]cobra.PositionalArgs{
		"Kommandot tar 2 argument, men fick 0.":        cobra.ExactArgs(2),
		"Kommandot tar 1 till 2 argument, men fick 0.": cobra.RangeArgs(1, 2),
	} {
		if got := explainRefusal(validator(nil, nil)).cause.Sv; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
