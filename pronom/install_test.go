package pronom_test

import (
	"errors"
	"os"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

func formatFile(t *testing.T, release string) string {
	return writeFile(t, "formats.xml", `<FFSignatureFile Version="`+release+`">
		<InternalSignatureCollection><InternalSignature ID="1">
			<ByteSequence Reference="BOFoffset" Sequence="'LODJUR'"/>
		</InternalSignature></InternalSignatureCollection>
		<FileFormatCollection>
			<FileFormat ID="1" PUID="fmt/9001" Name="Lynx" MIMEType="image/x-lynx; version=1"><InternalSignatureID>1</InternalSignatureID></FileFormat>
			<FileFormat ID="2" PUID="fmt/9002" Name="Den"/>
		</FileFormatCollection></FFSignatureFile>`)
}

func containerFile(t *testing.T, puid string) string {
	return writeFile(t, "containers.xml", `<ContainerSignatureMapping signatureVersion="3">
		<ContainerSignatures><ContainerSignature Id="1" ContainerType="ZIP">
			<Files><File><Path>den/lynx</Path></File></Files>
		</ContainerSignature></ContainerSignatures>
		<FileFormatMappings><FileFormatMapping signatureId="1" Puid="`+puid+`"/></FileFormatMappings>
		</ContainerSignatureMapping>`)
}

func freshMachine(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	t.Setenv("PATH", t.TempDir())
}

func install(t *testing.T, paths ...string) *pronom.Installation {
	t.Helper()
	installed, findings, err := pronom.Install(t.Context(), paths...)
	if err != nil || len(findings) > 0 {
		t.Fatal(err, findings)
	}
	return installed
}

func TestInstalledReleaseBecomesTheDefault(t *testing.T) {
	freshMachine(t)
	if got := identifier(t, "").Engine(); got != pronom.Builtin {
		t.Errorf("before: %s", got)
	}
	install(t, containerFile(t, "fmt/9002"), formatFile(t, "7"))
	install(t, formatFile(t, "8")) // keeps the container signatures

	id := identifier(t, "")
	if id.Engine() != pronom.Registry || id.Signatures() != "PRONOM 8" || id.Advice(1) != nil {
		t.Errorf("after: %s, %s, %v", id.Engine(), id.Signatures(), id.Advice(1))
	}
	if got := identify(t, id, "a", []byte("LODJUR")); got.PUID != "fmt/9001" || got.MIME != "image/x-lynx" {
		t.Errorf("got %+v", got)
	}
	if got := identify(t, id, "a", zipOf(t, "den/lynx", "")); got.PUID != "fmt/9002" {
		t.Errorf("got %+v", got)
	}
}

func TestHomeThatCannotBeEnteredHasNothingInstalled(t *testing.T) {
	freshMachine(t)
	t.Setenv("FGSPUBL_HOME", writeFile(t, "not a folder", ""))
	if got := identifier(t, "").Engine(); got != pronom.Builtin {
		t.Errorf("the engine is %s", got)
	}
}

func TestAbsentEnginesAreTheInputsFault(t *testing.T) {
	freshMachine(t)
	for engine, code := range map[pronom.Engine]string{
		pronom.Registry: "signatures-not-installed", pronom.Siegfried: "siegfried-unavailable", "droid": "engine-unknown",
	} {
		_, err := pronom.New(t.Context(), pronom.Options{Engine: engine})
		if f, _ := errors.AsType[finding.Finding](err); !errors.Is(err, finding.ErrInvalid) || f.Code != code {
			t.Errorf("%s: %v", engine, err)
		}
	}
}

func TestFailedInstallChangesNothing(t *testing.T) {
	freshMachine(t)
	if _, findings, err := pronom.Install(t.Context(), formatFile(t, "7")); err == nil || codes(findings) != "error signatures-incomplete" {
		t.Errorf("half a release: %v, %v", findings, err)
	}
	before := install(t, formatFile(t, "7"), containerFile(t, "fmt/9002"))
	for second, want := range map[string]string{
		writeFile(t, "cut.xml", "<ContainerSignatureMapping>"): "error signatures-bad-file",
		"no such file":     "error signatures-bad-file",
		t.TempDir():        "error signatures-bad-file",
		formatFile(t, "9"): "error signatures-two-of-a-kind",
	} {
		_, findings, err := pronom.Install(t.Context(), formatFile(t, "8"), second)
		if !errors.Is(err, finding.ErrInvalid) || codes(findings) != want || findings[0].File != second {
			t.Errorf("%s: %v, %v", second, findings, err)
		}
		if after, err := pronom.Installed(); err != nil || *after != *before {
			t.Errorf("%s: now %+v, %v", second, after, err)
		}
	}
}

func TestFilesThatDoNotBelongTogether(t *testing.T) {
	freshMachine(t)
	installed, findings, err := pronom.Install(t.Context(), formatFile(t, "7"), containerFile(t, "fmt/9003"))
	if err != nil || installed.ContainerSignatures != 0 || codes(findings) != "warning signature-left-out" {
		t.Errorf("%+v, %v, %v", installed, findings, err)
	}
}

func TestDamagedReleaseIsNotPassedOver(t *testing.T) {
	freshMachine(t)
	path := install(t, formatFile(t, "7"), containerFile(t, "fmt/9002")).Path
	for _, content := range []string{`{"layout":1,"form`, `{"layout":2}`, `{"layout":1,"formats":[{"signatures":[["("]]}]}`} {
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := pronom.New(t.Context(), pronom.Options{})
		if f, _ := errors.AsType[finding.Finding](err); f.Code != "signatures-unreadable" || f.File != path {
			t.Errorf("%s: %v", content, err)
		}
	}
}
