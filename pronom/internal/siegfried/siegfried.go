// Package siegfried asks the program sf to identify files.
package siegfried

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// Program is an installed sf. Many goroutines may use it at once.
type Program struct {
	Version string // such as "1.11.1"
	Release int    // of PRONOM; 0 if the signature file does not say

	path         string
	followsLinks bool // it has the flag -sym
	mutex        sync.Mutex
	expected     map[string]*request // by absolute path
}

// request is a file that sf has been asked about. Its done is closed once answer or err is set.
type request struct {
	path   string
	done   chan struct{}
	answer Answer
	err    error
}

// Find returns the sf on PATH, if that is siegfried and has PRONOM's signatures.
func Find(ctx context.Context) (*Program, error) {
	path, err := exec.LookPath("sf")
	if err != nil {
		return nil, err
	}
	// Other programs go by the same name, and need not answer at all.
	ctx, cancel := context.WithTimeout(ctx, 30*time.Second)
	defer cancel()
	command := exec.CommandContext(ctx, path, "-version")
	command.WaitDelay = time.Second
	output, err := command.CombinedOutput()
	said := string(output)
	firstLine, _, _ := strings.Cut(strings.TrimSpace(said), "\n")
	version, isSiegfried := strings.CutPrefix(strings.TrimSpace(firstLine), "siegfried ")
	switch {
	case err != nil:
		return nil, fmt.Errorf("sf -version: %w: %s", err, firstLine)
	case !isSiegfried:
		return nil, errors.New(path + " is another program")
	case !strings.Contains(said, "- pronom:"):
		return nil, errors.New("its signature file does not hold PRONOM")
	}
	p := &Program{Version: version, path: path, followsLinks: hasSymFlag(version), expected: map[string]*request{}}
	if _, after, ok := strings.Cut(said, "DROID_SignatureFile_V"); ok {
		number, _, _ := strings.Cut(after, ".")
		p.Release, _ = strconv.Atoi(number)
	}
	return p, nil
}

// hasSymFlag knows that -sym came in 1.11.1.
func hasSymFlag(version string) bool {
	var major, minor, patch int
	_, _ = fmt.Sscanf(version, "%d.%d.%d", &major, &minor, &patch) // what is not a number counts as 0
	return slices.Compare([]int{major, minor, patch}, []int{1, 11, 1}) >= 0
}

// newRequest follows a symbolic link for an sf that cannot.
func (p *Program) newRequest(path string) *request {
	if !p.followsLinks {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
	}
	return &request{path: path, done: make(chan struct{})}
}

// Expect starts one process for all the files, and one goroutine that reads its answers.
// Both end after the last answer, or when ctx is cancelled.
func (p *Program) Expect(ctx context.Context, paths []string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var requests []*request
	var list bytes.Buffer
	for _, path := range paths {
		path, err := filepath.Abs(path)
		if err != nil || p.expected[path] != nil {
			continue
		}
		// The list has one name a line. Any other name gets a process of its own.
		if next := p.newRequest(path); !strings.ContainsAny(next.path, "\r\n") {
			p.expected[path] = next
			requests = append(requests, next)
			list.WriteString(next.path + "\n")
		}
	}
	if len(requests) > 0 {
		command := p.command(ctx, "-f", "-")
		command.Stdin = &list
		go run(command, requests)
	}
}

// Identify returns the answer for a file, whether it was expected or not.
func (p *Program) Identify(ctx context.Context, path string) (Answer, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Answer{}, err
	}
	p.mutex.Lock()
	awaited := p.expected[path]
	delete(p.expected, path)
	p.mutex.Unlock()
	if awaited == nil {
		awaited = p.newRequest(path)
		run(p.command(ctx, awaited.path), []*request{awaited})
	}
	select {
	case <-awaited.done:
	case <-ctx.Done():
	}
	if err := ctx.Err(); err != nil {
		return Answer{}, err
	}
	return awaited.answer, awaited.err
}

// command spells out the flags that a user's sf.conf might have set otherwise.
func (p *Program) command(ctx context.Context, args ...string) *exec.Cmd {
	flags := []string{"-json", "-z=false", "-log", "error", "-multi", strconv.Itoa(runtime.GOMAXPROCS(0))}
	if p.followsLinks {
		flags = append(flags, "-sym")
	}
	command := exec.CommandContext(ctx, p.path, append(flags, args...)...)
	command.WaitDelay = time.Second
	return command
}

// run completes every request, with an answer or an error. sf answers in the order it is asked.
func run(command *exec.Cmd, requests []*request) {
	var stderr bytes.Buffer
	command.Stderr = &stderr
	output, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err == nil {
		err = readAnswers(output, func(path string, answer Answer) {
			// Bytes that are not UTF-8 come back as U+FFFD.
			if len(requests) > 0 && path == string([]rune(requests[0].path)) {
				requests[0].answer = answer
				close(requests[0].done)
				requests = requests[1:]
			}
		})
		if err != nil {
			_ = command.Process.Kill() // it may be waiting for us to read on
		}
		err = errors.Join(err, command.Wait())
	}
	if err == nil {
		err = errors.New("it gave no answer")
	}
	for _, unanswered := range requests {
		unanswered.err = fmt.Errorf("%s %s", strings.ReplaceAll(err.Error(), "\n", "; "), complaint(stderr.String()))
		close(unanswered.done)
	}
}

// complaint picks the line that says what went wrong: the last, unless a list of all flags follows it.
func complaint(stderr string) string {
	lines := strings.Split(strings.TrimSpace(stderr), "\n")
	if strings.HasPrefix(lines[0], "flag ") {
		return lines[0]
	}
	return lines[len(lines)-1]
}
