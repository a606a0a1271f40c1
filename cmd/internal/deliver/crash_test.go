package deliver

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/pronom"
)

// victim is a run in a process of its own, which can be killed.
type victim struct {
	Paths            []string
	URL, Fingerprint string
	NoTempName       bool
	DiesAt           int // the report of progress at which it kills itself, if not 0
}

func TestMain(m *testing.M) {
	var v victim
	if json.Unmarshal([]byte(os.Getenv("DELIVER_VICTIM")), &v) != nil {
		m.Run()
		return
	}
	var reports atomic.Int64
	mayDie := func() {
		if reports.Add(1) == int64(v.DiesAt) {
			self, _ := os.FindProcess(os.Getpid())
			_ = self.Kill()
			select {}
		}
	}
	var options Options
	options.Paths, options.Engine = v.Paths, pronom.Builtin
	options.Progress = func(_, _ int64) { mayDie() }
	options.Upload = upload.Options{Fingerprint: v.Fingerprint, NoTempName: v.NoTempName, Progress: func(upload.Progress) { mayDie() }}
	options.Upload.To, _ = upload.ParseAddress(v.URL)
	options.Upload.Password = func(context.Context, string, bool) (string, error) { return testserver.Password, nil }
	if _, err := Run(context.Background(), options); err != nil {
		os.Exit(1)
	}
}

func (p *publisher) victim(diesAt int) *exec.Cmd {
	orders, err := json.Marshal(victim{p.options.Paths, p.server.URL, p.server.Fingerprint, p.options.Upload.NoTempName, diesAt})
	p.must(err)
	command := exec.Command(os.Args[0])
	command.Env = append(os.Environ(), "DELIVER_VICTIM="+string(orders))
	return command
}

// A mishap spoils a run at its nth step, and reports whether the run had so many.
type mishap func(p *publisher, step int) bool

// cutAt breaks the connections in place of the server's nth reply.
func (p *publisher) cutAt(step int, first func()) (happened func() bool) {
	replies := 0
	p.server.OnReply(func(reply string) string {
		replies++
		if replies != step {
			return reply
		}
		first()
		return ""
	})
	return func() bool {
		p.server.OnReply(nil)
		return replies >= step
	}
}

func cut(p *publisher, step int) bool {
	happened := p.cutAt(step, func() {})
	_, _ = Run(p.Context(), p.options)
	return happened()
}

func killedAtAReply(p *publisher, step int) bool {
	command := p.victim(0)
	started := make(chan struct{})
	happened := p.cutAt(step, func() {
		<-started
		_ = command.Process.Kill()
	})
	p.must(command.Start())
	close(started)
	_ = command.Wait()
	return happened()
}

func killedAtWork(p *publisher, step int) bool {
	command := p.victim(step)
	_ = command.Run()
	return !command.ProcessState.Exited()
}

func TestARerunDeliversOnceWhereverTheRunStopped(t *testing.T) {
	if testing.Short() {
		t.Skip("spoils some 150 runs")
	}
	vsftpd := func(t testing.TB) *testserver.Server { return testserver.FTP(t) }
	proFTPD := func(t testing.TB) *testserver.Server { return testserver.ProFTPD(t) }
	pureFTPd := func(t testing.TB) *testserver.Server { return testserver.PureFTPd(t) }
	openSSH := func(t testing.TB) *testserver.Server { return testserver.SFTP(t) }
	for name, test := range map[string]struct {
		start             func(testing.TB) *testserver.Server
		mishap            mishap
		noTempName, takes bool
	}{
		"killed while it packs and verifies": {start: vsftpd, mishap: killedAtWork},
		"killed, ProFTPD":                    {start: proFTPD, mishap: killedAtAReply},
		"killed, OpenSSH":                    {start: openSSH, mishap: killedAtAReply},
		"killed, no temporary name":          {start: pureFTPd, mishap: killedAtAReply, noTempName: true},
		"killed, and the file is taken":      {start: vsftpd, mishap: killedAtAReply, takes: true},
		"cut, Pure-FTPd":                     {start: pureFTPd, mishap: cut},
		"cut, and the file is taken":         {start: proFTPD, mishap: cut, noTempName: true, takes: true},
	} {
		t.Run(name, func(t *testing.T) {
			server := test.start(t)
			step := 0
			for happened := true; happened && !t.Failed(); {
				step++
				t.Run(fmt.Sprint("step ", step), func(t *testing.T) {
					p := newPublisher(t).sendsTo(server)
					p.options.Upload.NoTempName = test.noTempName
					p.book("a")
					p.book("b")
					happened = test.mishap(p, step)
					if test.takes {
						server.Take("*.tar")
					}
					p.options.Upload.Retries = 2 // the server may not have noticed the break yet
					p.recovers(test.takes)
				})
			}
			if step < 4 {
				t.Errorf("a run had only %d steps", step)
			}
		})
	}
}

// recovers expects two reruns to leave one delivery on the server and in the history.
// Only where the receiver takes files away may they say that they cannot know.
func (p *publisher) recovers(mayBeUncertain bool) {
	var result Result
	for range 2 {
		result, _ = Run(p.Context(), p.options)
	}
	p.server.Take("*")
	var whole []string
	for _, file := range p.server.Taken() {
		path := filepath.Join(p.TempDir(), file.Name)
		p.must(os.WriteFile(path, file.Content, 0o644))
		if archive, _, err := upload.Open(p.Context(), path, nil); err == nil {
			archive.Close()
			whole = append(whole, file.Name)
		} else if !mayBeUncertain {
			p.Errorf("%s is left on the server: %v", file.Name, err)
		}
	}
	deliveries := p.deliveries()
	if mayBeUncertain && result.Count(Uncertain) == 2 {
		if len(whole) > 1 || !strings.Contains(fmt.Sprint(codes(result.Findings)), "send-uncertain") {
			p.Errorf("the server got %v; findings %v", whole, result.Findings)
		}
		return
	}
	if result.Count(Delivered) != 2 || len(whole) != 1 || len(deliveries) != 1 || deliveries[0].State != history.Delivered || deliveries[0].Name != whole[0] {
		p.Errorf("the server got %v, and the history has %v; findings %v", whole, deliveries, result.Findings)
	}
}

func TestTwoProgramsAtOnce(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	runs := []*exec.Cmd{p.victim(0), p.victim(0), p.victim(0)}
	for _, run := range runs {
		p.must(run.Start())
	}
	for _, run := range runs {
		_ = run.Wait() // one may find another busy
	}
	p.holds(p.server.Inbox, "*-001.tar")
	p.lists("delivered")
}
