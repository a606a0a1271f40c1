package droid

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func withSequence(sequence string) string {
	return `<FFSignatureFile Version="7"><InternalSignatureCollection><InternalSignature ID="1">` + sequence +
		`</InternalSignature></InternalSignatureCollection><FileFormatCollection>
		<FileFormat ID="1" PUID="fmt/1" Name="Å" MIMEType="a/b, c/d"><InternalSignatureID>1</InternalSignatureID>
		<Extension>ABC</Extension><HasPriorityOverFileFormatID>2</HasPriorityOverFileFormatID></FileFormat>
		<FileFormat ID="2" PUID="fmt/2" Name="B"/></FileFormatCollection></FFSignatureFile>`
}

func TestPatternsArePutTogether(t *testing.T) {
	const (
		first  = `<SubSequence Position="1" SubSeqMinOffset="2" SubSeqMaxOffset="4"><Sequence>AA</Sequence></SubSequence>`
		second = `<SubSequence Position="2" SubSeqMinOffset="1"><Sequence>BB</Sequence></SubSequence>`
	)
	for sequence, want := range map[string]string{
		`Reference="BOFoffset">` + second + first:  "{2-4} AA {1-*} BB",
		`Reference="EOFoffset">` + first + second:  "AA {2-4} BB {1} END",
		`Reference="BOFoffset">` + second:          "{1} BB",
		`>` + second:                               "{1-*} BB",
		`Reference="Variable" Sequence="AA{2}BB">`: "* AA{2}BB",
		`Reference="BOFoffset"><SubSequence SubSeqMinOffset="8" SubSeqMaxOffset="0"><Sequence>'a' 00</Sequence></SubSequence>`: "{8} 'a' 00",
		`Reference="BOFoffset"><SubSequence><Sequence>AA</Sequence>
			<LeftFragment Position="2" MinOffset="0" MaxOffset="3">02</LeftFragment>
			<LeftFragment Position="1" MinOffset="1" MaxOffset="1">01</LeftFragment>
			<RightFragment Position="1" MinOffset="5" MaxOffset="5">03</RightFragment>
			<RightFragment Position="1" MinOffset="5" MaxOffset="5">[04:05]</RightFragment></SubSequence>`: "02 {0-3} 01 {1} AA {5} (03|[04:05])",
	} {
		file, err := Read([]byte(withSequence("<ByteSequence " + sequence + "</ByteSequence>")))
		if err != nil || len(file.LeftOut) > 0 {
			t.Fatalf("%s: %v %v", sequence, err, file)
		}
		if got := file.Formats[0].Signatures[0][0]; got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", sequence, got, want)
		}
	}
}

func TestFileIsReadHoweverItWasSaved(t *testing.T) {
	plain := withSequence(`<ByteSequence Reference="BOFoffset" Sequence="AA"/>`)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(`<?xml version="1.0" encoding="UTF-16"?>` + plain)
	for _, text := range []string{plain, "\ufeff" + plain, wide, "<Envelope><Body>" + plain + "</Body></Envelope>"} {
		file, err := Read([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(file.Release, file.Formats[0]); got != "7 {fmt/1 Å  [a/b c/d] [abc] [fmt/2] [[AA]] []}" {
			t.Errorf("got %s", got)
		}
	}
}

func TestNoSignatureIsDroppedInSilence(t *testing.T) {
	container := func(kind, path, id string) string {
		return `<ContainerSignatureMapping><ContainerSignatures><ContainerSignature Id="1" ContainerType="` + kind +
			`"><Files><File><Path>` + path + `</Path></File></Files></ContainerSignature></ContainerSignatures>
			<FileFormatMappings><FileFormatMapping signatureId="` + id + `" Puid="fmt/1"/></FileFormatMappings></ContainerSignatureMapping>`
	}
	for text, want := range map[string]string{
		withSequence(``): "fmt/1, signature 1: it is missing or empty",
		withSequence(`<ByteSequence Sequence="XY"/>`):                          "expected bytes",
		withSequence(`<ByteSequence Reference="Middle" Sequence="AA"/>`):       "unknown kind",
		withSequence(`<ByteSequence IndirectOffsetLength="4" Sequence="AA"/>`): "indirect",
		withSequence(`<ByteSequence><SubSequence><Sequence>AA</Sequence><RightFragment MaxOffset="1">01</RightFragment>
			<RightFragment>02</RightFragment></SubSequence></ByteSequence>`): "different offsets",
		container("TAR", "a", "1"):   `unknown kind of container "TAR"`,
		container("ZIP", "*.a", "1"): "a wildcard",
		container("ZIP", "a", "2"):   "belongs to no format",
	} {
		file, err := Read([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.ContainsFunc(file.LeftOut, func(err error) bool { return strings.Contains(err.Error(), want) }) {
			t.Errorf("left out: %v, want %q", file.LeftOut, want)
		}
	}
}

func TestOtherFilesAreRefused(t *testing.T) {
	whole := withSequence(`<ByteSequence Sequence="AA"/>`)
	for _, text := range []string{"", "text", "<html></html>", "<FFSignatureFile/>", "<ContainerSignatureMapping/>", whole[:len(whole)-5]} {
		if _, err := Read([]byte(text)); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
