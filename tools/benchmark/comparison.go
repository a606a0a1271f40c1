//go:build unix

package main

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/fgspubl/fgspubl/internal/text/human"
)

// row is one thing to time. Its scripts run in the deposit's folder.
type row struct {
	name, script string
	needs        string // a script that succeeds if the row can run here
	setUp        string // runs before each run, and is not timed
	onDisk       bool   // its $OUT is on a disk, and not in memory
}

const (
	pack         = `exec "$FGSPUBL" pack "$INPUT" `
	identifyBySF = `sf -multi "$CORES" -hash md5 . && `
	identifyOne  = `exec "$FGSPUBL" identify --engine registry metadata.yaml`
	hasSF        = "sf -version"
)

// The first row of each kind, in memory and on disk, is the baseline of the others.
var rows = []row{
	{name: "md5sum on all cores", script: `find . -type f -print0 | xargs -0 -P "$CORES" -n "$SHARE" md5sum`},
	{name: "cat into one file", script: `find . -type f -print0 | xargs -0 cat > "$OUT/a.cat"`},
	{name: "pack, zip", script: pack + `--engine builtin -o "$OUT/a.zip"`},
	{name: "pack, tar", script: pack + `--engine builtin -o "$OUT/a.tar"`},
	{name: "to disk: tar and sync", script: `tar -cf "$OUT/a.tar" . && sync "$OUT/a.tar"`, onDisk: true},
	{name: "to disk: pack, zip", script: pack + `--engine builtin -o "$OUT/a.zip"`, onDisk: true},
	{name: "to disk: pack, tar", script: pack + `--engine builtin -o "$OUT/a.tar"`, onDisk: true},
	{name: "pack, zip, registry engine", script: pack + `--engine registry -o "$OUT/a.zip"`, needs: identifyOne},
	{name: "verify, zip", script: `exec "$FGSPUBL" verify "$OUT/a.zip"`, setUp: pack + `--engine builtin -o "$OUT/a.zip"`},
	{name: "pack --compress", script: pack + `--engine builtin --compress -o "$OUT/a.zip"`},
	{name: "zip -r", script: `exec zip -qr "$OUT/a.zip" .`, needs: "zip -v"},
	{name: "sf, then tar", script: identifyBySF + `tar -cf "$OUT/a.tar" .`, needs: hasSF},
	{name: "sf, then zip -0", script: identifyBySF + `zip -qr0 "$OUT/a.zip" .`, needs: hasSF + " && zip -v"},
	{name: "identify, registry engine", script: `exec "$FGSPUBL" identify --engine registry .`, needs: identifyOne},
	{name: "sf alone", script: `exec sf -multi "$CORES" .`, needs: hasSF},
	{name: "identify one small file, registry engine", script: identifyOne, needs: identifyOne},
	{name: "sf on one small file", script: "exec sf metadata.yaml", needs: hasSF},
}

// comparison is all the rows on one deposit.
type comparison struct {
	deposit      deposit
	program, dir string
	memory, disk string // the folders to write in
	files        int
}

// measurement is the cost of one run.
type measurement struct {
	wall, processor time.Duration
	memory, archive int64
}

func (c comparison) run(ctx context.Context, s settings) error {
	var size int64
	c.files, size = diskUsage(c.dir)
	running := c.runnable(ctx, s.only)

	// The rows take turns, so that a busy moment on the machine does not fall on one alone.
	runs := make([][]measurement, len(running))
	for range s.runs {
		for i, current := range running {
			m, err := c.runRow(ctx, current)
			if err != nil {
				return fmt.Errorf("%s: %w", current.name, err)
			}
			runs[i] = append(runs[i], m)
		}
	}

	fmt.Printf("\n| %s: %s, %s | seconds | range | × baseline | processor seconds | peak MiB | archive |\n|---|--:|--:|--:|--:|--:|--:|\n",
		c.deposit.name, human.Files(c.files).En, human.Bytes(size).En)
	for i, current := range running {
		baseline := slices.IndexFunc(running, func(r row) bool { return r.onDisk == current.onDisk })
		printRow(current.name, runs[i], median(runs[baseline]))
	}
	return nil
}

