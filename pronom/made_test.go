package pronom_test

import (
	"flag"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
)

var withLibreOffice = flag.Bool("libreoffice", false, "also identify files that LibreOffice makes")

// TestFilesFromOtherPrograms makes real files, and wants one answer from all
// engines. What the programs write varies with their versions, so no PUID is
// fixed here: the judge is sf where it is on PATH, and else its own release.
func TestFilesFromOtherPrograms(t *testing.T) {
	installReference(t, "v118")
	ids := []*pronom.Identifier{identifier(t, pronom.Registry), identifier(t, pronom.Builtin)}
	if _, err := exec.LookPath("sf"); err == nil {
		ids = append(ids, identifier(t, pronom.Siegfried))
	}
	const (
		sound = "-loglevel error -f lavfi -i sine=d=1:r=48000"
		film  = sound + " -f lavfi -i testsrc=d=0.2:s=176x144:r=25"
	)
	text, profile := writeFile(t, "a.txt", "Räksmörgås"), "-env:UserInstallation=file:///"+filepath.ToSlash(t.TempDir())
	for program, commands := range map[string][]string{
		"ffmpeg": {
			sound + " a.mp3 a.mp2 a.wav a.flac a.ogg a.opus a.m4a a.aac a.ac3 a.aiff a.au a.caf a.wma" +
				" -write_bext 1 broadcast.wav -rf64 always rf64.wav -c:a pcm_s24le 24.wav -c:a alac alac.m4a",
			film + " v.mp4 v.mov v.mkv v.webm v.avi v.mpg v.vob v.ts v.wmv v.ogv v.mxf v.gif v.apng",
		},
		"convert": {"rose: -write a.jpg -write a.png -write a.gif -write a.tif -write a.bmp -write a.webp -write a.jp2" +
			" -write a.psd -write a.ico -write a.pcx -write a.tga -write a.pbm -write a.ppm -write a.dpx TIFF64:big.tif"},
		"soffice": {"odt", "doc", "docx", "rtf", "pdf", "epub"},
	} {
		t.Run(program, func(t *testing.T) {
			if program == "soffice" && !*withLibreOffice {
				t.Skip("slow: run with -libreoffice")
			}
			dir := t.TempDir()
			for _, arguments := range commands {
				command := exec.CommandContext(t.Context(), testenv.Program(t, program), strings.Fields(arguments)...)
				if program == "soffice" {
					command.Args = []string{command.Path, profile, "--headless", "--convert-to", arguments, text}
				}
				command.Dir = dir
				if said, err := command.CombinedOutput(); err != nil {
					t.Fatalf("%v\n%s", err, said)
				}
			}
			sameAnswers(t, ids, dir)
		})
	}
}

func sameAnswers(t *testing.T, ids []*pronom.Identifier, dir string) {
	paths, _ := filepath.Glob(filepath.Join(dir, "*"))
	if len(paths) < 6 {
		t.Fatalf("only %v were made", paths)
	}
	answers := map[string]string{}
	for _, id := range ids {
		id.Expect(t.Context(), paths)
		for _, path := range paths {
			got, err := id.Identify(t.Context(), path)
			if answers[path] == "" {
				answers[path] = got.PUID
			}
			if err != nil || got.PUID == "" || got.PUID != answers[path] {
				t.Errorf("%s: %s says %q, %v; the registry says %q", filepath.Base(path), id.Engine(), got.PUID, err, answers[path])
			}
		}
	}
}
