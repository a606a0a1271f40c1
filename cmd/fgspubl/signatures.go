package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/pronomservice"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

func newSignaturesCommand(a *app) *cobra.Command {
	command := &cobra.Command{
		Use:   "signatures",
		Short: a.text("Install all the formats of the PRONOM registry", "Installera alla format i registret PRONOM"),
		Long: a.text(
			`fgspubl knows the common formats as it is. With a release of PRONOM installed, it
knows all of that registry's, and uses them in identify and pack from then on.`,
			`fgspubl känner igen de vanliga filformaten från början. Installerar du en utgåva av PRONOM
känner programmet igen alla format i registret, både i identify och i pack.`),
		Example: `  fgspubl signatures update
  fgspubl signatures status`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return errors.New("choose update, install or status") },
	}

	var from []string
	update := &cobra.Command{
		Use:   "update",
		Short: a.text("Download and install the latest release", "Hämta och installera den senaste utgåvan"),
		Long: a.text(
			`Update asks The National Archives (UK) for the latest release of PRONOM and
installs it. If anything goes wrong, what was installed stays in use.`,
			`Hämtar den senaste utgåvan av PRONOM från brittiska riksarkivet och installerar den.
Om något går fel används den tidigare utgåvan även i fortsättningen.`),
		Example: `  fgspubl signatures update
  fgspubl signatures update --from https://mirror.example/pronom/DROID_SignatureFile_V122.xml`,
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		Run:               a.run(func(ctx context.Context, _ []string) (outcome, error) { return a.updateSignatures(ctx, from) }),
	}
	update.Flags().StringArrayVar(&from, "from", []string{pronomservice.NationalArchives},
		a.text(
			"the `URL` of a PRONOM service or of a signature file; twice for the two files",
			"`URL` till en PRONOM-tjänst eller en signaturfil; ange flaggan två gånger för båda filerna"))

	command.AddCommand(update, &cobra.Command{
		Use: a.text("install FILE...", "install FIL..."),
		Short: a.text(
			"Install a release from its two files, without the network",
			"Installera en utgåva från dess två filer, utan nätet"),
		Long: a.text(
			`Install takes DROID's signature file and container signature file, as The National
Archives publishes them. Once a release is installed, either can be replaced alone.`,
			`Installerar DROID:s signaturfil och containersignaturfil, som brittiska riksarkivet ger ut.
När en utgåva väl är installerad kan du byta ut den ena filen i taget.`),
		Example:           "  fgspubl signatures install DROID_SignatureFile_V122.xml container-signature-20260119.xml",
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: cobra.FixedCompletions([]string{"xml"}, cobra.ShellCompDirectiveFilterFileExt),
		Run: a.run(func(ctx context.Context, paths []string) (outcome, error) {
			installed, findings, err := pronom.Install(ctx, expandAll(paths)...)
			return a.installationOutcome(installed, findings, nowInstalled), err
		}),
	}, &cobra.Command{
		Use: "status",
		Short: a.text(
			"Show what is installed, and which engine is used",
			"Visa vad som är installerat och vilken metod som används"),
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		Run:               a.run(a.signatureStatus),
	})
	return command
}

var (
	nowInstalled = finding.Text{En: "Installed PRONOM {0}", Sv: "Installerade PRONOM {0}"}
	upToDate     = finding.Text{En: "Already up to date with PRONOM {0}", Sv: "Den senaste utgåvan är redan installerad: PRONOM {0}"}
	isInstalled  = finding.Text{En: "PRONOM {0} is installed", Sv: "PRONOM {0} är installerad"}
	releaseFacts = finding.Text{
		En: "{0}: {1} formats, {2} signatures and {3} container signatures (version {4}).",
		Sv: "{0}: {1} format, {2} signaturer och {3} containersignaturer (version {4}).",
	}
	releasePlace = finding.Text{En: "It is kept in {0}", Sv: "Den ligger i {0}"}
	noRelease    = finding.Text{
		En: `No PRONOM release is installed. "fgspubl signatures update" installs the latest.`,
		Sv: `Ingen utgåva av PRONOM är installerad. "fgspubl signatures update" installerar den senaste.`,
	}
	engineInUse = finding.Text{
		En: "Formats are identified by the engine {0} ({1}).",
		Sv: "Format identifieras med metoden {0} ({1}).",
	}
)

func (a *app) installationOutcome(in *pronom.Installation, findings finding.List, heading finding.Text) outcome {
	result := outcome{findings: findings, json: map[string]any{"installed": in}}
	if in != nil {
		result.print = func(w io.Writer) {
			a.say(w, releaseFacts, heading.With(in.Release), in.Formats, in.Signatures, in.ContainerSignatures, in.ContainerRelease)
			a.say(w, releasePlace, in.Path)
		}
	}
	return result
}

func (a *app) signatureStatus(ctx context.Context, _ []string) (outcome, error) {
	installed, err := pronom.Installed()
	if err != nil {
		return outcome{}, err
	}
	id, err := pronom.New(ctx, pronom.Options{})
	if err != nil {
		return outcome{}, err
	}
	result := a.installationOutcome(installed, nil, isInstalled)
	result.json["engine"], result.json["signatures"] = id.Engine(), id.Signatures()
	describe := result.print
	result.print = func(w io.Writer) {
		if installed == nil {
			a.say(w, noRelease)
		} else {
			describe(w)
		}
		a.say(w, engineInUse, id.Engine(), id.Signatures())
	}
	return result, nil
}

func (a *app) updateSignatures(ctx context.Context, from []string) (outcome, error) {
	updated, err := pronomservice.Update(ctx, from)
	if errors.Is(err, pronomservice.ErrAddress) {
		return outcome{}, usageError{finding.Text{
			En: "--from needs an address that begins with https:// or http://.",
			Sv: "--from behöver en adress som börjar med https:// eller http://.",
		}}
	}
	heading := upToDate
	if updated.IsNew {
		heading = nowInstalled
	}
	return a.installationOutcome(updated.Installation, updated.Findings, heading), err
}
