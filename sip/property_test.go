package sip_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

// awkward are values of every kind, right and nearly right, to be put in any field.
var awkward = []string{
	"A & <b> ]]> \"c\" 'd'", "två\nrader\tmed\vtecken\x00\uFFFE", "😀 日本語", " ", "null", "02700", "x", "12-22", "–",
	"2013", "5 januari 2013", "1996-1998", "1990-talet", "2013-01-29 10:11", "2011-01-01/2011-12-31", "999",
	"https://example.org/a b[1]%zz#x#y", "http://åäö.example/ö", "ftp://a.bc", "http://[::1]:80/", "http://a@b.example:99999/%", "www.example.org", "mailto:a@example.org",
	"978-91-7999-999-4", "1654-4242", "10.1000/<182>", "urn:nbn:se:x", "Text/HTML", "application/x-a+b", "CC BY-NC 4.0", "sv", "Öst, Per", "Saftra AB",
}

// dice makes random sheets from the table of fields, so that a new key is tried without being named here.
type dice struct {
	*rand.Rand
	profile string
}

func (d dice) mapping(group *keys.Field, chance float64) map[string]any {
	keys := map[string]any{}
	for i, f := range group.Fields {
		isPlace := strings.Contains(" profile resources folder include exclude package_id ", " "+f.Key+" ")
		wanted := f.NeededBy(d.profile) || group.Key != "" && i == 0 || group.Key == "delivery" && f.Key == "donor" && d.profile == "donation"
		if !isPlace && (wanted || d.Float64() < chance) {
			keys[f.Key] = d.values(f)
		}
	}
	return keys
}

func (d dice) values(f *keys.Field) any {
	if f.Many && d.IntN(3) == 0 {
		return []any{d.value(f), d.value(f)}
	}
	return d.value(f)
}

func (d dice) value(f *keys.Field) any {
	switch {
	case f.Fields != nil && (!f.Many || d.IntN(2) == 0):
		return d.mapping(f, 0.2)
	case f.Fields != nil:
		return d.value(f.Fields[0])
	case f.Kind.Name == "path":
		return []string{"a.txt", "*.txt"}[d.IntN(2)]
	case f.Kind.IsFreeText() && d.IntN(2) == 0, d.IntN(25) == 0:
		return awkward[d.IntN(len(awkward))]
	case f.Choices != nil:
		return f.Choices[d.IntN(len(f.Choices))].Code
	case f.Kind.Name == "date":
		return awkward[9+d.IntN(5)]
	case f.Kind.Name == "url":
		return awkward[16+d.IntN(6)]
	}
	return f.Example
}

func TestWhateverPackAcceptsPassesKBsSchemas(t *testing.T) {
	testenv.Reference(t)
	wanted := 150
	if testing.Short() {
		wanted = 15
	}
	for seed, profile := range []string{"deposit", "donation"} {
		d, dir := dice{rand.New(rand.NewPCG(2026, uint64(seed))), profile}, t.TempDir()
		var accepted []string
		tried := 0
		for ; len(accepted) < wanted && tried < 100*wanted; tried++ {
			keys := d.mapping(keys.Sheet(), 0.25)
			keys["profile"] = profile
			text, _ := json.Marshal(keys) // JSON is YAML
			folder := filepath.Join(dir, fmt.Sprint(tried))
			putFiles(t, folder, map[string]string{"metadata.yaml": string(text), "a.txt": "a\n", "b.txt": "b\n"})
			result, err := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{folder}}, Engine: pronom.Builtin})
			// The checker also refuses a file role that the schemas allow, and that we only warn of.
			if slices.ContainsFunc(result.Findings, func(f finding.Finding) bool { return f.Code == fgs.UnconfirmedRole.Code }) {
				continue
			}
			if err == nil {
				accepted = append(accepted, folder)
			} else if !errors.Is(err, finding.ErrInvalid) {
				t.Fatal(err)
			}
		}
		t.Logf("%s: %d of %d accepted", profile, len(accepted), tried)
		if len(accepted) < wanted {
			t.Fatal("too few sheets were accepted for the test to mean anything")
		}
		output := filepath.Join(dir, "all.tar")
		if _, err := sip.Pack(t.Context(), sip.PackOptions{Input: sip.Input{Paths: accepted}, Output: output, Engine: pronom.Builtin}); err != nil {
			t.Fatal(err)
		}
		testenv.CheckSIP(t, output)
		if _, err := sip.Verify(t.Context(), output, sip.VerifyOptions{}); err != nil {
			t.Errorf("verify refuses what pack made: %v", err)
		}
	}
}