// runnable returns the chosen rows that can run here, and their baselines.
func (c comparison) runnable(ctx context.Context, only *regexp.Regexp) []row {
	isChosen := func(r row) bool { return only.MatchString(r.name) }
	var running []row
	for i, candidate := range rows {
		isAlike := func(r row) bool { return r.onDisk == candidate.onDisk }
		isNeededBaseline := i == slices.IndexFunc(rows, isAlike) &&
			slices.ContainsFunc(rows, func(r row) bool { return isAlike(r) && isChosen(r) })
		if !isChosen(candidate) && !isNeededBaseline {
			continue
		}
		if _, err := c.time(ctx, candidate.needs, c.memory); err == nil {
			running = append(running, candidate)
		}
	}
	return running
}

// median returns the run in the middle by wall time, with the largest memory of any.
func median(runs []measurement) measurement {
	middle := slices.SortedFunc(slices.Values(runs), byWall)[len(runs)/2]
	for _, m := range runs {
		middle.memory = max(middle.memory, m.memory)
	}
	return middle
}

func byWall(a, b measurement) int { return cmp.Compare(a.wall, b.wall) }

func printRow(name string, runs []measurement, baseline measurement) {
	m := median(runs)
	archive := ""
	if m.archive > 0 {
		archive = human.Bytes(m.archive).En
	}
	fmt.Printf("| %s | %.3f | %.2f–%.2f | %.2f | %.2f | %d | %s |\n", name, m.wall.Seconds(),
		slices.MinFunc(runs, byWall).wall.Seconds(), slices.MaxFunc(runs, byWall).wall.Seconds(),
		m.wall.Seconds()/baseline.wall.Seconds(), m.processor.Seconds(), m.memory>>20, archive)
}

func (c comparison) runRow(ctx context.Context, current row) (measurement, error) {
	out := c.memory
	if current.onDisk {
		out = c.disk
	}
	// The sync keeps what came before off this row's time.
	if _, err := c.time(ctx, "sync; "+current.setUp, out); err != nil {
		return measurement{}, err
	}
	m, err := c.time(ctx, current.script, out)
	_, m.archive = diskUsage(out)
	if err == nil {
		_, err = c.time(ctx, `rm -f "$OUT"/a.*`, out)
	}
	return m, err
}

// time runs a script. The memory is that of its largest process; on Linux, never less than this program's own.
func (c comparison) time(ctx context.Context, script, out string) (measurement, error) {
	const mostArguments = 2000
	cores := runtime.NumCPU()
	var stderr strings.Builder
	command := exec.CommandContext(ctx, "sh", "-c", script)
	command.Dir, command.Stderr = c.dir, &stderr
	command.Env = append(os.Environ(), "FGSPUBL="+c.program, "INPUT="+c.deposit.input, "OUT="+out,
		fmt.Sprint("CORES=", cores), fmt.Sprint("SHARE=", min((c.files+cores-1)/cores, mostArguments)))
	start := time.Now()
	if err := command.Run(); err != nil {
		return measurement{}, fmt.Errorf("%w\n%s", err, &stderr)
	}
	state := command.ProcessState
	m := measurement{wall: time.Since(start), processor: state.UserTime() + state.SystemTime()}
	if usage, ok := state.SysUsage().(*syscall.Rusage); ok {
		m.memory = int64(usage.Maxrss) //nolint:unconvert // it is an int32 on some systems
		if runtime.GOOS != "darwin" {
			m.memory <<= 10
		}
	}
	return m, nil
}

// diskUsage counts the files in a folder, and their bytes.
func diskUsage(dir string) (files int, size int64) {
	_ = filepath.Walk(dir, func(_ string, info fs.FileInfo, err error) error { // what cannot be read fails the first row
		if err == nil && info.Mode().IsRegular() {
			files++
			size += info.Size()
		}
		return nil
	})
	return files, size
}
