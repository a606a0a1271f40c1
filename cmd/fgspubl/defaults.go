package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/home"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet"
)

func newDefaultsCommand(a *app) *cobra.Command {
	command := &cobra.Command{
		Use: "defaults",
		Short: a.text(
			"Show or save your organisation, agreement and server",
			"Visa eller spara din organisation, överenskommelse och server"),
		Long: a.text(
			`Your organisation and your agreement with KB can be saved once. A sheet that names
no organisation then uses them, and "check" and "pack" say that it did.

So can the server that "deliver" and "send" use, and on request its password, which
goes in the system's keychain.`,
			`Du kan spara din organisation och din överenskommelse med KB en gång för alla. De används
när metadatafilen inte anger någon organisation, och "check" och "pack" talar då om det.

Du kan också spara servern som "deliver" och "send" använder, och om du vill lösenordet,
som då läggs i systemets nyckelring.`),
		Example: `  fgspubl defaults set --name "Exempelförlaget AB" --id 559999-9991 --agreement 31-KB999-2013
  fgspubl defaults set --to ftps://publisher@ftp.example.org/incoming --save-password
  fgspubl defaults
  fgspubl defaults clear`,
		Args: cobra.NoArgs,
		Run:  a.run(func(context.Context, []string) (outcome, error) { return a.showDefaults(nil) }),
	}
	command.AddCommand(newSetDefaultsCommand(a), &cobra.Command{
		Use: "clear",
		Short: a.text(
			"Forget the saved organisation, agreement, server and password",
			"Ta bort sparad organisation, överenskommelse, server och lösenord"),
		Args: cobra.NoArgs,
		Run: a.run(func(ctx context.Context, _ []string) (outcome, error) {
			path, err := home.DefaultsFile()
			if err == nil {
				err = os.Remove(path)
			}
			if err != nil && !errors.Is(err, fs.ErrNotExist) {
				return outcome{}, err
			}
			if err := clearServerDefaults(ctx); err != nil {
				return outcome{}, err
			}
			return a.showDefaults(nil)
		}),
	})
	return command
}

func newSetDefaultsCommand(a *app) *cobra.Command {
	var name, id, agreement string
	var server serverDefaults
	command := &cobra.Command{
		Use: "set",
		Short: a.text(
			"Save the organisation, agreement or server; what you leave out is kept, unless the --id is new",
			"Spara organisation, överenskommelse eller server; det du utelämnar behålls, om inte --id är nytt"),
		Example: `  fgspubl defaults set --name "Exempelförlaget AB" --id 559999-9991 --agreement 31-KB999-2013`,
		Args:    cobra.NoArgs,
		Run: a.run(func(ctx context.Context, _ []string) (outcome, error) {
			var findings finding.List
			if name+id+agreement != "" || server == (serverDefaults{}) {
				var delivery sheet.Delivery
				delivery, findings = changedOrganisation(name, id, agreement)
				if delivery.Archivist.Name == "" {
					return outcome{}, usageError{finding.Text{En: "Give the organisation's --name.", Sv: "Ange organisationens namn med --name."}}
				}
				if err := cmp.Or(findings.Err(false), server.check()); err != nil {
					return outcome{findings: findings}, err
				}
				if err := sheet.SaveDefaults(delivery); err != nil {
					return outcome{}, err
				}
			}
			if err := a.saveServerDefaults(ctx, server); err != nil {
				return outcome{findings: findings}, err
			}
			return a.showDefaults(findings)
		}),
	}
	command.Flags().StringVar(&name, "name", "", a.text("the organisation's `name`", "organisationens `namn`"))
	command.Flags().StringVar(&id, "id", "", a.text("its organisation `number`", "organisationens `organisationsnummer`"))
	command.Flags().StringVar(&agreement, "agreement", "", a.text(
		"the `number` or address of its agreement with KB",
		"`nummer` eller adress för överenskommelsen med KB"))
	a.serverDefaultsFlags(command, &server)
	return command
}

// changedOrganisation returns what is saved, with the values that were typed.
func changedOrganisation(name, id, agreement string) (sheet.Delivery, finding.List) {
	delivery, _ := sheet.Defaults() // what could not be read is replaced
	var findings finding.List
	set := func(target *string, typed string, clean func(string) (string, finding.List)) {
		if line := vocab.Line(typed); line != "" {
			text, problems := clean(line)
			*target = text
			findings = append(findings, problems...)
		}
	}
	if other, _ := vocab.OrganisationID(vocab.Line(id)); id != "" && !slices.Contains([]string{"", other}, delivery.Archivist.ID) {
		delivery = sheet.Delivery{} // what was saved is another organisation's
	}
	delivery.Archivist.Name = cmp.Or(vocab.Line(name), delivery.Archivist.Name)
	set(&delivery.Archivist.ID, id, vocab.OrganisationID)
	set(&delivery.Agreement, agreement, vocab.Agreement)
	return delivery, findings
}

func (a *app) showDefaults(reported finding.List) (outcome, error) {
	path, err := home.DefaultsFile()
	if err != nil {
		return outcome{}, err
	}
	saved, findings := sheet.Defaults()
	if reported != nil {
		findings = reported // the same, but without the file's lines, which the user never typed
	}
	settings, err := deliver.LoadSettings()
	return outcome{
		findings: findings,
		json: map[string]any{
			"file": path, "name": saved.Archivist.Name, "id": saved.Archivist.ID, "agreement": saved.Agreement,
			"server": settings.Server, "name_pattern": cmp.Or(settings.NamePattern, deliver.DefaultPattern), "password_saved": settings.PasswordFor != "",
		},
		print: func(w io.Writer) {
			if saved == (sheet.Delivery{}) && settings == (deliver.Settings{}) {
				a.say(w, finding.Text{En: `No defaults are saved. "fgspubl defaults set" saves them.`, Sv: `Inga standardvärden är sparade. "fgspubl defaults set" sparar dem.`})
			}
			if saved != (sheet.Delivery{}) {
				a.say(w, finding.Text{En: "Saved in {0}:", Sv: "Sparat i {0}:"}, path)
				_, _ = w.Write(sheet.Marshal(&sheet.Publication{Delivery: saved}))
			}
			a.printServerDefaults(w, settings)
		},
	}, cmp.Or(err, findings.Err(false))
}
