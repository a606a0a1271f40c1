package verify_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/sip"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

// noise is bytes that occur nowhere else in an archive.
func noise(size int) string {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data) // it never fails
	return string(data)
}

// smallArchives hold a zip as their last file, whose end could pass for their own.
func smallArchives(t *testing.T) map[string][]byte {
	dir := writeFolder(t, file{"metadata.yaml", sheet}, file{"a.bin", noise(300)}, file{"b.txt", strings.Repeat("fyr ", 300)},
		file{"z.zip", string(zipOf(t, book))})
	archives := map[string][]byte{}
	for _, name := range []string{"a.zip", "a.tar", "deflated.zip"} {
		_, archives[name] = pack(t, name, sip.PackOptions{Compress: name == "deflated.zip"}, dir)
	}
	return archives
}

func fails(t *testing.T, archive []byte) bool {
	result, err := verify.Archive(t, bytes.NewReader(archive), len(archive))
	if !errors.Is(err, archiveread.ErrNotArchive) {
		must(t, err)
	}
	return err != nil || result.Findings.Err(false) != nil
}

func TestEveryCutIsCaught(t *testing.T) {
	for name, archive := range smallArchives(t) {
		if fails(t, archive) {
			t.Fatalf("%s fails when whole", name)
		}
		for length := range archive {
			if !fails(t, archive[:length]) {
				t.Errorf("%s passes with %d of its %d bytes", name, length, len(archive))
			}
		}
	}
}

// unpacked returns all that comes out of an archive, but for its sip.xml.
func unpacked(t *testing.T, archive []byte) (all string) {
	delivery, err := archiveread.Read(t.Context(), bytes.NewReader(archive), int64(len(archive)), nil)
	must(t, err)
	for _, entry := range delivery.Entries[:len(delivery.Entries)-1] {
		source, err := delivery.Open(entry)
		must(t, err)
		data, err := io.ReadAll(source)
		must(t, err)
		all += entry.Name + string(data)
	}
	return all
}

// A flipped bit may go unseen only where it changes no file: in a date, say, or in padding.
func TestEveryFlippedByteIsCaughtOrHarmless(t *testing.T) {
	for name, archive := range smallArchives(t) {
		want, payload := unpacked(t, archive), bytes.Index(archive, []byte(noise(300)))
		if payload < 0 {
			t.Fatalf("%s does not store its noise as it is", name)
		}
		for at := range archive {
			damaged := slices.Clone(archive)
			damaged[at] ^= 1 << (at % 8)
			if !fails(t, damaged) && (at >= payload && at < payload+300 || unpacked(t, damaged) != want) {
				t.Errorf("%s passes with byte %d changed", name, at)
			}
		}
	}
}

// Many files of some size go through vector lanes, and a large one is read ahead.
func TestFlippedByteIsCaughtOnEveryPathOfTheHasher(t *testing.T) {
	data := noise(5 << 20)
	many := []file{}
	for i := range 48 {
		many = append(many, file{strings.Repeat("a", i+1) + ".bin", data[i : i+140_000]})
	}
	for _, files := range [][]file{many, {{"film.bin", data}}} {
		manifest, last := manifestOf(t, files), &files[len(files)-1]
		last.content = last.content[:100_000] + string([]byte{^last.content[100_000]}) + last.content[100_001:]
		result := check(t, writeFolder(t, append(files, manifest)...))
		if codes(result.Findings) != "checksum-mismatch!" || !strings.HasSuffix(result.Findings[0].File, last.name) {
			t.Errorf("%d files: %v", len(files), result.Findings)
		}
	}
}

// failingDisk fails its Nth read.
type failingDisk struct {
	io.ReaderAt
	left int
}

func (d *failingDisk) ReadAt(p []byte, offset int64) (int, error) {
	if d.left--; d.left == 0 {
		return 0, &fs.PathError{Op: "read", Path: "archive", Err: errors.New("input/output error")}
	}
	return d.ReaderAt.ReadAt(p, offset)
}

func TestFailedReadIsNeverBlamedOnThePackage(t *testing.T) {
	for name, archive := range smallArchives(t) {
		for n := 1; ; n++ {
			disk := &failingDisk{bytes.NewReader(archive), n}
			result, err := verify.Archive(t, disk, len(archive))
			if (err == nil) != (disk.left > 0) || len(result.Findings) > 0 {
				t.Errorf("%s, read %d: %v, %v", name, n, err, result.Findings)
			}
			if disk.left > 0 {
				break
			}
		}
	}
}

func TestProgressAndCancellation(t *testing.T) {
	packed, _ := pack(t, "a.tar", sip.PackOptions{}, writeFolder(t, file{"metadata.yaml", sheet}, file{"a.bin", noise(2 << 20)}, book))
	var told [][2]int64
	_, err := verify.Path(t.Context(), packed.Output, verify.Options{Progress: func(done, total int64) { told = append(told, [2]int64{done, total}) }})
	must(t, err)
	last := told[len(told)-1]
	if last[0] != last[1] || last[0] < 2<<20 || !slices.IsSortedFunc(told, func(a, b [2]int64) int { return int(a[0] - b[0]) }) {
		t.Errorf("progress: %v", told)
	}

	for _, after := range []int64{0, 1 << 20} {
		ctx, cancel := context.WithCancel(t.Context())
		result, err := verify.Path(ctx, packed.Output, verify.Options{Progress: func(done, _ int64) {
			if done >= after {
				cancel()
			}
		}})
		if cancel(); !errors.Is(err, context.Canceled) || len(result.Findings) > 0 {
			t.Errorf("cancelled after %d bytes: %v, %v", after, err, result.Findings)
		}
	}
}
