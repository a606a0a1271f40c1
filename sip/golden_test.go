package sip_test

import (
	"archive/zip"
	"bytes"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var updateGolden = flag.Bool("update-golden", false, "rewrite testdata/everything-*.xml")

var (
	everything      = filepath.Join("testdata", "everything")
	packageProfiles = []modsgen.Profile{modsgen.Deposit, modsgen.Donation}
	// versionNotes change with each release and each new format.
	versionNotes = regexp.MustCompile(`(<mets:note>(Version|Formats identified)) [^<]*`)
)

func packEverything(t *testing.T, profile modsgen.Profile) string {
	t.Helper()
	folder := t.TempDir()
	typed, err := os.ReadFile(filepath.Join(everything, "metadata.yaml"))
	if err == nil {
		err = os.CopyFS(folder, os.DirFS(everything))
	}
	if err == nil {
		typed = bytes.Replace(typed, []byte("profile: deposit"), []byte("profile: "+profile), 1)
		err = os.WriteFile(filepath.Join(folder, "metadata.yaml"), typed, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	result, err := sip.Pack(t.Context(), sip.PackOptions{
		Input:  sip.Input{Paths: []string{folder}},
		Output: filepath.Join(t.TempDir(), "everything.zip"),
		Engine: pronom.Builtin,
		Date:   time.Date(2001, 2, 3, 4, 5, 6, 0, time.UTC),
	})
	if err != nil {
		t.Fatal(err, result.Findings)
	}
	return result.Output
}

func TestGoldenManifests(t *testing.T) {
	for _, profile := range packageProfiles {
		archive, err := zip.OpenReader(packEverything(t, profile))
		if err != nil {
			t.Fatal(err)
		}
		got, err := fs.ReadFile(archive, "sip.xml")
		if closeErr := archive.Close(); err != nil || closeErr != nil {
			t.Fatal(err, closeErr)
		}
		got = versionNotes.ReplaceAll(got, []byte("$1"))

		golden := everything + "-" + string(profile) + ".xml"
		if *updateGolden {
			if err := os.WriteFile(golden, got, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(golden); err != nil || string(got) != string(want) {
			t.Errorf("sip.xml differs from %s (%v). If it should, run this test with -update-golden and read the diff.", golden, err)
		}
	}
}

func TestGoldenPackagesMeetKBsSchemas(t *testing.T) {
	for _, profile := range packageProfiles {
		testenv.CheckSIP(t, packEverything(t, profile))
	}
}

// notInGolden are the keys, and groups of keys, that the golden sheet goes without.
var notInGolden = []string{
	// They would hide what each profile fills in by itself.
	"delivery.type", "delivery.specification",
	// They say where publications lie, which TestPackSeveralFolders covers.
	"folder", "resources",
}

func TestGoldenSheetUsesEveryKey(t *testing.T) {
	s, err := sheet.Read(filepath.Join(everything, "metadata.yaml"), sheet.Options{IgnoreDefaults: true})
	if err != nil {
		t.Fatal(err)
	}
	// Keys are counted by the Go field that they fill, since a name is the same wherever it stands.
	used := map[structKey]bool{}
	noteUsed(reflect.ValueOf(*s.Publications[0]), used)

	var walk func(path string, group *keys.Field, holder reflect.Type)
	walk = func(path string, group *keys.Field, holder reflect.Type) {
		for _, f := range group.Fields {
			if f.Into != "" || slices.Contains(notInGolden, path+f.Key) {
				continue
			}
			i := slices.IndexFunc(reflect.VisibleFields(holder), func(field reflect.StructField) bool { return field.Tag.Get("sheet") == f.Key })
			switch {
			case used[structKey{holder, f.Key}]:
				inner := reflect.VisibleFields(holder)[i].Type
				if f.Many {
					inner = inner.Elem()
				}
				walk(path+f.Key+".", f, inner)
			case i < 0 || !isLeftOut(path+f.Key):
				t.Errorf("%s%s is neither used in %s, listed in notInGolden, nor omitted by modsgen", path, f.Key, everything)
			}
		}
	}
	walk("", keys.Sheet(), reflect.TypeFor[sheet.Publication]())
}

type structKey struct {
	holder reflect.Type
	key    string
}

func noteUsed(v reflect.Value, used map[structKey]bool) {
	switch v.Kind() {
	case reflect.Slice:
		for i := range v.Len() {
			noteUsed(v.Index(i), used)
		}
	case reflect.Struct:
		for _, f := range reflect.VisibleFields(v.Type()) {
			if inner := v.FieldByIndex(f.Index); f.Tag.Get("sheet") != "" && !inner.IsZero() {
				used[structKey{v.Type(), f.Tag.Get("sheet")}] = true
				noteUsed(inner, used)
			}
		}
	}
}

// isLeftOut reports whether a user who gave the key would be told that a deposit has no place for it.
func isLeftOut(path string) bool {
	var p sheet.Publication
	setAt(reflect.ValueOf(&p).Elem(), strings.Split(path, "."))
	findings := modsgen.Check(&p.Description, modsgen.Deposit)
	for i := range p.Files {
		findings = append(findings, modsgen.CheckPart(&p.Files[i].Part, modsgen.Deposit)...)
	}
	return slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Code == "values-for-other-profiles" })
}

// setAt gives a value to the field at a path, and a name to each group on the way.
func setAt(v reflect.Value, path []string) {
	switch v.Kind() {
	case reflect.String:
		v.SetString("x")
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		setAt(v.Index(0), path)
	default:
		for _, f := range reflect.VisibleFields(v.Type()) {
			switch tag := f.Tag.Get("sheet"); {
			case len(path) > 0 && tag == path[0]:
				setAt(v.FieldByIndex(f.Index), path[1:])
			case tag == "name" && f.Type.Kind() == reflect.String, len(path) == 0 && tag != "":
				setAt(v.FieldByIndex(f.Index), nil)
			}
		}
	}
}
