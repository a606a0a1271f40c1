package upload

import (
	"errors"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

func TestParseAddress(t *testing.T) {
	for text, want := range map[string][4]string{ // user, host and port, folder, name
		"ftp://example.org":                    {"", "example.org:21", "", ""},
		" FTPS://me@Example.org:990/in/ ":      {"me", "example.org:990", "in/", ""},
		"ftp://me@example.org//srv/in":         {"me", "example.org:21", "/srv/in/", ""},
		"ftp://me@forlag.se@example.org/a.tar": {"me@forlag.se", "example.org:21", "", "a.tar"},
		`ftp://KONTOR\åsa@example.org/nr #1?`:  {`KONTOR\åsa`, "example.org:21", "nr #1?/", ""},
		"ftp://me%40x@example.org/100%":        {"me@x", "example.org:21", "100%/", ""},
		"ftp://example.org/a.tar/":             {"", "example.org:21", "a.tar/", ""},
		"sftp://me@example.org/":               {"me", "example.org:22", "", ""},
		"sftp://me@example.org/~":              {"me", "example.org:22", "", ""},
		"sftp://me@example.org:/~/in/b.ZIP":    {"me", "example.org:22", "in/", "b.ZIP"},
		"sftp://me@[::1]/srv/v%C3%A5r":         {"me", "[::1]:22", "/srv/vår/", ""},
		"sftp://me@[::1]:2222":                 {"me", "[::1]:2222", "", ""},
	} {
		a, err := ParseAddress(text)
		if got := [4]string{a.user, a.hostPort(), a.directory(), a.rename}; err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestBadAddressesAreNotQuoted(t *testing.T) {
	for text, want := range map[string]string{
		"me:secret@example.org":            "send-address",
		"https://secret.example.org":       "send-address",
		"ftp:///secret":                    "send-address",
		"ftp://me:secret":                  "send-address",
		"ftp://example.org:0/secret":       "send-address",
		"sftp://example.org/secret":        "send-address",
		"ftp://example.org/%0d%0aDELE%20x": "send-address",
		"ftp://me:secret@example.org":      "send-password-in-address",
		"ftp://me:12/secret@example.org":   "send-password-in-address",
	} {
		var got finding.Finding
		if _, err := ParseAddress(text); !errors.As(err, &got) || got.Code != want || strings.Contains(got.Message+got.Hint, "secret") {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
