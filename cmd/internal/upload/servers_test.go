package upload

import (
	"bytes"
	"fmt"
	"net"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
)

// sendsOnce expects the work to cost one upload of the file, and no second.
func (x *trial) sendsOnce(work func()) {
	x.Helper()
	before := x.Received()
	work()
	if sent := x.Received() - before; sent > int64(len(x.content))*3/2 {
		x.Errorf("%d bytes were sent of a file of %d", sent, len(x.content))
	}
}

// isTaken sends, and expects these findings and that the receiver got whole copies with these names.
func (x *trial) isTaken(findings []string, patterns ...string) {
	x.Helper()
	result, err := x.send(x.Context())
	x.must(err)
	if !slices.Equal(codes(result.Findings), findings) {
		x.Errorf("findings %v, want %v", result.Findings, findings)
	}
	taken := x.Taken()
	if !slices.EqualFunc(taken, patterns, func(file testserver.File, pattern string) bool {
		matches, _ := filepath.Match(pattern, file.Name)
		return matches && bytes.Equal(file.Content, x.content)
	}) {
		x.Errorf("%d files were taken, want %v", len(taken), patterns)
	}
	x.lists()
}

func TestProFTPDThatRefusesToResume(t *testing.T) {
	t.Parallel()
	x := newTrial(t, testserver.ProFTPD(t))
	x.fill(4 * mib)
	x.opts.Retries = 0
	x.CutAfter(3 * mib)
	x.fails("send-connection-lost")
	x.lists("*.part")
	if resumed := x.succeeds().ResumedAt; resumed != 0 {
		t.Errorf("resumed at %d", resumed)
	}
	x.lists("leverans.tar")
}

func TestUploadOnlyServers(t *testing.T) {
	for name, start := range map[string]func(testing.TB) *testserver.Server{
		"ProFTPD": func(t testing.TB) *testserver.Server {
			return testserver.ProFTPD(t, "<Limit SIZE LIST NLST MLSD MLST>", "DenyAll", "</Limit>")
		},
		"in pyftpdlib's words": func(t testing.TB) *testserver.Server {
			server := testserver.FTP(t, "cmds_denied=SIZE,LIST")
			server.OnReply(strings.NewReplacer("Permission denied", "Not enough privileges").Replace)
			return server
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			x := newTrial(t, start(t))
			x.succeeds("send-name-unchecked", "send-size-unchecked")
			earlier := x.content
			x.fill(10)
			x.job.NameUsed = true
			x.fails("send-may-exist")
			x.holds("leverans.tar", earlier)
			x.opts.Force = true
			x.succeeds("send-size-unchecked")
			x.lists("leverans.tar")
		})
	}
}

func takesEveryClosedFile(server *testserver.Server) *testserver.Server {
	server.OnReply(func(reply string) string {
		if strings.Contains(reply, "226") && strings.Contains(strings.ToLower(reply), "transfer") {
			server.Take("*")
		}
		return reply
	})
	return server
}

func TestAJobThatTakesEveryClosedFile(t *testing.T) {
	t.Parallel()
	x := newTrial(t, takesEveryClosedFile(testserver.ProFTPD(t)))
	unchecked := []string{"send-name-unchecked", "send-size-unchecked"}
	x.isTaken(slices.Concat([]string{"send-taken-early"}, unchecked, []string{"send-no-rename"}), "*.part", "leverans.tar")
	x.isTaken(append(unchecked, "send-no-rename"), "leverans.tar")

	x = newTrial(t, takesEveryClosedFile(testserver.PureFTPd(t)))
	x.opts.NoTempName = true
	x.isTaken(unchecked, "leverans.tar")
}

func TestPureFTPdThatNeitherRenamesNorDeletes(t *testing.T) {
	t.Parallel()
	x := newTrial(t, testserver.PureFTPd(t, "-K", "-G"))
	x.succeeds("send-rename-refused", "send-no-rename", "send-left-behind")
	x.sendTo(x.URL + "/next.tar")
	x.sendsOnce(func() { x.succeeds("send-no-rename") })

	x = newTrial(t, testserver.PureFTPd(t, "-K", "-G"))
	x.opts.NoTempName = true
	x.sendsOnce(func() { x.succeeds() })
	x.lists("leverans.tar")
}

func TestAFileThatIsTakenBeforeTheLostAnswerIsNotSentAgain(t *testing.T) {
	t.Parallel()
	x := newTrial(t, testserver.ProFTPD(t))
	x.OnReply(func(reply string) string {
		if strings.HasPrefix(reply, "250 Rename") {
			x.Take("*")
			return ""
		}
		return reply
	})
	x.isTaken([]string{"send-probably-taken"}, "leverans.tar")
}

func TestBlockedEPSVPort(t *testing.T) {
	t.Parallel()
	x := newTrial(t, testserver.ProFTPD(t, "MasqueradeAddress 127.0.0.3"))
	closed, err := net.Listen("tcp", "127.0.0.1:0")
	x.must(err)
	x.must(closed.Close())
	x.OnReply(func(reply string) string {
		return regexp.MustCompile(`\|\|\|\d+\|`).ReplaceAllString(reply, fmt.Sprintf("|||%d|", closed.Addr().(*net.TCPAddr).Port))
	})
	x.opts.Retries = 0
	x.succeeds()
}

func TestRepliesThatRFC959Allows(t *testing.T) {
	for name, replacer := range map[string]*strings.Replacer{
		"250 after STOR": strings.NewReplacer("226 ", "250 "),
		"450 to RNFR":    strings.NewReplacer("550 RNFR command failed", "450 File unavailable"),
		"450 to SIZE":    strings.NewReplacer("550 Could not get file size", "450 No such file"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			x := newTrial(t, testserver.FTP(t))
			x.OnReply(replacer.Replace)
			x.opts.Retries = 0
			x.succeeds()
			x.fails("send-exists")
		})
	}
}

func TestProFTPDWithTLS(t *testing.T) {
	t.Parallel()
	newTrial(t, testserver.ProFTPDWithTLS(t, "TLSProtocol TLSv1.3")).succeeds()
	newTrial(t, testserver.ProFTPDWithTLS(t, "TLSProtocol TLSv1.2", "TLSSessionTickets on")).succeeds()

	x := newTrial(t, testserver.ProFTPDWithTLS(t, "TLSProtocol TLSv1.2"))
	x.opts.Progress = func(p Progress) {
		if p.Stage == Waiting {
			t.Error("it tried again")
		}
	}
	x.fails("send-tls-session")
}

func TestImplicitTLSOnAnotherPortThan990(t *testing.T) {
	t.Parallel()
	x := newTrial(t, testserver.FTPS(t, nil, "implicit_ssl=YES"))
	x.timeout = 3 * time.Second
	x.succeeds()
}

func TestSSHKeyExchanges(t *testing.T) {
	t.Parallel()
	offering := func(exchange string) *trial {
		return newTrial(t, testserver.SFTPWith(t, "Subsystem sftp internal-sftp", "KexAlgorithms "+exchange))
	}
	offering("diffie-hellman-group-exchange-sha256").succeeds()
	offering("diffie-hellman-group16-sha512").succeeds()
	if message, _ := offering("diffie-hellman-group1-sha1").fails("send-ssh-algorithm"); !strings.Contains(message, "diffie-hellman-group1-sha1") {
		t.Error(message)
	}
}
