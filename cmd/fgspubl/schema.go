package main

import (
	"context"
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/templates"
)

func newSchemaCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: a.text("Print a JSON Schema of the sheet, for editors", "Skriv ut ett JSON Schema för metadatafilen"),
		Long: a.text(
			`Schema prints a JSON Schema that gives an editor completion and help for metadata.yaml.
Save it, and begin the sheet with a line that names it:

  # yaml-language-server: $schema=../fgspubl.schema.json`,
			`Skriver ut ett JSON Schema som ger förslag och hjälp när du redigerar metadata.yaml.
Spara det, och börja metadatafilen med en rad som pekar ut det:

  # yaml-language-server: $schema=../fgspubl.schema.json`),
		Example: "  fgspubl schema > fgspubl.schema.json",
		Args:    cobra.NoArgs,
		Run: a.run(func(context.Context, []string) (outcome, error) {
			schema, err := templates.Schema(a.language)
			return outcome{
				json:  map[string]any{"schema": json.RawMessage(schema)},
				print: func(w io.Writer) { _, _ = w.Write(schema) },
			}, err
		}),
	}
}
