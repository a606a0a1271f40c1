package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/sheet"
)

const gift = "profile: donation\nacquisition: 1.1-2026-1\nidentifier: a\ntitle: A\nabstract: B\nissued: 1990-talet\naccess: fri\ntype: text\n"

func TestAPrivateDonorNeedsOnlyAName(t *testing.T) {
	s := parse(gift + "delivery: {donor: Donna Donator}")
	d := s.Publications[0].Delivery
	if d.Archivist != (sheet.Agent{Name: "Donna Donator"}) || d.Sender != d.Archivist || d.Type != "AGREEMENT" || !strings.HasSuffix(d.Agreement, "/webingest/fgs-mods/") {
		t.Errorf("got %+v", d)
	}
	if got := brief(s.AllFindings()); got != "donor-without-organisation@9" {
		t.Errorf("got %s", got)
	}
}

func TestResourcesShareTheKeysAboveThem(t *testing.T) {
	s := parse(untitled + `copyright_holder: Exempelförlaget AB
resources:
  - folder: ett
    title: Ett
    author: Ek, Anna
  - folder: två
    issued: 2014
    identifier: två
    delivery: {status: test}
`)
	one, two := s.Publications[0], s.Publications[1]
	if one.Issued != "2013" || len(one.Names) != 2 || one.Names[0].Person != "Ek, Anna" || one.Delivery.Status != "NEW" || one.Findings != nil {
		t.Errorf("got %+v", one)
	}
	if two.Issued != "2014" || len(two.Names) != 1 || two.Delivery.Status != "TEST" || two.Delivery.Archivist != one.Delivery.Archivist {
		t.Errorf("got %+v", two)
	}
	if brief(two.Findings) != "missing-title@12" || two.Findings[0].Field != "resources[1].title" || s.Findings != nil {
		t.Errorf("got %+v and %v", two.Findings, s.Findings)
	}
}

func TestSharedFilesAndExclusionsHoldBesideAPublicationsOwn(t *testing.T) {
	s := parse(untitled + `files: {path: hemlig.zip, role: supplement}
exclude: utkast
resources: [{title: A, folder: a, files: {path: a.pdf, title: Texten}, exclude: gammalt}, {title: B, folder: b}]
`)
	for i, want := range []string{"[hemlig.zip a.pdf] [utkast gammalt]", "[hemlig.zip] [utkast]"} {
		var paths []string
		for _, file := range s.Publications[i].Files {
			paths = append(paths, file.Path)
		}
		if got := fmt.Sprint(paths, s.Publications[i].Exclude); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if p := s.Publications[0]; p.Place("exclude[0]").Field != "exclude[0]" || p.Place("exclude[1]").Field != "resources[0].exclude[0]" {
		t.Errorf("got %v and %v", p.Place("exclude[0]"), p.Place("exclude[1]"))
	}
}

func TestOneOfSeveralPublicationsMustSayWhichFilesAreItsOwn(t *testing.T) {
	const several = "resources:\n- {title: A, folder: a}\n- {title: B, include: b.pdf}\n- {title: C, files: c.pdf}\n"
	for text, isRefused := range map[string]bool{several: true, several + "profile: lup": false, "resources: [{title: A}]": false} {
		if got := brief(parse(untitled + text).AllFindings()); strings.Count(got, "missing-folder") == 1 != isRefused {
			t.Errorf("%s\ngives %s", text, got)
		}
	}
}

func TestASharedFaultIsToldOnce(t *testing.T) {
	s := parse("url: https://example.org/\nissued: nyss\naccess: gratis\nhost: Bladet\nresources:\n- {title: A, folder: a}\n- {title: B, folder: b, identifier: b}\n")
	if got := brief(s.AllFindings()); got != "bad-date@2 related-without-identifier@4 missing-archivist@0 missing-agreement@0" {
		t.Errorf("got %s", got)
	}
}

func TestDefaultsGoOnlyWhereTheyBelong(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	if err := sheet.SaveDefaults(parse(untitled).Publications[0].Delivery); err != nil {
		t.Fatal(err)
	}
	book := strings.TrimPrefix(untitled, delivery) + "title: A\n"
	for text, want := range map[string]string{
		book:            "Exempelförlaget AB 31-KB999-2013 defaults-used@0",
		book + delivery: "Exempelförlaget AB 31-KB999-2013 ",
		book + "delivery: {archivist: {name: Annat AB, id: 202100-1710}}": "Annat AB  missing-agreement@5",
		gift:                                "Exempelförlaget AB webingest/fgs-mods/ defaults-used@0",
		gift + "delivery: {donor: Donna D}": "Donna D webingest/fgs-mods/ donor-without-organisation@9",
	} {
		s := sheet.Parse("metadata.yaml", []byte(text), sheet.Options{})
		d := s.Publications[0].Delivery
		_, agreement, _ := strings.Cut(d.Agreement, "submissionagreement/")
		if got := fmt.Sprint(d.Archivist.Name, " ", agreement, " ", brief(s.AllFindings())); got != want {
			t.Errorf("%s\ngives %q, want %q", text, got, want)
		}
	}
}
