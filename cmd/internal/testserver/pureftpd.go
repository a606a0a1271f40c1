package testserver

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"
)

// PureFTPd starts that server, with any further flags.
func PureFTPd(t testing.TB, flags ...string) *Server {
	t.Helper()
	s := newServer(t)
	uid, gid := account()
	users := filepath.Join(s.Dir, "users.pdb")
	list := s.write("users", fmt.Sprintf("forlag:%s:%d:%d::%s::::::::::::", passwordHash, uid, gid, filepath.Dir(s.Inbox)))
	check(t, exec.Command(daemon(t, "pure-pw"), "mkdb", users, "-f", list).Run())

	dataPort := s.forward()
	s.URL = fmt.Sprintf("ftp://forlag@%s:%d/in", clientHost, s.port)
	s.start(withUIDWrapper(t, daemon(t, "pure-ftpd"), append([]string{
		"--bind", fmt.Sprint(serverHost, ",", s.port), "--passiveportrange", fmt.Sprint(dataPort, ":", dataPort),
		"--login", "puredb:" + users, "--pidfile", filepath.Join(s.Dir, "pid"),
		"--noanonymous", "--dontresolve", "--syslogfacility", "none", "--minuid", "1",
	}, flags...)...))
	return s
}
