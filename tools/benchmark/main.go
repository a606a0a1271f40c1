//go:build unix

// Command benchmark times fgspubl beside md5sum, tar, zip and sf, on deposits
// that it makes itself, and prints the ratios as Markdown. From the project's root:
//
//	go run ./tools/benchmark [flags] [example film scans web described catalogue]
//
// docs/performance.md has the current figures.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
)

// settings are the command's flags.
type settings struct {
	in, out, disk string
	scale         float64
	runs          int
	only          *regexp.Regexp
}

func main() {
	s := settings{only: regexp.MustCompile("")}
	flag.StringVar(&s.in, "in", "", "keep the deposits in this `folder`, and use them again next time (default: a temporary one)")
	flag.StringVar(&s.out, "out", memoryDisk(), "write the archives in this `folder`, which should be in memory")
	flag.StringVar(&s.disk, "disk", "/var/tmp", "write those of the rows \"to disk\" in this `folder`")
	flag.Float64Var(&s.scale, "scale", 1, "multiply the film's size and the numbers of files")
	flag.IntVar(&s.runs, "runs", 5, "report the median of this many runs")
	flag.Func("only", "beside their baselines, run only the rows that match this `regexp`", func(text string) (err error) {
		s.only, err = regexp.Compile(text)
		return err
	})
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, s, flag.Args())
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

// memoryDisk keeps the speed of a disk out of the figures, where it can.
func memoryDisk() string {
	if _, err := os.Stat("/dev/shm"); err == nil {
		return "/dev/shm"
	}
	return os.TempDir()
}

func run(ctx context.Context, s settings, names []string) (err error) {
	if s.runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	for _, name := range names {
		if !slices.ContainsFunc(deposits, func(d deposit) bool { return d.name == name }) {
			return fmt.Errorf("there is no deposit %q", name)
		}
	}
	work, err := os.MkdirTemp("", "fgspubl-benchmark")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	out, err := os.MkdirTemp(s.out, "fgspubl-benchmark")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(out)) }()
	disk, err := os.MkdirTemp(s.disk, "fgspubl-benchmark")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(disk)) }()
	if s.in == "" {
		s.in = work
	}

	program := filepath.Join(work, "fgspubl")
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", program, "github.com/fgspubl/fgspubl/cmd/fgspubl").CombinedOutput(); err != nil {
		return fmt.Errorf("go build: %w\n%s", err, output)
	}
	fmt.Printf("%s/%s, %d cores, %s. Medians of %d runs, with a warm cache, written to %s or to the disk at %s.\n",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), s.runs, s.out, s.disk)
	for _, d := range deposits {
		if len(names) > 0 && !slices.Contains(names, d.name) {
			continue
		}
		dir, err := d.prepare(s.in, s.scale)
		if err != nil {
			return err
		}
		if err := (comparison{deposit: d, program: program, dir: dir, memory: out, disk: disk}).run(ctx, s); err != nil {
			return fmt.Errorf("%s: %w", d.name, err)
		}
	}
	return nil
}
