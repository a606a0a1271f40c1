package main

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sys/windows/registry"
)

// installerCommands edit the user's PATH for the installer, whose own strings would cut a long one short.
func installerCommands(a *app) []*cobra.Command {
	command := func(name, short string, edit func(list, dir string) string) *cobra.Command {
		return &cobra.Command{
			Use:    name,
			Short:  short,
			Hidden: true,
			Args:   cobra.ExactArgs(1),
			Run: a.run(func(_ context.Context, args []string) (outcome, error) {
				return outcome{}, editUserPath(func(list string) string { return edit(list, args[0]) })
			}),
		}
	}
	return []*cobra.Command{
		command("add-to-path", a.text("Add a folder to your PATH", "Lägg till en mapp i din sökväg för program"), withFolder),
		command("remove-from-path", a.text("Remove a folder from your PATH", "Ta bort en mapp ur din sökväg för program"), withoutFolder),
	}
}

// editUserPath keeps the value's type, and so the %VARIABLES% in it.
func editUserPath(edit func(list string) string) error {
	key, _, err := registry.CreateKey(registry.CURRENT_USER, "Environment", registry.QUERY_VALUE|registry.SET_VALUE)
	if err != nil {
		return err
	}
	defer func() { _ = key.Close() }() // a value is stored when it is set
	old, valueType, err := key.GetStringValue("Path")
	if err != nil && !errors.Is(err, registry.ErrNotExist) {
		return err
	}
	switch list := edit(old); {
	case list == old:
		return nil
	case list == "":
		return key.DeleteValue("Path")
	case valueType == registry.SZ:
		return key.SetStringValue("Path", list)
	default:
		return key.SetExpandStringValue("Path", list)
	}
}

// withFolder is undone exactly by withoutFolder, also for a list that ends in a semicolon.
func withFolder(list, dir string) string {
	switch {
	case withoutFolder(list, dir) != list:
		return list
	case list == "":
		return dir
	case strings.HasSuffix(list, ";"):
		return list + dir + ";"
	}
	return list + ";" + dir
}

func withoutFolder(list, dir string) string {
	isDir := func(entry string) bool {
		return strings.EqualFold(filepath.Clean(strings.Trim(entry, `"`)), filepath.Clean(dir))
	}
	return strings.Join(slices.DeleteFunc(strings.Split(list, ";"), isDir), ";")
}
