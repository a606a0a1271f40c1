package sip

import (
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

var heavyArchives = flag.Bool("heavy", false, "also pack 17 GB and 70,000 files, and have other programs read them")

// otherReader is a program that copies all of an archive's entries to standard output.
type otherReader struct {
	programs []string // any one of them
	args     []string // before the archive
	endings  string
}

var otherReaders = []otherReader{
	{[]string{"unzip"}, []string{"-p"}, ".zip"},
	{[]string{"7z", "7zz"}, []string{"x", "-so"}, ".zip .tar"},
	{[]string{"bsdtar"}, []string{"-xOf"}, ".zip .tar"},
	{[]string{"gtar", "tar"}, []string{"-xOf"}, ".tar"},
	{[]string{"python3"}, []string{"testdata/read_archive.py"}, ".zip .tar"},
	{[]string{"java"}, []string{"testdata/ReadZip.java"}, ".zip"},
}

func runReader(t *testing.T, out io.Writer, program string, args ...string) {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	command.Stdout, command.Stderr = out, &complaints
	if err := command.Run(); err != nil {
		t.Errorf("%s: %v\n%s", program, err, &complaints)
	}
}

// payloadCheck takes the checksum of the payload, and keeps what follows it.
type payloadCheck struct {
	left int64
	sum  uint32
	rest []byte
}

func (c *payloadCheck) Write(data []byte) (int, error) {
	n := min(c.left, int64(len(data)))
	c.left, c.sum, c.rest = c.left-n, crc32.Update(c.sum, crc32.IEEETable, data[:n]), append(c.rest, data[n:]...)
	return len(data), nil
}

// haveOthersRead packs a folder in every way, and has every reader give back its files and then sip.xml.
// No file may have an ending that would have it stored ahead of the others.
func haveOthersRead(t *testing.T, dir string) {
	for _, archive := range []string{"out.zip", "out.tar", "compressed.zip"} {
		t.Run(archive, func(t *testing.T) {
			options := packOptions(t, archive, dir)
			options.Compress = archive == "compressed.zip"
			result, err := Pack(t.Context(), options)
			if err != nil {
				t.Fatal(err)
			}
			size, sum := int64(0), crc32.NewIEEE()
			for _, file := range result.Packages[0].Files {
				source, err := os.Open(file.Source)
				if err != nil {
					t.Fatal(err)
				}
				n, err := io.Copy(sum, source)
				if size += n; errors.Join(err, source.Close()) != nil {
					t.Fatal(err)
				}
			}
			for _, reader := range otherReaders {
				if !strings.Contains(reader.endings, filepath.Ext(archive)) {
					continue
				}
				t.Run(reader.programs[0], func(t *testing.T) {
					got := payloadCheck{left: size}
					runReader(t, &got, testenv.Program(t, reader.programs...), append(slices.Clone(reader.args), result.Output)...)
					if rest := string(got.rest); got.sum != sum.Sum32() || !strings.HasPrefix(rest, "<?xml") || !strings.HasSuffix(rest, "</mets:mets>\n") {
						t.Errorf("it read something else, and is %d bytes short", got.left)
					}
				})
			}
		})
	}
}

func TestOtherProgramsReadOurArchives(t *testing.T) {
	t.Parallel()
	haveOthersRead(t, layFolder(t, map[string]string{
		"a.txt": prose(700_000), "b.bin": noise(300_001), "tom.txt": "", "å ä ö.txt": "åäö", strings.Repeat("lång mapp/", 30) + "fil.txt": "långt",
	}))
}

func TestOtherProgramsUnpackOurNames(t *testing.T) {
	t.Parallel()
	names := []string{"Smörgåsbord 50% [a].txt", "日本語.txt", strings.Repeat("long folder/", 25) + "fil.txt"}
	dir := layFolder(t, map[string]string{names[0]: names[0], names[1]: names[1], names[2]: names[2]})
	for _, recipe := range []string{"zip unzip -q {} -d ", "zip 7z x {} -o", "zip bsdtar -xf {} -C ", "tar 7z x {} -o", "tar bsdtar -xf {} -C ", "tar tar -xf {} -C "} {
		t.Run(recipe, func(t *testing.T) {
			words, into := strings.Split(recipe, " "), t.TempDir()
			result, _ := mustPack(t, packOptions(t, "out."+words[0], dir))
			words[slices.Index(words, "{}")] = result.Output
			words[len(words)-1] += into
			runReader(t, io.Discard, testenv.Program(t, words[1]), words[2:]...)
			for _, name := range names {
				if got := readWhole(t, filepath.Join(into, name)); got != name {
					t.Errorf("%s holds %q", name, got)
				}
			}
		})
	}
}

func TestOtherProgramsReadHugeFiles(t *testing.T) {
	if !*heavyArchives {
		t.Skip("needs 17 GB of disk and some minutes: run with -heavy")
	}
	dir := layFolder(t, map[string]string{"1.bin": "a", "2.txt": "between", "3.bin": "b", "4.bin": "c", "5.txt": "after"})
	for name, size := range map[string]int64{"1.bin": 1<<32 - 1, "3.bin": 1 << 32, "4.bin": 1 << 33} {
		file, err := os.OpenFile(filepath.Join(dir, name), os.O_WRONLY, 0)
		if err == nil {
			_, err = file.WriteAt([]byte("end"), size-3)
		}
		if err := errors.Join(err, file.Close()); err != nil {
			t.Fatal(err)
		}
	}
	haveOthersRead(t, dir)
}

func TestOtherProgramsReadManyFiles(t *testing.T) {
	if !*heavyArchives {
		t.Skip("needs 70,000 files: run with -heavy")
	}
	files := map[string]string{}
	for i := range 70_000 {
		files[fmt.Sprintf("%02d/%05d.txt", i/1000, i)] = fmt.Sprintln("fil", i)
	}
	haveOthersRead(t, layFolder(t, files))
}
