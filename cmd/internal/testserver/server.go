// Package testserver starts real vsftpd, ProFTPD, Pure-FTPd and OpenSSH servers on loopback,
// for tests. They run as an ordinary user from a temporary folder, and need no
// account or setting on the system.
package testserver

import (
	"bytes"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

// Password logs in to every server.
const Password = "hemligt lösen 7%"

// The servers listen on one loopback address and clients connect to another,
// with the same ports, so that a relay can stand in FTP's data connections too.
const (
	serverHost = "127.0.0.2"
	clientHost = "127.0.0.1"
	markerHost = "127.0.0.3" // where the relay's connections to itself come from
)

// Server is a running server, behind a relay that can cut its connections.
type Server struct {
	*Relay
	URL         string // of the folder Inbox, with the user name
	Inbox       string
	Dir         string // holds the server's keys, certificates and log
	Fingerprint string // of its certificate or its first host key

	t    testing.TB
	port int

	takenMu sync.Mutex
	taken   []File
}

// File is one that the receiver has taken.
type File struct {
	Name    string
	Content []byte
}

func newServer(t testing.TB) *Server {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("the test servers run on Linux")
	}
	// t.TempDir lies in a folder that the server's user could not enter.
	dir, err := os.MkdirTemp("", "fgspubl-server-")
	check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	s := &Server{Relay: newRelay(t), Dir: dir, Inbox: filepath.Join(dir, "home", "in"), t: t}
	check(t, os.MkdirAll(s.Inbox, 0o755))
	s.port = s.forward()
	return s
}

func (s *Server) write(name string, lines ...string) string {
	path := filepath.Join(s.Dir, name)
	check(s.t, os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o600))
	return path
}

// Take moves the files that match a pattern out of the inbox, as a receiver's job would.
func (s *Server) Take(pattern string) {
	paths, _ := filepath.Glob(filepath.Join(s.Inbox, pattern))
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err == nil && os.Remove(path) == nil {
			s.takenMu.Lock()
			s.taken = append(s.taken, File{filepath.Base(path), content})
			s.takenMu.Unlock()
		}
	}
}

// Taken returns what [Server.Take] has taken since the last call.
func (s *Server) Taken() []File {
	s.takenMu.Lock()
	defer s.takenMu.Unlock()
	taken := s.taken
	s.taken = nil
	return taken
}

// start runs the server until the test ends, and waits until it listens.
func (s *Server) start(command *exec.Cmd) {
	s.t.Helper()
	var log bytes.Buffer
	command.Stdout, command.Stderr, command.Dir = &log, &log, filepath.Dir(s.Inbox)
	command.WaitDelay = time.Second
	check(s.t, confine(command, s.Dir))
	check(s.t, command.Start())
	ended := make(chan struct{})
	go func() { _ = command.Wait(); close(ended) }()
	s.t.Cleanup(func() {
		stop(command)
		<-ended
		if s.t.Failed() {
			s.t.Logf("%s said:\n%s", command.Path, &log)
		}
	})
	for deadline := time.After(time.Minute); ; {
		if conn, err := net.Dial("tcp", net.JoinHostPort(serverHost, strconv.Itoa(s.port))); err == nil {
			_ = conn.Close()
			return
		}
		select {
		case <-ended:
			s.t.Fatal("the server did not start")
		case <-deadline:
			s.t.Fatal("the server does not listen")
		case <-time.After(5 * time.Millisecond):
		}
	}
}

// daemon finds a server's program, which is often not on an ordinary user's PATH. Debian's FTP
// servers cannot be installed together, so FGSPUBL_SERVERS may name a folder that they are unpacked in.
func daemon(t testing.TB, name string) string {
	t.Helper()
	unpacked := filepath.Join(os.Getenv("FGSPUBL_SERVERS"), "/usr")
	return testenv.Program(t, name, "/usr/sbin/"+name, filepath.Join(unpacked, "sbin", name), filepath.Join(unpacked, "bin", name))
}

// preload returns the setting that gives a server one of the cwrap libraries.
func preload(t testing.TB, name string) string {
	t.Helper()
	found, _ := filepath.Glob("/usr/lib*/*/lib" + name + "_wrapper.so")
	if len(found) == 0 {
		testenv.Missing(t, "needs "+name+"_wrapper (lib"+name+"-wrapper in Debian)")
	}
	return "LD_PRELOAD=" + found[0]
}

// withUIDWrapper is for a server that insists on changing its user or groups: it gets to believe that it has.
func withUIDWrapper(t testing.TB, program string, args ...string) *exec.Cmd {
	t.Helper()
	command := exec.Command(program, args...)
	command.Env = []string{preload(t, "uid"), "UID_WRAPPER=1"}
	return command
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
