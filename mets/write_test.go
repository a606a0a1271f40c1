package mets

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"
)

// read is what a reader that we did not write makes of a document.
type read struct {
	Label string `xml:"LABEL,attr"`
	Files []struct {
		Use      string `xml:"USE,attr"`
		Created  string `xml:"CREATED,attr"`
		Location struct {
			Href string `xml:"href,attr"`
		} `xml:"FLocat"`
	} `xml:"fileSec>fileGrp>file"`
	Top struct {
		Description string `xml:"DMDID,attr"`
		Divs        []struct {
			Role        string `xml:"TYPE,attr"`
			Description string `xml:"DMDID,attr"`
			Files       []struct {
				ID string `xml:"FILEID,attr"`
			} `xml:"fptr"`
		} `xml:"div"`
	} `xml:"structMap>div"`
}

func writeAndRead(t *testing.T, label string, files ...File) (got read) {
	t.Helper()
	var out strings.Builder
	n, err := (&Document{Label: label, Files: slices.Values(files)}).WriteTo(&out)
	if err := errors.Join(err, xml.Unmarshal([]byte(out.String()), &got)); err != nil || n != int64(out.Len()) {
		t.Fatalf("%d bytes: %v", n, err)
	}
	return got
}

func TestTextStaysText(t *testing.T) {
	const text = `<a> & "b" ]]>`
	got := writeAndRead(t, text, File{Name: "R&D's 100% [å].pdf", FormatName: text, Role: text})
	if got.Label != text || got.Files[0].Use != text || got.Top.Divs[0].Role != text ||
		got.Files[0].Location.Href != "file:R&D's%20100%25%20%5Bå%5D.pdf" {
		t.Errorf("got %+v", got)
	}
}

func TestUse(t *testing.T) {
	for want, file := range map[string]File{
		"unknown":              {},
		"PDF;1.6;PRONOM:fmt/1": {FormatName: "PDF", FormatVersion: "1.6", PUID: "fmt/1"},
		"Text;PRONOM:fmt/2":    {FormatName: "Text", PUID: "fmt/2"},
		"a, b;1,2":             {FormatName: "a; b", FormatVersion: "1;2"},
	} {
		if got := writeAndRead(t, "", file).Files[0].Use; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDates(t *testing.T) {
	for want, date := range map[string]time.Time{
		"1969-07-20T20:17:40Z": time.Date(1969, 7, 20, 21, 17, 40, 999, time.FixedZone("", 3600)),
		"9999-12-31T23:59:59Z": time.Unix(1<<40, 0),
	} {
		if got := writeAndRead(t, "", File{Created: date}).Files[0].Created; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestStructure(t *testing.T) {
	described, silent := func() []byte { return []byte("<mods:relatedItem/>") }, func() []byte { return nil }
	for want, files := range map[string][]File{
		"{ [{publication dmdSec001 [{ID2} {ID5}]} {supplement dmdSec001 [{ID1} {ID4}]} {coverpicture dmdSec002 [{ID3}]}]}": {
			{Role: "supplement"}, {}, {Role: "coverpicture", Describe: described}, {Role: "supplement"}, {Describe: silent},
		},
		"{dmdSec001 [{publication dmdSec002 [{ID1}]}]}": {{Describe: described}},
	} {
		if got := fmt.Sprint(writeAndRead(t, "", files...).Top); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

type refusingWriter struct{ calls, largest int }

func (w *refusingWriter) Write(data []byte) (int, error) {
	w.calls, w.largest = w.calls+1, max(w.largest, len(data))
	return 0, io.ErrClosedPipe
}

func TestALargeDocumentIsStreamedAndStopsAtAnError(t *testing.T) {
	var out refusingWriter
	_, err := (&Document{Files: slices.Values(make([]File, 10_000))}).WriteTo(&out)
	if !errors.Is(err, io.ErrClosedPipe) || out.calls != 1 || out.largest > 2*flushAt {
		t.Errorf("got %v after %+v", err, out)
	}
}

func TestADescribedFileKeepsItsPlace(t *testing.T) {
	described := File{Describe: func() []byte { return []byte("<mods/>") }}
	var got []string
	for _, div := range writeAndRead(t, "", File{}, described, File{Role: "supplement"}, File{}, File{}).Top.Divs {
		got = append(got, fmt.Sprint(div.Role, " ", div.Description, div.Files))
	}
	want := []string{"publication dmdSec001[{ID1}]", "supplement dmdSec001[{ID3}]", "publication dmdSec002[{ID2}]", "publication dmdSec001[{ID4} {ID5}]"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
